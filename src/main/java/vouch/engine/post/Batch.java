package vouch.engine.post;

import vouch.engine.Fault;
import vouch.engine.Propagation;
import vouch.engine.Propagator;
import vouch.engine.filter.Enforcer;
import vouch.engine.term.Always;
import vouch.engine.term.Condition;
import vouch.network.Constraint;

/** An immutable list of propagators that only prune. */
final class Batch {
    public final Propagator first;
    /** The empty batch is its own rest. */
    public final Batch rest;
    public final int length;

    /** Whether the witness satisfies them all. */
    //@ public ghost boolean holds;

    //@ public invariant length >= 0 && (length > 0 ==> rest.length < length && (holds ==> first.holds && rest.holds));

    //@ private normal_behavior ensures holds; pure
    private Batch() {
        first = new Enforcer(new Always(true), new int[0]);
        rest = this;
        length = 0;
        //@ set holds = true;
    }

    //@ private normal_behavior ensures holds <==> first.holds && rest.holds; pure
    private Batch(Propagator first, Batch rest) {
        // The prover does not know that an argument is older than the object being made.
        Fault.limit(rest.rest != this && rest.length < Integer.MAX_VALUE, "too many propagators");
        this.first = first;
        this.rest = rest;
        length = rest.length + 1;
        //@ set holds = first.holds && rest.holds;
    }

    //@ normal_behavior ensures \result.holds; pure
    static Batch empty() {
        return new Batch();
    }

    //@ normal_behavior ensures holds && propagator.holds ==> \result.holds; pure
    Batch and(Propagator propagator) {
        return new Batch(propagator, this);
    }

    //@ normal_behavior ensures holds && condition.holds ==> \result.holds; pure
    Batch and(Condition condition, int[] scope) {
        return condition.known() == Constraint.HOLDS ? this : and(new Enforcer(condition, scope));
    }

    /*@ normal_behavior
      @   assignable propagation.state, propagation.keeps;
      @   ensures \old(propagation.keeps) && holds ==> propagation.keeps;
      @*/
    void post(Propagation propagation) {
        /*@ maintaining \invariant_for(left);
          @ maintaining \old(propagation.keeps) && holds ==> propagation.keeps && left.holds;
          @ loop_writes left, propagation.state, propagation.keeps;
          @ decreases left.length;
          @*/
        for (Batch left = this; left.length > 0; left = left.rest()) {
            propagation.postImplied(left.first);
        }
    }

    //@ private normal_behavior ensures \result == rest; pure
    private Batch rest() {
        return rest;
    }
}
