package vouch.flat;

import java.util.Random;
import java.util.stream.IntStream;
import vouch.domain.Domain;
import vouch.engine.Domains;
import vouch.engine.propagator.SubsetFinder;
import vouch.engine.propagator.ValueFinder;
import vouch.engine.propagator.WallFinder;
import vouch.engine.propagator.WindowFinder;
import vouch.engine.view.View;
import vouch.network.Constraint;
import vouch.network.NValues;

/** Wants every filter, and proposes nonsense to each. */
record FalseFilters(Random random) implements Filters, WindowFinder, WallFinder, ValueFinder, ChainFinder, EquationFinder {
    private int small() {
        return random.nextInt(8) - 1;
    }

    @Override
    public boolean wants(Constraint constraint, Domains domains) {
        return true;
    }

    @Override
    public boolean replacesParts(Constraint constraint, Domains domains) {
        return random.nextInt(4) == 0;
    }

    @Override
    public WindowFinder windows(View[] starts, long[] lengths, View[] heights, View limit, Domains domains) {
        return this;
    }

    @Override
    public SubsetFinder bins(View[] places, long[] sizes, int[] labels, View[] limits, boolean ceilings, boolean parts, Domains domains) {
        return this;
    }

    @Override
    public int[] largeSizes(long[] sizes, View[] ceilings, Domains domains) {
        return new int[] {small()};
    }

    @Override
    public boolean wantsCount(NValues count) {
        return true;
    }

    @Override
    public ValueFinder values(View[] entries, Domain except, View result, Domains domains) {
        return this;
    }

    @Override
    public ChainFinder chains(Constraint[] constraints, Domains domains) {
        return this;
    }

    @Override
    public EquationFinder equations(Constraint[] constraints) {
        return this;
    }

    @Override
    public WallFinder walls(View[] xs, View[] widths, View[] ys, View[] heights, Domains domains) {
        return this;
    }

    @Override
    public int rectangle(int proposal) {
        return small();
    }

    @Override
    public long first(int proposal) {
        return small();
    }

    @Override
    public long last(int proposal) {
        return small();
    }

    @Override
    public int[] wall(int proposal) {
        return random.ints(random.nextInt(5), -1, 5).toArray();
    }

    @Override
    public int equation(int sum) {
        return small();
    }

    @Override
    public int factor(int sum) {
        return small() - 2;
    }

    @Override
    public int find() {
        return small();
    }

    /** Mostly a proper set, since sheer nonsense would fail the first check. */
    @Override
    public int[] members(int proposal) {
        return random.nextInt(4) == 0 ? byMaximum() : IntStream.range(0, small()).filter(member -> random.nextBoolean()).toArray();
    }

    @Override
    public int[] byMaximum() {
        return random.ints(small() + 1L, -1, 6).toArray();
    }

    @Override
    public int task(int proposal) {
        return small();
    }

    @Override
    public long firstStart(int proposal) {
        return small();
    }

    @Override
    public long lastStart(int proposal) {
        return small();
    }

    @Override
    public long opens(int proposal) {
        return small();
    }

    @Override
    public long closes(int proposal) {
        return small();
    }

    @Override
    public boolean isThorough() {
        return random.nextBoolean();
    }

    @Override
    public boolean wantsRanks(int order) {
        return true;
    }

    @Override
    public int size(int order, boolean left) {
        return small();
    }
}
