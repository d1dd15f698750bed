package vouch.search.finder;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vouch.domain.Domain;
import vouch.engine.Domains;
import vouch.engine.propagator.SubsetFinder;
import vouch.engine.propagator.ValueFinder;
import vouch.engine.propagator.WallFinder;
import vouch.engine.propagator.WindowFinder;
import vouch.engine.view.View;
import vouch.flat.ChainFinder;
import vouch.flat.EquationFinder;
import vouch.flat.Filters;
import vouch.network.AllDifferentLists;
import vouch.network.Constraint;
import vouch.network.Criterion;
import vouch.network.DomainCriterion;
import vouch.network.Expression;
import vouch.network.NValues;
import vouch.network.NoOverlap;
import vouch.network.Packing;
import vouch.network.Relation;
import vouch.network.RelationCriterion;

/**
 * Where Vouch filters by counting and by energy.
 *
 * @param thrifty whether the finders rest where they do not pay
 */
record StandardFilters(Choice choice, boolean thrifty) implements Filters {
    /**
     * What the flat problem gets.
     *
     * @param on whether it has filters at all
     * @param substitutes whether a variable takes the place of the terms that it is the sum of
     * @param mostParts the most pairs of tasks, or pairs of an item and a bin, that are worth a part each
     */
    record Choice(boolean on, boolean substitutes, int mostParts) {
        static final Choice ALL = new Choice(true, true, MOST_PARTS);
    }

    /** The pairs of 100 tasks, and about as much work for a packing. */
    private static final int MOST_PARTS = 5_000;
    private static final int CELLS_PER_PART = 4;
    /** A look at the windows takes time in the square of the number of tasks. */
    private static final int MOST_TASKS = 5_000;
    private static final int MOST_EXCEPTED = 64;
    private static final int MOST_PER_BIN = 4;
    /** The finders add and multiply in 64 bits. */
    private static final double LARGE = 0x1p58;

    @Override
    public boolean wants(Constraint constraint, Domains domains) {
        if (constraint instanceof NoOverlap tasks) {
            return choice.on() && tasks.dimensions <= 2 && tasks.origins.length > 2 && shortest(tasks, domains) >= 0;
        }
        if (constraint instanceof AllDifferentLists distinct) {
            return choice.on() && distinct.lists.length > 2 && distinct.except.length == 0 && hasShortCodes(distinct, domains);
        }
        return choice.on() && constraint instanceof Packing packing && packing.bins.length > 1 && hasDistinctLabels(packing)
            && Arrays.stream(packing.items.sizes).allMatch(size -> 0 <= size && size <= Integer.MAX_VALUE);
    }

    private static long shortest(NoOverlap tasks, Domains domains) {
        return Arrays.stream(tasks.lengths).flatMap(Arrays::stream).mapToLong(length -> least(length, domains)).min().orElse(-1);
    }

    /** Whether each list, read as a number, is sure to fit 32 bits. */
    private static boolean hasShortCodes(AllDifferentLists distinct, Domains domains) {
        double largest = 0;
        for (int k = 0; k < distinct.width; k++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (Expression[] list : distinct.lists) {
                low = Math.min(low, (double) least(list[k], domains));
                high = Math.max(high, (double) (list[k].variable() >= 0 ? domains.max(list[k].variable()) : list[k].constant()));
            }
            largest = largest * (high - low + 1) + Math.max(Math.abs(low), Math.abs(high));
        }
        return largest < Integer.MAX_VALUE;
    }

    private static boolean hasDistinctLabels(Packing packing) {
        return Arrays.stream(packing.bins).mapToLong(Expression::constant).filter(label -> label == (int) label).distinct().count()
            == packing.bins.length;
    }

    /** A lower bound on a number or a variable, and none on anything else. */
    private static long least(Expression e, Domains domains) {
        return e.variable() >= 0 ? domains.min(e.variable()) : e.constant();
    }

    /** The propagators must say all that the parts do. A task of length 0 uses no resource, yet may be barred from inside another. */
    @Override
    public boolean replacesParts(Constraint constraint, Domains domains) {
        if (constraint instanceof NoOverlap tasks) {
            return hasTooManyPairs(tasks.origins.length) && (tasks.zeroIgnored || shortest(tasks, domains) > 0);
        }
        if (constraint instanceof AllDifferentLists distinct) {
            return hasTooManyPairs(distinct.lists.length);
        }
        return constraint instanceof Packing packing
            && (long) packing.bins.length * packing.items.places.length > (long) CELLS_PER_PART * choice.mostParts()
            && Arrays.stream(packing.loads).allMatch(load -> isRange(load, packing.emptyExempt))
            && Arrays.stream(packing.loads).map(load -> (load.ceiling() == null) + " " + (load.floor() == null)).distinct().count() == 1;
    }

