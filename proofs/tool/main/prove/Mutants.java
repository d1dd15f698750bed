package prove;

import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import prove.source.Project;
import prove.source.SourceFile;

/** Runs PIT, which shows that the tests bite as planted bugs show that the proofs do, and lists the mutants that live. */
final class Mutants {
    private static final String REPORTS = "target/pit-reports";
    private static final int PERCENT_TO_KILL = 90;

    private Mutants() {
    }

    /** {@code tests} are the paths of their sources. */
    static boolean run(Project project, List<SourceFile> files, List<String> tests, int jobs, PrintStream out) {
        String classes = files.stream().map(file -> file.className() + "," + file.className() + "$*").collect(Collectors.joining(","));
        String names = tests.stream().map(test -> Project.nameUnder(Project.TESTS, test)).collect(Collectors.joining(","));
        try (Scratch copy = new Scratch(List.of())) {
            Build build = new Build(project, copy);
            build.require(files.stream().map(SourceFile::path).filter(path -> path.startsWith(Project.MAIN)).toList(), build.classes());
            build.require(tests, build.testClasses());
            if (!build.maven("-Pmutation", "-DtargetClasses=" + classes, "-DtargetTests=" + names,
                    "-Dthreads=" + Math.min(jobs, Options.CORES), "-DreportsDirectory=" + project.root().resolve(REPORTS).toAbsolutePath(),
                    "pitest:mutationCoverage")) {
                throw new IllegalArgumentException("PIT did not finish; see its messages above");
            }
        }
        out.println("The source, with each mutant marked, is in " + REPORTS + "/index.html.");
        return judge(project.read(REPORTS + "/mutations.csv"), out);
    }

    /** PIT's columns are file, class, mutator, method, line, status and killing test. */
    static boolean judge(String csv, PrintStream out) {
        Map<String, int[]> killedOfAll = new TreeMap<>();
        for (String line : csv.lines().sorted().toList()) {
            String[] fields = line.split(",");
            boolean killed = fields[5].matches("KILLED|TIMED_OUT|MEMORY_ERROR");
            if (!killed) {
                out.println(fields[1] + "." + fields[3] + ":" + fields[4] + ": " + fields[5] + " " + fields[2].replaceAll(".*\\.", ""));
            }
            for (String group : List.of(fields[1].substring(0, fields[1].lastIndexOf('.')), "~")) {
                int[] counts = killedOfAll.computeIfAbsent(group, key -> new int[2]);
                counts[0] += killed ? 1 : 0;
                counts[1]++;
            }
        }
        killedOfAll.forEach((group, counts) -> out.println((group.equals("~") ? "in all" : group) + ": " + counts[0] + " of " + counts[1]
                + " mutants killed, " + 100 * counts[0] / counts[1] + "%"));
        int[] total = killedOfAll.getOrDefault("~", new int[] {0, 1});
        return 100 * total[0] >= PERCENT_TO_KILL * total[1];
    }
}
