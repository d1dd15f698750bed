package vouch.teach;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vouch.encode.DualEncoding;
import vouch.encode.Encoding;
import vouch.encode.HiddenEncoding;
import vouch.model.Model;
import vouch.network.normal.Extension;
import vouch.network.normal.NormalNetwork;
import vouch.network.normal.Normaliser;
import vouch.solve.LimitException;
import vouch.solve.Solver;
import vouch.solve.preprocess.Decomposed;
import vouch.teach.Placement.Point;

/** A problem, its three encodings and a recorded search of each, as one HTML page. */
public final class Explanation {
    /** The encoding and the algorithm that the page opens with, and the most steps that it keeps of a run. */
    public record Settings(Solver.Encoding encoding, Solver.ArcConsistency algorithm, int steps,
            List<Solver.Preprocessing> preprocessing) { }

    /** The table behind a hidden variable. */
    record Table(String name, Rows rows, boolean dualOnly) { }

    /** What the page's scripts read. */
    record Data(Settings settings, List<String> notes, List<Table> tables, int tableCount, Map<Solver.Encoding, Run> runs,
            Map<Solver.Encoding, Reasons> reasons, List<Slide> slides, Map<String, Contracts.Contract> contracts) { }

    private final String title;
    private final Problem problem;
    private final Settings settings;
    private final NormalNetwork normal;
    private final Contracts contracts = Contracts.bundled();
    private final Map<Solver.Encoding, Run> runs = new EnumMap<>(Solver.Encoding.class);
    private final Map<Solver.Encoding, Reasons> reasons = new EnumMap<>(Solver.Encoding.class);
    private final StringBuilder figures = new StringBuilder();
    private final List<Slide> slides = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** Runs the solver. Throws {@link LimitException} if the problem's tables are too large to build. */
    public Explanation(Model model, String title, Settings settings) {
        this.title = title;
        this.settings = settings;
        problem = new Problem(model);
        normal = normalise(problem);
        noteWhatIsLeftOut(model);
        Graph graph = Graph.of(problem);
        Map<Integer, Point> points = Placement.of(graph, Placement.circle(Math.min(Encoded.SHOWN, normal.domains.length)));
        figure("problem", "Constraint graph", graph, points,
                Text.count(model.variables().size(), "variable") + ", " + Text.count(model.constraints().size(), "constraint"));
        for (Solver.Encoding kind : Solver.Encoding.values()) {
            explain(kind, points);
        }
        preprocess(model);
    }

    private static NormalNetwork normalise(Problem problem) {
        String why = "they are past the reference solver's limits";
        try {
            NormalNetwork normal = Normaliser.normalise(problem.network(), new Budget());
            if (normal != null) {
                return normal;
            }
        } catch (Cut cut) {
            why = "building them takes more than " + Text.count(Budget.TICKS, "operation");
        }
        throw new LimitException("explain writes each constraint as a table, and this problem's are too large: " + why
                + "; try a smaller instance");
    }

    private void noteWhatIsLeftOut(Model model) {
        if (model.objective().isPresent()) {
            notes.add("The objective is ignored: the run lists all solutions.");
        }
        if (!model.inventedBounds().isEmpty()) {
            notes.add("The file gives " + Text.count(model.inventedBounds().size(), "variable")
                    + " no bounds. The run covers only the bounds that Vouch chose.");
        }
        if (model.outputs().size() < model.variables().size()) {
            notes.add("Solutions that differ only in variables that the file does not print are counted apart.");
        }
        boolean[] free = normal.free();
        if (IntStream.range(0, free.length).anyMatch(x -> free[x] && normal.domains[x].size() > 1)) {
            notes.add("A variable that is in no table takes any of its values, and solutions that differ only there are counted as one.");
        }
    }

    private void explain(Solver.Encoding kind, Map<Integer, Point> anchors) {
        String name = kind.name().charAt(0) + kind.name().substring(1).toLowerCase(Locale.ROOT) + " encoding";
        Encoding encoding = encode(kind);
        if (encoding == null) {
            notes.add(name + ": left out, because it has too many tables or links.");
            return;
        }
        Encoded encoded = new Encoded(problem, normal, encoding);
        Graph graph = Graph.of(encoded);
        // The double encoding only adds links to the hidden one, so it keeps that one's places.
        Graph placed = kind == Solver.Encoding.DOUBLE ? Graph.of(new Encoded(problem, normal, HiddenEncoding.of(normal))) : graph;
        figure(kind.name(), name, graph, Placement.of(placed, anchors),
                Text.count(encoded.network().domains.length, "variable") + ", " + Text.count(encoded.links().count(), "constraint"));
        runs.put(kind, Run.of(encoded, settings.steps()));
        reasons.put(kind, Reasons.of(kind, contracts));
    }

    private @Nullable Encoding encode(Solver.Encoding kind) {
        try {
            return switch (kind) {
                case HIDDEN -> HiddenEncoding.of(normal);
                case DUAL -> DualEncoding.of(normal, new Budget());
                case DOUBLE -> HiddenEncoding.doubled(normal, new Budget());
            };
        } catch (Cut cut) {
            return null;
        }
    }

    private void figure(String id, String name, Graph graph, Map<Integer, Point> points, String size) {
        String part = graph.whole() ? "" : "<p class=\"part\">Cut: only " + graph.vertices().size() + " vertices and "
                + Text.count(graph.edges().size(), "edge") + " are drawn.</p>";
        figures.append("<figure class=\"card\" id=\"figure-" + id + "\"><h2>" + name + "</h2>\n" + new Drawing(graph, points).svg(name)
                + part + "<figcaption>" + size + "</figcaption></figure>\n");
    }

    /** The hidden variables are numbered as in the dual encoding, where the binary tables come last. */
    private List<Table> tables() {
        return IntStream.range(0, normal.nary.length + normal.binary.length).limit(Encoded.SHOWN).mapToObj(t -> {
            boolean binary = t >= normal.nary.length;
            Extension table = binary ? normal.binary[t - normal.nary.length] : normal.nary[t];
            return new Table(problem.fresh("h" + (t + 1)), Rows.of(problem, table.scope, table.rows, problem::value), binary);
        }).toList();
    }

    /** As in {@code vouch convert}: decomposition first, and then merging in its result. */
    private void preprocess(Model model) {
        Runnable tick = new Budget()::tick;
        Consumer<Slide> keep = slide -> {
            if (slides.size() == settings.steps()) {
                throw new Cut("--steps raises this limit");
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
        } catch (Cut cut) {
            notes.add("Preprocessing is cut after " + Text.count(slides.size(), "step") + ": " + cut.getMessage() + ".");
        }
    }

    /** The page. */
    public String html() {
        return Page.of(title, figures.toString(),
                new Data(settings, notes, tables(), normal.nary.length + normal.binary.length, runs, reasons, slides, contracts.cited()));
    }

    /** A line for each run, and then each note of the page. */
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
