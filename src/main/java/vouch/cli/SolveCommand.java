package vouch.cli;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import vouch.solve.Status;

/** {@code vouch solve}: its file, and how the answer is printed. */
@Command(name = "solve", sortOptions = false, abbreviateSynopsis = true,
        description = "Finds a solution, the best, all of them, or their number.",
        footerHeading = "%nExamples:%n",
        footer = {"  vouch solve queens.xml --all", "  vouch solve ruler.fzn.xz --time-limit 60 --stats",
            "  vouch solve queens.xml --count --ac ac3 --domains bitset"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SolveCommand extends SolverFlags implements Callable<Integer>, Shortcut.Command {
    private final Console console;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "XCSP 2.1, XCSP3, FlatZinc or DIMACS, plain or compressed; - is standard input.")
    String file;

    @Option(names = "--stats", description = "Add the search's counters and time.")
    boolean statistics;

    @Option(names = "--json", description = "Print one JSON object in place of competition lines.")
    boolean json;

    @Option(names = "--json-stream", description = "Print one JSON object a line, as things happen.")
    boolean jsonStream;

    @Option(names = "--sat-exit-codes", description = "Exit 10 with a solution, and 20 when there is none.")
    boolean satExitCodes;

    @Option(names = {"-h", "--help"}, usageHelp = true, description = "Show this help.")
    boolean help;

    SolveCommand(Console console) {
        this.console = console;
    }

    @Override
    public boolean take(String flag, Shortcut rest) {
        switch (flag) {
            case "--stats" -> statistics = true;
            case "--json" -> json = true;
            case "--json-stream" -> jsonStream = true;
            case "--sat-exit-codes" -> satExitCodes = true;
            default -> {
                return super.take(flag, rest);
            }
        }
        return true;
    }

    @Override
    public boolean takeFile(String name) {
        file = name;
        return brokenRule() == null;
    }

    @Override
    public Integer call() {
        String rule = brokenRule();
        if (rule != null) {
            throw new ParameterException(spec.commandLine(), rule);
        }
        Report report = json || jsonStream ? new JsonReport(console.out(), goal(), jsonStream)
                : new CompetitionReport(console.out(), goal(), statistics);
        return Supervisor.run(console, seconds, new Job(console, file, this, report));
    }

    private @Nullable String brokenRule() {
        return json && jsonStream ? "give only one of --json and --json-stream" : brokenRule(file);
    }

    @Override
    public int exit(Status status) {
        return !satExitCodes || status == Status.UNKNOWN ? 0 : status == Status.UNSATISFIABLE ? Exit.UNSATISFIABLE : Exit.SATISFIABLE;
    }
}
