package vouch.engine;

/**
 * Moves the path and the store together, one level for each step. The witness is still to be explored if it is inside the store, or
 * {@code deferred}.
 */
final class Branch {
    /** Whether the witness left the path by a decision whose refutation is still to come. */
    //@ public ghost boolean deferred;
    //@ public model nullable Object state;

    //@ spec_public
    private final TrailedStore store;
    private final Schedule schedule;
    //@ spec_public
    private final Path path = Path.create(); //@ maps path.state, path.steps, path.followed, path.byDecision \into state;

    /*@ public invariant path.steps == store.level && 0 <= store.kept <= store.level && 0 <= path.followed <= path.steps;
      @ // The witness follows every step before the level where it was lost.
      @ public invariant store.inside ? store.kept == store.level && path.followed == path.steps : path.followed >= store.kept - 1;
      @ public invariant deferred <==> path.followed == store.kept - 1 && path.byDecision;
      @*/

    //@ normal_behavior ensures this.store == store && !deferred && store.kept == 0; pure
    Branch(TrailedStore store, Schedule schedule) {
        Fault.unless(store.depth() == 0, "the store is being searched already");
        this.store = store;
        this.schedule = schedule;
        //@ set deferred = false;
    }

    //@ normal_behavior ensures \result == store.level; pure
    int depth() {
        return path.depth();
    }

    /** Whether the last step is on a variable from {@code x} up. */
    //@ normal_behavior ensures \result ==> store.level > 0; pure
    boolean endsBeyond(int x) {
        return path.depth() > 0 && path.variable(path.depth() - 1) >= x;
    }

    /** Takes a decision. What it cuts off is deferred. */
    /*@ normal_behavior
      @   assignable state, deferred, store.state, store.inside, store.level, store.kept;
      @   ensures store.inside || deferred <==> \old(store.inside) || \old(deferred);
      @   ensures store.kept > 0 ==> \old(store.inside) || \old(store.kept) > 0;
      @*/
    void decide(int x, int low, int high) {
        //@ set deferred = deferred || store.inside && !Literals.covers(x, low, high);
        path.push(x, low, high);
        store.push();
        Literals.impose(store, x, low, high);
    }

    /** Gives up the current node, and refutes the last decision. Returns false if there is none. */
    /*@ normal_behavior
      @   assignable state, deferred, store.state, store.inside, store.level, store.kept;
      @   ensures store.inside || deferred <==> \old(deferred);
      @   ensures !\result ==> !\old(deferred);
      @   ensures store.inside || store.kept > 0 ==> \old(store.kept) > 0;
      @*/
    boolean backtrack() {
        store.fail();
        /*@ maintaining \invariant_for(this) && !store.inside && (deferred <==> \old(deferred)) && store.kept <= \old(store.kept);
          @ loop_writes state, deferred, store.state, store.inside, store.level, store.kept,
          @     path.state, path.steps, path.followed, path.byDecision;
          @ decreases store.level;
          @*/
        while (path.depth() > 0 && !path.isDecision(path.depth() - 1)) {
            pop();
            store.fail();
        }
        if (path.depth() == 0) {
            return false;
        }
        refute();
        return true;
    }

    /** At the root a refutation is for good, and needs no level. */
    /*@ private normal_behavior
      @   requires store.level > 0 && !store.inside;
      @   assignable state, deferred, store.state, store.inside, store.level, store.kept;
      @   ensures store.inside || deferred <==> \old(deferred);
      @   ensures store.inside || store.kept > 0 ==> \old(store.kept) > 0;
      @*/
    private void refute() {
        store.pop();
        //@ set deferred = deferred && !store.inside;
        schedule.restored();
        if (path.depth() > 1) {
            store.push();
            path.refuteLast(store);
        } else {
            path.refuteLast(store);
            path.pop();
        }
    }

    /*@ private normal_behavior
      @   requires store.level > 0;
      @   assignable state, deferred, store.state, store.inside, store.level, store.kept;
      @   ensures store.level == \old(store.level) - 1 && (store.inside <==> \old(store.kept) > store.level);
      @   ensures store.kept == (store.inside ? store.level : \old(store.kept)) && (deferred <==> \old(deferred) && !store.inside);
      @*/
    private void pop() {
        store.pop();
        path.pop();
        //@ set deferred = deferred && !store.inside;
    }

    /** Goes back to the root, where all that was still to be explored lies inside again. */
    /*@ normal_behavior
      @   assignable state, deferred, store.state, store.inside, store.level, store.kept;
      @   ensures !deferred && store.kept == 0 && (store.inside <==> \old(store.inside) || \old(store.kept) > 0);
      @   ensures \old(deferred) ==> store.inside;
      @*/
    void restart() {
        /*@ maintaining \invariant_for(this) && (store.inside || store.kept > 0 <==> \old(store.inside) || \old(store.kept) > 0);
          @ loop_writes state, deferred, store.state, store.inside, store.level, store.kept,
          @     path.state, path.steps, path.followed, path.byDecision;
          @ decreases store.level;
          @*/
        while (path.depth() > 0) {
            pop();
            if (path.depth() == 0) {
                schedule.restored();
            }
        }
    }

    /**
     * After a solution, gives up each assignment that agrees with it on the outputs, and no other that is deferred. This works because
     * outputs are decided first, which is tested here rather than proved.
     */
    /*@ normal_behavior
      @   assignable state, deferred, store.state, store.inside, store.level, store.kept;
      @   ensures deferred <==> \old(deferred) && !solution.sameOutputs;
      @*/
    void dismiss(Leaf solution, int outputs) {
        if (endsBeyond(outputs)) {
            /*@ maintaining \invariant_for(this) && (deferred ==> \old(deferred)) && (\old(deferred) ==> deferred || store.inside);
              @ loop_writes state, deferred, store.state, store.inside, store.level, store.kept,
              @     path.state, path.steps, path.followed, path.byDecision;
              @ decreases store.level;
              @*/
            while (endsBeyond(outputs)) {
                pop();
            }
            Fault.unless(solution.isForcedBy(store), "an output was decided too late");
        }
        Fault.unless(path.leadsTo(solution), "a solution is off its branch");
    }

    //@ normal_behavior requires 0 <= step < store.level; pure
    boolean isDecision(int step) {
        return path.isDecision(step);
    }

    /** A nogood that loses nothing that is still to be explored. */
    //@ normal_behavior requires 0 <= step < store.level; ensures store.inside || deferred ==> \result.holds; pure
    Propagator nogood(int step) {
        return path.nogood(step);
    }
}
