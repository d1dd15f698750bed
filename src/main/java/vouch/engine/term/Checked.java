package vouch.engine.term;

import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.network.Constraint;

/** Any constraint, known only once its own check can tell: the condition of last resort. */
public final class Checked implements Condition {
    public final Constraint constraint;

    //@ public invariant holds == constraint.holds;

    //@ public normal_behavior ensures holds == constraint.holds; pure
    public Checked(Constraint constraint) {
        this.constraint = constraint;
        //@ set holds = constraint.holds;
    }

    @Override
    public int status(Store store) {
        return Probe.check(constraint, store);
    }

    @Override
    public boolean enforce(Store store, boolean truth) {
        int status = status(store);
        if (status == (truth ? Constraint.FAILS : Constraint.HOLDS)) {
            store.fail();
        }
        return status != Constraint.UNDECIDED;
    }

    @Override
    public int wakesOn() {
        return Propagator.ON_FIX;
    }
}
