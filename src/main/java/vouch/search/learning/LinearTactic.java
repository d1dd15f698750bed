package vouch.search.learning;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vouch.search.linear.Lemma;
import vouch.search.linear.Relaxation;
import vouch.search.trail.EventStore;
import vouch.search.trail.PackedLiteral;

/**
 * The complete search with the linear relaxation solved at each node, and cuts at the root. It gets more of the work if the relaxation has
 * a part in many conflicts, and less and less if not.
 */
final class LinearTactic implements Tactic {
    private static final double LEAST_SHARE = 0.02;
    private static final double GREATEST_SHARE = 8;
    /** A relaxation that helps in this part of the conflicts gets the greatest share. */
    private static final double AMPLE_PART = 0.5;
    /** Building the relaxation waits until the search has done this much for each propagator, times the unit of restarts. */
    private static final int TICKS_PER_PROPAGATOR = 2;
    private static final long SHORTEST_RUN = 3_000_000;
    /** The first run starts from no basis, and may settle the problem at the root. */
    private static final long FIRST_RUN = 4 * SHORTEST_RUN;
    private static final int ROUNDS_PER_RUN = 10;
    /** Cuts that have not moved the bound for so many rounds are sought no more, until something else moves it. */
    private static final int IDLE_ROUNDS = 8;

    private final Workspace work;
    private final EventStore store;
    private final double eagerness;
    private final Relaxation.Extent extent;
    private @Nullable Relaxation relaxation;
    private double share = 1;
    private int runs;
    private long deadline;
    private int conflictsLeft;
    private int conflicts;
    private int helped;
    private int rounds;
    private int idleRounds;
    private double rootValue = Double.NaN;
    private boolean gained;

    LinearTactic(Workspace work, double eagerness, Relaxation.Extent extent) {
        this.work = work;
        this.extent = extent;
        this.eagerness = eagerness;
        store = work.store();
    }

    /** Null until the first run. */
    @Nullable Relaxation relaxation() {
        return relaxation;
    }

    /** It hears of changes only during its own runs. */
    void changed(int x) {
        if (relaxation != null) {
            relaxation.changed(x);
        }
    }

    @Override
    public void restored() {
        if (relaxation != null) {
            relaxation.restored();
        }
    }

    long ticks() {
        return relaxation == null ? 0 : relaxation.ticks();
    }

    boolean pays() {
        return work.objective().variable() >= 0 && runs > 0 && share() >= 1;
    }

    @Override
    public double share() {
        if (relaxation == null) {
            long wait = (long) TICKS_PER_PROPAGATOR * work.flat().propagation.size() * work.tuning().restartUnit();
            return work.ticks().getAsLong() > wait && work.tuning().addsUp(work.learner().conflicts()) ? eagerness : 0;
        }
        return relaxation.isUseless() ? 0 : share * eagerness;
    }

    @Override
    public void begin() {
        if (relaxation == null) {
            relaxation = new Relaxation(store, work.flat().propagation, work.origins(), work.team().log, work.objective().variable(),
                work.objective().minimises(), extent);
        }
        relaxation.catchUp();
        long now = work.ticks().getAsLong();
        deadline = now + Math.max(runs == 0 ? FIRST_RUN : SHORTEST_RUN, now / 8);
        conflictsLeft = work.tuning().restartUnit() * RunLengths.luby(++runs);
        conflicts = 0;
        helped = 0;
        rounds = 0;
        gained = false;
    }

    @Override
    public boolean act() {
        Relaxation program = Objects.requireNonNull(relaxation);
        List<Lemma> lemmas = program.deduce(deadline - work.ticks().getAsLong(), work.clock());
        lemmas.forEach(work.learner()::apply);
        gained |= store.depth() == 0 && !lemmas.isEmpty();
        return !lemmas.isEmpty() || (store.depth() == 0 && program.isSolved() && cut(program)) || isRunOver();
    }

    private boolean cut(Relaxation program) {
        int objective = work.objective().variable();
        double value = objective < 0 ? 0 : program.value(objective);
        idleRounds = Math.abs(value - rootValue) > 1e-6 * (1 + Math.abs(value)) ? 0 : idleRounds;
        rootValue = value;
        return rounds++ < ROUNDS_PER_RUN && idleRounds++ < IDLE_ROUNDS && program.cut() > 0;
    }

    /** Every other run branches on a fractional value. The rest choose as the plain search does, and take their values from here. */
    @Override
    public long decide() {
        Relaxation program = Objects.requireNonNull(relaxation);
        Strategy strategy = work.strategy();
        if (!strategy.isFree() || !program.isSolved()) {
            return strategy.decide(false);
        }
        long literal = runs % 2 == 1 ? program.fractional(strategy::importance) : PackedLiteral.NONE;
        return literal != PackedLiteral.NONE ? literal : strategy.decideActively(x -> program.suggestion(x, strategy.aim(x)));
    }

    @Override
    public boolean isRunOver() {
        return (conflictsLeft <= 0 && work.strategy().isFree()) || work.ticks().getAsLong() > deadline
            || Objects.requireNonNull(relaxation).isUseless();
    }

    @Override
    public void conflicted() {
        conflictsLeft--;
        conflicts++;
        helped += work.learner().usedLemma() ? 1 : 0;
    }

    @Override
    public void solved() {
        gained = true;
    }

    @Override
    public void ended(long ticks) {
        double part = (double) helped / (conflicts + 5);
        double deserved = Math.max(gained ? 1 : LEAST_SHARE, GREATEST_SHARE * Math.min(1, Math.pow(part / AMPLE_PART, 2)));
        share = Math.sqrt(share * deserved);
    }
}
