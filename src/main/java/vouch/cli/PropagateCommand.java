package vouch.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import vouch.diagnose.ArcConsistentDomains;
import vouch.diagnose.Queries;
import vouch.diagnose.Statement;
import vouch.domain.IntervalList;
import vouch.format.Instance;
import vouch.model.LimitException;
import vouch.model.Model;
import vouch.model.Var;
import vouch.model.origin.Provenance;
import vouch.solve.Solver;

/** {@code vouch propagate}. */
@Command(name = "propagate", sortOptions = false, abbreviateSynopsis = true,
        description = "Prints the arc-consistent domains, as an oracle for a propagator.",
        footerHeading = "%nExample:%n", footer = "  vouch propagate sums.xml")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class PropagateCommand implements Callable<Integer>, Supervisor.Work {
    private final Console console;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The instance; - is standard input.")
    String file;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Print s UNKNOWN and no domains if it has not ended by then.")
    double seconds = Double.POSITIVE_INFINITY;

    @Option(names = "--json", description = "Print one JSON object in place of competition lines.")
    boolean json;

    @Option(names = {"-h", "--help"}, usageHelp = true, description = "Show this help.")
    boolean help;

    PropagateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Seconds.requireLimit(seconds, spec);
        return Supervisor.run(console, seconds, this);
    }

    @Override
    public int stopped(String why) throws IOException {
        return new Sheet().line("c ", "stopped before the end").status("UNKNOWN").print(console, json, 0);
    }

    @Override
    public int failed(Failure failure) throws IOException {
        return Sheet.print(failure, console, json);
    }

    @Override
    public Supervisor.Printout perform() throws IOException {
        Instance instance = Warnings.readAndPrint(console, file);
        Model model = instance.model();
        if (!model.inventedBounds().isEmpty()) {
            throw new LimitException(model.inventedBounds().get(0) + " has no bounds; declare some to propagate");
        }
        Optional<List<IntervalList>> domains = ArcConsistentDomains.of(model, Statement.of(instance), new Queries(Solver::new));
        Sheet sheet = new Sheet().status(domains.isPresent() ? "ARC-CONSISTENT" : "UNSATISFIABLE");
        if (domains.isPresent()) {
            JsonObject all = new JsonObject();
            for (Var variable : model.variables()) {
                all.add(variable.name(), show(model, variable, domains.get().get(variable.index()), sheet));
            }
            sheet.json.add("domains", all);
        }
        sheet.assurance(Stream.concat(Stream.of("the search for supports"), Provenance.of(model).unprovedSteps.stream()).toList());
        return () -> sheet.print(console, json, 0);
    }

    /** Adds the line of a domain, and returns its JSON: the symbols, or the intervals as pairs. */
    private static JsonArray show(Model model, Var variable, IntervalList domain, Sheet sheet) {
        StringJoiner text = new StringJoiner(" ");
        JsonArray parts = new JsonArray();
        if (model.isSymbolic(variable)) {
            for (int value : domain.values()) {
                text.add(model.valueName(variable, value));
                parts.add(model.valueName(variable, value));
            }
        } else {
            for (int i = 0; i < domain.intervalCount(); i++) {
                text.add(domain.low(i) + (domain.low(i) < domain.high(i) ? ".." + domain.high(i) : ""));
                JsonArray interval = new JsonArray();
                interval.add(domain.low(i));
                interval.add(domain.high(i));
                parts.add(interval);
            }
        }
        sheet.line("d DOMAIN ", variable.name() + " " + text);
        return parts;
    }
}
