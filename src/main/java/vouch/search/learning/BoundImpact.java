package vouch.search.learning;

import java.util.SplittableRandom;
import vouch.search.local.TrialValues;
import vouch.search.trail.EventStore;
import vouch.search.trail.IntStack;
import vouch.search.trail.PackedLiteral;

/**
 * A greedy dive. It tries several values of a variable, each as a decision that it takes back, and keeps the one that leaves the best bound
 * on the cost. Fages and Prud'homme, "Making the first solution good!", ICTAI 2017.
 */
final class BoundImpact {
    private final Workspace work;
    private final EventStore store;
    private final SplittableRandom random;
    private int[] variables = {};
    /** The level of the choice for each of the first variables. One choice may leave a wide domain open, but each has only one. */
    private final IntStack levels = new IntStack();
    /** The variable in hand, or -1, its values, and how many of those have been tried. */
    private int variable = -1;
    private int[] values = {};
    private int tried;
    /** The level of the trials, and the size of the domain there. At the root, a nogood of another thread may shrink it. */
    private int depth;
    private long size;
    private boolean trying;
    private int chosen;
    private long leastCost;

    BoundImpact(Workspace work, long seed) {
        this.work = work;
        store = work.store();
        random = new SplittableRandom(seed);
    }

    /** It takes the variables in this order. */
    void start(int[] order) {
        variables = order;
        levels.truncate(0);
        variable = -1;
        trying = false;
    }

    /** Levels have been undone. Unless that has only ended a trial, what the trials have shown no longer holds. */
    void restored() {
        while (levels.size() > 0 && levels.get(levels.size() - 1) > store.depth()) {
            levels.pop();
        }
        if (trying || store.depth() < depth) {
            variable = -1;
            trying = false;
        }
    }

    /** Call it at a fixpoint. Returns true if it has ended a trial. */
    boolean act() {
        if (!trying) {
            return false;
        }
        trying = false;
        int value = values[tried++];
        long cost = work.flat().cost.least(store);
        if (cost < leastCost) {
            leastCost = cost;
            chosen = value;
        }
        work.backjump().accept(depth);
        return true;
    }

    /** The next trial or choice, or {@link PackedLiteral#NONE} once each variable has had its choice. */
    long decide() {
        if ((variable < 0 || store.size(variable) != size) && !takeNext()) {
            return PackedLiteral.NONE;
        }
        int x = variable;
        trying = tried < values.length;
        if (!trying) {
            variable = -1;
            levels.push(depth + 1);
        }
        return work.strategy().towards(x, trying ? values[tried] : chosen);
    }

    /** The value in the best solution is tried first, and so wins a tie. */
    private boolean takeNext() {
        while (levels.size() < variables.length && store.isFixed(variables[levels.size()])) {
            levels.push(store.depth());
        }
        if (levels.size() == variables.length) {
            return false;
        }
        variable = variables[levels.size()];
        depth = store.depth();
        size = store.size(variable);
        leastCost = Long.MAX_VALUE;
        values = TrialValues.of(store, variable, work.strategy().aim(variable), random);
        tried = 0;
        chosen = values[0];
        return true;
    }
}
