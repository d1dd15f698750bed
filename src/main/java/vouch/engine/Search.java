package vouch.engine;

//@ model import vouch.network.Witness;

/**
 * Depth-first search with restarts, as an iterator. The theorem is the contract of {@link #next}. It is about any witness, so each
 * solution is reported exactly once and nothing else is; with an objective, each is better than the last and the last is optimal.
 */
public final class Search {
    /** A restart learns nothing from the steps below this depth, as their nogoods would be long and seldom of use. */
    private static final int NOGOOD_DEPTH = 400;

    /** Whether the witness is a solution still owed: none so far has had its outputs or, when minimising, has cost as little. */
    //@ public ghost boolean pending;
    //@ public ghost int variables;
    /** Whether the last solution is the witness. */
    //@ public ghost boolean isWitness;
    /** Whether the last solution and the witness agree on the outputs. */
    //@ public ghost boolean sameOutputs;
    //@ public model nullable Object state;

    //@ spec_public
    private final TrailedStore store; //@ maps store.state, store.inside, store.level, store.kept \into state;
    //@ spec_public
    private final Propagation propagation; //@ maps propagation.state, propagation.keeps \into state;
    //@ spec_public
    private final Fixpoint fixpoint; //@ maps fixpoint.scratch \into state;
    //@ spec_public
    private final Branch branch; //@ maps branch.state, branch.deferred \into state;
    private final Heuristic heuristic;
    private final Schedule schedule;

    //@ spec_public
    private final boolean minimising;
    //@ spec_public
    private final Objective objective;
    /** Where the {@link Bound} is among the propagators. */
    private final int boundIndex;
    //@ spec_public
    private final int outputs;

    //@ spec_public
    private final Leaf leaf; //@ maps leaf.state, leaf.isWitness, leaf.sameOutputs \into state;
    //@ spec_public
    private long best; //@ in state;
    //@ spec_public
    private boolean found; //@ in state;
    //@ spec_public
    private boolean exhausted; //@ in state;

    /*@ public invariant fixpoint.store == store && fixpoint.propagation == propagation && branch.store == store;
      @ public invariant leaf.outputs == outputs && leaf.variables == variables && store.count == variables;
      @ public invariant isWitness == leaf.isWitness && sameOutputs == leaf.sameOutputs;
      @
      @ // Nothing owed is lost.
      @ public invariant pending ==> (store.inside || branch.deferred) && propagation.keeps && !exhausted;
      @ public invariant pending && minimising && found ==> objective.cost < best;
      @ // No solution that is still to be explored has been reported; nor has any at the root, while restarts are allowed.
      @ public invariant (store.inside || branch.deferred || store.kept > 0 && (minimising || !found))
      @     && propagation.accepts && (minimising && found ==> objective.cost < best) ==> pending;
      @*/

    /** Searches for the solutions that differ on the first {@code outputs} variables. */
    /*@ public normal_behavior
      @   requires store.inside && propagation.accepts ==> propagation.keeps;
      @   assignable store.state, propagation.state, propagation.keeps;
      @   ensures (pending <==> store.inside && propagation.accepts) && !minimising;
      @   ensures this.outputs == outputs && variables == store.count;
      @*/
    public Search(TrailedStore store, Propagation propagation, Heuristic heuristic, int outputs) {
        this(store, propagation, heuristic, outputs, new NoObjective(), false);
    }

    /** Searches for ever cheaper solutions. */
    /*@ public normal_behavior
      @   requires store.inside && propagation.accepts ==> propagation.keeps;
      @   assignable store.state, propagation.state, propagation.keeps;
      @   ensures (pending <==> store.inside && propagation.accepts) && minimising;
      @   ensures this.objective == objective && variables == store.count;
      @*/
    public Search(TrailedStore store, Propagation propagation, Heuristic heuristic, Objective objective) {
        this(store, propagation, heuristic, store.variables(), objective, true);
    }

