package vouch.search.learning;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vouch.search.local.Neighbourhoods;
import vouch.search.trail.PackedLiteral;

/**
 * Large neighbourhood search: it assumes most of the best solution, and searches the rest for a few conflicts. The assumptions are only
 * decisions, so what it learns holds everywhere. Shaw, "Using constraint programming and local search methods to solve vehicle routing
 * problems", CP 1998.
 */
final class NeighbourhoodTactic implements Tactic {
    private static final double LEAST_SHARE = 0.08;
    private static final double GREATEST_SHARE = 4;
    private static final int CONFLICTS = 60;
    private static final int GREEDY_CONFLICTS = 10;

    private final Workspace work;
    private final Supplier<Neighbourhoods> maker;
    private final double eagerness;
    private final Assumptions assumptions;
    private final BoundImpact greedy;
    private @Nullable Neighbourhoods neighbourhoods;
    private int @Nullable [] centre;
    private int conflictsLeft;
    private int slack;
    private boolean exhausted;
    private boolean improved;
    /** The work since a neighbourhood last gave a solution, and all the work before that. */
    private long idle;
    private long fruitful;

    NeighbourhoodTactic(Workspace work, Supplier<Neighbourhoods> maker, double eagerness, long seed) {
        this.work = work;
        this.maker = maker;
        this.eagerness = eagerness;
        assumptions = new Assumptions(work.store());
        greedy = new BoundImpact(work, seed);
    }

    @Override
    public double share() {
        if (work.best() == null || (neighbourhoods != null && neighbourhoods.isEmpty())) {
            return 0;
        }
        double hope = fruitful == 0 ? 1 : GREATEST_SHARE;
        double patience = Math.max(fruitful / 2.0, work.ticks().getAsLong() / 20.0);
        return eagerness * Math.max(LEAST_SHARE, hope / Math.pow(1 + idle / patience, 2));
    }

    @Override
    public void begin() {
        neighbourhoods = neighbourhoods == null ? maker.get() : neighbourhoods;
        centre = Objects.requireNonNull(work.best());
        assumptions.set(neighbourhoods.draw(centre));
        greedy.start(neighbourhoods.greedyOrder());
        conflictsLeft = neighbourhoods.greedyOrder().length > 0 ? GREEDY_CONFLICTS : CONFLICTS;
        slack = Math.max(1, neighbourhoods.relaxed() / 4);
        exhausted = false;
        improved = false;
    }

    /** A few assumptions may turn out false. Those are the variables that only follow from others, such as the parts of the cost. */
    @Override
    public boolean isRunOver() {
        exhausted = !improved && assumptions.passDenied() > slack;
        return exhausted || conflictsLeft <= 0 || work.best() != centre;
    }

    @Override
    public boolean act() {
        return greedy.act();
    }

    @Override
    public long decide() {
        long literal = assumptions.decide();
        literal = literal != PackedLiteral.NONE ? literal : greedy.decide();
        return literal != PackedLiteral.NONE ? literal : work.strategy().decideActively(work.strategy()::aim);
    }

    /** A conflict among the assumptions says nothing of how hard the rest is. */
    @Override
    public void conflicted() {
        conflictsLeft -= work.store().depth() > assumptions.depth() || work.learner().conflicts() % 4 == 0 ? 1 : 0;
    }

    @Override
    public void restored() {
        greedy.restored();
        assumptions.restored();
    }

    @Override
    public void solved() {
        improved = true;
    }

    @Override
    public void ended(long ticks) {
        idle += ticks;
        if (improved) {
            fruitful += idle;
            idle = 0;
        }
        Objects.requireNonNull(neighbourhoods).judge(improved ? Neighbourhoods.Verdict.IMPROVED
            : exhausted ? Neighbourhoods.Verdict.EXHAUSTED : Neighbourhoods.Verdict.TOO_HARD, ticks);
    }
}
