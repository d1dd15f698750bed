package vouch.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Output that appears whole or not at all. It is written to a file of its own, which takes the target's place only when finished. */
final class Draft implements AutoCloseable {
    private final String name;
    private final Console console;
    /** Null for standard output. */
    private final @Nullable Path target;
    /** A device or a pipe must be written to, not replaced. */
    private final boolean replaces;
    private final Path file;
    private final Writer writer;

    /** The name {@code -} means standard output. */
    Draft(String name, Console console) throws IOException {
        this.name = name;
        this.console = console;
        try {
            Path path = name.equals("-") ? null : Path.of(name);
            if (path != null && Files.isDirectory(path)) {
                throw new IOException("it is a directory");
            }
            replaces = path != null && (!Files.exists(path) || Files.isRegularFile(path));
            target = path != null && Files.isRegularFile(path) ? path.toRealPath() : path;
            file = replaces && target != null
                    ? Files.createFile(target.resolveSibling(".vouch-" + Long.toHexString(ThreadLocalRandom.current().nextLong())))
                    : Files.createTempFile("vouch", null);
            file.toFile().deleteOnExit();
            writer = Files.newBufferedWriter(file);
        } catch (IOException | InvalidPathException problem) {
            throw unwritable(problem);
        }
    }

    Writer writer() {
        return writer;
    }

    void publish() throws IOException {
        writer.close();
        if (target == null) {
            try (Reader text = Files.newBufferedReader(file)) {
                text.transferTo(console.out());
            }
            console.out().flush();
            return;
        }
        try {
            if (replaces) {
                replace(target);
            } else {
                try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.WRITE)) {
                    Files.copy(file, out);
                }
            }
        } catch (IOException problem) {
            throw unwritable(problem);
        }
    }

    private void replace(Path old) throws IOException {
        if (Files.exists(old) && Files.getFileAttributeView(old, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(old));
        }
        Files.move(file, old, StandardCopyOption.ATOMIC_MOVE);
    }

    private IOException unwritable(Exception problem) {
        return new IOException(name + ": cannot be written: " + Console.reason(problem), problem);
    }

    @Override
    public void close() throws IOException {
        try (writer) {
            Files.deleteIfExists(file);
        }
    }
}
