package vouch.search.learning;

import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vouch.flat.FlatProblem;
import vouch.search.finder.Origins;
import vouch.search.trail.EventStore;
import vouch.search.trail.PackedLiteral;

/**
 * The parts of one search that its tactics work with.
 *
 * @param twin makes the same flat problem again, on a store that does not learn
 * @param backjump goes back to a level
 */
record Workspace(EventStore store, FlatProblem flat, Origins origins, Team team, Learner learner, Strategy strategy, Activity activity,
        Tuning tuning, Runnable clock, LongSupplier ticks, IntConsumer backjump, Supplier<FlatProblem> twin) {
    ObjectiveProbe objective() {
        return strategy.probe;
    }

    int @Nullable [] best() {
        Team.Incumbent incumbent = team.incumbent();
        return incumbent == null ? null : incumbent.values();
    }

    boolean isOpen(long literal) {
        return !store.isTrue(literal) && !store.isTrue(PackedLiteral.not(literal));
    }
}
