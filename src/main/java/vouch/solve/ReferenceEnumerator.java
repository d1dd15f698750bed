package vouch.solve;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import vouch.domain.Domain;
import vouch.network.CartesianProduct;
import vouch.solve.copy.NetworkCopy;

/**
 * Lists the reference solver's solutions, where all variables are outputs or one solution is enough. A count takes a whole box at a time.
 * All boxes have the same free variables, so they are equally large.
 */
final class ReferenceEnumerator extends CountingBackend {
    private final ReferenceSearch search;
    private int[] solution = {};
    private @Nullable BigInteger volume;

    ReferenceEnumerator(Task task) {
        super(task);
        ContradictionException.unless(task.enumerates() ? task.model().outputs().size() == task.model().variables().size()
                : !task.optimises(), "the reference solver was to list solutions that it does not tell apart");
        search = new ReferenceSearch(task, NetworkCopy.of(task.model()).network());
    }

    @Override
    boolean findNext() {
        int[] values = task.goal() == Goal.COUNT ? nextBox() : search.nextSolution();
        solution = values == null ? solution : values;
        return values != null;
    }

    /** Gives each variable its least value in that box. */
    private int @Nullable [] nextBox() {
        Domain[] box = search.nextBox();
        if (box != null && volume == null) {
            volume = new CartesianProduct(Arrays.stream(box).mapToLong(Domain::size).toArray()).size();
        }
        return box == null ? null : Arrays.stream(box).mapToInt(Domain::min).toArray();
    }

    @Override
    int[] solution() {
        return solution.clone();
    }

    @Override
    BigInteger weight() {
        return volume == null ? BigInteger.ONE : volume;
    }

    @Override
    public Effort effort() {
        return search.effort();
    }
}
