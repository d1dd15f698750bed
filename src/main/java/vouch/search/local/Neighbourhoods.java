package vouch.search.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import vouch.engine.Propagation;
import vouch.search.trail.EventStore;
import vouch.search.trail.LongStack;
import vouch.search.trail.PackedLiteral;

/**
 * Chooses which variables of a solution to let go, and states the rest as literals. Each kind of neighbourhood has a size of its own, which
 * grows while its searches end at once and shrinks while they do not. Kinds that have led to solutions are drawn more often, as in Ropke
 * and Pisinger, "An adaptive large neighborhood search heuristic for the pickup and delivery problem with time windows", 2006.
 */
public final class Neighbourhoods {
    public enum Verdict { IMPROVED, EXHAUSTED, TOO_HARD }

    /** The other variables keep their values or, in a schedule, just their order. A greedy repair keeps the values too. */
    private enum Repair { VALUES, ORDER, GREEDY }

    private static final class Kind {
        final Selector.Shape shape;
        final Repair repair;
        final int[] pool;
        double part = 0.15;
        int draws;
        double successes = 1;
        double work = 1;

        Kind(Selector.Shape shape, Repair repair, int[] pool) {
            this.shape = shape;
            this.repair = repair;
            this.pool = pool;
        }
    }

    private static final int SMALLEST_POOL = 6;
    private static final int FEWEST_GREEDY = 3;
    private static final int MOST_GREEDY = 100;
    private static final double FORGETTING = 0.99;

    private final EventStore store;
    private final Selector selector;
    private final Precedences precedences;
    private final SplittableRandom random;
    private final List<Kind> kinds = new ArrayList<>();
    private BitSet relaxed = new BitSet();
    private int drawn;
    private int[] greedyOrder = {};

    /** Each pool is a list of variables whose values may be enough to decide the others. */
    public Neighbourhoods(EventStore store, Propagation propagation, List<int[]> pools, long seed) {
        this.store = store;
        random = new SplittableRandom(seed);
        selector = new Selector(store, propagation, random);
        BitSet pooled = new BitSet();
        pools.forEach(pool -> Arrays.stream(pool).forEach(pooled::set));
        precedences = new Precedences(store, propagation, pooled::get);
        for (int[] pool : pools) {
            for (Selector.Shape shape : pool.length < SMALLEST_POOL ? new Selector.Shape[0] : Selector.Shape.values()) {
                kinds.add(new Kind(shape, Repair.VALUES, pool));
                kinds.add(new Kind(shape, Repair.GREEDY, pool));
                if (Arrays.stream(pool).anyMatch(precedences.times::get)) {
                    kinds.add(new Kind(shape, Repair.ORDER, pool));
                }
            }
        }
    }

    public boolean isEmpty() {
        return kinds.isEmpty();
    }

    /** How many variables the last neighbourhood let go. */
    public int relaxed() {
        return relaxed.cardinality();
    }

    /** The literals that a neighbourhood keeps of a solution, in a random order. */
    public long[] draw(int[] solution) {
        relaxed.clear();
        if (isEmpty()) {
            return new long[0];
        }
        Kind kind = chooseKind();
        int[] pool = selector.shuffled(Arrays.stream(kind.pool).filter(x -> !store.isFixed(x)).toArray());
        boolean greedy = kind.repair == Repair.GREEDY;
        int count = Math.min(pool.length, greedy ? greedySize(pool.length) : Math.max(2, (int) (kind.part * pool.length)));
        relaxed = selector.select(kind.shape, pool, count, solution);
        greedyOrder = greedy ? Arrays.stream(pool).filter(relaxed::get).toArray() : new int[0];
        return kept(kind, pool, solution);
    }

    /** The variables that the last neighbourhood let go, if they are to be set greedily, and else none. */
    public int[] greedyOrder() {
        return greedyOrder;
    }

    /** A greedy repair does not search its neighbourhood to the end, so nothing shows which size is right. Each scale gets a turn. */
    private int greedySize(int pool) {
        return (int) (FEWEST_GREEDY * Math.pow(Math.min(pool, MOST_GREEDY) / (double) FEWEST_GREEDY, random.nextDouble()));
    }

    private Kind chooseKind() {
        double total = kinds.stream().mapToDouble(Neighbourhoods::promise).sum();
        double left = total * random.nextDouble();
        for (drawn = 0; drawn < kinds.size() - 1 && left >= promise(kinds.get(drawn)); drawn++) {
            left -= promise(kinds.get(drawn));
        }
        return kinds.get(drawn);
    }

    private static double promise(Kind kind) {
        return (kind.successes + 0.1) / kind.work;
    }

    public void judge(Verdict verdict, long ticks) {
        if (isEmpty()) {
            return;
        }
        Kind kind = kinds.get(drawn);
        for (Kind other : kinds) {
            other.successes *= FORGETTING;
            other.work = 1 + (other.work - 1) * FORGETTING;
        }
        kind.successes += verdict == Verdict.IMPROVED ? 1 : 0;
        kind.work += (double) ticks;
        double factor = 1 + Math.max(0.05, 1 / Math.sqrt(2.0 + kind.draws++));
        if (verdict != Verdict.IMPROVED) {
            double part = verdict == Verdict.EXHAUSTED ? kind.part * factor : kind.part / factor;
            kind.part = Math.max(1.0 / kind.pool.length, Math.min(0.9, part));
        }
    }

    /** A time that no literal puts in order may only move to an earlier moment. */
    private long[] kept(Kind kind, int[] pool, int[] solution) {
        boolean keepsOrder = kind.repair == Repair.ORDER;
        LongStack literals = new LongStack();
        for (int x : pool) {
            if (relaxed.get(x) || (keepsOrder && precedences.ordered.get(x)) || !store.contains(x, solution[x])) {
                continue;
            }
            boolean exact = !(keepsOrder && precedences.times.get(x));
            if (exact && store.hasValueEvents(x)) {
                literals.push(PackedLiteral.of(x, PackedLiteral.EQUAL, solution[x]));
                continue;
            }
            if (solution[x] < store.max(x)) {
                literals.push(PackedLiteral.of(x, PackedLiteral.AT_MOST, solution[x]));
            }
            if (exact && solution[x] > store.min(x)) {
                literals.push(PackedLiteral.of(x, PackedLiteral.AT_LEAST, solution[x]));
            }
        }
        for (Precedences.Precedence precedence : keepsOrder ? precedences.all : List.<Precedences.Precedence>of()) {
            long literal = precedence.literal();
            int flag = PackedLiteral.variable(literal);
            if (PackedLiteral.holds(literal, solution[flag]) && !store.isFixed(flag) && !relaxed.get(flag)
                    && Arrays.stream(precedence.times()).noneMatch(relaxed::get)) {
                literals.push(literal);
            }
        }
        return literals.toArray();
    }
}
