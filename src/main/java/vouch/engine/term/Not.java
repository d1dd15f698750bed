package vouch.engine.term;

import vouch.engine.Store;
import vouch.network.Verdict;

/** The negation of a condition. */
public final class Not implements Condition {
    public final Condition operand;

    //@ public invariant holds <==> !operand.holds;

    //@ public normal_behavior ensures holds <==> !operand.holds; pure
    public Not(Condition operand) {
        this.operand = operand;
        //@ set holds = !operand.holds;
    }

    @Override
    public int status(Store store) {
        return Verdict.not(operand.status(store));
    }

    @Override
    public boolean enforce(Store store, boolean truth) {
        return operand.enforce(store, !truth);
    }

    @Override
    public Condition negate() {
        return operand;
    }

    @Override
    public int wakesOn() {
        return operand.wakesOn();
    }
}