    private boolean hasTooManyPairs(long n) {
        return n * (n - 1) / 2 > choice.mostParts();
    }

    private static boolean isRange(Criterion load, boolean emptyExempt) {
        Expression ceiling = load.ceiling();
        boolean exact = !emptyExempt || load.admitsZero() || (load.floor() == null && ceiling != null && ceiling.variable() >= 0);
        return exact && (load instanceof RelationCriterion comparison ? comparison.relation != Relation.NE
            : load instanceof DomainCriterion set && set.inside && !set.choices.isEmpty()
                && set.choices.endOfRun(set.choices.min()) == set.choices.max());
    }

    @Override
    public @Nullable WindowFinder windows(View[] starts, long[] lengths, View[] heights, View limit, Domains domains) {
        double time = Arrays.stream(starts).mapToDouble(start -> magnitude(start, domains)).max().orElse(0)
            + Arrays.stream(lengths).max().orElse(0);
        double use = Arrays.stream(heights).mapToDouble(height -> magnitude(height, domains)).sum() + magnitude(limit, domains);
        boolean wanted = choice.on() && starts.length > 2 && starts.length <= MOST_TASKS && time * (use + 1) < LARGE
            && Arrays.stream(heights).allMatch(height -> height.min(domains) >= 0);
        return wanted ? new Windows(starts, lengths, heights, limit, domains, thrifty) : null;
    }

    @Override
    public WallFinder walls(View[] xs, View[] widths, View[] ys, View[] heights, Domains domains) {
        return new Walls(xs, widths, ys, heights, domains);
    }

    private static double magnitude(View view, Domains domains) {
        return (double) Math.max(Math.abs(view.min(domains)), Math.abs(view.max(domains)));
    }

    @Override
    public @Nullable SubsetFinder bins(View[] places, long[] sizes, int[] labels, View[] limits, boolean ceilings, boolean withParts,
            Domains domains) {
        long total = ceilings ? Arrays.stream(sizes).sum() : 0;
        boolean idle = Arrays.stream(limits).allMatch(limit -> limit.min(domains) >= total);
        boolean covered = withParts && !ceilings && Arrays.stream(sizes).anyMatch(size -> size > 1);
        return idle || covered || Arrays.stream(limits).mapToDouble(limit -> magnitude(limit, domains)).sum() > LARGE ? null
            : new TightBins(new Bins(places, sizes, labels, limits, ceilings), withParts, domains, thrifty);
    }

    /** For each k, the least size of which no bin holds more than k, if the items from there up fill more than half of their slots. */
    @Override
    public int[] largeSizes(long[] sizes, View[] ceilings, Domains domains) {
        long widest = Arrays.stream(ceilings).mapToLong(ceiling -> ceiling.max(domains)).max().orElse(0);
        return IntStream.rangeClosed(1, MOST_PER_BIN)
            .map(k -> (int) Arrays.stream(sizes).filter(size -> size > widest / (k + 1)).min().orElse(0)).distinct()
            .filter(large -> large > 1 && 2 * Arrays.stream(sizes).filter(size -> size >= large).count()
                > Arrays.stream(ceilings).mapToLong(ceiling -> Math.min(sizes.length, ceiling.max(domains) / large)).sum())
            .toArray();
    }

    @Override
    public boolean wantsCount(NValues count) {
        return choice.on() && count.list.length > 2 && count.except.size() <= MOST_EXCEPTED;
    }

    @Override
    public ValueFinder values(View[] entries, Domain except, View result, Domains domains) {
        return new TightValues(entries, except, result, domains, thrifty);
    }

    @Override
    public ChainFinder chains(Constraint[] constraints, Domains domains) {
        return new LongChains(choice.on() ? constraints : new Constraint[0], domains);
    }

    @Override
    public EquationFinder equations(Constraint[] constraints) {
        return new NamedParts(choice.substitutes() ? constraints : new Constraint[0]);
    }
}
