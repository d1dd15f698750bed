package vouch.cli;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import vouch.audit.check.Certificated;
import vouch.audit.check.ClaimReader;
import vouch.audit.check.Judgement;
import vouch.audit.check.Knowledge;
import vouch.audit.check.Readings;
import vouch.audit.check.SolverOutput;
import vouch.audit.check.Solving;
import vouch.diagnose.Queries;
import vouch.format.Instance;
import vouch.format.Verification;
import vouch.solve.Solver;

/** {@code vouch check}. */
@Command(name = "check", sortOptions = false, abbreviateSynopsis = true,
        description = "Says whether a solver's output, or a solution, is right.",
        footerHeading = "%nExamples:%n",
        footer = {"  vouch check queens.xml answer.txt", "  fzn-gecode -a money.fzn | vouch check money.fzn -"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CheckCommand implements Callable<Integer>, Supervisor.Work {
    private final Console console;

    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FILE", description = "The instance; - is standard input.")
    String file;

    @Parameters(index = "1", paramLabel = "OUTPUT",
            description = "Competition, FlatZinc or SAT output, JSON from vouch solve, or a solution; - is standard input.")
    String output;

    @Option(names = "--certificate", paramLabel = "FILE",
            description = "The solver's certificate. What it shows is not solved again.")
    @Nullable String certificate;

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
    public Integer call() {
        Seconds.requireLimit(seconds, spec);
        if (file.equals("-") && output.equals("-")) {
            throw new ParameterException(spec.commandLine(), "only one of FILE and OUTPUT can be standard input");
        }
        if ("-".equals(certificate) && (file.equals("-") || output.equals("-"))) {
            throw new ParameterException(spec.commandLine(), "only one of FILE, OUTPUT and the certificate can be standard input");
        }
        return Supervisor.run(console, seconds, this);
    }

    @Override
    public int stopped(String why) throws IOException {
        return sheet(new Judgement(Judgement.Kind.UNDECIDED, "not decided: stopped before the end")).print(console, json, Exit.UNDECIDED);
    }

    @Override
    public int failed(Failure failure) throws IOException {
        return Sheet.print(failure, console, json);
    }

    /** To say which of the claims hold. */
    @Override
    public long graceSeconds() {
        return 1;
    }

    @Override
    public Supervisor.Printout perform() throws IOException {
        Instance instance = Warnings.readAndPrint(console, file);
        SolverOutput printed = ClaimReader.readAsFound(instance, TextFile.read(console, output));
        Queries searches = new Queries(model -> new Solver(model).provedOnly(provedOnly));
        Knowledge solving = new Solving(instance, searches, List.of());
        Verification shown = certificate == null ? null : VerifyCommand.verify(console, instance, certificate);
        Judgement verdict = printed.judge(instance, shown == null ? solving : new Certificated(instance.model(), shown, solving), output);
        Sheet sheet = sheet(verdict);
        Set<String> tested = new LinkedHashSet<>(searches.testedSteps());
        if (shown != null) {
            String word = shown.isVerified() ? "VERIFIED" : "NOT-VERIFIED";
            sheet.line("d CERTIFICATE ", word).field("certificate", word);
            shown.rejection().ifPresent(rejection -> sheet.line("c ", VerifyCommand.describe(rejection)));
            tested.addAll(shown.isVerified() ? shown.assurance().testedSteps() : List.of());
        }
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
        if (wrong || verdict.kind() == Judgement.Kind.RIGHT) {
            sheet.assurance(List.copyOf(tested));
        }
        return () -> sheet.print(console, json, wrong ? Exit.FAULT : verdict.kind() == Judgement.Kind.UNDECIDED ? Exit.UNDECIDED : 0);
    }

    private static Sheet sheet(Judgement verdict) {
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
}
