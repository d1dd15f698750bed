package vouch.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import vouch.audit.check.Checker;
import vouch.audit.check.Claim;
import vouch.audit.check.ClaimReader;
import vouch.audit.check.Readings;
import vouch.audit.check.Searches;
import vouch.audit.check.Solving;
import vouch.audit.check.Verdict;
import vouch.format.Instance;
import vouch.model.LimitException;
import vouch.solve.Solver;

/** {@code vouch check}. */
@Command(name = "check", sortOptions = false, abbreviateSynopsis = true,
        description = "Says whether a solver's output, or a solution, is right.",
        footerHeading = "%nExamples:%n",
        footer = {"  vouch check queens.xml answer.txt", "  fzn-gecode -a money.fzn | vouch check money.fzn -"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CheckCommand implements Callable<Integer> {
    private static final int MOST_BYTES = 1 << 30;

    private final Console console;

    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FILE", description = "The instance; - is standard input.")
    String file;

    @Parameters(index = "1", paramLabel = "OUTPUT",
            description = "Competition, FlatZinc or SAT output, or a solution; - is standard input.")
    String output;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Exit 5 if it is not decided by then.")
    double seconds = Double.POSITIVE_INFINITY;

    @Option(names = "--proved-only", description = "Do without each unproved step that can be done without.")
    boolean provedOnly;

    @Option(names = "--json", description = "Print one JSON object in place of competition lines.")
    boolean json;

    @Option(names = {"-h", "--help"}, usageHelp = true, description = "Show this help.")
    boolean help;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException {
        Seconds.requireLimit(seconds, spec);
        if (file.equals("-") && output.equals("-")) {
            throw new ParameterException(spec.commandLine(), "only one of FILE and OUTPUT can be standard input");
        }
        Sheet late = sheet(new Verdict(Verdict.Kind.UNDECIDED, "not decided: stopped before the end"));
        return Sheet.within(seconds, console, json, this::check, late.answer(console, json, Exit.UNDECIDED));
    }

    private Watch.Answer check() throws IOException {
        Instance instance = console.readAndWarn(file);
        Claim claim = ClaimReader.read(instance, readOutput());
        if (!claim.answers() && claim.status() == Claim.Status.SILENT) {
            throw new IOException(output + ":1:1: found neither a status nor a solution in the notation of " + instance.format());
        }
        Searches searches = new Searches(model -> new Solver(model).provedOnly(provedOnly));
        Verdict verdict = new Checker(instance, claim, new Solving(instance, searches, List.of())).verdict();
        Sheet sheet = sheet(verdict);
        boolean wrong = verdict.kind().isWrongAnswer();
        int[] counterexample = verdict.counterexample();
        if (counterexample != null) {
            List<String> lines = instance.solutionLines(counterexample);
            lines.forEach(line -> sheet.line("v ", line));
            sheet.field("counterexample", lines);
        }
        if (wrong) {
            Optional.ofNullable(verdict.reading()).or(() -> Readings.touchedBy(instance, "")).ifPresent(point -> sheet
                    .line("c the solver may read the format otherwise on this point: ", point).field("reading", point));
        }
        if (wrong || verdict.kind() == Verdict.Kind.RIGHT) {
            sheet.assurance(searches.testedSteps());
        }
        return sheet.answer(console, json, wrong ? Exit.FAULT : verdict.kind() == Verdict.Kind.UNDECIDED ? Exit.UNDECIDED : 0);
    }

    private static Sheet sheet(Verdict verdict) {
        Sheet sheet = new Sheet().line("c ", verdict.detail());
        if (verdict.kind().isWrongAnswer()) {
            String fault = verdict.kind().word();
            return sheet.status("WRONG").field("detail", verdict.detail()).line("d FAULT ", fault).field("fault", fault);
        }
        return sheet.status(switch (verdict.kind()) {
            case RIGHT -> "RIGHT";
            case UNDECIDED -> "UNDECIDED";
            default -> "NO-CLAIM";
        }).field("detail", verdict.detail());
    }

    private String readOutput() throws IOException {
        try (InputStream in = output.equals("-") ? console.in() : Files.newInputStream(Path.of(output))) {
            byte[] bytes = in.readNBytes(MOST_BYTES);
            if (in.read() >= 0) {
                throw new LimitException(output + ": longer than the limit of " + (MOST_BYTES >> 20) + " MB");
            }
            return new String(bytes, StandardCharsets.UTF_8);
        } catch (IOException | InvalidPathException problem) {
            throw new IOException(output + ": cannot be read: " + Console.reason(problem), problem);
        }
    }
}
