package vouch.engine.term;

import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.network.Constraint;

/** A truth value that depends on the variables. It can be read, and forced either way, so every condition can be reified. */
public interface Condition {
    /** Its truth at the witness. */
    //@ public ghost instance boolean holds;

    /** One of the three verdicts of {@code Constraint}. */
    /*@ public normal_behavior
      @   ensures Constraint.FAILS <= \result <= Constraint.UNDECIDED;
      @   ensures store.inside && \result != Constraint.UNDECIDED ==> (\result == Constraint.HOLDS <==> holds);
      @ pure
      @*/
    int status(Store store);

    /** Narrows domains, and loses no assignment that gives it this truth. True means that it can no longer have the other. */
    /*@ public normal_behavior
      @   assignable store.state, store.inside;
      @   ensures store.inside ==> \old(store.inside);
      @   ensures \old(store.inside) && holds == truth ==> store.inside;
      @   ensures \result && store.inside ==> holds == truth;
      @*/
    boolean enforce(Store store, boolean truth);

    /** Its verdict before any domain is looked at. */
    //@ public normal_behavior ensures (\result == Constraint.HOLDS ==> holds) && (\result == Constraint.FAILS ==> !holds); pure
    default int known() {
        return Constraint.UNDECIDED;
    }

    //@ public normal_behavior ensures \result.holds <==> !holds; pure
    default Condition negate() {
        return new Not(this);
    }

    /** A hint: the events that can change it, as a propagator names them. */
    //@ public normal_behavior ensures true; pure
    default int wakesOn() {
        return Propagator.ON_DOMAIN;
    }

    /** A hint: the events that matter if it is only ever enforced as true. */
    //@ public normal_behavior ensures true; pure
    default int wakesOnceTrue() {
        return wakesOn();
    }
}
