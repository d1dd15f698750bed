package prove;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import prove.source.Project;
import prove.source.SourceFile;

/** Runs PIT, which shows that the tests bite as planted bugs show that the proofs do, and lists the mutants that live. */
final class Mutants {
    private static final String BUILD = "target/pit";
    private static final String REPORT = BUILD + "/pit-reports/mutations.csv";
    private static final int PERCENT_TO_KILL = 90;

    private Mutants() {
    }

    static boolean run(Project project, List<SourceFile> files, int jobs, PrintStream out) {
        String classes = files.stream().map(file -> file.className() + "," + file.className() + "$*").collect(Collectors.joining(","));
        try {
            Files.deleteIfExists(project.root().resolve(REPORT));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot delete " + REPORT, e);
        }
        if (!new Maven(project, BUILD).run(List.of("-q", "-Pmutation", "-DtargetClasses=" + classes,
                "-Dthreads=" + Math.min(jobs, Options.CORES), "test-compile", "pitest:mutationCoverage"))) {
            throw new IllegalArgumentException("PIT did not finish; see its messages above");
        }
        return judge(project.read(REPORT), out);
    }

    /** PIT's columns are file, class, mutator, method, line, status and killing test. */
    static boolean judge(String csv, PrintStream out) {
        Map<String, int[]> killedOfAll = new TreeMap<>();
        for (String line : csv.lines().sorted().toList()) {
            String[] fields = line.split(",");
            boolean killed = !fields[5].equals("SURVIVED") && !fields[5].equals("NO_COVERAGE");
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
