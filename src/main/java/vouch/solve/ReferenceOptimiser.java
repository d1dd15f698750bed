package vouch.solve;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vouch.model.Evaluator;
import vouch.model.LimitException;
import vouch.network.Constraint;
import vouch.network.Network;
import vouch.network.Objective;
import vouch.solve.copy.NetworkCopy;

/**
 * Optimises by listing the reference solver's solutions, and keeping each one that the evaluator finds better. After many in a row that are
 * no better, it starts again with a bound on the objective, if that bound fits in a table.
 */
final class ReferenceOptimiser extends TestedBackend {
    private static final int PATIENCE = 200;

    private final NetworkCopy copy;
    private final int better;
    private volatile ReferenceSearch search;
    private volatile Effort earlier = Effort.NONE;
    private int[] solution = {};
    private @Nullable BigInteger best;
    private boolean boundFits = true;

    ReferenceOptimiser(Task task) {
        super(task, "the choice of the best among the reference solver's solutions");
        copy = NetworkCopy.of(task.model());
        search = new ReferenceSearch(task, copy.network());
        better = task.model().objective().orElseThrow().minimize() ? -1 : 1;
    }

    @Override
    boolean findNext() {
        long passedOver = 0;
        for (int[] values = search.nextSolution(); values != null; values = search.nextSolution()) {
            BigInteger value = Evaluator.objective(task.model(), values)
                    .orElseThrow(() -> new ContradictionException("the reference solver found a solution whose objective is undefined"));
            if (best == null || value.compareTo(best) == better) {
                best = value;
                solution = values;
                return true;
            }
            task.stopwatch().run();
            if (++passedOver == PATIENCE && boundFits && best.bitLength() < Long.SIZE) {
                try {
                    restartBeyond(best.longValue());
                } catch (LimitException tooLarge) {
                    boundFits = false;
                }
            }
        }
        return false;
    }

    /** Starts again on the solutions that are better than this. Past a limit it throws, and the old search can go on. */
    private void restartBeyond(long value) {
        task.steps().took("the bound on the objective", Objective.class);
        Network network = copy.network();
        Constraint[] constraints = Arrays.copyOf(network.constraints, network.constraints.length + 1);
        constraints[constraints.length - 1] = Objects.requireNonNull(copy.objective()).betterThan(value);
        ReferenceSearch bounded = new ReferenceSearch(task, new Network(network.domains, constraints));
        earlier = effort();
        search = bounded;
    }

    @Override
    int[] solution() {
        return solution.clone();
    }

    @Override
    public Effort effort() {
        return earlier.plus(search.effort());
    }
}
