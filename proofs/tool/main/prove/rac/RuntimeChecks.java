package prove.rac;

import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import prove.Maven;
import prove.Scratch;
import prove.source.Program;
import prove.source.Project;
import prove.source.SourceFile;

/** Builds the project in a folder of its own, swaps in instrumented classes, and runs tests on them. */
public final class RuntimeChecks {
    private static final String BUILD = "target/rac";

    private RuntimeChecks() {
    }

    /** Returns whether the tests passed and no clause was violated. {@code tests} are the paths of their sources. */
    public static boolean run(Project project, Program program, List<String> tests, long seed, PrintStream out) {
        Maven maven = new Maven(project, BUILD);
        if (!maven.run(List.of("-q", "test-compile"))) {
            throw new IllegalArgumentException("the project does not compile");
        }
        Path report = project.root().resolve(BUILD).resolve("clauses.txt").toAbsolutePath();
        try (Scratch source = new Scratch(program.files())) {
            Files.deleteIfExists(report);
            source.write(Project.PACKAGES, project.read(Project.PACKAGES));
            compile(program, project.root().resolve(BUILD).resolve("classes"));
            String names = String.join(",", tests.stream().map(test -> Project.nameUnder(Project.TESTS, test)).toList());
            boolean passed = maven.run(List.of("-q", "surefire:test", "-Dtest=" + names, "-D" + Monitor.ROOT + "=" + source.root(),
                    "-D" + Monitor.SEED + "=" + seed, "-D" + Monitor.REPORT + "=" + report));
            String clauses = Files.exists(report) ? Files.readString(report) : "No proved code was run.\n";
            out.print(clauses);
            out.println("The witness came from --seed " + seed + (passed ? "." : ". Some tests FAILED."));
            return passed && clauses.endsWith(" 0 violated.\n");
        } catch (IOException e) {
            throw new UncheckedIOException("cannot use " + report, e);
        }
    }

    static void compile(Program program, Path classes) {
        Contracts contracts = new Contracts(program);
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (Scratch copy = new Scratch(List.of()); StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, null)) {
            List<Path> paths = new ArrayList<>();
            for (SourceFile file : program.files()) {
                if (file.path().startsWith(Project.MAIN)) {
                    copy.write(file.path(), new Instrumenter(contracts, file).instrument());
                    paths.add(copy.root().resolve(file.path()));
                }
            }
            StringWriter errors = new StringWriter();
            List<String> options = List.of("-proc:none", "-g", "-encoding", "UTF-8", "-implicit:none", "-d", classes.toString());
            if (!compiler.getTask(errors, manager, null, options, null, manager.getJavaFileObjectsFromPaths(paths)).call()) {
                throw new IllegalArgumentException("the instrumented source does not compile:\n" + errors);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot compile into " + classes, e);
        }
    }
}
