package vouch.adapters;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vouch.format.Instance;

/** Reads a file with Vouch, solves it with another solver, and prints the answer as {@code vouch audit} reads it. */
@Command(name = "solve", mixinStandardHelpOptions = true)
public final class Solve implements Callable<Integer> {
    /** The solvers that have an adapter. */
    public enum Engine {
        CHOCO(() -> new ChocoAdapter(false)), CHOCO_LCG(() -> new ChocoAdapter(true)), CP_SAT(CpSatAdapter::new);

        private final Supplier<Adapter> adapters;

        Engine(Supplier<Adapter> adapters) {
            this.adapters = adapters;
        }

        public Adapter adapter() {
            return adapters.get();
        }
    }

    private static final Duration FOR_EVER = Duration.ofDays(10_000);

    @Parameters(index = "0", description = "choco, choco_lcg or cp_sat.")
    private Engine engine = Engine.CHOCO;

    @Parameters(index = "1", description = "A problem, in any format that Vouch reads.")
    private Path file = Path.of("");

    @Option(names = "-a", description = "Print all solutions.")
    private boolean all;

    @Option(names = "-f", description = "Use another search, with restarts.")
    private boolean free;

    @Option(names = "-r", description = "The seed.")
    private int seed;

    @Option(names = "-p", description = "CP-SAT's threads, unless it lists all solutions.")
    private int threads = 1;

    @Option(names = "-t", description = "Stop the search after so many milliseconds.")
    private long milliseconds = FOR_EVER.toMillis();

    public static void main(String[] arguments) {
        System.exit(parser(new Solve()).execute(arguments));
    }

    static CommandLine parser(Object command) {
        return new CommandLine(command).setCaseInsensitiveEnumValuesAllowed(true);
    }

    @Override
    public Integer call() throws IOException {
        Instance instance = Instance.read(file);
        try {
            System.out.print(answer(instance, Duration.ofMillis(milliseconds)));
        } catch (Adapter.OutOfTime late) {
            System.out.print(lines(instance, late.best) + (late.best.isEmpty() ? "s UNKNOWN\n" : "s SATISFIABLE\n"));
        }
        return 0;
    }

    /** The lines to print. */
    String answer(Instance instance, Duration limit) {
        List<int[]> solutions;
        try {
            solutions = Translation.solve(instance.model(), engine.adapter(), new Adapter.SearchFlags(all, free, seed, threads, limit));
        } catch (UnsupportedOperationException refusal) {
            return "c not supported: " + refusal.getMessage() + "\ns UNSUPPORTED\n";
        }
        return lines(instance, solutions) + (solutions.isEmpty() ? "s UNSATISFIABLE\n"
                : instance.model().objective().isPresent() ? "s OPTIMUM FOUND\n" : "s SATISFIABLE\n");
    }

    private static String lines(Instance instance, List<int[]> solutions) {
        StringBuilder out = new StringBuilder();
        solutions.forEach(solution -> instance.solutionLines(solution).forEach(line -> out.append("v ").append(line).append('\n')));
        return out.toString();
    }
}
