package vouch.solve;

import static vouch.solve.ContradictionException.unless;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import vouch.engine.view.Bounds;
import vouch.kernel.Conclusion;
import vouch.model.Model;

/**
 * What a run has shown. Each solution and each claim comes from an {@link Authority}, so a mistake in the code that calls this class ends
 * the run, and gives no wrong answer. One thread changes it, and any thread may read it.
 */
final class Findings {
    /** Unless it is complete, bounds that were invented for a variable may have cut solutions off. */
    private record Shown(Conclusion conclusion, BigInteger weight, @Nullable Solution latest, boolean isComplete) { }

    final Task task;
    private final RunListener listener;
    private volatile Shown shown;
    private volatile long leastCost = -Bounds.INFINITY;
    private long reported;
    private @Nullable Authority lister;
    private @Nullable Solution unseen;

    Findings(Model model, Goal goal, Options options, Stopwatch stopwatch, RunListener listener) {
        this.listener = listener;
        task = new Task(model, goal, options, stopwatch, new Steps(), this::raiseBound);
        shown = new Shown(Conclusion.of(0, false, false), BigInteger.ONE, null, model.inventedBounds().isEmpty());
    }

    /** Takes the solution that has just been found. */
    void accept(Authority source) {
        Solution solution = new Solution(task.model(), task.believed(source).solution());
        unless(!task.optimises() || isCostOf(solution, source.cost()), "the solver and the evaluator differ on the objective");
        Solution before = shown.latest();
        unless(unseen == null, "a solution was not passed on");
        unless(before == null || task.lists() || (task.optimises() && cost(solution).compareTo(cost(before)) < 0),
                "the solver offered a solution that is no better than the one before");
        reported++;
        shown = heard(source, solution);
        unseen = solution;
        listener.solution(solution);
    }

    /** Gives out each accepted solution once. */
    Optional<Solution> passOn() {
        Optional<Solution> solution = Optional.ofNullable(unseen);
        unseen = null;
        return solution;
    }

    /** Takes a count that has moved on, and returns it. */
    long recount(Authority source) {
        shown = heard(task.believed(source), shown.latest());
        return shown.conclusion().count;
    }

    /** Takes the last word of a search that has ended. */
    void conclude(Authority source) {
        Shown last = heard(task.believed(source), shown.latest());
        int status = last.conclusion().status;
        boolean settles = status == Conclusion.OPTIMUM || status == Conclusion.UNSATISFIABLE;
        shown = new Shown(last.conclusion(), last.weight(), last.latest(),
                last.isComplete() || (settles && InventedBounds.wereHarmless(task, last.latest())));
        if (status == Conclusion.OPTIMUM) {
            raiseBound(source);
        }
    }

    private Shown heard(Authority source, @Nullable Solution latest) {
        Conclusion conclusion = source.conclusion(reported);
        // Two searches may list the same solutions in different orders.
        unless(!task.lists() || lister == null || lister == source, "two searches took turns to list the solutions");
        lister = source;
        unless(task.goal() == Goal.COUNT ? conclusion.count >= reported : conclusion.count == reported,
                "the solver's count is not that of the solutions that it gave");
        unless(conclusion.status != Conclusion.OPTIMUM || (latest != null && isCostOf(latest, source.bound())),
                "the solver's optimum is not the objective of its last solution");
        return new Shown(conclusion, source.weight(), latest, shown.isComplete());
    }

    private void raiseBound(Authority source) {
        long least = task.believed(source).bound().orElse(Long.MAX_VALUE);
        if (leastCost < least && least < Long.MAX_VALUE && task.optimises() && shown.isComplete()) {
            leastCost = least;
            listener.bound(signed(BigInteger.valueOf(least)));
        }
    }

    /** After a bug, nothing is to be believed. */
    void retract() {
        shown = new Shown(Conclusion.of(0, false, false), BigInteger.ONE, null, shown.isComplete());
        leastCost = -Bounds.INFINITY;
        unseen = null;
    }

    /** Whether invented bounds keep a search that has ended from settling the question. */
    boolean isWithheld() {
        Shown last = shown;
        return !last.isComplete() && (last.conclusion().countIsExact || last.conclusion().status == Conclusion.OPTIMUM);
    }

    Result result(List<String> notes, Statistics statistics) {
        Shown last = shown;
        long least = leastCost;
        Conclusion claim = last.isComplete() ? last.conclusion() : Conclusion.of(last.conclusion().count, false, false);
        return new Result(claim, last.weight(), last.latest(), least == -Bounds.INFINITY ? null : signed(BigInteger.valueOf(least)),
                notes, task.steps().assurance(), statistics);
    }

    /** Only an authority that is tested gives no cost. */
    private boolean isCostOf(Solution solution, OptionalLong claimed) {
        return claimed.isEmpty() || cost(solution).equals(BigInteger.valueOf(claimed.getAsLong()));
    }

    private BigInteger cost(Solution solution) {
        return signed(solution.objective().orElseThrow());
    }

    /** Turns an objective into a cost, or back. */
    private BigInteger signed(BigInteger value) {
        return task.model().objective().orElseThrow().minimize() ? value : value.negate();
    }
}
