package vouch.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import vouch.diagnose.Interrupts;
import vouch.model.Model;
import vouch.solve.copy.NetworkCopy;
import vouch.solve.preprocess.Merged;
import vouch.textbook.structure.analysis.Analysis;

/** {@code vouch analyze}. It works on a thread of its own, so that a time limit or Ctrl-C reports on time what has been found. */
@Command(name = "analyze", sortOptions = false,
        description = "Shows a problem's structure: sizes, decompositions, tractable classes and what merging deletes.",
        footerHeading = "%nExamples:%n", footer = {"  vouch analyze queens.xml", "  vouch analyze sums.xml --json --time-limit 10"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class AnalyzeCommand implements Callable<Integer>, Supervisor.Work {
    /** A file that has been read, and what is known of it so far. */
    record AnalysedFile(Model model, Analysis analysis) { }

    private final Console console;
    private final ProgressLine progress;
    private volatile @Nullable AnalysedFile subject;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "XCSP 2.1, XCSP3, FlatZinc or DIMACS, plain or compressed; - is standard input.")
    String file;

    @Option(names = "--json", description = "Print one JSON object, with every order and constraint in full.")
    boolean json;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop after this much wall time, and print what has been found.")
    double seconds = Double.POSITIVE_INFINITY;

    @Option(names = "--order", paramLabel = "VARIABLE", split = ",",
            description = "Test DGABTP with these first, and the rest as declared.")
    @Nullable List<String> order;

    @Option(names = {"-h", "--help"}, usageHelp = true, description = "Show this help.")
    boolean help;

    AnalyzeCommand(Console console) {
        this.console = console;
        this.progress = new ProgressLine(console);
    }

    @Override
    public Integer call() {
        Seconds.requireLimit(seconds, spec);
        return Supervisor.run(console, seconds, this);
    }

    @Override
    public void tick(long secondsSpent) {
        AnalysedFile known = subject;
        progress.show(secondsSpent, known == null ? "reading" : known.analysis().stage());
    }

    @Override
    public Supervisor.Printout perform() throws IOException {
        Model model = Warnings.readAndPrint(console, file).model();
        List<Integer> first = order == null ? null : indices(model, order);
        NetworkCopy copy = NetworkCopy.of(model);
        Analysis analysis = new Analysis(copy.network(), model.variables().size(), model.constraints().size());
        subject = new AnalysedFile(model, analysis);
        analysis.run(Merged.ofObjective(copy), first, Interrupts::check);
        return () -> stopped("");
    }

    private List<Integer> indices(Model model, List<String> names) throws IOException {
        Map<String, Integer> unused = new HashMap<>();
        model.variables().forEach(variable -> unused.put(variable.name(), variable.index()));
        List<Integer> indices = new ArrayList<>();
        for (String name : names) {
            Integer index = unused.remove(name);
            if (index == null) {
                throw new IOException("vouch: --order names '" + name + "' twice, or the file has no such variable");
            }
            indices.add(index);
        }
        return indices;
    }

    /** The reason is empty if the analysis ran to its end. */
    @Override
    public int stopped(String why) throws IOException {
        progress.clear();
        if (json) {
            AnalysisJson.write(subject, why, console.out());
        } else {
            AnalysisText.write(subject, why, console.out());
        }
        return 0;
    }

    @Override
    public int failed(Failure failure) throws IOException {
        progress.clear();
        return Sheet.print(failure, console, json);
    }
}
