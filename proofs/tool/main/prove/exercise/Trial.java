package prove.exercise;

import java.io.File;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import prove.Maven;
import prove.Processes;
import prove.Scratch;
import prove.source.Project;
import prove.source.SourceFile;

/** Runs an exercise's tests on an answer, which is all that can be done without a prover. */
final class Trial {
    private Trial() {
    }

    /** Maven would compile the whole project. With a source path, javac compiles only what the test reaches. */
    static boolean run(Project project, Exercise exercise, List<SourceFile> source, PrintStream out) {
        try (Scratch copy = new Scratch(source)) {
            Maven maven = new Maven(project, copy.root().toString());
            if (!maven.run(List.of("-q", "dependency:build-classpath", "-Dmdep.outputFile=" + copy.root().resolve("libraries")))) {
                throw new IllegalArgumentException("Maven could not fetch the libraries of the tests");
            }
            String test = Project.TESTS + "/" + exercise.test().replaceFirst("#.*", "").replace('.', '/') + ".java";
            String sources = String.join(File.pathSeparator, copy.root().resolve(Project.MAIN).toString(), Project.MAIN, Project.TESTS);
            Processes.Run javac = Processes.run(List.of(Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                    "-J-XX:TieredStopAtLevel=1", "-nowarn", "-proc:none", "-encoding", "UTF-8", "-sourcepath", sources,
                    "-cp", new Project(copy.root()).read("libraries").strip(), "-d", copy.root().resolve("test-classes").toString(), test),
                    project.root(), Duration.ofMinutes(5));
            if (javac.exit() != 0) {
                out.print(javac.output());
                return false;
            }
            return maven.run(List.of("-q", "surefire:test", "-Dtest=" + exercise.test(), "-Dsurefire.timeout=60", "-DtrimStackTrace"));
        }
    }
}
