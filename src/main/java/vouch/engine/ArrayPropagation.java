package vouch.engine;

import java.util.Arrays;

/** A {@link Propagation} in arrays that grow. */
final class ArrayPropagation implements Propagation {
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

    //@ normal_behavior ensures accepts && keeps; pure
    ArrayPropagation() {
        //@ set accepts = true;
        //@ set keeps = true;
        //@ set violated = -1;
    }

    @Override
    public void post(Propagator propagator) {
        int p = append(propagator, true);
        //@ set violated = accepts && !propagator.holds ? p : violated;
        //@ set accepts = accepts && propagator.holds;
    }

    @Override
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

    /*@ private normal_behavior
      @   assignable propagators, defining;
      @   ensures size < propagators.length && \fresh(propagators) && \fresh(defining);
      @*/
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

    @Override
    public void replace(int p, Propagator propagator) {
        Fault.unless(0 <= p && p < size && !defining[p], "not an implied propagator");
        propagators[p] = propagator;
        //@ set keeps = keeps && propagator.holds;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Propagator get(int p) {
        Fault.unless(0 <= p && p < size, "no such propagator");
        return propagators[p];
    }

    @Override
    public boolean isDefining(int p) {
        Fault.unless(0 <= p && p < size, "no such propagator");
        return defining[p];
    }
}
