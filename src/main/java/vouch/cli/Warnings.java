package vouch.cli;

import java.io.IOException;
import java.util.List;
import vouch.format.Instance;

/** Passes what a reader has put up with on to standard error. */
final class Warnings {
    private Warnings() { }

    /** Reads a file as {@link Console#read} does, and prints its warnings. */
    static Instance readAndPrint(Console console, String file) throws IOException {
        Instance instance = console.read(file);
        print(console, instance.warnings());
        return instance;
    }

    static void print(Console console, List<String> warnings) {
        for (String warning : warnings) {
            console.err().println("warning: " + warning);
        }
    }
}
