package bench;

import java.nio.file.Path;

/** A file, and whether all its solutions are wanted. Its extension is {@code xml}, {@code fzn} or {@code cnf}. */
record Problem(Path file, boolean all) {
    String name() {
        return file.getFileName().toString();
    }

    boolean is(String extension) {
        return name().endsWith("." + extension);
    }
}
