package vouch.solve;

import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import vouch.engine.Schedule;
import vouch.flat.Finders;
import vouch.flat.FlatProblem;
import vouch.flat.Flattening;
import vouch.kernel.Candidate;
import vouch.kernel.Conclusion;
import vouch.kernel.Kernel;
import vouch.network.Expression;

/** Hears a learning search. Proved code checks each of its solutions, and its kernel concludes all else. */
final class Judge extends Authority {
    private final FastProblem problem;
    private volatile @Nullable Kernel kernel;
    private int @Nullable [] solution;
    private long cost;

    Judge(FastProblem problem) {
        super(problem.task);
        ContradictionException.unless(!task.enumerates(), "a learning search cannot count");
        this.problem = problem;
        task.steps().took("the kernel", Flattening.class, Kernel.class, Candidate.class);
    }

    /** Makes the kernel, with a flat problem of its own. The listener hears of it, and of how many propagators it has. */
    Kernel open(Finders finders, Schedule schedule, ObjIntConsumer<Kernel> listener) {
        FlatProblem flat = problem.flatten(finders);
        Kernel opened = Kernel.of(flat.store, flat.propagation, flat.cost, schedule);
        kernel = opened;
        listener.accept(opened, flat.propagation.size());
        return opened;
    }

    /** After this, only solutions are vouched for. */
    void dismissKernel() {
        kernel = null;
    }

    /** Takes a value for each variable of the network, unless they are no solution, or a number on the way passes 64 bits. */
    boolean confirms(int[] values) {
        Candidate candidate = new Candidate(values.clone());
        long objective = problem.objective == null ? 0 : problem.objective.expression.evaluate(candidate);
        if (objective <= Expression.UNDEFINED || !candidate.solves(problem.network)) {
            return false;
        }
        solution = problem.layout.assignment(values);
        cost = problem.objective == null || problem.objective.minimize ? objective : -objective;
        return true;
    }

    /** Takes the solution that a depth-first search of the same problem has just found. */
    void confirm(DepthFirst search) {
        ContradictionException.unless(search.problem == problem, "a solution of another problem was offered");
        solution = search.solution();
        cost = search.cost().orElseThrow();
    }

    @Override
    int[] solution() {
        return Objects.requireNonNull(solution).clone();
    }

    @Override
    OptionalLong cost() {
        return OptionalLong.of(cost);
    }

    @Override
    Conclusion conclusion(long reported) {
        return kernel == null ? Conclusion.of(reported, false, true) : kernel.conclusion(reported);
    }

    @Override
    OptionalLong bound() {
        return kernel == null ? OptionalLong.empty() : OptionalLong.of(kernel.bound());
    }
}
