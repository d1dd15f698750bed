package vouch.search.heuristic;

import org.jspecify.annotations.Nullable;
import vouch.engine.Domains;

/** Tells which bound of a variable has moved, and tells the long sums by how much. It follows only the variables where that matters. */
final class BoundMoves {
    static final byte MIN = 1;
    static final byte MAX = 2;
    static final byte BOTH = MIN | MAX;

    private final Domains domains;
    private final SumTotals totals;
    private final boolean[] followed;
    private final int[] mins;
    private final int[] maxes;
    private final LevelStack moved = new LevelStack();

    private BoundMoves(Domains domains, SumTotals totals, boolean[] followed) {
        this.domains = domains;
        this.totals = totals;
        this.followed = followed;
        mins = new int[followed.length];
        maxes = new int[followed.length];
        for (int x = 0; x < followed.length; x++) {
            mins[x] = domains.min(x);
            maxes[x] = domains.max(x);
        }
    }

    /** Null if there is no variable to follow. */
    static @Nullable BoundMoves of(Domains domains, SumTotals totals, WakeLists lists) {
        boolean[] followed = new boolean[domains.variables()];
        boolean any = false;
        for (int x = 0; x < followed.length; x++) {
            // A variable of two values is fixed by any move, and that wakes every sleeper.
            followed[x] = totals.hasTermOn(x) || (lists.isOneSided(x) && domains.min(x) + 1L < domains.max(x));
            any |= followed[x];
        }
        return any ? new BoundMoves(domains, totals, followed) : null;
    }

    /** The sides on which x may have shrunk. */
    int changed(int x) {
        if (!followed[x]) {
            return BOTH;
        }
        if (domains.depth() > 0) {
            moved.push(x, domains.depth());
        }
        return catchUp(x);
    }

    void restored() {
        for (int level = domains.depth(); moved.isAbove(level);) {
            catchUp(moved.pop());
        }
    }

    private int catchUp(int x) {
        int min = domains.min(x);
        int max = domains.max(x);
        int sides = (min != mins[x] ? MIN : 0) | (max != maxes[x] ? MAX : 0);
        if (sides != 0) {
            totals.moved(x, (long) min - mins[x], (long) maxes[x] - max);
            mins[x] = min;
            maxes[x] = max;
        }
        return sides;
    }
}
