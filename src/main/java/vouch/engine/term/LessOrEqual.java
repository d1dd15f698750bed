package vouch.engine.term;

import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.network.Constraint;
//@ model import vouch.network.Witness;

/** The sum x + offset is at most y: the commonest linear inequality, without the cost of a list. */
public final class LessOrEqual implements Condition {
    public final int x;
    public final long offset;
    public final int y;

    //@ public invariant Bounds.isBound(offset) && (holds <==> Witness.at(x) + offset <= Witness.at(y));

    //@ public normal_behavior requires Bounds.isBound(offset); ensures holds <==> Witness.at(x) + offset <= Witness.at(y); pure
    public LessOrEqual(int x, long offset, int y) {
        this.x = x;
        this.offset = offset;
        this.y = y;
        //@ set holds = Witness.at(x) + offset <= Witness.at(y);
    }

    @Override
    public int status(Store store) {
        if (store.max(x) + offset <= store.min(y)) {
            return Constraint.HOLDS;
        }
        return store.min(x) + offset > store.max(y) ? Constraint.FAILS : Constraint.UNDECIDED;
    }

    @Override
    public boolean enforce(Store store, boolean truth) {
        if (truth) {
            store.raiseMin(y, store.min(x) + offset);
            store.lowerMax(x, store.max(y) - offset);
            return store.max(x) + offset <= store.min(y);
        }
        store.raiseMin(x, store.min(y) - offset + 1);
        store.lowerMax(y, store.max(x) + offset - 1);
        return store.min(x) + offset > store.max(y);
    }

    @Override
    public int wakesOn() {
        return Propagator.ON_BOUNDS;
    }
}
