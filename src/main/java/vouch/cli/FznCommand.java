package vouch.cli;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import vouch.model.Model;
import vouch.solve.Goal;
import vouch.solve.Solver;

/** {@code vouch fzn}. */
@Command(name = "fzn", sortOptions = false, abbreviateSynopsis = true, description = "Solves FlatZinc by the protocol that MiniZinc speaks.",
        footerHeading = "%nExamples:%n", footer = {"  vouch fzn -a queens.fzn", "  minizinc --solver path/to/vouch.msc model.mzn"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class FznCommand implements Callable<Integer>, Job.Request {
    private final Console console;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "FlatZinc, plain or compressed; - is standard input.")
    String file;

    @Option(names = {"-a", "--all-solutions"}, description = "Print every solution; with an objective, each better one.")
    boolean all;

    @Option(names = {"-n", "--num-solutions"}, paramLabel = "N", description = "As -a, but stop after N; 0 is no limit.")
    long limit = 1;

    @Option(names = {"-i", "--intermediate"}, description = "With an objective, print each better solution.")
    boolean improvements;

    @Option(names = {"-f", "--free-search"}, description = "Ignore the search annotations.")
    boolean freeSearch;

    @Option(names = {"-s", "--statistics"}, description = "Print statistics.")
    boolean statistics;

    @Option(names = {"-v", "--verbose"}, description = "Log to standard error.")
    boolean verbose;

    @Option(names = {"-p", "--parallel"}, paramLabel = "N", description = "The most threads to use. Vouch searches on one.")
    int threads = 1;

    @Option(names = {"-r", "--random-seed"}, paramLabel = "SEED", description = "Seed of the random choices (default 0).")
    long seed;

    @Option(names = {"-t", "--time-limit"}, paramLabel = "MS", description = "Stop after this many milliseconds; 0 is no limit.")
    long milliseconds;

    @Option(names = "--proved-only", description = "Do without each unproved step that can be done without.")
    boolean provedOnly;

    @Option(names = {"-h", "--help"}, usageHelp = true, description = "Show this help.")
    boolean help;

    private boolean limited;

    FznCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (limit < 0 || milliseconds < 0 || threads < 0) {
            throw new ParameterException(spec.commandLine(), "-n, -p and -t cannot be negative");
        }
        limited = spec.commandLine().getParseResult().hasMatchedOption("-n");
        Report report = new FlatZincReport(console, all || limited || improvements, statistics, verbose);
        return new Job(console, file, this, report).run(milliseconds == 0 ? Long.MAX_VALUE : TimeUnit.MILLISECONDS.toNanos(milliseconds));
    }

    @Override
    public Solver solver(Model model) {
        Solver solver = new Solver(model).seed(seed).provedOnly(provedOnly).freeSearch(freeSearch);
        return limited && limit > 0 ? solver.solutionLimit(limit) : solver;
    }

    @Override
    public Goal goal() {
        return all || limited ? Goal.ALL : Goal.BEST;
    }
}
