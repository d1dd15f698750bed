package prove.exercise;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import prove.source.Project;

/** A copy for students that grades itself. Its source has the holes cut, and it lacks what would undo them: cuts, bugs and lessons. */
final class Export {
    private static final List<String> FOLDERS = List.of(Project.MAIN, Project.TESTS, Project.LEMMAS, Project.TOOL, "spec");
    private static final List<String> FILES = List.of("LICENSE", "pom.xml", Project.PACKAGES, "proofs/exercise", "proofs/tool/run");

    private Export() {
    }

    static void write(Course course, Path folder) {
        Project from = course.project();
        Project to = new Project(folder);
        if (Files.exists(folder) && (!Files.isDirectory(folder) || !to.find("", "").isEmpty())) {
            throw new IllegalArgumentException(folder + " exists already, and is not an empty folder");
        }
        for (String path : Stream.concat(FILES.stream(), FOLDERS.stream().flatMap(each -> from.find(each, "").stream())).toList()) {
            try {
                Files.createDirectories(folder.resolve(path).getParent());
                Files.copy(from.root().resolve(path), folder.resolve(path), StandardCopyOption.COPY_ATTRIBUTES);
            } catch (IOException e) {
                throw new UncheckedIOException("cannot write " + folder.resolve(path), e);
            }
        }
        course.source().forEach(file -> to.write(file.path(), file.text()));
        from.find(Course.FOLDER, ".txt").forEach(path -> to.write(path, Exercise.withoutHoles(from.read(path))));
        to.write("README.md", from.read("docs/exercises.md").replaceFirst("(?s)\n## For lecturers.*", ""));
    }
}
