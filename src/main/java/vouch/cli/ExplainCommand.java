package vouch.cli;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import vouch.format.Instance;
import vouch.solve.Solver;
import vouch.teach.EncodingRuns;
import vouch.teach.LearningRun;
import vouch.teach.Showing;

/** {@code vouch explain}. */
@Command(name = "explain", sortOptions = false,
        description = "Writes a run of a solver as one HTML file to step through, with the contract behind each step.",
        footerHeading = "%nExamples:%n",
        footer = {"  vouch explain sums.xml -o sums.html", "  vouch explain queens.xml -o queens.html --ac ac2001 --steps 10000",
            "  vouch explain knapsack.xml --learning -o knapsack.html"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ExplainCommand implements Callable<Integer> {
    private static final int MOST_STEPS = 50_000;

    private final Console console;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "XCSP 2.1, XCSP3, FlatZinc or DIMACS, plain or compressed; - is standard input.")
    String file;

    @Option(names = {"-o", "--output"}, required = true, paramLabel = "PAGE", description = "Where to write; - is standard output.")
    String output;

    @Option(names = "--learning", description = "Show the learning search and its kernel, in place of the reference solver.")
    boolean learning;

    @Option(names = "--encoding", paramLabel = "ENCODING",
            description = "The one that the page opens with: hidden (default), dual or double.")
    Solver.Encoding encoding = Solver.Encoding.HIDDEN;

    @Option(names = "--ac", paramLabel = "ALGORITHM", description = "The one that the page opens with: ac3 (default), ac2001 or hac.")
    Solver.ArcConsistency algorithm = Solver.ArcConsistency.AC3;

    @Option(names = "--preprocess", paramLabel = "STEP", split = ",",
            description = "Also show decompose, or merge with its broken triangles, or both.")
    List<Solver.Preprocessing> preprocessing = new ArrayList<>();

    @Option(names = "--steps", paramLabel = "N", description = "Cut each run after N steps (default: 2000; at most " + MOST_STEPS + ").")
    int steps = 2000;

    @Option(names = {"-h", "--help"}, usageHelp = true, description = "Show this help.")
    boolean help;

    ExplainCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException, IOException {
        if (steps < 1 || steps > MOST_STEPS) {
            throw new ParameterException(spec.commandLine(), "--steps must be from 1 to " + MOST_STEPS + ", not " + steps);
        }
        for (String option : List.of("--encoding", "--ac", "--preprocess")) {
            if (learning && spec.commandLine().getParseResult().hasMatchedOption(option)) {
                throw new ParameterException(spec.commandLine(), option + " is for the reference solver, and does not go with --learning");
            }
        }
        return DeepStack.run(console, this::explain);
    }

    private int explain() throws IOException {
        Instance instance = Warnings.readAndPrint(console, file);
        try (OutputFile draft = new OutputFile(output, file, console)) {
            // A page is passed around, so it names the file without the folders that it lay in.
            String title = file.equals("-") ? "standard input" : new File(file).getName();
            Showing explanation = learning ? new LearningRun(instance.model(), title, steps)
                    : new EncodingRuns(instance.model(), title, new EncodingRuns.Settings(encoding, algorithm, steps, preprocessing));
            draft.writer().write(explanation.html());
            draft.publish();
            if (!output.equals("-")) {
                console.out().write(String.join("\n", explanation.summary()) + "\n");
            }
        }
        return 0;
    }
}
