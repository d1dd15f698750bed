package vouch.search.learning;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vouch.search.local.Annealing;

/** Lets {@link Annealing} walk for a while, and then tries the solution that it has found, if that is the best. */
final class AnnealingTactic implements Tactic {
    private static final double LEAST_SHARE = 0.02;
    private static final double GREATEST_SHARE = 1;
    private static final long SHORTEST_RUN = 2_000_000;
    /** The walk needs a flat problem of its own. That waits until the search has done so much for each propagator. */
    private static final int TICKS_PER_PROPAGATOR = 500;
    /** Until it has paid, it runs only when the last solution lies back by this part of all the work. */
    private static final int STALL = 5;
    /** A walk that moves in fewer of its steps is stuck among the constraints. */
    private static final double AMPLE_MOBILITY = 0.1;

    private final Workspace work;
    private final Supplier<Annealing> maker;
    private final double eagerness;
    private @Nullable Annealing walk;
    private WarmStart values;
    private boolean hasValues;
    /** The work since it last gave a solution, and all its work before that. */
    private long idle;
    private long fruitful;
    /** The work of the whole search when the best solution came. */
    private long improvedAt;

    AnnealingTactic(Workspace work, Supplier<Annealing> maker, double eagerness) {
        this.work = work;
        this.maker = maker;
        this.eagerness = eagerness;
        values = new WarmStart(work.store(), Map.of());
    }

    long ticks() {
        return walk == null ? 0 : walk.ticks();
    }

    /** Some tactic or thread has found a better solution. */
    void improved() {
        improvedAt = work.ticks().getAsLong();
    }

    @Override
    public double share() {
        long ticks = work.ticks().getAsLong();
        boolean stalled = (ticks - improvedAt) * STALL > ticks;
        if (work.best() == null || (fruitful == 0 && !stalled) || ticks < (long) TICKS_PER_PROPAGATOR * work.flat().propagation.size()) {
            return 0;
        }
        double hope = (fruitful == 0 ? 0.5 : GREATEST_SHARE) * (walk == null ? 1 : Math.min(1, walk.mobility() / AMPLE_MOBILITY));
        double patience = Math.max((double) fruitful, ticks * eagerness / 20);
        return eagerness * Math.max(LEAST_SHARE, hope / Math.pow(1 + idle / patience, 2));
    }

    @Override
    public void begin() {
        walk = walk == null ? maker.get() : walk;
        Team.Incumbent best = Objects.requireNonNull(work.team().incumbent());
        int[] found = walk.improve(best.values(), best.cost(), Math.max(SHORTEST_RUN, work.ticks().getAsLong() / 64));
        Map<Integer, Integer> hint = new LinkedHashMap<>();
        IntStream.range(0, found == null ? 0 : found.length).forEach(x -> hint.put(x, Objects.requireNonNull(found)[x]));
        values = new WarmStart(work.store(), hint);
        hasValues = found != null;
    }

    @Override
    public long decide() {
        return work.strategy().decideFollowing(values);
    }

    @Override
    public boolean isRunOver() {
        return !hasValues;
    }

    /** Another thread has been quicker. */
    @Override
    public void conflicted() {
        hasValues = false;
    }

    @Override
    public void restored() {
        values.restored();
    }

    @Override
    public void solved() {
        hasValues = false;
        fruitful += idle + SHORTEST_RUN;
        idle = 0;
    }

    @Override
    public void ended(long ticks) {
        idle += ticks;
    }
}
