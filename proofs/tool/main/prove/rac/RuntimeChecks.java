package prove.rac;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import prove.Build;
import prove.Scratch;
import prove.source.Program;
import prove.source.Project;
import prove.source.SourceFile;

/** Builds the project in a folder of its own, swaps in instrumented classes, and runs tests on them. */
public final class RuntimeChecks {
    private static final String REPORT = "clauses.txt";

    private RuntimeChecks() {
    }

    /** Returns whether the tests passed and no clause was violated. {@code tests} are the paths of their sources. */
    public static boolean run(Project project, Program program, List<String> tests, long seed, PrintStream out) {
        try (Scratch source = new Scratch(program.files())) {
            source.write(Project.PACKAGES, project.read(Project.PACKAGES));
            Build build = new Build(project, source);
            build.require(Stream.concat(tests.stream(), Stream.of(Project.TOOL + "/prove/rac/Activation.java")).toList(),
                    build.testClasses());
            compile(program, build.testClasses());
            String names = String.join(",", tests.stream().map(test -> Project.nameUnder(Project.TESTS, test)).toList());
            Path report = source.root().resolve(REPORT);
            boolean passed = build.maven("surefire:test", "-Dtest=" + names, "-D" + Monitor.ROOT + "=" + source.root(),
                    "-D" + Monitor.SEED + "=" + seed, "-D" + Monitor.REPORT + "=" + report);
            String clauses = Files.exists(report) ? new Project(source.root()).read(REPORT) : "No proved code was run.\n";
            out.print(clauses);
            out.println("The witness came from --seed " + seed + (passed ? "." : ". Some tests FAILED."));
            return passed && Report.showsNoViolation(clauses);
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
            List<String> options = List.of("-proc:none", "-g", "-encoding", "UTF-8", "-implicit:none", "-d", classes.toString(),
                    "-cp", classes + File.pathSeparator + System.getProperty("java.class.path"));
            if (!compiler.getTask(errors, manager, null, options, null, manager.getJavaFileObjectsFromPaths(paths)).call()) {
                throw new IllegalArgumentException("the instrumented source does not compile:\n" + errors);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot compile into " + classes, e);
        }
    }
}
