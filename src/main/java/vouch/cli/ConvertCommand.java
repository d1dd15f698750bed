package vouch.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vouch.format.Format;
import vouch.format.Instance;
import vouch.model.LimitException;
import vouch.model.Model;
import vouch.solve.Encodings;
import vouch.solve.Solver;
import vouch.solve.preprocess.Decomposed;
import vouch.solve.preprocess.Merged;

/** {@code vouch convert}. */
@Command(name = "convert", sortOptions = false, description = "Writes a problem in another format, or as a binary network.",
        footerHeading = "%nExamples:%n",
        footer = {"  vouch convert queens.xml --to flatzinc -o queens.fzn", "  vouch convert sums.xml --to xcsp2 --encoding hidden"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ConvertCommand implements Callable<Integer> {
    /** The formats that can be written. */
    enum TargetFormat { XCSP2, XCSP3, FLATZINC }

    private static final String MERGED =
            "a merged value stands for several: satisfiability and the optimum are kept, the solutions and their count are not";

    private final Console console;

    @Parameters(paramLabel = "FILE", description = "XCSP 2.1, XCSP3, FlatZinc or DIMACS, plain or compressed; - is standard input.")
    String file;

    @Option(names = "--to", required = true, paramLabel = "FORMAT", description = "xcsp2, xcsp3 or flatzinc.")
    TargetFormat target;

    @Option(names = "--encoding", paramLabel = "ENCODING", description = "Write the binary network: hidden, dual or double.")
    Solver.@Nullable Encoding encoding;

    @Option(names = "--preprocess", paramLabel = "STEP", split = ",",
            description = "decompose, which keeps the solutions, and merge, which keeps only satisfiability and the optimum.")
    List<Solver.Preprocessing> preprocessing = new ArrayList<>();

    @Option(names = {"-o", "--output"}, paramLabel = "OUT", description = "Where to write (default: standard output).")
    String output = "-";

    @Option(names = {"-h", "--help"}, usageHelp = true, description = "Show this help.")
    boolean help;

    ConvertCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException, IOException {
        return DeepStack.run(console, this::convert);
    }

    private int convert() throws IOException {
        Instance instance = Warnings.readAndPrint(console, file);
        try (OutputFile draft = new OutputFile(output, file, console)) {
            write(instance, draft.writer());
            draft.publish();
        }
        return 0;
    }

    private void write(Instance instance, Writer out) throws IOException {
        Format format = Format.valueOf(target.name());
        if (preprocessing.contains(Solver.Preprocessing.MERGE)) {
            // Whoever gets this file will not see the warning that we print, so the file repeats it.
            String note = "The count differs from the original's, since " + MERGED + ".";
            out.write(format == Format.FLATZINC ? "% " + note + "\n" : "<!-- " + note + " -->\n");
        }
        if (encoding == null && preprocessing.isEmpty()) {
            instance.write(format, out);
        } else {
            Instance.write(transform(instance.model()), format, out);
        }
    }

    private Model transform(Model original) {
        if (!original.inventedBounds().isEmpty()) {
            throw new LimitException("variable " + original.inventedBounds().get(0) + " has no bounds, so its tables have no end");
        }
        // Do this before preprocessing, while the constraints still show which variables are determined by others.
        if (target != TargetFormat.FLATZINC || encoding == Solver.Encoding.DUAL) {
            revealHidden(original);
        }
        Model model = original;
        if (preprocessing.contains(Solver.Preprocessing.DECOMPOSE)) {
            model = Decomposed.of(model, () -> { }, this::comment);
        }
        if (preprocessing.contains(Solver.Preprocessing.MERGE)) {
            model = Merged.of(model, false, () -> { }, this::comment).model();
            comment(MERGED);
        }
        model = encoding == null ? model : Encodings.binary(model, encoding);
        keepNames(original, model);
        return model;
    }

    /** A transformation keeps the source of each constraint that it keeps, but not whether that holds a name which its author gave. */
    private static void keepNames(Model original, Model transformed) {
        Set<Model.Source> named = IntStream.range(0, original.constraints().size()).filter(c -> original.name(c).isPresent())
                .mapToObj(original::source).collect(Collectors.toSet());
        for (int c = 0; c < transformed.constraints().size(); c++) {
            if (named.contains(transformed.source(c))) {
                transformed.setName(c, transformed.source(c).name());
            } else if (transformed.name(c).isPresent()) {
                transformed.setName(c, "");
            }
        }
    }

    /** Merging does not keep the count, so then a hidden variable may keep its choice. */
    private void revealHidden(Model model) {
        if (preprocessing.contains(Solver.Preprocessing.MERGE)) {
            model.setOutputs(model.variables());
        } else {
            Instance.revealHidden(model);
        }
    }

    private void comment(String note) {
        console.err().println("c " + note);
    }
}
