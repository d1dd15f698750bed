package prove;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import prove.source.Project;

/**
 * A build in a scratch folder, so that altered classes never reach the jar. Maven finds the libraries and runs the tests. It would
 * compile the whole project, so javac is called directly, and compiles only what the given files reach.
 */
public final class Build {
    private final Project project;
    private final Path folder;
    private final String classPath;

    /** Source in {@code copy} takes the place of the project's own. */
    public Build(Project project, Scratch copy) {
        this.project = project;
        folder = copy.root();
        if (!maven("resources:resources", "resources:testResources", "dependency:build-classpath",
                "-Dmdep.outputFile=" + folder.resolve("libraries"))) {
            throw new IllegalArgumentException("Maven could not fetch the libraries of the tests");
        }
        classPath = String.join(File.pathSeparator, classes().toString(), testClasses().toString(),
                new Project(folder).read("libraries").strip());
    }

    public Path classes() {
        return folder.resolve("classes");
    }

    public Path testClasses() {
        return folder.resolve("test-classes");
    }

    /** Compiles files of the project, and what they need that is not compiled yet. Returns the compiler's complaints, if it fails. */
    public String compile(List<String> paths, Path into) {
        String sources = String.join(File.pathSeparator, folder.resolve(Project.MAIN).toString(), Project.MAIN, Project.TESTS,
                Project.TOOL);
        List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-g", "-nowarn", "-proc:none", "-encoding", "UTF-8",
                "-sourcepath", sources, "-cp", classPath, "-d", into.toString()));
        command.addAll(paths);
        Processes.Run javac = Processes.run(command, project.root(), Duration.ofMinutes(20));
        return javac.exit() == 0 ? "" : "it does not compile:\n" + javac.output();
    }

    /** As {@link #compile}, for source that is expected to be right. */
    public void require(List<String> paths, Path into) {
        String complaints = compile(paths, into);
        if (!complaints.isEmpty()) {
            throw new IllegalArgumentException(complaints);
        }
    }

    /** Runs Maven on this build, and shows its errors. */
    public boolean maven(String... arguments) {
        List<String> command = new ArrayList<>(List.of("mvn", "-B", "-q", "-Dquick", "-Dvouch.build=" + folder));
        command.addAll(List.of(arguments));
        return Processes.show(command, project.root()) == 0;
    }
}
