package vouch.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import vouch.model.Model;

/** A model read from a file, along with what it takes to print solutions in that file's terms. */
public final class Instance {
    private final Model model;
    private final Format format;

    Instance(Model model, Format format) {
        this.model = model;
        this.format = format;
    }

    /** Reads a file, telling its format, compression and encoding from its content. */
    public static Instance read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString());
        }
    }

    /** Reads a stream to its end and leaves it open. The name is for messages. */
    public static Instance read(InputStream in, String name) throws IOException {
        throw new UnsupportedException(name + ": no reader is written yet");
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
        return List.of();
    }

    /** A solution in the file's own notation, line by line. Competition output puts {@code "v "} before each line. */
    public List<String> solutionLines(int[] assignment) {
        throw new UnsupportedException("no printer is written yet");
    }
}