    /*@ private normal_behavior
      @   requires store.inside && propagation.accepts ==> propagation.keeps;
      @   assignable store.state, propagation.state, propagation.keeps;
      @   ensures (pending <==> store.inside && propagation.accepts) && this.minimising == minimising;
      @   ensures this.objective == objective && this.outputs == outputs && variables == store.count;
      @   ensures \invariant_for(branch) && \invariant_for(fixpoint);
      @*/
    private Search(TrailedStore store, Propagation propagation, Heuristic heuristic, int outputs, Objective objective, boolean minimising) {
        Fault.unless(0 <= outputs && outputs <= store.variables(), "more outputs than variables");
        this.store = store;
        this.propagation = propagation;
        this.heuristic = heuristic;
        this.outputs = outputs;
        this.objective = objective;
        this.minimising = minimising;
        schedule = heuristic.start(store, outputs);
        boundIndex = minimising ? propagation.postImplied(new Bound(objective, false, 0)) : -1;
        fixpoint = new Fixpoint(store, propagation, schedule);
        branch = new Branch(store, schedule);
        leaf = Leaf.create(store.variables(), outputs);
        //@ set variables = store.count;
        //@ set pending = store.inside && propagation.accepts;
        //@ set isWitness = leaf.isWitness;
        //@ set sameOutputs = leaf.sameOutputs;
    }

    /** Moves to the next solution, or returns false when none is owed. If it throws, the search must not be used again. */
    /*@ public normal_behavior
      @   assignable state, pending, isWitness, sameOutputs;
      @   // Sound, and never twice.
      @   ensures \result && isWitness ==> \old(pending) && (minimising ==> best == objective.cost);
      @   // Only what is reported stops being owed.
      @   ensures \result ==> (pending <==> \old(pending) && (minimising ? objective.cost < best : !sameOutputs));
      @   // Complete.
      @   ensures !\result ==> !\old(pending) && !pending;
      @*/
    public boolean next() {
        boolean solved = false;
        /*@ maintaining \invariant_for(this) && \invariant_for(branch) && \invariant_for(fixpoint);
          @ maintaining solved && isWitness ==> \old(pending) && (minimising ==> best == objective.cost);
          @ maintaining pending <==> \old(pending) && (!solved || (minimising ? objective.cost < best : !sameOutputs));
          @ loop_writes solved, state, pending, isWitness, sameOutputs;
          @*/
        while (!solved && !exhausted) {
            solved = descend() && accept();
            if (!solved) {
                backtrack();
            }
        }
        return solved;
    }

    /** Decides and propagates until the store fails, or is a leaf. */
    /*@ private normal_behavior
      @   assignable state;
      @   ensures \invariant_for(branch) && \invariant_for(fixpoint) && (!\result ==> !store.inside);
      @*/
    private boolean descend() {
        int x = propagateAndChoose();
        //@ maintaining \invariant_for(this) && \invariant_for(branch) && \invariant_for(fixpoint);
        //@ loop_writes x, state;
        while (x >= 0) {
            decide(x);
            x = propagateAndChoose();
        }
        return !store.failed();
    }

    //@ private normal_behavior assignable store.state, store.inside, fixpoint.scratch; ensures \invariant_for(branch);
    private int propagateAndChoose() {
        fixpoint.propagate();
        return store.failed() ? -1 : Hints.variable(store, heuristic.variable(), outputs, branch.endsBeyond(outputs));
    }

    //@ private normal_behavior assignable state; ensures \invariant_for(branch) && \invariant_for(fixpoint);
    private void decide(int x) {
        int low = heuristic.low(x);
        int high = heuristic.high(x);
        if (!Hints.splits(store, x, low, high)) {
            low = store.min(x);
            high = low;
        }
        branch.decide(x, low, high);
    }

