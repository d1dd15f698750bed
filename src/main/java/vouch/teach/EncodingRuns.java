package vouch.teach;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vouch.model.Model;
import vouch.solve.Solver;
import vouch.solve.preprocess.Decomposed;
import vouch.textbook.encode.DualEncoding;
import vouch.textbook.encode.Encoding;
import vouch.textbook.encode.HiddenEncoding;
import vouch.textbook.normal.NormalNetwork;
import vouch.textbook.normal.NormalTable;
import vouch.textbook.normal.Normaliser;

/** A problem, its three encodings and a recorded search of each, as one HTML page. */
public final class EncodingRuns implements Showing {
    /** The encoding and the algorithm that the page opens with, and the most steps that it keeps of a run. */
    public record Settings(Solver.Encoding encoding, Solver.ArcConsistency algorithm, int steps,
            List<Solver.Preprocessing> preprocessing) { }

    /** The table behind a hidden variable. */
    record HiddenTable(String name, String constraints, TableExcerpt rows, boolean dualOnly) { }

    /** What the page's scripts read. */
    record Data(Settings settings, List<String> notes, Map<String, Figure> figures, Map<Integer, HiddenTable> tables, int tableCount,
            Map<Solver.Encoding, RecordedRun> runs, Map<Solver.Encoding, Reasons> reasons, List<Slide> slides,
            Map<String, Contracts.Contract> contracts) { }

    private final String title;
    private final NamedNetwork problem;
    private final Settings settings;
    private final Map<String, Figure> figures = new LinkedHashMap<>();
    private final Contracts contracts = Contracts.bundled();
    private final Map<Solver.Encoding, RecordedRun> runs = new EnumMap<>(Solver.Encoding.class);
    private final Map<Solver.Encoding, Reasons> reasons = new EnumMap<>(Solver.Encoding.class);
    private final Map<Integer, HiddenTable> tables = new TreeMap<>();
    private final List<Slide> slides = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private int tableCount;

    /** Runs the solver. If the problem's tables are too large to build, the page has no run, and says why. */
    public EncodingRuns(Model model, String title, Settings settings) {
        this.title = title;
        this.settings = settings;
        problem = new NamedNetwork(model);
        figures.put("problem", Figure.of(problem));
        NormalNetwork normal = normalise();
        if (normal != null) {
            search(normal);
        }
        preprocess(model);
    }

    private @Nullable NormalNetwork normalise() {
        String why = "the tables are past the reference solver's limits";
        try {
            NormalNetwork normal = Normaliser.normalise(problem.network(), new TickLimit());
            if (normal != null) {
                return normal;
            }
        } catch (Overgrown cut) {
            why = "that takes more than " + Text.count(TickLimit.TICKS, "operation");
        }
        notes.add("Cut: there is no run and no encoding. They need each constraint written as a table, and " + why
                + ". Try a smaller instance.");
        return null;
    }

    private void search(NormalNetwork normal) {
        noteWhatIsLeftOut(normal);
        tableCount = normal.nary.length + normal.binary.length;
        for (Solver.Encoding kind : Solver.Encoding.values()) {
            explain(kind, normal);
        }
    }

    private void noteWhatIsLeftOut(NormalNetwork normal) {
        Model model = problem.model();
        if (model.objective().isPresent()) {
            notes.add("The objective is ignored: the run lists all solutions.");
        }
        if (!model.inventedBounds().isEmpty()) {
            notes.add(inventedBounds(model));
        }
        if (model.outputs().size() < model.variables().size()) {
            notes.add("Solutions that differ only in variables that the file does not print are counted apart.");
        }
        boolean[] free = normal.free();
        if (IntStream.range(0, free.length).anyMatch(x -> free[x] && normal.domains[x].size() > 1)) {
            notes.add("A variable that is in no table takes any of its values, and solutions that differ only there are counted as one.");
        }
    }

    static String inventedBounds(Model model) {
        return "The file gives " + Text.count(model.inventedBounds().size(), "variable")
                + " no bounds. The run covers only the bounds that Vouch chose.";
    }

    private void explain(Solver.Encoding kind, NormalNetwork normal) {
        Encoding encoding = encode(kind, normal);
        if (encoding == null) {
            notes.add(Figure.title(kind) + ": left out, because it has too many tables or links.");
            return;
        }
        Encoded encoded = new Encoded(problem, normal, encoding);
        RecordedRun run = RecordedRun.of(encoded, settings.steps());
        figures.put(kind.name(), Figure.of(kind, encoded));
        runs.put(kind, run);
        run.variables().keySet().stream().filter(encoded::isHidden).forEach(x -> listTable(encoded, x, normal));
        reasons.put(kind, Reasons.of(kind, contracts));
    }

    private static @Nullable Encoding encode(Solver.Encoding kind, NormalNetwork normal) {
        try {
            return switch (kind) {
                case HIDDEN -> HiddenEncoding.of(normal);
                case DUAL -> DualEncoding.of(normal, new TickLimit());
                case DOUBLE -> HiddenEncoding.doubled(normal, new TickLimit());
            };
        } catch (Overgrown cut) {
            return null;
        }
    }

    /** The hidden variables are numbered as in the dual encoding, where the binary tables come last. */
    private void listTable(Encoded encoded, int hidden, NormalNetwork normal) {
        NormalTable table = encoded.table(hidden);
        tables.computeIfAbsent(encoded.tableNumber(hidden), t -> new HiddenTable(problem.hidden(t), problem.constraintsOn(table.scope),
                TableExcerpt.of(problem, table.scope, table.rows, problem::value), t >= normal.nary.length));
    }

    /** As in {@code vouch convert}: decomposition first, and then merging in its result. */
    private void preprocess(Model model) {
        Runnable tick = new TickLimit()::tick;
        Consumer<Slide> keep = slide -> {
            if (slides.size() == settings.steps()) {
                throw new Overgrown("--steps raises this limit");
            }
            slides.add(slide);
        };
        boolean decomposes = settings.preprocessing().contains(Solver.Preprocessing.DECOMPOSE);
        try {
            if (decomposes) {
                new DecompositionSlides(problem, contracts, tick).show(keep);
            }
            if (settings.preprocessing().contains(Solver.Preprocessing.MERGE)) {
                MergeSlides.show(decomposes ? Decomposed.of(model, tick, note -> { }) : model, contracts, tick, keep);
            }
        } catch (Overgrown cut) {
            notes.add("Preprocessing is cut after " + Text.count(slides.size(), "step") + ": " + cut.getMessage() + ".");
        }
    }

    @Override
    public String html() {
        return Page.of(title, new Data(settings, notes, figures, tables, tableCount, runs, reasons, slides, contracts.cited()));
    }

    /** A line for each run, and then each note of the page. */
    @Override
    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        runs.forEach((kind, run) -> {
            StringJoiner checks = new StringJoiner(", ", "; checks: ", "");
            run.checks().forEach((algorithm, totals) -> checks.add(algorithm + " " + Text.number(totals.get(totals.size() - 1))));
            lines.add(kind.name().toLowerCase(Locale.ROOT) + ": " + run.outcome() + checks);
        });
        if (!slides.isEmpty()) {
            lines.add("preprocessing: " + Text.count(slides.size(), "step"));
        }
        lines.addAll(notes);
        return lines;
    }
}
