package vouch.cli;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine;

/** The {@code vouch} command. */
public final class Main {
    static final List<String> COMMANDS = List.of(
            "solve", "verify", "check", "convert", "propagate", "analyze", "explain", "audit", "audit-merge", "fzn", "completion");

    private Main() { }

    public static void main(String[] arguments) {
        System.exit(run(Console.system(), arguments));
    }

    static int run(Console console, String... arguments) {
        Shortcut.Command command = switch (arguments.length == 0 ? "" : arguments[0]) {
            case "solve" -> new SolveCommand(console);
            case "fzn" -> new FznCommand(console);
            default -> null;
        };
        try {
            return command != null && Shortcut.fills(command, arguments) ? command.call() : parseAndRun(console, arguments);
        } catch (IOException | RuntimeException | Error problem) {
            // Left to the JVM, it would exit with 1, which says that a fault was found.
            return Failure.of(problem).explain(console);
        }
    }

    private static int parseAndRun(Console console, String... arguments) throws IOException {
        if (arguments.length > 0 && arguments[0].equals("help")) {
            String topic = arguments.length == 1 ? "--help" : arguments[1];
            return COMMANDS.contains(topic) ? parseAndRun(console, topic, "--help") : parseAndRun(console, topic);
        }
        CommandLine line = new CommandLine(new Usage());
        // Setting up a command is a good part of a short run, so the others are left out when one is named.
        for (String name : arguments.length > 0 && COMMANDS.contains(arguments[0]) && !arguments[0].equals("completion")
                ? List.of(arguments[0]) : COMMANDS) {
            line.addSubcommand(name, command(name, console));
        }
        line.registerConverter(double.class, new Seconds.Converter()).registerConverter(Double.class, new Seconds.Converter());
        line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
        HelpDesk desk = new HelpDesk(line, console);
        return desk.refusesOutright(arguments) ? Exit.BAD_INPUT : desk.close(line.execute(arguments));
    }

    private static Object command(String name, Console console) {
        return switch (name) {
            case "solve" -> new SolveCommand(console);
            case "analyze" -> new AnalyzeCommand(console);
            case "verify" -> new VerifyCommand(console);
            case "check" -> new CheckCommand(console);
            case "propagate" -> new PropagateCommand(console);
            case "audit" -> new AuditCommand(console);
            case "audit-merge" -> new AuditMergeCommand(console);
            case "convert" -> new ConvertCommand(console);
            case "explain" -> new ExplainCommand(console);
            case "fzn" -> new FznCommand(console);
            default -> new CompletionCommand();
        };
    }
}
