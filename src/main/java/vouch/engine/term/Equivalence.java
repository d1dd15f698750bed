package vouch.engine.term;

import vouch.engine.Store;
import vouch.network.Constraint;
import vouch.network.Verdict;

/** Two conditions have the same truth. With a flag on one side, this is reification. */
public final class Equivalence implements Condition {
    public final Condition left;
    public final Condition right;

    //@ public invariant holds <==> left.holds == right.holds;

    //@ public normal_behavior ensures holds <==> left.holds == right.holds; pure
    public Equivalence(Condition left, Condition right) {
        this.left = left;
        this.right = right;
        //@ set holds = left.holds == right.holds;
    }

    @Override
    public int status(Store store) {
        int first = left.status(store);
        return first == Constraint.UNDECIDED ? first : Verdict.same(first, right.status(store));
    }

    @Override
    public boolean enforce(Store store, boolean truth) {
        int first = left.status(store);
        if (first != Constraint.UNDECIDED) {
            return right.enforce(store, truth == (first == Constraint.HOLDS));
        }
        int second = right.status(store);
        return second != Constraint.UNDECIDED && left.enforce(store, truth == (second == Constraint.HOLDS));
    }

    @Override
    public int wakesOn() {
        return Math.max(left.wakesOn(), right.wakesOn());
    }
}
