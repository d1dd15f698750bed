package vouch.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/**
 * Runs the examples in silence, so that the launcher learns which classes to keep ready for a quick start. A lambda is kept only if it
 * has run, and one of {@code Comparator.comparing} never is. The first that has not been kept costs a run about 20 ms.
 */
public final class Rehearsal {
    /** Small problems that have the common kinds of constraint, and conflicts among them. */
    static final List<String> PIECES = List.of("rehearsal.xml", "rehearsal-tables.xml", "rehearsal-counts.xml", "rehearsal.fzn");

    private Rehearsal() { }

    /** Takes {@code solving} or {@code everything}, and the folder of examples. */
    public static void main(String[] arguments) throws IOException {
        // What only a real run would load.
        Console.system();
        for (String piece : PIECES) {
            try (InputStream text = open(piece)) {
                Main.run(silent(text), piece.endsWith("fzn") ? "fzn" : "solve", "-");
            }
        }
        Main.run(silent(compressed(PIECES.get(1))), "solve", "-");
        Console silent = silent(InputStream.nullInputStream());
        try (DirectoryStream<Path> examples = Files.newDirectoryStream(Path.of(arguments[1]))) {
            for (Path example : examples) {
                String file = example.toString();
                Main.run(silent, "solve", file, "--stats", "--time-limit", "10");
                Main.run(silent, "fzn", "-n", "3", "-s", "-t", "10000", file);
                if (arguments[0].equals("everything")) {
                    Main.run(silent, "solve", file, "--json", "--solver", "both", "--time-limit", "0.2");
                    Main.run(silent, "convert", file, "--to", "xcsp3");
                    certify(silent, file);
                }
            }
        }
    }

    private static void certify(Console silent, String file) throws IOException {
        Path certificate = Files.createTempFile("vouch-", ".proof");
        try {
            Main.run(silent, "solve", file, "--time-limit", "10", "--certificate", certificate.toString());
            Main.run(silent, "verify", file, certificate.toString());
        } finally {
            Files.deleteIfExists(certificate);
        }
    }

    /** Published problems usually come compressed. */
    private static InputStream compressed(String piece) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (InputStream text = open(piece); OutputStream out = new XZOutputStream(bytes, new LZMA2Options(0))) {
            text.transferTo(out);
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }

    static InputStream open(String piece) {
        return Objects.requireNonNull(Rehearsal.class.getResourceAsStream(piece));
    }

    /** It passes for the system's console, so that a command prepares for signals as in a real run. */
    private static Console silent(InputStream in) {
        return new Console(in, Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), true);
    }
}
