package vouch.search.explain;

import static vouch.search.explain.Explanation.NO;

import vouch.engine.propagator.Sweep;
import vouch.engine.view.View;
import vouch.search.finder.Obstacles;
import vouch.search.trail.IntStack;
import vouch.search.trail.PackedLiteral;

/** Explains a move of a rectangle by the wall that it had to pass. */
final class SweepExplainer implements Explainer {
    private final Sweep sweep;
    private final IntStack wall = new IntStack();

    SweepExplainer(Sweep sweep) {
        this.sweep = sweep;
    }

    @Override
    public boolean explain(long literal, Explanation why) {
        Obstacles obstacles = new Obstacles(sweep.xs, sweep.widths, sweep.ys, sweep.heights, new PastDomains(why));
        obstacles.read();
        for (int b = 0; b < sweep.xs.length; b++) {
            View x = sweep.xs[b];
            long low = Explanation.raises(literal, x);
            long high = Explanation.lowers(literal, x);
            if (x.variable() != PackedLiteral.variable(literal) || (low == NO && high == NO)) {
                continue;
            }
            long first = low != NO ? why.min(x) : Math.min(high + 1, why.max(x));
            long last = low != NO ? Math.max(low - 1, first) : why.max(x);
            if (obstacles.climb(b, first, last, wall) > why.max(sweep.ys[b])) {
                why.oldBound(literal);
                blame(b, first, last, why);
                return true;
            }
        }
        return false;
    }

    private void blame(int b, long first, long last, Explanation why) {
        long width = why.min(sweep.widths[b]);
        why.atLeast(sweep.widths[b], width);
        why.atLeast(sweep.heights[b], why.min(sweep.heights[b]));
        why.domain(sweep.ys[b].variable());
        for (int k = 0; k < wall.size(); k++) {
            int a = wall.get(k);
            why.atMost(sweep.xs[a], first + width - 1);
            why.atLeast(sweep.xs[a], last + 1 - why.min(sweep.widths[a]));
            why.atLeast(sweep.widths[a], why.min(sweep.widths[a]));
            why.bounds(sweep.ys[a].variable());
            why.atLeast(sweep.heights[a], why.min(sweep.heights[a]));
        }
    }
}
