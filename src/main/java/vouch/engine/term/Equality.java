package vouch.engine.term;

import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.network.Constraint;

/** Two terms are equal. Unlike a sum compared with zero, it passes holes from one side to the other. */
public final class Equality implements Condition {
    public final Term left;
    public final Term right;

    //@ public invariant holds <==> left.value == right.value;

    //@ public normal_behavior ensures holds <==> left.value == right.value; pure
    public Equality(Term left, Term right) {
        this.left = left;
        this.right = right;
        //@ set holds = left.value == right.value;
    }

    @Override
    public int status(Store store) {
        return compare(store, left, right);
    }

    /*@ normal_behavior
      @   ensures Constraint.FAILS <= \result <= Constraint.UNDECIDED;
      @   ensures store.inside && \result != Constraint.UNDECIDED ==> (\result == Constraint.HOLDS <==> left.value == right.value);
      @ pure
      @*/
    static int compare(Store store, Term left, Term right) {
        long leftMin = left.min(store);
        long leftMax = left.max(store);
        long rightMin = right.min(store);
        long rightMax = right.max(store);
        if (leftMax < rightMin || rightMax < leftMin) {
            return Constraint.FAILS;
        }
        if (Bounds.meet(leftMin, leftMax)) {
            return rightMin == rightMax ? Constraint.HOLDS : right.contains(store, leftMin) ? Constraint.UNDECIDED : Constraint.FAILS;
        }
        return rightMin == rightMax && Bounds.meet(rightMin, rightMax) && !left.contains(store, rightMin)
                ? Constraint.FAILS : Constraint.UNDECIDED;
    }

    @Override
    public boolean enforce(Store store, boolean truth) {
        if (truth) {
            return join(store, left, right);
        }
        avoid(store, left, right);
        avoid(store, right, left);
        return status(store) == Constraint.FAILS;
    }

    /** Narrows each term to the other. True means that they can no longer differ. */
    /*@ public normal_behavior
      @   assignable store.state, store.inside;
      @   ensures (store.inside ==> \old(store.inside)) && (\old(store.inside) && left.value == right.value ==> store.inside);
      @   ensures \result && store.inside ==> left.value == right.value;
      @*/
    public static boolean join(Store store, Term left, Term right) {
        int x = left.variable();
        int y = right.variable();
        if (x >= 0 && y >= 0 && Equal.copiesHoles(store.min(x), store.max(x), 0)) {
            return Equal.join(store, x, 0, y);
        }
        left.equate(store, right);
        right.equate(store, left);
        return left.unfixed(store) < 2 && right.unfixed(store) < 2 && compare(store, left, right) == Constraint.HOLDS;
    }

    @Override
    public int wakesOnceTrue() {
        boolean holes = left.seesHoles() || right.seesHoles() || (left.showsHoles() && right.showsHoles());
        return holes ? Propagator.ON_DOMAIN : Propagator.ON_BOUNDS;
    }

    /*@ private normal_behavior
      @   assignable store.state, store.inside;
      @   ensures (store.inside ==> \old(store.inside)) && (\old(store.inside) && term.value != other.value ==> store.inside);
      @*/
    private static void avoid(Store store, Term term, Term other) {
        long taken = other.min(store);
        if (Bounds.meet(taken, other.max(store))) {
            term.exclude(store, taken, taken);
        }
    }
}
