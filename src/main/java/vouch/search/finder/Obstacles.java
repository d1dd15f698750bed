package vouch.search.finder;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import vouch.engine.Domains;
import vouch.engine.view.View;
import vouch.search.trail.IntStack;

/** The bounds of some rectangles, and the walls that they make for each other. */
public final class Obstacles {
    /** The bounds in one direction: of the start of each rectangle, and the least length. */
    static final class Axis {
        final View[] starts;
        final View[] lengths;
        final long[] earliest;
        final long[] latest;
        final long[] shortest;
        private long longest;

        Axis(View[] starts, View[] lengths) {
            this.starts = starts;
            this.lengths = lengths;
            earliest = new long[starts.length];
            latest = new long[starts.length];
            shortest = new long[starts.length];
        }

        private void read(Domains domains, boolean[] moved) {
            longest = 0;
            for (int a = 0; a < starts.length; a++) {
                long min = starts[a].min(domains);
                long max = starts[a].max(domains);
                long length = lengths[a].min(domains);
                moved[a] |= min != earliest[a] || max != latest[a] || length != shortest[a];
                earliest[a] = min;
                latest[a] = max;
                shortest[a] = length;
                longest = Math.max(longest, length);
            }
        }

        /** The least and the greatest start of b at which it must meet a. */
        long from(int a, int b) {
            return latest[a] - shortest[b] + 1;
        }

        long to(int a) {
            return earliest[a] + shortest[a] - 1;
        }

        boolean blocks(int a, int b, long first, long last) {
            return from(a, b) <= first && last <= to(a);
        }

        private boolean mayBlock(int a) {
            return shortest[a] > 0 && latest[a] - longest < to(a);
        }
    }

    final Axis x;
    final Axis y;
    /** Whether the last reading found other bounds than the one before. */
    final boolean[] moved;
    /** The rectangles that may be in the way of another, from the bottom up. */
    int[] solid = {};
    private final Domains domains;

    public Obstacles(View[] xs, View[] widths, View[] ys, View[] heights, Domains domains) {
        this.domains = domains;
        x = new Axis(xs, widths);
        y = new Axis(ys, heights);
        moved = new boolean[xs.length];
    }

    public void read() {
        Arrays.fill(moved, false);
        x.read(domains, moved);
        y.read(domains, moved);
        solid = IntStream.range(0, moved.length).filter(a -> x.mayBlock(a) && y.mayBlock(a)).boxed()
            .sorted(Comparator.comparingLong(a -> y.latest[a])).mapToInt(a -> a).toArray();
    }

    /**
     * Climbs the rectangles that are in the way of b wherever its x is from first to last, and lists them. Returns the first height at
     * which none is, or a number past its greatest height.
     */
    public long climb(int b, long first, long last, IntStack wall) {
        wall.truncate(0);
        long height = y.earliest[b];
        for (int k = 0; k < solid.length && height <= y.latest[b] && y.from(solid[k], b) <= height && hasArea(b); k++) {
            int a = solid[k];
            if (a != b && height <= y.to(a) && x.blocks(a, b, first, last)) {
                wall.push(a);
                height = y.starts[b].next(domains, y.to(a));
            }
        }
        return height;
    }

    private boolean hasArea(int b) {
        return x.shortest[b] > 0 && y.shortest[b] > 0;
    }
}
