package vouch.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import vouch.format.flatzinc.FznOutput;
import vouch.format.solution.SolutionJson;
import vouch.format.solution.SolutionParser;
import vouch.format.solution.SolutionText;
import vouch.format.text.Budget;
import vouch.format.text.Reading;
import vouch.format.write.FznWriter;
import vouch.format.write.HiddenVariables;
import vouch.format.write.ModelWriter;
import vouch.model.Model;
import vouch.model.Var;

/**
 * A model read from a file, along with what it takes to print solutions in that file's terms.
 *
 * <p>Reading throws {@link BrokenFileException} or {@link UnsupportedException} for what a file says, and {@link IOException} only when
 * its bytes cannot be had.
 */
public final class Instance {
    private final Model model;
    private final Format format;
    private final List<String> warnings;
    private final List<FznOutput> outputs;
    private final BitSet continuations;

    Instance(Reading reading, Format format, List<FznOutput> outputs) {
        model = reading.model;
        warnings = List.copyOf(reading.warnings);
        continuations = reading.continuations;
        this.format = format;
        this.outputs = outputs;
    }

    /** Reads a file, telling its format, compression and encoding from its content. */
    public static Instance read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString());
        }
    }

    /** Reads a stream to its end and leaves it open. The name is for messages. */
    public static Instance read(InputStream in, String name) throws IOException {
        try {
            return Sniffer.read(in, name);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } catch (OutOfMemoryError full) {
            // Safe to catch: all that the reader allocated is garbage by now.
            throw new UnsupportedException(name + ": " + Budget.heapTooSmall());
        }
    }

    /**
     * Writes any model, with the same solutions one for one. If the target cannot express that, this throws {@link UnsupportedException}
     * before it has written anything. The text is ASCII, and {@code out} is neither flushed nor closed.
     */
    public static void write(Model model, Format target, Writer out) throws IOException {
        ModelWriter.of(model, target).write(out);
    }

    /** Writes this instance as {@link #write(Model, Format, Writer)} does. From FlatZinc to FlatZinc, it keeps its output items. */
    public void write(Format target, Writer out) throws IOException {
        if (format == Format.FLATZINC && target == Format.FLATZINC) {
            new FznWriter(model, outputs).write(out);
        } else {
            write(model, target, out);
        }
    }

    /**
     * Changes a model so that all its variables are {@link Model#outputs() outputs}, and its count and optimum stay: where a hidden
     * variable has a choice, a new constraint keeps one. If that takes too long, it throws {@link UnsupportedException} and changes
     * nothing.
     */
    public static void revealHidden(Model model) {
        HiddenVariables.pins(model).forEach(model::post);
        model.setOutputs(model.variables());
    }

    /** The problem itself, not a copy. Its variables are in the order of the file. */
    public Model model() {
        return model;
    }

    /** The format that the content turned out to have. */
    public Format format() {
        return format;
    }

    /** What the reader put up with, each as {@code file:line:column: text}. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * The model of this file as if it had only the constraints at some positions of {@link Model#constraints()}. Bounds that were derived
     * from the others are gone with them. It shares the variables, keeps the names, and has no search.
     */
    public Model modelKeeping(IntPredicate positions) {
        return modelKeeping(IntStream.range(0, model.constraints().size()).filter(positions).toArray());
    }

    /** The same, with the constraints in the order of these positions. */
    public Model modelKeeping(int[] positions) {
        return Submodel.of(model, positions);
    }

    /** One constraint of a file may become several of the model. Whether the one at this position is such a part, and not the first. */
    public boolean continuesConstraint(int position) {
        return continuations.get(position);
    }

    /**
     * A function that reads one solution in the file's own notation, and gives the values that it states. It throws
     * {@link IllegalArgumentException} for a text that cannot be a solution of this file, and says why.
     */
    public Function<String, Map<Var, Integer>> solutionParser() {
        return new SolutionParser(model, format, outputs)::parse;
    }

    /**
     * A solution in the file's own notation, line by line. Competition output puts {@code "v "} before each line.
     *
     * @param assignment a value for each variable of the model, by index
     */
    public List<String> solutionLines(int[] assignment) {
        requireWhole(assignment);
        return switch (format) {
            case XCSP2 -> SolutionText.xcsp2(assignment);
            case XCSP3 -> SolutionText.xcsp3(model, assignment);
            case FLATZINC -> SolutionText.flatZinc(outputs, assignment);
            case DIMACS -> SolutionText.dimacs(assignment);
        };
    }

    /** The same as one JSON object, from the names that the file prints to their values. {@link #solutionParser} reads it too. */
    public String solutionJson(int[] assignment) {
        requireWhole(assignment);
        return SolutionJson.of(model, outputs, assignment);
    }

    private void requireWhole(int[] assignment) {
        if (assignment.length != model.variables().size()) {
            throw new IllegalArgumentException("there are " + assignment.length + " values for " + model.variables().size() + " variables");
        }
    }
}
