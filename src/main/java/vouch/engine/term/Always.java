package vouch.engine.term;

import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.network.Constraint;

/** True, or false, whatever the variables are. */
public final class Always implements Condition {
    public final boolean answer;

    //@ public invariant holds == answer;

    //@ public normal_behavior ensures holds == answer; pure
    public Always(boolean answer) {
        this.answer = answer;
        //@ set holds = answer;
    }

    @Override
    public int status(Store store) {
        return answer ? Constraint.HOLDS : Constraint.FAILS;
    }

    @Override
    public boolean enforce(Store store, boolean truth) {
        if (truth != answer) {
            store.fail();
        }
        return true;
    }

    @Override
    public int known() {
        return answer ? Constraint.HOLDS : Constraint.FAILS;
    }

    @Override
    public Condition negate() {
        return new Always(!answer);
    }

    @Override
    public int wakesOn() {
        return Propagator.ON_FIX;
    }
}
