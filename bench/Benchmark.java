package bench;

import static bench.Contender.BASELINE;
import static bench.Contender.CHOCO;
import static bench.Contender.CHOCO_FREE;
import static bench.Contender.GECODE;
import static bench.Contender.MINISAT;
import static bench.Contender.ONE_THREAD;
import static bench.Contender.TWO_THREADS;
import static bench.Contender.VOUCH;
import static bench.Contender.VOUCH_PROVED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Runs the sets that are named, and prints a line per instance and geometric means. Exits 1 if an answer of Vouch is in doubt. */
public final class Benchmark {
    static final Path FOLDER = Path.of("target", "bench");

    private final Settings settings;
    private final Families families;
    private final Cactus cactus;
    private final List<String> summary = new ArrayList<>();
    private boolean inDoubt;

    private Benchmark(Settings settings) {
        this.settings = settings;
        families = new Families(settings.quick());
        cactus = new Cactus(settings.limit());
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Locale.setDefault(Locale.ROOT);
        Settings settings;
        try {
            settings = Settings.of(arguments);
        } catch (IllegalArgumentException misuse) {
            boolean asked = List.of(arguments).contains("--help");
            System.err.println((asked ? "" : "bench: " + misuse.getMessage() + "\n") + Settings.USAGE);
            System.exit(asked ? 0 : 2);
            return;
        }
        System.exit(new Benchmark(settings).run());
    }

    private int run() throws IOException, InterruptedException {
        System.out.println("Each cell: seconds of wall time (of CPU), peak megabytes. + was cut short, ! ended with no full answer.");
        for (String set : settings.sets()) {
            System.out.println();
            switch (set) {
                case "generated" -> compare(set, families.generated(), 1, VOUCH, VOUCH_PROVED, CHOCO, CHOCO_FREE);
                case "tree" -> compare(set, families.sameTree(), 1, VOUCH, CHOCO, GECODE);
                case "corpus" -> compare(set, Corpus.problems(settings), 1, VOUCH, VOUCH_PROVED, CHOCO, CHOCO_FREE, GECODE);
                case "tiny" -> compare(set, families.tiny(), settings.quick() ? 1 : 7, VOUCH, CHOCO);
                case "sat" -> compare(set, Formulas.problems(settings.quick()), 1, VOUCH, MINISAT);
                case "challenge" -> inDoubt |= new Challenge(settings).run(summary);
                case "ft10" -> inDoubt |= JobShop.run(settings, summary);
                case "roster" -> inDoubt |= Roster.run(settings, summary);
                case "easy" -> inDoubt |= Easy.run(settings, families.tiny().get(0), summary);
                case "threads" -> compare(set, families.toCount(), settings.quick() ? 1 : 3, ONE_THREAD, TWO_THREADS);
                case "growth" -> inDoubt |= new Growth(settings).run(summary);
                case "certificates" -> inDoubt |= new Certificates(settings).run(summary);
                default -> chain();
            }
        }
        System.out.println("\nGeometric means, and over how many instances:");
        summary.forEach(System.out::println);
        System.out.println("\nCactus plot: " + Files.writeString(FOLDER.resolve("cactus.svg"), cactus.svg()));
        System.out.println(inDoubt ? "An answer of Vouch is in doubt: see WRONG or DISAGREE above." : "No answer of Vouch is in doubt.");
        return inDoubt ? 1 : 0;
    }

    private void compare(String set, List<Problem> problems, int repeats, Contender... contenders)
            throws IOException, InterruptedException {
        List<Contender> columns = settings.baseline().isPresent() ? List.of(VOUCH, BASELINE) : List.of(contenders);
        System.out.printf("%-36s", set);
        columns.forEach(contender -> System.out.printf(" | %-20s", contender));
        System.out.println();
        List<Comparison> rows = new ArrayList<>();
        for (Problem problem : problems) {
            if (!settings.filesOnly() && settings.only().matcher(problem.name()).find()) {
                Comparison row = new Comparison(problem, columns, repeats, settings);
                System.out.println(row.describe(columns));
                inDoubt |= row.faultsVouch();
                if (columns.contains(CHOCO)) {
                    cactus.add(row.of(VOUCH), row.of(CHOCO));
                }
                rows.add(row);
            }
        }
        mean(set + ": time, Vouch / Choco", rows, VOUCH, CHOCO, Measure::seconds);
        mean(set + ": CPU time, Vouch / Choco", rows, VOUCH, CHOCO, Measure::cpuSeconds);
        mean(set + ": peak memory, Vouch / Choco", rows, VOUCH, CHOCO, Measure::megabytes);
        mean(set + ": time, Vouch / Gecode", rows, VOUCH, GECODE, Measure::seconds);
        mean(set + ": time, Vouch / MiniSat", rows, VOUCH, MINISAT, Measure::seconds);
        mean(set + ": time, Vouch / baseline", rows, VOUCH, BASELINE, Measure::seconds);
        mean(set + ": time, one thread / two", rows, ONE_THREAD, TWO_THREADS, Measure::seconds);
        mean(set + ": time, --proved-only / default", rows, VOUCH_PROVED, VOUCH, Measure::seconds);
        if (!rows.isEmpty() && columns.contains(VOUCH)) {
            summary.add("  %s: of %d, ".formatted(set, rows.size()) + columns.stream().filter(column -> column == VOUCH || column == CHOCO
                    || column == MINISAT || column == BASELINE).map(column -> column + " settles " + settled(rows, column))
                    .collect(Collectors.joining(", ")));
        }
    }

    private static long settled(List<Comparison> rows, Contender contender) {
        return rows.stream().filter(row -> row.of(contender).answer().settles()).count();
    }

    private void mean(String what, List<Comparison> rows, Contender over, Contender under, ToDoubleFunction<Measure> quantity) {
        double[] logs = rows.stream().flatMapToDouble(row -> row.ratio(over, under, quantity).stream()).map(Math::log).toArray();
        if (logs.length > 0) {
            summary.add("  %-44s %6.2f  %d".formatted(what, geometricMean(logs), logs.length));
        }
    }

    static double geometricMean(double[] logs) {
        return Math.exp(Arrays.stream(logs).sum() / logs.length);
    }

    private void chain() throws IOException, InterruptedException {
        List<Problem> chains = families.chains();
        if (settings.baseline().isPresent()) {
            compare("chain", chains, settings.quick() ? 1 : 3);
        } else if (!settings.filesOnly()) {
            List<Measure> measures = new ArrayList<>();
            for (Problem chain : chains) {
                Measure measure = VOUCH.median(chain, settings.quick() ? 1 : 3, settings.limit(), "-Xmx1g", settings);
                System.out.printf("%-36s | %s%n", chain.name(), measure);
                inDoubt |= measure.answer().contradicts(chain.known());
                measures.add(measure);
            }
            summary.add("  %-44s %6.2f".formatted("chain: time, ten times as long", measures.get(1).seconds() / measures.get(0).seconds()));
        }
    }
}
