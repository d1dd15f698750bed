package vouch.cli;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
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
@Command(name = "fzn", sortOptions = false, abbreviateSynopsis = true,
        description = "Solves FlatZinc by the protocol that MiniZinc speaks.",
        footerHeading = "%nExamples:%n", footer = {"  vouch fzn -a queens.fzn", "  minizinc --solver path/to/vouch.msc model.mzn"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class FznCommand implements Callable<Integer>, Request, Shortcut.Command {
    private final Console console;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "FlatZinc, plain or compressed; - is standard input.")
    String file;

    @Option(names = {"-a", "--all-solutions"}, description = "Print every solution; with an objective, each better one.")
    boolean all;

    @Option(names = {"-n", "--num-solutions"}, paramLabel = "N",
            description = "Print up to N solutions; 0 is no limit. No effect with an objective.")
    @Nullable Long limit;

    @Option(names = {"-i", "--intermediate"}, description = "With an objective, print each better solution.")
    boolean improvements;

    @Option(names = {"-f", "--free-search"}, description = "Ignore the search annotations.")
    boolean freeSearch;

    @Option(names = {"-s", "--statistics"}, description = "Print statistics.")
    boolean statistics;

    @Option(names = {"-v", "--verbose"}, description = "Log to standard error.")
    boolean verbose;

    @Option(names = {"-p", "--parallel"}, paramLabel = "N", description = "Search on this many threads (default 1).")
    long threads = 1;

    @Option(names = {"-r", "--random-seed"}, paramLabel = "SEED", description = "Seed of the random choices (default 0).")
    long seed;

    @Option(names = {"-t", "--time-limit"}, paramLabel = "MS", description = "Stop after this many milliseconds; 0 is no limit.")
    long milliseconds;

    @Option(names = "--core", description = "If there is no solution, name a minimal set of constraints that has none, in comments.")
    boolean core;

    @Option(names = "--certificate", paramLabel = "OUT",
            description = "Write a certificate of the answer, for vouch verify. A name such as OUT.gz compresses it.")
    @Nullable String certificate;

    @Option(names = "--proved-only", description = "Do without each unproved step that can be done without.")
    boolean provedOnly;

    @Option(names = {"-h", "--help"}, usageHelp = true, description = "Show this help.")
    boolean help;

    FznCommand(Console console) {
        this.console = console;
    }

    @Override
    public boolean take(String flag, Shortcut rest) {
        switch (flag) {
            case "-a" -> all = true;
            case "-n" -> limit = rest.integer();
            case "-i" -> improvements = true;
            case "-f" -> freeSearch = true;
            case "-s" -> statistics = true;
            case "-v" -> verbose = true;
            case "-p" -> threads = rest.integer();
            case "-r" -> seed = rest.integer();
            case "-t" -> milliseconds = rest.integer();
            case "--certificate" -> certificate = rest.name();
            case "--core" -> core = true;
            case "--proved-only" -> provedOnly = true;
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean takeFile(String name) {
        file = name;
        return !hasNegativeNumber();
    }

    private boolean hasNegativeNumber() {
        return (limit != null && limit < 0) || milliseconds < 0 || threads < 0;
    }

    @Override
    public Integer call() {
        if (hasNegativeNumber()) {
            throw new ParameterException(spec.commandLine(), "-n, -p and -t cannot be negative");
        }
        Report report = new FlatZincReport(console, all || improvements, statistics, verbose);
        return Supervisor.run(console, milliseconds == 0 ? Double.POSITIVE_INFINITY : milliseconds / 1e3,
                new Job(console, file, this, report));
    }

    @Override
    public Solver solver(Model model) {
        Solver solver = new Solver(model).seed(seed).provedOnly(provedOnly).freeSearch(freeSearch)
                .threads((int) Math.max(1, Math.min(threads, Solver.MOST_THREADS)));
        return limit != null && limit > 0 && model.objective().isEmpty() ? solver.solutionLimit(limit) : solver;
    }

    @Override
    public @Nullable String certificate() {
        return certificate;
    }

    @Override
    public boolean wantsCore() {
        return core;
    }

    @Override
    public Goal goal() {
        return all || limit != null ? Goal.ALL : Goal.BEST;
    }
}
