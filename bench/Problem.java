package bench;

import java.nio.file.Path;

/** A file, whether all its solutions are wanted, and what is known of its answer. Its extension is xml, fzn or cnf. */
record Problem(Path file, boolean all, Answer known) {
    String name() {
        return file.getFileName().toString();
    }

    boolean is(String extension) {
        return name().endsWith("." + extension);
    }
}
