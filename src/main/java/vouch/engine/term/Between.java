package vouch.engine.term;

import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.network.Constraint;

/** A term lies between two bounds. On a {@link LinearSum} this is linear = and &le;, and its negation is linear &ne;. */
public final class Between implements Condition {
    public final Term term;
    public final long low;
    public final long high;

    /*@ public invariant -Bounds.INFINITY <= low < Bounds.INFINITY && -Bounds.INFINITY < high <= Bounds.INFINITY;
      @ public invariant holds <==> Bounds.above(term.value, low) && Bounds.below(term.value, high);
      @*/

    /*@ public normal_behavior
      @   requires -Bounds.INFINITY <= low < Bounds.INFINITY && -Bounds.INFINITY < high <= Bounds.INFINITY;
      @   ensures holds <==> Bounds.above(term.value, low) && Bounds.below(term.value, high);
      @ pure
      @*/
    public Between(Term term, long low, long high) {
        this.term = term;
        this.low = low;
        this.high = high;
        //@ set holds = Bounds.above(term.value, low) && Bounds.below(term.value, high);
    }

    @Override
    public int status(Store store) {
        long min = term.min(store);
        if (min > high) {
            return Constraint.FAILS;
        }
        long max = term.max(store);
        if (max < low) {
            return Constraint.FAILS;
        }
        return low <= min && max <= high ? Constraint.HOLDS : Constraint.UNDECIDED;
    }

    @Override
    public boolean enforce(Store store, boolean truth) {
        if (truth) {
            return term.narrow(store, low, high);
        }
        if (low == -Bounds.INFINITY) {
            return high < Bounds.INFINITY && term.narrow(store, high + 1, Bounds.INFINITY);
        }
        if (high == Bounds.INFINITY) {
            return term.narrow(store, -Bounds.INFINITY, low - 1);
        }
        term.exclude(store, low, high);
        return status(store) == Constraint.FAILS;
    }

    @Override
    public int wakesOn() {
        return term.seesHoles() ? Propagator.ON_DOMAIN : Propagator.ON_BOUNDS;
    }
}
