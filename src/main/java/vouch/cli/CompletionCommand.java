package vouch.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code vouch completion}. */
@Command(name = "completion", description = "Prints a completion script for bash and zsh.",
        footerHeading = "%nExample:%n", footer = "  source <(vouch completion)")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CompletionCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Option(names = {"-h", "--help"}, usageHelp = true, description = "Show this help.")
    boolean help;

    @Override
    public void run() {
        spec.commandLine().getOut().print(AutoComplete.bash("vouch", spec.root().commandLine()));
    }
}
