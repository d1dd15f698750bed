package vouch.engine.post;

import vouch.engine.Heuristic;
import vouch.engine.Propagation;
import vouch.engine.Search;
import vouch.engine.TrailedStore;
import vouch.engine.filter.Finders;
import vouch.network.Network;
import vouch.network.Objective;

/** Starts the search of a network. What a new {@link Search} owes is exactly the solutions of the network. */
public final class Searches {
    //@ private normal_behavior ensures true; pure
    private Searches() {
    }

    /** A search for the solutions that differ on the first {@code outputs} variables. */
    /*@ public normal_behavior
      @   ensures \fresh(\result) && (\result.pending <==> network.solved) && !\result.minimising;
      @   ensures \result.outputs == outputs && \result.variables == network.domains.length;
      @ pure
      @*/
    public static Search solutions(Network network, int outputs, Finders finders, Heuristic heuristic) {
        TrailedStore store = TrailedStore.create();
        Propagation propagation = Propagation.create();
        Loader.load(network, store, propagation, finders);
        return Search.solutions(store, propagation, heuristic, outputs);
    }

    /** A search for ever better solutions. */
    /*@ public normal_behavior
      @   ensures \fresh(\result) && (\result.pending <==> network.solved) && \result.minimising;
      @   ensures \result.variables == network.domains.length;
      @   ensures objective.expression.defined
      @       ==> \result.witnessCost == (objective.minimize ? objective.expression.value : -objective.expression.value);
      @ pure
      @*/
    public static Search optimum(Network network, Objective objective, Finders finders, Heuristic heuristic) {
        Cost cost = new Cost(objective);
        TrailedStore store = TrailedStore.create();
        Propagation propagation = Propagation.create();
        Loader.load(network, store, propagation, finders);
        return Search.optimum(store, propagation, heuristic, cost);
    }
}