    /** Reports the leaf if it is a solution that is owed, and fails the store either way. */
    /*@ private normal_behavior
      @   assignable state, pending, isWitness, sameOutputs;
      @   ensures \result && isWitness ==> \old(pending) && (minimising ==> best == objective.cost);
      @   ensures pending <==> \old(pending) && (!\result || (minimising ? objective.cost < best : !sameOutputs));
      @   ensures \invariant_for(branch) && \invariant_for(fixpoint) && !store.inside;
      @*/
    private boolean accept() {
        fixpoint.settle();
        if (store.failed()) {
            return false;
        }
        long cost = objective.value(store);
        if (minimising && found && cost >= best) {
            store.fail();
            return false;
        }
        copyLeaf();
        heuristic.solved();
        if (minimising) {
            improve(cost);
        } else {
            dismiss();
        }
        return true;
    }

    /*@ private normal_behavior
      @   assignable leaf.state, leaf.isWitness, leaf.sameOutputs, isWitness, sameOutputs;
      @   ensures isWitness == store.inside && (isWitness ==> sameOutputs);
      @*/
    private void copyLeaf() {
        leaf.read(store);
        //@ set isWitness = leaf.isWitness;
        //@ set sameOutputs = leaf.sameOutputs;
    }

    /*@ private normal_behavior
      @   requires minimising && (found ==> cost < best) && (store.inside ==> cost == objective.cost);
      @   assignable store.state, store.inside, propagation.state, propagation.keeps, best, found, pending;
      @   ensures best == cost && (pending <==> \old(pending) && objective.cost < best) && !store.inside && \invariant_for(branch);
      @*/
    private void improve(long cost) {
        Propagator bound = new Bound(objective, true, cost);
        best = cost;
        found = true;
        //@ set pending = pending && objective.cost < best;
        store.fail();
        propagation.replace(boundIndex, bound);
        schedule.add(boundIndex, bound);
    }

    /*@ private normal_behavior
      @   requires !minimising && (store.inside ==> sameOutputs);
      @   assignable store.state, store.inside, store.level, store.kept, branch.state, branch.deferred, found, pending;
      @   ensures (pending <==> \old(pending) && !sameOutputs) && !store.inside && \invariant_for(branch);
      @*/
    private void dismiss() {
        branch.dismiss(leaf, outputs);
        store.fail();
        found = true;
        //@ set pending = pending && !sameOutputs;
    }

    //@ private normal_behavior requires !store.inside; assignable state; ensures \invariant_for(branch) && \invariant_for(fixpoint);
    private void backtrack() {
        if (!branch.backtrack()) {
            exhausted = true;
        } else if ((minimising || !found) && heuristic.wantsRestart()) {
            restart();
        }
    }

    //@ private normal_behavior requires minimising || !found; assignable state; ensures \invariant_for(branch) && \invariant_for(fixpoint);
    private void restart() {
        int steps = Math.min(branch.depth(), NOGOOD_DEPTH);
        /*@ maintaining 0 <= step && \invariant_for(this) && \invariant_for(fixpoint) && \invariant_for(branch);
          @ loop_writes step, propagation.state, propagation.keeps;
          @ decreases steps - step;
          @*/
        for (int step = 0; step < steps; step++) {
            learn(step);
        }
        branch.restart();
    }

    //@ private normal_behavior requires 0 <= step < store.level; assignable propagation.state, propagation.keeps;
    private void learn(int step) {
        if (!branch.isDecision(step)) {
            Propagator nogood = branch.nogood(step);
            schedule.add(propagation.postImplied(nogood), nogood);
        }
    }

    /** The last solution, by variable. */
    /*@ public normal_behavior
      @   ensures \fresh(\result) && \result.length == variables && 0 <= outputs <= variables;
      @   ensures isWitness <==> (\forall int x; 0 <= x && x < variables; \result[x] == Witness.at(x));
      @   ensures sameOutputs <==> (\forall int x; 0 <= x && x < outputs; \result[x] == Witness.at(x));
      @ pure
      @*/
    public int[] solution() {
        return leaf.values();
    }

    /** The cost of the last solution, when minimising. */
    //@ public normal_behavior ensures \result == best; pure
    public long cost() {
        return best;
    }
}
