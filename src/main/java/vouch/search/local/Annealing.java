package vouch.search.local;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import vouch.engine.Cost;
import vouch.engine.Fixpoint;
import vouch.engine.ReadOnlyDomains;
import vouch.engine.TrailedStore;
import vouch.flat.FlatProblem;
import vouch.search.heuristic.Heuristics;

/**
 * Walks from solution to solution, and may go to a worse one. So it can leave a local optimum, which a search under the demand to beat the
 * best cannot. Each step lets a few variables go, and gives each in turn the value that leaves the best bound on the cost.
 *
 * <p>Schrimpf and others, "Record breaking optimization results using the ruin and recreate principle", 2000. The choice of values is that
 * of Fages and Prud'homme, "Making the first solution good!", ICTAI 2017.
 */
public final class Annealing {
    private static final int MOST_RELAXED = 20;
    /** A cycle starts by taking this share of the steps that are worse, and cools until it takes next to none. */
    private static final double HOT = 0.3;
    private static final double COLD = 0.01;
    private static final int FIRST_CYCLE = 200;
    /** How far one step moves the temperature towards that share. */
    private static final double ADAPTATION = 0.3;
    private static final int TICKS_PER_STEP = 200;
    private static final long INFEASIBLE = Long.MAX_VALUE;

    private final TrailedStore store;
    private final Cost cost;
    private final MeteredSchedule schedule;
    private final Fixpoint fixpoint;
    private final SplittableRandom random;
    private final Selector selector;
    private final int[] pool;
    private int[] current = {};
    private long currentCost;
    private double temperature;
    private int cycle = FIRST_CYCLE / 2;
    private int stepsLeft;
    private long steps;
    private long moves;

    /** Takes a flat problem over. The pool has the variables whose values decide the others. */
    public Annealing(FlatProblem flat, int[] pool, long seed, Runnable clock) {
        store = flat.store;
        cost = flat.cost;
        schedule = new MeteredSchedule(Heuristics.free(0, clock).start(ReadOnlyDomains.of(store), 0), flat.propagation.size());
        fixpoint = new Fixpoint(store, flat.propagation, schedule);
        fixpoint.propagate();
        random = new SplittableRandom(seed);
        selector = new Selector(store, flat.propagation, random);
        this.pool = pool.clone();
    }

    public long ticks() {
        return schedule.ticks;
    }

    /** The share of its steps that have led to another solution. */
    public double mobility() {
        return (moves + 1.0) / (steps + 1);
    }

    /** Works for about so long, and returns the best that it has found if that costs less than this solution, or else null. */
    public int @Nullable [] improve(int[] best, long bestCost, long ticks) {
        long deadline = ticks() + ticks;
        int[] found = null;
        long least = bestCost;
        while (ticks() < deadline) {
            if (stepsLeft-- == 0) {
                cycle += Math.min(cycle, Integer.MAX_VALUE - cycle);
                stepsLeft = cycle;
                current = found == null ? best : found;
                currentCost = least;
            }
            step(COLD * Math.pow(HOT / COLD, (double) stepsLeft / cycle));
            if (currentCost < least) {
                found = current;
                least = currentCost;
            }
        }
        return found;
    }

    private void step(double acceptance) {
        steps++;
        int count = Math.min(pool.length, (int) Math.pow(Math.min(pool.length, MOST_RELAXED) + 1, random.nextDouble()));
        Selector.Shape shape = Selector.Shape.values()[random.nextInt(Selector.Shape.values().length)];
        BitSet relaxed = selector.select(shape, selector.shuffled(pool), count, current);
        store.push();
        for (int x : pool) {
            if (!relaxed.get(x)) {
                store.fix(x, current[x]);
            }
        }
        fixpoint.propagate();
        long reached = recreate() && complete() ? cost.least(store) : INFEASIBLE;
        if (reached != INFEASIBLE && accepts((double) reached - (double) currentCost, acceptance)) {
            current = new int[store.variables()];
            store.copyLeaf(current);
            currentCost = reached;
            moves++;
        }
        while (store.depth() > 0) {
            undo();
        }
        schedule.ticks += TICKS_PER_STEP + pool.length + store.variables() / 4;
    }

    /** Costs have no scale that is known beforehand. So the temperature follows the share of worse steps that is to be taken. */
    private boolean accepts(double loss, double acceptance) {
        if (loss <= 0) {
            return true;
        }
        temperature = temperature == 0 ? loss / 2 : temperature;
        boolean taken = random.nextDouble() < Math.exp(-loss / temperature);
        temperature *= Math.exp(ADAPTATION * (acceptance - (taken ? 1 : 0)) / Math.sqrt(acceptance));
        return taken;
    }

    /** The first variable must change, or the step would mostly end where it began. */
    private boolean recreate() {
        boolean moved = false;
        for (int k = 0; k < pool.length && !store.failed(); k++) {
            int x = pool[k];
            if (!store.isFixed(x)) {
                long value = bestValue(x, moved);
                if (value == INFEASIBLE && moved) {
                    return false;
                }
                moved |= value != INFEASIBLE;
                assign(x, value == INFEASIBLE ? current[x] : value);
            }
        }
        return moved && !store.failed();
    }

    /** The value that it has now wins a tie. Other ties are broken at random. */
    private long bestValue(int x, boolean mayStay) {
        long best = INFEASIBLE;
        long least = INFEASIBLE;
        int ties = 0;
        for (int value : TrialValues.of(store, x, current[x], random)) {
            long bound = value == current[x] && !mayStay ? INFEASIBLE : boundWith(x, value);
            ties = bound < least ? 1 : bound == least ? ties + 1 : ties;
            if (bound != INFEASIBLE && (bound < least || (bound == least && best != current[x] && random.nextInt(ties) == 0))) {
                best = value;
                least = bound;
            }
        }
        return best;
    }

    private long boundWith(int x, int value) {
        store.push();
        assign(x, value);
        long bound = store.failed() ? INFEASIBLE : cost.least(store);
        undo();
        return bound;
    }

    /** Sets the variables that the pool has left open. It tries three values for each, and goes back on none. */
    private boolean complete() {
        for (int x = 0; x < current.length && !store.failed(); x++) {
            if (!store.isFixed(x)) {
                int best = current[x];
                long least = boundWith(x, best);
                for (int value : new int[] {store.min(x), store.max(x)}) {
                    long bound = value == current[x] ? least : boundWith(x, value);
                    best = bound < least ? value : best;
                    least = Math.min(least, bound);
                }
                assign(x, best);
            }
        }
        return !store.failed();
    }

    private void assign(int x, long value) {
        store.fix(x, value);
        fixpoint.propagate();
    }

    private void undo() {
        store.pop();
        schedule.restored();
    }
}
