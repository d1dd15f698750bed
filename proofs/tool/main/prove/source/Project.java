package prove.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Where things are in a checkout. Paths are relative to its root and use {@code /}. */
public record Project(Path root) {
    public static final String MAIN = "src/main/java";
    public static final String TESTS = "src/test/java";
    public static final String LEMMAS = "proofs/lemmas";
    public static final String TOOL = "proofs/tool/main";
    public static final String PACKAGES = "proofs/packages.txt";

    public List<String> provedPackages() {
        return read(PACKAGES).lines().map(String::strip).filter(line -> !line.isEmpty() && !line.startsWith("#")).toList();
    }

    /** The files of the proved packages, and the lemmas. */
    public List<SourceFile> provedFiles() {
        List<String> packages = provedPackages();
        List<SourceFile> files = new ArrayList<>();
        for (String base : List.of(MAIN, LEMMAS)) {
            for (String path : classFiles(base)) {
                if (base.equals(LEMMAS) || isIn(packages, path)) {
                    files.add(new SourceFile(path, nameUnder(base, path), read(path)));
                }
            }
        }
        return files;
    }

    /** The paths of the rest of the product. */
    public List<String> unprovedFiles() {
        List<String> packages = provedPackages();
        return classFiles(MAIN).stream().filter(path -> !isIn(packages, path)).toList();
    }

    /** The paths of the test classes that hold properties: those of junit-quickcheck, or others if their name says so. */
    public List<String> propertyTests() {
        return find(TESTS, "Test.java").stream().filter(path -> path.endsWith("PropertiesTest.java") || read(path).contains("@Property"))
                .toList();
    }

    /** The sorted paths under a folder that end in {@code suffix}. A missing folder has none. */
    public List<String> find(String folder, String suffix) {
        if (!Files.isDirectory(root.resolve(folder))) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(root.resolve(folder))) {
            return paths.filter(Files::isRegularFile).map(this::relative).filter(path -> path.endsWith(suffix)).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String relative(Path path) {
        return root.toAbsolutePath().normalize().relativize(path.toAbsolutePath().normalize()).toString().replace('\\', '/');
    }

    public String read(String path) {
        try {
            return Files.readString(root.resolve(path));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + path, e);
        }
    }

    /** Replaces a file in one step, so that an interrupted run leaves it whole. */
    public void write(String path, String text) {
        Path next = root.resolve(path + ".new");
        try {
            Files.createDirectories(next.toAbsolutePath().getParent());
            Files.writeString(next, text);
            Files.move(next, root.resolve(path), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + path, e);
        }
    }

    /** The dotted name of a file below a folder, without its extension. */
    public static String nameUnder(String folder, String path) {
        return path.substring(folder.length() + 1, path.lastIndexOf('.')).replace('/', '.');
    }

    private List<String> classFiles(String folder) {
        return find(folder, ".java").stream().filter(path -> !path.endsWith("-info.java")).toList();
    }

    private static boolean isIn(List<String> packages, String path) {
        String name = nameUnder(MAIN, path);
        return packages.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
    }
}
