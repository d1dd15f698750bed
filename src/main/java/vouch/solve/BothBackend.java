package vouch.solve;

import java.math.BigInteger;
import java.nio.IntBuffer;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vouch.model.Var;

/**
 * Reports what the fast solver finds, and checks it against the reference solver. At the start they must agree on whether there is a
 * solution, and at the end on the solutions, the count or the optimum.
 */
final class BothBackend implements Backend {
    /** One solver, with what it has found. */
    private final class Side {
        private final String name;
        private final Backend backend;
        private final Set<IntBuffer> solutions = new HashSet<>();
        private long found;
        private @Nullable BigInteger objective;

        Side(String name, Backend backend) {
            this.name = name;
            this.backend = backend;
        }

        boolean advance() {
            if (!backend.advance()) {
                return false;
            }
            if (++found == 1 || task.goal() != Goal.COUNT) {
                Solution solution = new Solution(task.model(), backend.authority().solution());
                objective = solution.objective().orElse(null);
                if (task.lists() && !solutions.add(IntBuffer.wrap(solution.values(outputs)))) {
                    throw new ContradictionException("the " + name + " solver found this twice: " + solution);
                }
            }
            return true;
        }

        String finding() {
            if (found == 0) {
                return "no solution";
            }
            return task.optimises() ? "the optimum " + objective
                    : "a count of " + backend.authority().weight().multiply(BigInteger.valueOf(found));
        }
    }

    private final Task task;
    private final Var[] outputs;
    private final Side fast;
    private final Side reference;

    BothBackend(Task task, Backend fast, Backend reference) {
        this.task = task;
        this.outputs = task.model().outputs().toArray(new Var[0]);
        this.fast = new Side("fast", fast);
        this.reference = new Side("reference", reference);
    }

    @Override
    public boolean advance() {
        boolean first = fast.found == 0;
        boolean more = fast.advance();
        if (first && more != reference.advance()) {
            throw new ContradictionException("the " + (more ? fast : reference).name + " solver finds a solution, and the other none");
        }
        if (!first && !more) {
            compareAtTheEnd();
        }
        return more;
    }

    private void compareAtTheEnd() {
        while (reference.advance()) {
            task.stopwatch().run();
        }
        if (!fast.finding().equals(reference.finding())) {
            throw new ContradictionException("the fast solver finds " + fast.finding() + ", the reference solver " + reference.finding());
        }
        if (!fast.solutions.equals(reference.solutions)) {
            throw new ContradictionException("the two solvers find equally many solutions, but not the same ones");
        }
    }

    @Override
    public Authority authority() {
        return fast.backend.authority();
    }

    @Override
    public Effort effort() {
        return fast.backend.effort().plus(reference.backend.effort());
    }
}
