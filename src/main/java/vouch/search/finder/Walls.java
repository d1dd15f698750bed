package vouch.search.finder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import vouch.engine.Domains;
import vouch.engine.propagator.WallFinder;
import vouch.engine.view.View;
import vouch.search.trail.IntStack;

/** Sweeps each rectangle in from both ends of its range of x. A free place that it has found spares later calls the work. */
final class Walls implements WallFinder {
    private record Proposal(int rectangle, long first, long last, int[] wall) {
    }

    private static final long NOWHERE = Long.MIN_VALUE;

    private final Obstacles obstacles;
    private final Obstacles.Axis x;
    private final Obstacles.Axis y;
    private final Domains domains;
    /** A place that was free at the last call: at 2b for the least x of rectangle b, and at 2b + 1 for its greatest. */
    private final long[] freeX;
    private final long[] freeY;
    private final IntStack wall = new IntStack();
    private final List<Proposal> proposals = new ArrayList<>();

    Walls(View[] xs, View[] widths, View[] ys, View[] heights, Domains domains) {
        this.domains = domains;
        obstacles = new Obstacles(xs, widths, ys, heights, domains);
        x = obstacles.x;
        y = obstacles.y;
        freeX = new long[2 * xs.length];
        freeY = new long[freeX.length];
        Arrays.fill(freeX, NOWHERE);
    }

    @Override
    public int find() {
        proposals.clear();
        if (domains.failed()) {
            return 0;
        }
        obstacles.read();
        int[] moved = IntStream.of(obstacles.solid).filter(a -> obstacles.moved[a]).toArray();
        for (int end = 0; end < freeX.length; end++) {
            if (!isStillFree(end, moved)) {
                sweep(end);
            }
        }
        return proposals.size();
    }

    private boolean isStillFree(int end, int[] moved) {
        int b = end / 2;
        boolean free = !obstacles.moved[b] && freeX[end] == (end % 2 == 0 ? x.earliest[b] : x.latest[b])
            && y.starts[b].contains(domains, freeY[end]);
        for (int k = 0; k < moved.length && free; k++) {
            free = !(x.blocks(moved[k], b, freeX[end], freeX[end]) && y.blocks(moved[k], b, freeY[end], freeY[end]));
        }
        return free;
    }

    private void sweep(int end) {
        int b = end / 2;
        boolean rightwards = end % 2 == 0;
        long at = rightwards ? x.earliest[b] : x.latest[b];
        freeX[end] = NOWHERE;
        while (x.earliest[b] <= at && at <= x.latest[b]) {
            freeY[end] = obstacles.climb(b, at, at, wall);
            if (freeY[end] <= y.latest[b]) {
                freeX[end] = at;
                return;
            }
            int[] members = IntStream.range(0, wall.size()).map(wall::get).toArray();
            if (rightwards) {
                long last = IntStream.of(members).mapToLong(x::to).min().orElseThrow();
                proposals.add(new Proposal(b, at, last, members));
                at = x.starts[b].next(domains, last);
            } else {
                long first = IntStream.of(members).mapToLong(a -> x.from(a, b)).max().orElseThrow();
                proposals.add(new Proposal(b, first, at, members));
                at = -x.starts[b].negated().next(domains, -first);
            }
        }
    }

    @Override
    public int rectangle(int proposal) {
        return proposals.get(proposal).rectangle();
    }

    @Override
    public long first(int proposal) {
        return proposals.get(proposal).first();
    }

    @Override
    public long last(int proposal) {
        return proposals.get(proposal).last();
    }

    @Override
    public int[] wall(int proposal) {
        return proposals.get(proposal).wall();
    }
}
