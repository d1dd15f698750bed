package vouch.solve;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import vouch.engine.TrailedStore;
import vouch.flat.Finders;
import vouch.flat.FlatProblem;
import vouch.flat.Flattening;
import vouch.network.CartesianProduct;
import vouch.network.Network;
import vouch.network.Objective;
import vouch.solve.copy.NetworkCopy;

/** A task as the fast solver takes it: a network, and its objective if the run optimises. Nothing changes it, so threads share it. */
final class FastProblem {
    final Task task;
    final Layout layout;
    final Network network;
    final @Nullable Objective objective;

    FastProblem(Task task) {
        this.task = task;
        layout = new Layout(task.model(), task.goal() == Goal.COUNT ? Mentions.freeVariables(task.model()) : new BitSet());
        if (layout.leavesOut) {
            task.steps().took("multiplying the count by the values of variables that occur nowhere", CartesianProduct.class);
        }
        NetworkCopy copy = NetworkCopy.of(task.model(), layout.places);
        network = copy.network();
        objective = task.optimises() ? copy.objective() : null;
    }

    /** A flat problem on a new store, which no unproved code can write to. */
    FlatProblem flatten(Finders finders) {
        return Flattening.into(TrailedStore.create(), network, objective, finders);
    }
}
