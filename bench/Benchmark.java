package bench;

import static bench.Contender.CHOCO;
import static bench.Contender.CHOCO_FREE;
import static bench.Contender.GECODE;
import static bench.Contender.VOUCH;
import static bench.Contender.VOUCH_PROVED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/** Runs the sets that are named, and prints a line per instance and geometric means. Exits 1 if two solvers disagree. */
public final class Benchmark {
    static final Path FOLDER = Path.of("target", "bench");
    private static final List<String> SETS = List.of("generated", "tree", "corpus", "tiny", "chain");
    private static final Pattern ONLY = Pattern.compile(System.getenv().getOrDefault("BENCH_ONLY", ""));
    private static final Path CORPUS = Path.of("..", "shared", "corpus");

    private final Cactus cactus = new Cactus();
    private boolean disagreement;

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Locale.setDefault(Locale.ROOT);
        if (!SETS.containsAll(List.of(arguments))) {
            System.err.println("bench: the sets are " + SETS);
            System.exit(2);
        }
        Benchmark benchmark = new Benchmark();
        for (String set : arguments.length == 0 ? SETS : List.of(arguments)) {
            System.out.println("\n" + set + ": seconds of wall time (of CPU), peak megabytes; ! marks a run that settled nothing");
            switch (set) {
                case "generated" -> benchmark.compare(Families.generated(), 1, VOUCH, VOUCH_PROVED, CHOCO, CHOCO_FREE);
                case "tree" -> benchmark.compare(Families.sameTree(), 1, VOUCH, CHOCO, GECODE);
                case "corpus" -> benchmark.compare(corpus(), 1, VOUCH, VOUCH_PROVED, CHOCO, CHOCO_FREE, GECODE);
                case "tiny" -> benchmark.compare(List.of(Families.tiny()), 9, VOUCH, CHOCO);
                default -> chain();
            }
        }
        System.out.println("\ncactus plot: " + Files.writeString(FOLDER.resolve("cactus.svg"), benchmark.cactus.svg()));
        System.exit(benchmark.disagreement ? 1 : 0);
    }

    private void compare(List<Problem> problems, int repeats, Contender... contenders) throws IOException, InterruptedException {
        List<Map<Contender, Measure>> rows = new ArrayList<>();
        for (Problem problem : problems.stream().filter(candidate -> ONLY.matcher(candidate.name()).find()).toList()) {
            Map<Contender, Measure> row = new EnumMap<>(Contender.class);
            System.out.printf("%-36s", problem.name());
            for (Contender contender : contenders) {
                if (contender != GECODE || problem.is("fzn")) {
                    Measure measure = median(contender, problem, repeats, "");
                    row.put(contender, measure);
                    System.out.printf(" | %s%s %.2f (%.2f) %.0f", contender.name().toLowerCase(Locale.ROOT),
                            measure.answer().settles() ? "" : "!", measure.seconds(), measure.cpuSeconds(), measure.megabytes());
                }
            }
            System.out.println(remarks(row));
            // Choco is credited with the better of its two searches.
            if (row.containsKey(CHOCO_FREE) && row.get(CHOCO_FREE).seconds() < row.get(CHOCO).seconds()) {
                row.put(CHOCO, row.get(CHOCO_FREE));
            }
            cactus.add(row.get(VOUCH), row.get(CHOCO));
            rows.add(row);
        }
        mean("time, Vouch / Choco", rows, VOUCH, CHOCO, Measure::seconds);
        mean("CPU time, Vouch / Choco", rows, VOUCH, CHOCO, Measure::cpuSeconds);
        mean("peak memory, Vouch / Choco", rows, VOUCH, CHOCO, Measure::megabytes);
        mean("time, Vouch / Gecode", rows, VOUCH, GECODE, Measure::seconds);
        mean("time, --proved-only / default", rows, VOUCH_PROVED, VOUCH, Measure::seconds);
    }

    private String remarks(Map<Contender, Measure> row) {
        Answer ours = row.get(VOUCH).answer();
        StringBuilder remarks = new StringBuilder();
        if (row.containsKey(GECODE)) {
            remarks.append(" | failures ").append(ours.failures()).append(" against Gecode's ").append(row.get(GECODE).answer().failures());
        }
        row.forEach((contender, measure) -> {
            if (ours.contradicts(measure.answer())) {
                disagreement = true;
                remarks.append(" | DISAGREE: Vouch ").append(ours).append(", ").append(contender).append(' ').append(measure.answer());
            }
        });
        return remarks.toString();
    }

    private static Measure median(Contender contender, Problem problem, int repeats, String javaOptions)
            throws IOException, InterruptedException {
        List<Measure> measures = new ArrayList<>();
        for (int i = 0; i < repeats; i++) {
            measures.add(contender.run(problem, javaOptions));
        }
        measures.sort(Comparator.comparingDouble(Measure::seconds));
        return measures.get(repeats / 2);
    }

    private static void mean(String what, List<Map<Contender, Measure>> rows, Contender over, Contender under,
            ToDoubleFunction<Measure> quantity) {
        double[] logs = rows.stream().filter(row -> row.containsKey(over) && row.containsKey(under))
                .mapToDouble(row -> Math.log(quantity.applyAsDouble(row.get(over)) / quantity.applyAsDouble(row.get(under)))).toArray();
        if (logs.length > 0) {
            System.out.printf("  %-32s %6.2f  (geometric mean of %d)%n", what, Math.exp(Arrays.stream(logs).sum() / logs.length), logs.length);
        }
    }

    private static void chain() throws IOException, InterruptedException {
        Measure shorter = median(VOUCH, Families.chain(20_000), 3, "-Xmx1g");
        Measure longer = median(VOUCH, Families.chain(200_000), 3, "-Xmx1g");
        System.out.printf("  20,000 variables %.2f, 200,000 variables %.2f%s, ratio %.1f%n", shorter.seconds(), longer.seconds(),
                longer.answer().settles() ? "" : "!", longer.seconds() / shorter.seconds());
    }

    /** The files that Choco can read, unpacked. */
    private static List<Problem> corpus() throws IOException, InterruptedException {
        List<Problem> problems = new ArrayList<>();
        if (!Files.isDirectory(CORPUS)) {
            System.out.println("  skipped: " + CORPUS + " is absent");
            return problems;
        }
        for (String line : Files.readAllLines(CORPUS.resolve("expected.tsv"))) {
            if (line.matches("(xcsp3|flatzinc|dimacs)/.*")) {
                Path packed = CORPUS.resolve(line.split("\t")[0]);
                String name = packed.getFileName().toString().replaceFirst("\\.(xz|lzma)$", "");
                Path plain = FOLDER.resolve(name);
                new ProcessBuilder("xz", "-dcf", packed.toString()).redirectOutput(plain.toFile()).start().waitFor();
                problems.add(new Problem(plain, false));
            }
        }
        return problems;
    }
}
