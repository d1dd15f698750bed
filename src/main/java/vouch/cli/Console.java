package vouch.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import vouch.format.Instance;

/** The three standard streams, as a value so that a test can give its own. {@code out} throws when it cannot be written. */
record Console(InputStream in, Writer out, PrintWriter err, boolean isSystem) {
    static Console system() {
        OutputStream bytes = new NamedOutput(new FileOutputStream(FileDescriptor.out), "standard output");
        Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), 1 << 15);
        return new Console(System.in, out, new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true), true);
    }

    /** Java cannot ask about standard error alone, so the launcher does. */
    boolean errIsTerminal() {
        return isSystem && Boolean.getBoolean("vouch.terminal");
    }

    /** Reads the named file, or standard input for {@code -}. */
    Instance read(String file) throws IOException {
        try {
            if (file.equals("-")) {
                return Instance.read(in, "<stdin>");
            }
            if (Files.isDirectory(Path.of(file))) {
                throw new IOException("it is a directory");
            }
            return Instance.read(Path.of(file));
        } catch (IOException | InvalidPathException problem) {
            throw unreadable(file, problem);
        }
    }

    static IOException unreadable(String file, Exception problem) {
        return new IOException(file + ": cannot be read: " + Failure.reason(problem), problem);
    }
}
