package vouch.network;

/** An immutable constraint of any arity. Each implementation defines {@code holds} by an invariant: its meaning. */
public interface Constraint {
    int FAILS = 0;
    int HOLDS = 1;
    /** A variable has no value yet, or a number left the 64-bit range. */
    int UNDECIDED = 2;

    /** Whether the witness satisfies this constraint. */
    //@ public ghost instance boolean holds;

    /** The variables read, in any order, repeats allowed. No proof rests on it: one left out leaves a check undecided. */
    //@ public normal_behavior ensures \fresh(\result); pure
    int[] scope();

    /** Decides the constraint once its whole scope has values, and sooner where that is cheap. */
    /*@ public normal_behavior
      @   ensures \result == FAILS || \result == HOLDS || \result == UNDECIDED;
      @   ensures values.agrees && \result != UNDECIDED ==> (\result == HOLDS <==> holds);
      @ pure
      @*/
    int check(Assignment values);
}
