package vouch.network;

/** Values for some of the variables. */
public interface Assignment {
    /** Stands for the value of a variable that has none yet. */
    long UNKNOWN = Long.MIN_VALUE;

    /** Implies that each value given here is the witness's. */
    //@ public ghost instance boolean agrees;

    /*@ public normal_behavior
      @   ensures \result == UNKNOWN || Integer.MIN_VALUE <= \result <= Integer.MAX_VALUE;
      @   ensures agrees && \result != UNKNOWN ==> \result == Witness.at(variable);
      @ pure
      @*/
    long valueOf(int variable);
}
