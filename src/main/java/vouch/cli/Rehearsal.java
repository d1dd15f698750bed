package vouch.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the examples in silence, so that the launcher learns which classes to keep ready for a quick start. */
public final class Rehearsal {
    private Rehearsal() { }

    /** Takes {@code solving} or {@code everything}, and the folder of examples. */
    public static void main(String[] arguments) throws IOException {
        // What only a real run would load.
        Console.system();
        Runtime.getRuntime().addShutdownHook(new Thread(Thread::onSpinWait));
        Console silent = new Console(InputStream.nullInputStream(), Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), false);
        try (DirectoryStream<Path> examples = Files.newDirectoryStream(Path.of(arguments[1]))) {
            for (Path example : examples) {
                String file = example.toString();
                Main.run(silent, "solve", file, "--stats", "--time-limit", "10");
                Main.run(silent, "fzn", "-n", "3", "-s", "-t", "10000", file);
                if (arguments[0].equals("everything")) {
                    Main.run(silent, "solve", file, "--json", "--solver", "both", "--time-limit", "0.2");
                    Main.run(silent, "convert", file, "--to", "xcsp3");
                }
            }
        }
    }
}
