package vouch.search.split;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import vouch.engine.Fixpoint;
import vouch.engine.ReadOnlyDomains;
import vouch.engine.Schedule;
import vouch.engine.TrailedStore;
import vouch.flat.FlatProblem;
import vouch.kernel.Part;
import vouch.search.heuristic.Heuristics;

/**
 * Splits the largest part of a count again and again, each time on the output whose values leave the least after propagation. A poor split
 * would make all parts repeat the same work. Heule, Kullmann, Wieringa and Biere, "Cube and conquer", HVC 2011.
 */
public final class Lookahead {
    /** The values of a variable up to {@code high}, and above the slice before. Its size is that of a {@link Cube}. */
    record Slice(int high, double size) {
    }

    private static final int MOST_CANDIDATES = 24;
    /** A larger domain is cut into ranges, and not into its values. */
    private static final int MOST_VALUES = 16;
    private static final int RANGES = 4;

    public final Cube root = new Cube(new Part());
    private final TrailedStore store;
    private final int outputs;
    private final Schedule schedule;
    private final Fixpoint fixpoint;

    /** Takes the flat problem over. The clock is polled, and stops the work by throwing. */
    public Lookahead(FlatProblem flat, int outputs, Runnable clock) {
        store = flat.store;
        this.outputs = outputs;
        schedule = Heuristics.free(0, clock).start(ReadOnlyDomains.of(store), outputs);
        fixpoint = new Fixpoint(store, flat.propagation, schedule);
        fixpoint.propagate();
    }

    /** Splits the root into so many cubes or a few more, if it can. The largest come first, so that the threads end together. */
    public List<Cube> split(int wanted) {
        Comparator<Cube> largestFirst = (a, b) -> Double.compare(b.size, a.size);
        PriorityQueue<Cube> open = new PriorityQueue<>(largestFirst);
        List<Cube> leaves = new ArrayList<>();
        open.add(root);
        while (!open.isEmpty() && open.size() + leaves.size() < wanted) {
            Cube largest = open.remove();
            if (store.failed() || !cut(largest, open)) {
                leaves.add(largest);
            }
        }
        leaves.addAll(open);
        leaves.sort(largestFirst);
        return leaves;
    }

    private boolean cut(Cube cube, Collection<Cube> leaves) {
        store.push();
        cube.part.confine(store, outputs);
        fixpoint.propagate();
        int best = -1;
        List<Slice> bestSlices = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int x : candidates()) {
            List<Slice> slices = slices(x);
            double left = total(slices);
            if (slices.size() > 1 && left < least) {
                best = x;
                bestSlices = slices;
                least = left;
            }
        }
        undo();
        if (best >= 0) {
            cube.cut(best, bestSlices, leaves);
        }
        return best >= 0;
    }

    /** The open outputs with the fewest values. */
    private List<Integer> candidates() {
        List<Integer> open = new ArrayList<>();
        for (int x = 0; x < outputs && !store.failed(); x++) {
            if (!store.isFixed(x)) {
                open.add(x);
            }
        }
        open.sort((x, y) -> Long.compare(store.size(x), store.size(y)));
        return open.subList(0, Math.min(open.size(), MOST_CANDIDATES));
    }

    /** Values that fail get no slice of their own. */
    private List<Slice> slices(int x) {
        List<Slice> slices = new ArrayList<>();
        long width = store.size(x) <= MOST_VALUES ? 1 : ((long) store.max(x) - store.min(x)) / RANGES + 1;
        for (long low = store.min(x); low <= store.max(x); low = store.next(x, low + width - 1)) {
            int high = (int) Math.min(low + width - 1, store.max(x));
            store.push();
            store.raiseMin(x, low);
            store.lowerMax(x, high);
            fixpoint.propagate();
            if (!store.failed()) {
                slices.add(new Slice(high, size()));
            }
            undo();
        }
        return slices;
    }

    private double size() {
        double size = 0;
        for (int x = 0; x < outputs; x++) {
            size += Math.log((double) store.size(x));
        }
        return size;
    }

    /** The size of the slices together. The numbers of assignments themselves may be too large for a double. */
    private static double total(List<Slice> slices) {
        double total = Double.NEGATIVE_INFINITY;
        for (Slice slice : slices) {
            total = Math.max(total, slice.size()) + Math.log1p(Math.exp(-Math.abs(total - slice.size())));
        }
        return total;
    }

    private void undo() {
        store.pop();
        schedule.restored();
    }
}
