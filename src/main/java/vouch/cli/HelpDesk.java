package vouch.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.UnmatchedArgumentException;

/** Prints the help that picocli gives, and says why a command line is refused. */
final class HelpDesk {
    private final CommandLine line;
    private final Console console;
    /** A PrintWriter would keep quiet about output that it could not write. */
    private final StringWriter printed = new StringWriter();

    HelpDesk(CommandLine line, Console console) {
        this.line = line;
        this.console = console;
        line.setOut(new PrintWriter(printed)).setErr(console.err());
        line.setParameterExceptionHandler((problem, unused) -> Usage.refuse(problem, console));
        line.setExecutionExceptionHandler((problem, command, parsed) -> Failure.of(problem).explain(console));
    }

    /** Whether the line is empty, or has a word that picocli would misread. The user has then been told. */
    boolean refusesOutright(String... arguments) throws IOException {
        if (arguments.length == 0) {
            close(line.execute("--help"));
            return true;
        }
        CommandLine named = line.getSubcommands().get(arguments[0]);
        Optional<String> unknown = named == null ? Optional.empty() : Usage.wordAfterOneDash(named.getCommandSpec(), arguments);
        unknown.ifPresent(word -> Usage.refuse(new UnmatchedArgumentException(named, List.of(word)), console));
        return unknown.isPresent();
    }

    /** Prints what is left to print, and returns the exit code that it is given. */
    int close(int exit) throws IOException {
        try {
            console.out().append(printed.toString()).flush();
        } catch (IOException unwritable) {
            // Any other exit code has been explained already.
            if (exit == 0) {
                throw unwritable;
            }
        }
        return exit;
    }
}
