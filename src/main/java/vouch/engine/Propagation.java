package vouch.engine;

/** The propagators of a problem: those that define it, and those that only follow from it. */
public interface Propagation {
    //@ public model instance Object state;

    /** Whether the witness satisfies each defining propagator. */
    //@ public ghost instance boolean accepts;
    /** Implies that it satisfies the others too. */
    //@ public ghost instance boolean keeps;
    /** A defining propagator that it violates, or -1. */
    //@ public ghost instance int violated;

    //@ public normal_behavior ensures \fresh(\result) && \result.accepts && \result.keeps; pure
    static Propagation create() {
        return new ArrayPropagation();
    }

    /** Adds a constraint. No leaf is a solution until this propagator has reported that it is entailed. */
    /*@ public normal_behavior
      @   assignable state, accepts, keeps, violated;
      @   ensures (accepts <==> \old(accepts) && propagator.holds) && (keeps <==> \old(keeps) && propagator.holds);
      @*/
    void post(Propagator propagator);

    /** Adds a propagator that only prunes, and never has to report that it is entailed. Returns its index. */
    //@ public normal_behavior assignable state, keeps; ensures keeps <==> \old(keeps) && propagator.holds;
    int postImplied(Propagator propagator);

    /** Puts another propagator in the place of an implied one. */
    //@ public normal_behavior assignable state, keeps; ensures keeps <==> \old(keeps) && propagator.holds;
    void replace(int p, Propagator propagator);

    //@ public normal_behavior ensures 0 <= \result && -1 <= violated < \result && (accepts <==> violated < 0); pure
    int size();

    //@ public normal_behavior ensures (keeps ==> \result.holds) && (p == violated ==> !\result.holds); pure
    Propagator get(int p);

    //@ public normal_behavior ensures p == violated ==> \result; pure
    boolean isDefining(int p);
}
