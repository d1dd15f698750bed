package vouch.engine.term;

import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.network.Constraint;
//@ model import vouch.network.Witness;

/** A variable lies in a range, or outside it. Most conditions are of this kind, so it goes to the store directly. */
public final class Literal implements Condition {
    public final int variable;
    public final int low;
    public final int high;
    public final boolean within;

    //@ public invariant holds <==> (low <= Witness.at(variable) <= high) == within;

    //@ public normal_behavior ensures holds <==> (low <= Witness.at(variable) <= high) == within; pure
    public Literal(int variable, int low, int high, boolean within) {
        this.variable = variable;
        this.low = low;
        this.high = high;
        this.within = within;
        //@ set holds = (low <= Witness.at(variable) <= high) == within;
    }

    @Override
    public int status(Store store) {
        int min = store.min(variable);
        int max = store.max(variable);
        if (low <= min && max <= high) {
            return within ? Constraint.HOLDS : Constraint.FAILS;
        }
        if (max < low || min > high || (min < low && max > high && store.next(variable, low - 1L) > high)) {
            return within ? Constraint.FAILS : Constraint.HOLDS;
        }
        return Constraint.UNDECIDED;
    }

    @Override
    public boolean enforce(Store store, boolean truth) {
        if (truth != within) {
            return low == high ? store.remove(variable, low) : Ranges.remove(store, variable, low, high);
        }
        store.raiseMin(variable, low);
        store.lowerMax(variable, high);
        return true;
    }

    @Override
    public Condition negate() {
        return new Literal(variable, low, high, !within);
    }

    @Override
    public int wakesOn() {
        return low == Integer.MIN_VALUE || high == Integer.MAX_VALUE ? Propagator.ON_BOUNDS : Propagator.ON_DOMAIN;
    }
}
