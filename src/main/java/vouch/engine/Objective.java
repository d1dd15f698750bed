package vouch.engine;

/** A cost to minimise. To maximise, negate it. */
public interface Objective {
    /** Stands in frames for what an objective keeps for itself. */
    //@ public model instance Object scratch;

    /** The cost of the witness. */
    //@ public ghost instance \bigint cost;

    /** Narrows domains, and loses no assignment that costs at most {@code bound}. */
    /*@ public normal_behavior
      @   assignable store.state, store.inside, scratch;
      @   ensures store.inside ==> \old(store.inside);
      @   ensures \old(store.inside) && cost <= bound ==> store.inside;
      @*/
    void atMost(Store store, long bound);

    /** The cost, once every variable is fixed and every constraint accepts. A cost that cannot be told is a {@link Fault}. */
    //@ public normal_behavior ensures store.inside ==> \result == cost; pure
    long value(Store store);

    /** The variables whose bounds bear on the cost. A hint. */
    //@ public normal_behavior ensures true; pure
    int[] scope();
}
