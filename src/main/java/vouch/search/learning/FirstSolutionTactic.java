package vouch.search.learning;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vouch.search.linear.FeasibilityJump;

/** Until there is a solution, it lets a local search work on the rows of the relaxation, and then tries the values that this has found. */
final class FirstSolutionTactic implements Tactic {
    private static final double LEAST_SHARE = 0.03;
    private static final long SHORTEST_RUN = 2_000_000;

    private final Workspace work;
    private final LinearTactic linear;
    private final long seed;
    private @Nullable FeasibilityJump local;
    private WarmStart values;
    private double share = 0.5;
    private int conflictsLeft;

    FirstSolutionTactic(Workspace work, LinearTactic linear, long seed) {
        this.work = work;
        this.linear = linear;
        this.seed = seed;
        values = new WarmStart(work.store(), Map.of());
    }

    long ticks() {
        return local == null ? 0 : local.ticks();
    }

    @Override
    public double share() {
        return work.best() == null && linear.relaxation() != null && (local == null || !local.isDone()) ? share : 0;
    }

    @Override
    public void begin() {
        local = local == null ? new FeasibilityJump(Objects.requireNonNull(linear.relaxation()), seed) : local;
        boolean nearer = local.run(Math.max(SHORTEST_RUN, work.ticks().getAsLong() / 32), work.clock());
        share = nearer ? share : Math.max(LEAST_SHARE, share / 2);
        values = new WarmStart(work.store(), nearer ? local.best() : Map.of());
        conflictsLeft = nearer ? work.tuning().restartUnit() : 0;
    }

    @Override
    public long decide() {
        return work.strategy().decideFollowing(values);
    }

    @Override
    public boolean isRunOver() {
        return conflictsLeft <= 0 || work.best() != null;
    }

    @Override
    public void conflicted() {
        conflictsLeft--;
    }

    @Override
    public void restored() {
        values.restored();
    }
}
