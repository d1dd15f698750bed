package vouch.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import vouch.model.Model;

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

    Instance(Reading reading, Format format, List<FznOutput> outputs) {
        model = reading.model;
        warnings = List.copyOf(reading.warnings);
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
            throw new UnsupportedException(name + ": " + Reading.heapTooSmall());
        }
    }

    /** Writes any model. */
    public static void write(Model model, Format target, Writer out) throws IOException {
        throw new UnsupportedException("no writer is written yet");
    }

    /** Writes this instance, keeping its output items where the target has them. */
    public void write(Format target, Writer out) throws IOException {
        write(model, target, out);
    }

    public Model model() {
        return model;
    }

    public Format format() {
        return format;
    }

    /** What the reader put up with, each as {@code file:line:column: text}. */
    public List<String> warnings() {
        return warnings;
    }

    /** A solution in the file's own notation, line by line. Competition output puts {@code "v "} before each line. */
    public List<String> solutionLines(int[] assignment) {
        return switch (format) {
            case XCSP2 -> SolutionText.xcsp2(assignment);
            case XCSP3 -> SolutionText.xcsp3(model, assignment);
            case FLATZINC -> SolutionText.flatZinc(outputs, assignment);
            case DIMACS -> SolutionText.dimacs(assignment);
        };
    }
}
