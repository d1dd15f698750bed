package vouch.engine.term;

import vouch.engine.Store;
import vouch.network.Constraint;

/** Or, and And: the connective that one operand can decide, by being true or by being false. */
public final class Junction implements Condition {
    /** The truth with which one operand decides the whole: true for Or. */
    public final boolean decisive;
    public final Condition left;
    public final Condition right;

    //@ public invariant holds <==> (decisive ? left.holds || right.holds : left.holds && right.holds);

    //@ public normal_behavior ensures holds <==> (decisive ? left.holds || right.holds : left.holds && right.holds); pure
    public Junction(boolean decisive, Condition left, Condition right) {
        this.decisive = decisive;
        this.left = left;
        this.right = right;
        //@ set holds = decisive ? left.holds || right.holds : left.holds && right.holds;
    }

    @Override
    public int status(Store store) {
        int decided = decisive ? Constraint.HOLDS : Constraint.FAILS;
        int first = left.status(store);
        if (first == decided) {
            return decided;
        }
        int second = right.status(store);
        return second == decided || second == first ? second : Constraint.UNDECIDED;
    }

    @Override
    public boolean enforce(Store store, boolean truth) {
        if (truth != decisive) {
            boolean leftDone = left.enforce(store, truth);
            return right.enforce(store, truth) && leftDone;
        }
        int decided = decisive ? Constraint.HOLDS : Constraint.FAILS;
        int first = left.status(store);
        if (first != Constraint.UNDECIDED) {
            return first == decided || right.enforce(store, truth);
        }
        int second = right.status(store);
        return second != Constraint.UNDECIDED && (second == decided || left.enforce(store, truth));
    }

    @Override
    public int wakesOn() {
        return Math.max(left.wakesOn(), right.wakesOn());
    }

    @Override
    public int wakesOnceTrue() {
        return decisive ? wakesOn() : Math.max(left.wakesOnceTrue(), right.wakesOnceTrue());
    }

    @Override
    public Condition negate() {
        return new Junction(!decisive, left.negate(), right.negate());
    }
}
