package vouch.flat;

import vouch.engine.Domains;
import vouch.engine.Propagator;
import vouch.engine.propagator.ElementPropagator;
import vouch.engine.view.Bounds;
import vouch.engine.view.LiteralList;
import vouch.engine.view.View;
import vouch.engine.view.Views;

/** The entry of a list at an index that counts from 0. */
final class ElementValue implements Definition {
    private static final int MANY_VALUES = 128;

    public final View[] list;
    public final View index;

    /*@ public invariant \forall int i; 0 <= i && i < list.length; list[i] != null;
      @ public invariant (defined <==> 0 <= index.value < list.length) && (defined ==> value == list[(int) index.value].value);
      @*/

    /*@ normal_behavior
      @   requires \forall int i; 0 <= i && i < list.length; list[i] != null;
      @   ensures (defined <==> 0 <= index.value < list.length) && (defined ==> value == list[(int) index.value].value);
      @ pure
      @*/
    ElementValue(View[] list, View index) {
        this.list = list;
        this.index = index;
        //@ set defined = 0 <= index.value && index.value < list.length;
        //@ set value = defined ? list[(int) index.value].value : 0;
    }

    @Override
    public long min(Domains domains) {
        long min = Bounds.INFINITY;
        //@ maintaining 0 <= k <= list.length && (domains.inside && defined && index.value < k ==> min <= value);
        //@ loop_writes k, min;
        //@ decreases list.length - k;
        for (int k = 0; k < list.length; k++) {
            min = Math.min(min, list[k].min(domains));
        }
        return min;
    }

    @Override
    public long max(Domains domains) {
        long max = -Bounds.INFINITY;
        //@ maintaining 0 <= k <= list.length && (domains.inside && defined && index.value < k ==> value <= max);
        //@ loop_writes k, max;
        //@ decreases list.length - k;
        for (int k = 0; k < list.length; k++) {
            max = Math.max(max, list[k].max(domains));
        }
        return max;
    }

    @Override
    public void post(FlatBuilder out, View result) {
        // Holes in a time or a load are many, tell little, and make for nogoods that are seldom of use again.
        boolean isQuantity = Views.scope(list).length > 0 && result.min(out.domains()) + MANY_VALUES <= result.max(out.domains());
        out.add(LiteralList.empty(), propagator(result, !isQuantity));
    }

    //@ private normal_behavior ensures \result.holds <==> defined && result.value == value; pure
    private Propagator propagator(View result, boolean byValues) {
        return new ElementPropagator(list, index, result, byValues);
    }
}
