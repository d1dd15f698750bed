package vouch.search.learning;

import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vouch.search.linear.ConflictGraph;
import vouch.search.trail.EventStore;
import vouch.search.trail.Events;
import vouch.search.trail.LongStack;
import vouch.search.trail.PackedLiteral;

/**
 * Tries single literals at the root, in passes, until a pass finds nothing. One that fails is false for good, by an ordinary nogood. A last
 * pass notes what the others imply in the conflict graph of the relaxation.
 *
 * <p>Savelsbergh, "Preprocessing and probing techniques for mixed integer programming problems", 1994.
 */
final class ProbingTactic implements Tactic {
    private static final double LEAST_SHARE = 0.03;
    private static final double USUAL_SHARE = 0.3;
    private static final long RUN = 1_000_000;
    private static final int MOST_VALUES = 512;

    private final Workspace work;
    private final EventStore store;
    private final LinearTactic linear;
    /** The literals of one variable that are yet to be tried, and the variable after it. */
    private final LongStack candidates = new LongStack();
    private int next;
    /** Whether a literal has failed in this pass. */
    private boolean fruitful;
    private @Nullable ConflictGraph graph;
    private boolean graphIsDone;
    private long pending = PackedLiteral.NONE;
    private boolean telling;
    private long deadline;
    private double share = USUAL_SHARE;
    private boolean failed;

    ProbingTactic(Workspace work, LinearTactic linear) {
        this.work = work;
        this.linear = linear;
        store = work.store();
    }

    private boolean hasCandidates() {
        return candidates.size() > 0 || next < store.variables() || fruitful;
    }

    private boolean servesGraph() {
        return !hasCandidates() && !graphIsDone && linear.relaxation() != null && linear.share() > 0;
    }

    @Override
    public double share() {
        return servesGraph() ? Math.max(share, USUAL_SHARE * Math.min(1, linear.share())) : hasCandidates() ? share : 0;
    }

    @Override
    public void begin() {
        deadline = work.ticks().getAsLong() + RUN;
        failed = false;
        work.activity().keepPhases(true);
    }

    @Override
    public boolean act() {
        if (store.depth() > 0) {
            if (graph != null) {
                Events trail = store.events();
                graph.probed((int) IntStream.range(0, trail.size()).takeWhile(event -> work.learner().needsNoNogood(trail.reason(event)))
                    .count());
            }
            work.backjump().accept(0);
            return true;
        }
        graph = servesGraph() ? Objects.requireNonNull(linear.relaxation()).conflicts : null;
        pending = graph == null ? nextCandidate() : graph.nextProbe();
        graphIsDone |= graph != null && pending == PackedLiteral.NONE;
        telling = pending != PackedLiteral.NONE && store.size(PackedLiteral.variable(pending)) <= MOST_VALUES;
        return pending == PackedLiteral.NONE;
    }

    private long nextCandidate() {
        while (hasCandidates()) {
            if (candidates.size() > 0) {
                long literal = candidates.get(candidates.size() - 1);
                candidates.truncate(candidates.size() - 1);
                if (work.isOpen(literal)) {
                    return literal;
                }
            } else if (next < store.variables()) {
                listCandidates(next++);
            } else {
                next = 0;
                fruitful = false;
            }
        }
        return PackedLiteral.NONE;
    }

    /** The ends of the domain are tried first, and then those of its values that clauses speak of. */
    private void listCandidates(int x) {
        if (store.isFixed(x)) {
            return;
        }
        for (long v = store.next(x, store.min(x)); v < store.max(x) && store.size(x) <= MOST_VALUES; v = store.next(x, v)) {
            long literal = PackedLiteral.of(x, PackedLiteral.EQUAL, (int) v);
            if (work.strategy().isAtom(literal)) {
                candidates.push(literal);
            }
        }
        candidates.push(PackedLiteral.of(x, PackedLiteral.AT_LEAST, store.max(x)));
        candidates.push(PackedLiteral.of(x, PackedLiteral.AT_MOST, store.min(x)));
    }

    @Override
    public long decide() {
        return pending;
    }

    @Override
    public boolean isRunOver() {
        return store.depth() == 0 && (share() == 0 || work.ticks().getAsLong() > deadline);
    }

    @Override
    public void conflicted() {
        // To shave one value off a large domain gains little, and could go on for ever.
        failed |= telling;
        fruitful |= telling && graph == null;
    }

    @Override
    public void ended(long ticks) {
        work.activity().keepPhases(false);
        share = failed ? 1 : Math.max(LEAST_SHARE, share / 2);
    }
}
