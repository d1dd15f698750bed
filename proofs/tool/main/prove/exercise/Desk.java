package prove.exercise;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import prove.source.Project;
import prove.source.SourceFile;

/** The folder in which a student works: a file for each answer, and the source around it to read. An answer is never overwritten. */
record Desk(Course course) {
    static final String FOLDER = "exercises";
    private static final int MAX_BYTES = 64 * 1024;

    /** Where the student finds a file of the product, relative to the desk. */
    static String sourcePath(String path) {
        return "source" + path.substring(Project.MAIN.length());
    }

    /** Bytes that are not UTF-8 can stand only in comments of a right answer, so they are no reason to refuse it. */
    static String read(Path answer) {
        try {
            if (Files.size(answer) > MAX_BYTES) {
                throw new IllegalArgumentException(answer.getFileName() + " is larger than " + MAX_BYTES + " bytes");
            }
            return new String(Files.readAllBytes(answer), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + answer, e);
        }
    }

    String pathOf(Exercise exercise) {
        return FOLDER + "/" + exercise.fileName();
    }

    /** Returns whether the exercise was handed out now. */
    boolean setUp(Exercise exercise) {
        Project project = course.project();
        Slot slot = course.slot(exercise);
        for (SourceFile file : course.around(slot.method().file())) {
            if (file.path().startsWith(Project.MAIN)) {
                project.write(FOLDER + "/" + sourcePath(file.path()), file.text());
            }
        }
        if (Files.exists(project.root().resolve(pathOf(exercise)))) {
            return false;
        }
        String sheet = exercise.sheet().stream().map(line -> ("// " + line).stripTrailing() + "\n").collect(Collectors.joining());
        project.write(pathOf(exercise), sheet + "//\n// The rest of the class is in " + sourcePath(exercise.path()) + ", to read.\n\n"
                + slot.text());
        return true;
    }

    String answer(Exercise exercise) {
        return read(course.project().root().resolve(pathOf(exercise)));
    }
}
