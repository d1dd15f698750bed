package prove;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import prove.source.Project;
import prove.source.SourceFile;

/** A temporary copy of source. The prover reads the very text that was hashed, whatever is edited while it runs. */
public final class Scratch implements AutoCloseable {
    private final Path root;

    public Scratch(List<SourceFile> files) {
        try {
            root = Files.createTempDirectory("prove");
            Files.createDirectories(root.resolve(Project.MAIN));
            Files.createDirectories(root.resolve(Project.LEMMAS));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make a temporary folder", e);
        }
        files.forEach(file -> write(file.path(), file.text()));
    }

    public Path root() {
        return root;
    }

    public void write(String path, String text) {
        new Project(root).write(path, text);
    }

    @Override
    public void close() {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot delete " + root, e);
        }
    }
}
