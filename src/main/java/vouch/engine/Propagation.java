package vouch.engine;

import java.util.Arrays;

/** The propagators of a problem: those that define it, and those that only follow from it. */
public final class Propagation {
    /** Whether the witness satisfies each defining propagator. */
    //@ public ghost boolean accepts;
    /** Implies that it satisfies the others too. */
    //@ public ghost boolean keeps;
    /** A defining propagator that it violates, or -1. */
    //@ public ghost int violated;
    //@ public model Object state;

    //@ spec_public
    private Propagator[] propagators = new Propagator[0]; //@ in state; maps propagators[*] \into state;
    //@ spec_public
    private boolean[] defining = new boolean[0]; //@ in state; maps defining[*] \into state;
    //@ spec_public
    private int size; //@ in state;

    /*@ public invariant 0 <= size <= propagators.length && defining.length == propagators.length;
      @ public invariant \elemtype(\typeof(propagators)) == \type(Propagator);
      @ public invariant \forall int p; 0 <= p && p < size; propagators[p] != null && (keeps ==> propagators[p].holds);
      @ public invariant accepts ? violated == -1 : 0 <= violated && violated < size && defining[violated] && !propagators[violated].holds;
      @*/

    //@ public normal_behavior ensures accepts && keeps; pure
    public Propagation() {
        //@ set accepts = true;
        //@ set keeps = true;
        //@ set violated = -1;
    }

    /** Adds a constraint. No leaf is a solution until this propagator has reported that it is entailed. */
    /*@ public normal_behavior
      @   assignable state, accepts, keeps, violated;
      @   ensures (accepts <==> \old(accepts) && propagator.holds) && (keeps <==> \old(keeps) && propagator.holds);
      @*/
    public void post(Propagator propagator) {
        int p = append(propagator, true);
        //@ set violated = accepts && !propagator.holds ? p : violated;
        //@ set accepts = accepts && propagator.holds;
    }

    /** Adds a propagator that only prunes, and never has to report that it is entailed. */
    //@ public normal_behavior assignable state, keeps; ensures keeps <==> \old(keeps) && propagator.holds;
    public int postImplied(Propagator propagator) {
        return append(propagator, false);
    }

    /*@ private normal_behavior
      @   assignable state, keeps;
      @   ensures 0 <= \result < size && propagators[\result] == propagator && defining[\result] == defines;
      @   ensures keeps <==> \old(keeps) && propagator.holds;
      @*/
    private int append(Propagator propagator, boolean defines) {
        if (size == propagators.length) {
            grow();
        }
        propagators[size] = propagator;
        defining[size] = defines;
        //@ set keeps = keeps && propagator.holds;
        return size++;
    }

    //@ private normal_behavior assignable propagators, defining; ensures size < propagators.length && \fresh(propagators) && \fresh(defining);
    private void grow() {
        Propagator[] larger = new Propagator[Capacity.after(propagators.length)];
        //@ maintaining 0 <= p <= size && (\forall int q; 0 <= q && q < p; larger[q] == propagators[q]);
        //@ loop_writes p, larger[*];
        //@ decreases size - p;
        for (int p = 0; p < size; p++) {
            larger[p] = propagators[p];
        }
        defining = Arrays.copyOf(defining, larger.length);
        propagators = larger;
    }

    /** Puts another propagator in the place of an implied one. */
    //@ normal_behavior assignable state, keeps; ensures keeps <==> \old(keeps) && propagator.holds;
    void replace(int p, Propagator propagator) {
        Fault.unless(0 <= p && p < size && !defining[p], "not an implied propagator");
        propagators[p] = propagator;
        //@ set keeps = keeps && propagator.holds;
    }

    //@ public normal_behavior ensures \result == size && -1 <= violated < \result && (accepts <==> violated < 0); pure
    public int size() {
        return size;
    }

    //@ normal_behavior requires 0 <= p < size; ensures (keeps ==> \result.holds) && (p == violated ==> !\result.holds); pure
    Propagator get(int p) {
        return propagators[p];
    }

    //@ normal_behavior requires 0 <= p < size; ensures p == violated ==> \result; pure
    boolean isDefining(int p) {
        return defining[p];
    }
}
