package vouch.teach;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vouch.engine.FaultError;
import vouch.engine.Schedule;
import vouch.engine.TrailedStore;
import vouch.flat.FlatProblem;
import vouch.flat.Flattening;
import vouch.kernel.Kernel;
import vouch.model.Evaluator;
import vouch.model.LimitException;
import vouch.model.Model;
import vouch.model.Var;
import vouch.search.finder.StandardFinders;
import vouch.search.heuristic.Phase;
import vouch.search.learning.Guidance;
import vouch.search.learning.LearningSearch;
import vouch.search.learning.Team;
import vouch.search.learning.Tuning;
import vouch.search.proof.Replay;
import vouch.solve.ContradictionException;
import vouch.teach.LearningStep.Kind;

/** A recorded run of the learning search, as one HTML page. It goes on to the first solution, or to the optimum if there is one. */
public final class LearningRun implements Showing {
    /** The first variables and propagators of the flat problem, and how many there are. */
    record Flat(List<NamedFlatProblem.NamedVariable> variables, int variableCount, List<LearningStep.Source> propagators,
            int propagatorCount) {
    }

    /** {@code verdict} is how the run ended, and {@code cut} says why it stops early, if it does. */
    record Learning(Flat flat, List<LearningStep> steps, List<LearningStep.Entry> entries, List<LearningStep.Conflict> conflicts,
            Map<Integer, LearningStep.Source> sources, Map<Kind, Grounds> grounds, String verdict, @Nullable String cut) { }

    /** What the page's scripts read. */
    record Data(List<String> notes, Learning learning, Map<String, Contracts.Contract> contracts) { }

    private final String title;
    private final NamedNetwork problem;
    private final StandardFinders finders;
    private final Contracts contracts = Contracts.bundled();
    private final List<String> notes = new ArrayList<>();
    private final Learning learning;
    private @Nullable Kernel kernel;

    /** Runs the search, and cuts it after so many steps. */
    public LearningRun(Model model, String title, int mostSteps) {
        this.title = title;
        problem = new NamedNetwork(model);
        finders = StandardFinders.forLearning(model.search().isEmpty());
        if (!model.inventedBounds().isEmpty()) {
            notes.add(EncodingRuns.inventedBounds(model));
        }
        try {
            learning = record(mostSteps);
        } catch (Replay.RefusedException refusal) {
            throw new ContradictionException(String.valueOf(refusal.getMessage()));
        } catch (FaultError fault) {
            String why = String.valueOf(fault.getMessage());
            throw fault.isLimit() ? new LimitException(why) : new ContradictionException("a check in the fast solver failed: " + why);
        }
    }

    private Learning record(int mostSteps) {
        Runnable clock = new TickLimit()::tick;
        LearningSearch search = new LearningSearch(problem.network(), problem.copy().objective(), finders, guidance(),
                new Team(new Replay(this::openKernel, clock, false), learningAlone(), 1), clock);
        FlatProblem flat = flatten();
        NamedFlatProblem names = new NamedFlatProblem(problem, flat, finders.origins());
        LearningRecorder recorder = new LearningRecorder(names, new WatchedKernel(flat, names, clock), mostSteps);
        search.observe(recorder);
        String verdict = "unfinished";
        String cut = null;
        try {
            verdict = run(search, recorder);
        } catch (Overgrown limit) {
            cut = limit.getMessage();
        }
        List<LearningStep.Source> first = IntStream.range(0, names.propagators()).limit(Encoded.SHOWN).mapToObj(names::propagator).toList();
        return new Learning(new Flat(recorder.variables, flat.store.variables(), first, names.propagators()), recorder.steps,
                recorder.entries, recorder.conflicts, recorder.sources, LearningGrounds.of(contracts), verdict, cut);
    }

    private String run(LearningSearch search, LearningRecorder recorder) {
        String verdict = "no solution";
        for (int[] values = search.next(); values != null; values = search.next()) {
            LearningStep.Found found = checked(values);
            recorder.solved(values, found);
            if (found.objective() == null) {
                return "a solution";
            }
            verdict = "the optimum is " + found.objective();
        }
        if (kernel == null || !kernel.isRefuted()) {
            throw new ContradictionException("the search ended, but the kernel has not been shown that it is over");
        }
        recorder.finished();
        return verdict;
    }

    /** The evaluator checks a solution, as it does any that Vouch prints. */
    private LearningStep.Found checked(int[] values) {
        Model model = problem.model();
        int[] solution = Arrays.copyOf(values, model.variables().size());
        Evaluator.violation(model, solution).ifPresent(violation -> {
            throw new ContradictionException("the learning search gave a wrong solution: " + violation);
        });
        List<String> shown = IntStream.range(0, solution.length).limit(Encoded.SHOWN + 1)
                .mapToObj(x -> x == Encoded.SHOWN ? Text.MORE : problem.variable(x) + " = " + problem.value(x, solution[x])).toList();
        return new LearningStep.Found(shown,
                model.objective().isEmpty() ? null : Evaluator.objective(model, solution).map(BigInteger::toString).orElseThrow());
    }

    private FlatProblem flatten() {
        return Flattening.into(TrailedStore.create(), problem.network(), problem.copy().objective(), finders.forKernel());
    }

    private Kernel openKernel(Schedule schedule) {
        FlatProblem own = flatten();
        kernel = Kernel.of(own.store, own.propagation, own.cost, schedule);
        return kernel;
    }

    /** It follows the file's search annotations, if there are any. */
    private Guidance guidance() {
        return new Guidance(problem.model().search().stream().map(phase -> new Phase(
                phase.variables().stream().map(Var::index).toList(), Phase.Pick.valueOf(phase.pick().name()),
                Phase.Branch.valueOf(phase.branch().name()))).toList(), false, 0);
    }

    /** The page has no picture for a turn of depth-first search, or for a sum of inequalities. */
    private static Tuning learningAlone() {
        Tuning usual = Tuning.standard();
        return new Tuning(usual.restartUnit(), usual.firstReduction(), Long.MAX_VALUE, false, false, Long.MAX_VALUE);
    }

    @Override
    public String html() {
        return Page.of(title, new Data(notes, learning, contracts.cited()));
    }

    @Override
    public List<String> summary() {
        List<String> lines = new ArrayList<>(List.of("learning: " + Text.count(learning.steps().size(), "step")
                + (learning.cut() == null ? ", " : " (cut), ") + Text.count(steps(Kind.FAILURE), "conflict") + ", "
                + Text.count(steps(Kind.LEARN), "nogood") + "; " + learning.verdict()));
        lines.addAll(notes);
        return lines;
    }

    private long steps(Kind kind) {
        return learning.steps().stream().filter(step -> step.kind() == kind).count();
    }
}
