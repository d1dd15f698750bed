package vouch.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import vouch.format.Instance;
import vouch.model.Model;
import vouch.solve.copy.NetworkCopy;
import vouch.solve.preprocess.Merged;
import vouch.structure.analysis.Analysis;

/** {@code vouch analyze}. It works on a thread of its own, so that a time limit or Ctrl-C reports on time what has been found. */
@Command(name = "analyze", sortOptions = false,
        description = "Shows a problem's structure: sizes, decompositions, tractable classes and what merging deletes.",
        footerHeading = "%nExamples:%n", footer = {"  vouch analyze queens.xml", "  vouch analyze sums.xml --json --time-limit 10"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class AnalyzeCommand implements Callable<Integer> {
    /** A file that has been read, and what is known of it so far. */
    record Subject(Model model, Analysis analysis) { }

    private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final Console console;
    private final Progress progress;
    private volatile @Nullable Subject subject;
    private volatile boolean over;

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
        this.progress = new Progress(console);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!(seconds >= 0)) {
            throw new ParameterException(spec.commandLine(), "--time-limit must be a number of seconds, 0 or more");
        }
        if (console.isSystem()) {
            Runtime.getRuntime().addShutdownHook(new Thread(this::onShutdown));
        }
        FutureTask<Boolean> task = new FutureTask<>(this::analyze);
        Thread worker = new Thread(null, task, "vouch", Job.STACK_BYTES);
        worker.setDaemon(true);
        worker.start();
        try {
            report(await(task) ? "" : "the time limit was reached");
            return 0;
        } catch (ExecutionException wrapper) {
            over = true;
            progress.clear();
            if (wrapper.getCause() instanceof ParameterException usage) {
                throw usage;
            }
            Failure failure = Failure.of(wrapper.getCause() == null ? wrapper : wrapper.getCause());
            if (failure.isUnsupported()) {
                console.out().write("s UNSUPPORTED\n");
            }
            return failure.explain(console);
        }
    }

    private boolean await(FutureTask<Boolean> task) throws InterruptedException, ExecutionException {
        long start = System.nanoTime();
        long limit = (long) (seconds * 1e9);
        for (long spent = 0; spent < limit; spent = System.nanoTime() - start) {
            try {
                return task.get(Math.min(TICK_NANOS, limit - spent), TimeUnit.NANOSECONDS);
            } catch (TimeoutException notYet) {
                Subject known = subject;
                progress.show(TimeUnit.NANOSECONDS.toSeconds(spent), known == null ? "reading" : known.analysis().stage());
            }
        }
        return false;
    }

    private boolean analyze() throws IOException {
        Instance instance = console.read(file);
        instance.warnings().forEach(warning -> console.err().println("warning: " + warning));
        Model model = instance.model();
        List<Integer> first = order == null ? null : indices(model, order);
        NetworkCopy copy = NetworkCopy.of(model);
        Analysis analysis = new Analysis(copy.network(), model.variables().size(), model.constraints().size());
        subject = new Subject(model, analysis);
        analysis.run(Merged.ofObjective(copy), first, () -> {
            if (over) {
                throw new CancellationException();
            }
        });
        return true;
    }

    private List<Integer> indices(Model model, List<String> names) {
        Map<String, Integer> unused = new HashMap<>();
        model.variables().forEach(variable -> unused.put(variable.name(), variable.index()));
        List<Integer> indices = new ArrayList<>();
        for (String name : names) {
            Integer index = unused.remove(name);
            if (index == null) {
                throw new ParameterException(spec.commandLine(), "--order names '" + name + "' twice, or the file has no such variable");
            }
            indices.add(index);
        }
        return indices;
    }

    private void onShutdown() {
        try {
            if (!over && report("the analysis was interrupted")) {
                Runtime.getRuntime().halt(0);
            }
        } catch (IOException unwritable) {
            Failure.of(unwritable).explain(console);
        }
    }

    /** Prints the report, unless it has been printed. The reason is empty if the analysis ran to its end. */
    private synchronized boolean report(String stopped) throws IOException {
        if (over) {
            return false;
        }
        over = true;
        progress.clear();
        if (json) {
            AnalysisJson.write(subject, stopped, console.out());
        } else {
            AnalysisText.write(subject, stopped, console.out());
        }
        console.out().flush();
        return true;
    }
}
