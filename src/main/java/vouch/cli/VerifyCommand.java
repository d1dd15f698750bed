package vouch.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import vouch.format.Instance;
import vouch.format.Rejection;
import vouch.format.Verification;
import vouch.model.Model;

/** {@code vouch verify}. */
@Command(name = "verify", sortOptions = false, abbreviateSynopsis = true,
        description = "Checks a certificate with the proved kernel, and no search.",
        footerHeading = "%nExamples:%n",
        footer = {"  vouch solve ruler.xml --certificate ruler.drcp.gz", "  vouch verify ruler.xml ruler.drcp.gz",
            "  vouch verify pigeons.cnf pigeons.lrat"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class VerifyCommand implements Callable<Integer>, Supervisor.Work {
    private final Console console;

    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FILE", description = "The instance; - is standard input.")
    String file;

    @Parameters(index = "1", paramLabel = "CERTIFICATE",
            description = "Vouch's own, LRAT or Pumpkin's DRCP, plain or compressed; - is standard input.")
    String certificate;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Exit 5 if it is not decided by then.")
    double seconds = Double.POSITIVE_INFINITY;

    @Option(names = "--json", description = "Print one JSON object in place of competition lines.")
    boolean json;

    @Option(names = {"-h", "--help"}, usageHelp = true, description = "Show this help.")
    boolean help;

    VerifyCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Seconds.requireLimit(seconds, spec);
        if (file.equals("-") && certificate.equals("-")) {
            throw new ParameterException(spec.commandLine(), "only one of FILE and CERTIFICATE can be standard input");
        }
        return Supervisor.run(console, seconds, this);
    }

    @Override
    public Supervisor.Printout perform() throws IOException {
        Instance instance = Warnings.readAndPrint(console, file);
        Verification verification = verify(console, instance, certificate);
        Sheet sheet = verification.isVerified()
                ? verified(instance, verification) : rejected(instance, verification.rejection().orElseThrow());
        return () -> sheet.print(console, json, verification.isVerified() ? 0 : Exit.FAULT);
    }

    /** Verifies the certificate in the named file, or on standard input for {@code -}. */
    static Verification verify(Console console, Instance instance, String file) throws IOException {
        Model model = instance.model();
        try {
            return file.equals("-") ? Verification.of(model, console.in(), "<stdin>") : Verification.of(model, Path.of(file));
        } catch (IOException | InvalidPathException problem) {
            throw Console.unreadable(file, problem);
        }
    }

    private static Sheet verified(Instance instance, Verification shown) {
        String claim = switch (shown.status()) {
            case UNSATISFIABLE -> "UNSATISFIABLE";
            case OPTIMUM -> "OPTIMUM";
            default -> shown.bound().isPresent() ? "BOUND" : "SATISFIABLE";
        };
        Sheet sheet = new Sheet().status("VERIFIED").line("d CLAIM ", claim).field("claim", claim);
        shown.bound().ifPresent(bound -> sheet.line("d BOUND ", bound.toString()).json.addProperty("bound", bound));
        shown.objective().ifPresent(value -> sheet.line("o ", value.toString()).json.addProperty("objective", value));
        shown.solution().ifPresent(values -> assignment(sheet, "solution", instance.solutionLines(values)));
        return sheet.assurance(shown.assurance().testedSteps());
    }

    private static Sheet rejected(Instance instance, Rejection rejection) {
        String kind = rejection.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
        Sheet sheet = new Sheet().status("NOT-VERIFIED").line("c ", describe(rejection)).line("d REJECTION ", kind)
                .field("rejection", kind).field("step", rejection.step()).field("reason", rejection.reason());
        sheet.json.addProperty("line", rejection.line());
        if (rejection.counterexample() != null) {
            assignment(sheet, "counterexample", instance.solutionLines(rejection.counterexample()));
        }
        return sheet;
    }

    static String describe(Rejection rejection) {
        return rejection.step() + ", on line " + rejection.line() + " of the certificate: " + rejection.reason()
                + switch (rejection.kind()) {
                    case FALSE -> "\nthis step is false, and there is a counterexample";
                    case BEYOND_RULES -> "\nthis step is beyond my rules";
                    case UNDECIDED -> "\nthis step may be true but beyond my rules: a short search found no counterexample";
                    case FLAWED -> "";
                };
    }

    private static void assignment(Sheet sheet, String field, List<String> lines) {
        lines.forEach(line -> sheet.line("v ", line));
        sheet.field(field, lines);
    }

    @Override
    public int stopped(String why) throws IOException {
        return new Sheet().line("c ", why).status("UNDECIDED").field("reason", why).print(console, json, Exit.UNDECIDED);
    }

    @Override
    public int failed(Failure failure) throws IOException {
        return Sheet.print(failure, console, json);
    }
}
