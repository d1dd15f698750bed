package vouch.solve;

import java.math.BigInteger;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import vouch.domain.Domain;
import vouch.model.Var;
import vouch.network.CartesianProduct;
import vouch.solve.copy.NetworkCopy;

/**
 * Lists the assignments of the outputs among the reference solver's solutions, where some variables are no outputs. All boxes have the same
 * free variables, so two of them share either all their assignments of the outputs or none. A count takes a whole box at a time.
 */
final class ReferenceProjection extends TestedBackend {
    private final ReferenceSearch search;
    private final int[] outputs;
    private final Set<IntBuffer> seen = new HashSet<>();
    private Domain[] box = {};
    private int[] solution = {};
    private BigInteger weight = BigInteger.ONE;

    ReferenceProjection(Task task) {
        super(task, "the projection of the reference solver's solutions onto the output variables");
        search = new ReferenceSearch(task, NetworkCopy.of(task.model()).network());
        outputs = task.model().outputs().stream().mapToInt(Var::index).toArray();
    }

    @Override
    boolean findNext() {
        return (task.lists() && !seen.isEmpty() && nextInBox()) || nextBox();
    }

    /** Moves to the next box with outputs that have not been seen, and gives each variable its least value in that box. */
    private boolean nextBox() {
        for (Domain[] next = search.nextBox(); next != null; next = search.nextBox()) {
            box = next;
            solution = Arrays.stream(box).mapToInt(Domain::min).toArray();
            if (seen.add(IntBuffer.wrap(Arrays.stream(outputs).map(x -> solution[x]).toArray()))) {
                if (!task.lists() && seen.size() == 1) {
                    weight = new CartesianProduct(Arrays.stream(outputs).mapToLong(x -> box[x].size()).toArray()).size();
                }
                return true;
            }
            task.stopwatch().run();
        }
        return false;
    }

    /** Moves to the next assignment of the outputs in this box. A variable past its last value starts again, and the next one advances. */
    private boolean nextInBox() {
        for (int x : outputs) {
            long value = box[x].next(solution[x]);
            solution[x] = value == Long.MAX_VALUE ? box[x].min() : (int) value;
            if (value != Long.MAX_VALUE) {
                return true;
            }
        }
        return false;
    }

    @Override
    int[] solution() {
        return solution.clone();
    }

    @Override
    BigInteger weight() {
        return weight;
    }

    @Override
    public Effort effort() {
        return search.effort();
    }
}
