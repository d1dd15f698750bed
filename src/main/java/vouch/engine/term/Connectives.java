package vouch.engine.term;

import vouch.network.Constraint;

/** Joins conditions, and leaves out those whose truth is known. */
public final class Connectives {
    private Connectives() {
    }

    //@ public normal_behavior ensures \result.holds == answer; pure
    public static Condition always(boolean answer) {
        return new Always(answer);
    }

    //@ public normal_behavior ensures \result.holds <==> a.holds && b.holds; pure
    public static Condition and(Condition a, Condition b) {
        if (a.known() == Constraint.HOLDS || b.known() == Constraint.FAILS) {
            return b;
        }
        return b.known() == Constraint.HOLDS || a.known() == Constraint.FAILS ? a : new Junction(false, a, b);
    }

    //@ public normal_behavior ensures \result.holds <==> a.holds || b.holds; pure
    public static Condition or(Condition a, Condition b) {
        if (a.known() == Constraint.FAILS || b.known() == Constraint.HOLDS) {
            return b;
        }
        return b.known() == Constraint.FAILS || a.known() == Constraint.HOLDS ? a : new Junction(true, a, b);
    }

    //@ public normal_behavior ensures \result.holds <==> a.holds == b.holds; pure
    public static Condition iff(Condition a, Condition b) {
        if (a.known() == Constraint.HOLDS || a.known() == Constraint.FAILS) {
            return a.known() == Constraint.HOLDS ? b : b.negate();
        }
        if (b.known() == Constraint.HOLDS || b.known() == Constraint.FAILS) {
            return b.known() == Constraint.HOLDS ? a : a.negate();
        }
        return new Equivalence(a, b);
    }
}
