package vouch.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import vouch.model.LimitException;

/** Reads a file that is no problem, such as a solution or the output of a solver. */
final class TextFile {
    private static final int MOST_BYTES = 1 << 30;

    private TextFile() { }

    /** The whole text of the named file, or of standard input for {@code -}. */
    static String read(Console console, String file) throws IOException {
        try (InputStream bytes = file.equals("-") ? console.in() : Files.newInputStream(Path.of(file))) {
            byte[] text = bytes.readNBytes(MOST_BYTES);
            if (bytes.read() >= 0) {
                throw new LimitException(file + ": longer than the limit of " + (MOST_BYTES >> 20) + " MB");
            }
            return new String(text, StandardCharsets.UTF_8);
        } catch (IOException | InvalidPathException problem) {
            throw Console.unreadable(file, problem);
        }
    }
}
