package vouch.search.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * Shares the work among the tactics. After each restart, the one that is furthest behind its share has a run. Work is counted in steps and
 * not in seconds, so that a search can be repeated. This is the stride scheduling of Waldspurger and Weihl, MIT LCS TM-528, 1995.
 */
final class Turns {
    /** A run that has had its conflicts may be cut short once it has taken this part of all the work so far. */
    private static final int LONGEST_PART = 8;
    /** The least that a run is charged. A tactic that finds nothing to do would otherwise stay behind its share, and run for ever. */
    private static final long FEE = 1000;

    private final List<Tactic> tactics = new ArrayList<>();
    private final LongSupplier ticks;
    private final int shortestRun;
    /** The work of each tactic, over its share at the time. */
    private double[] passes = {};
    private int current;
    private Tactic tactic;
    private boolean begun;
    private long startedAt;
    private int conflicts;

    Turns(Tactic first, LongSupplier ticks, int shortestRun) {
        this.ticks = ticks;
        this.shortestRun = shortestRun;
        tactic = first;
        add(first);
    }

    void add(Tactic another) {
        tactics.add(another);
        passes = Arrays.copyOf(passes, tactics.size());
        passes[tactics.size() - 1] = passes[0];
    }

    boolean isFirst() {
        return current == 0;
    }

    Tactic tactic() {
        return tactic;
    }

    void conflicted() {
        if (begun) {
            conflicts++;
            tactic().conflicted();
        }
    }

    void restored() {
        tactic().restored();
    }

    /** Call it at a fixpoint. If the run is over, the search must go back to the root. */
    boolean endsRun() {
        if (!begun) {
            return false;
        }
        long spent = ticks.getAsLong() - startedAt;
        if (!tactic().isRunOver() && !(conflicts >= 2 * shortestRun && spent * LONGEST_PART > startedAt && next(spent) != current)) {
            return false;
        }
        double share = tactic().share();
        tactic().ended(spent);
        passes[current] += Math.max(FEE, spent) / (share > 0 ? share : 1);
        begun = false;
        return true;
    }

    /** Call it at a fixpoint. Returns true if the tactic has done something instead of a decision. */
    boolean act() {
        if (begun) {
            return tactic().act();
        }
        current = next(0);
        tactic = tactics.get(current);
        for (int k = 0; k < passes.length; k++) {
            passes[k] = Math.max(passes[k], passes[current]);
        }
        begun = true;
        conflicts = 0;
        startedAt = ticks.getAsLong();
        tactic().begin();
        return true;
    }

    private int next(long unpaid) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < passes.length; k++) {
            double share = tactics.get(k).share();
            double pass = passes[k] + (k == current ? unpaid / share : 0);
            if (share > 0 && pass < least) {
                least = pass;
                best = k;
            }
        }
        return best;
    }
}
