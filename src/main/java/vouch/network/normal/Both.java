package vouch.network.normal;

import vouch.network.Assignment;
import vouch.network.Constraint;

/** The conjunction of two constraints on the same variables. */
final class Both implements Constraint {
    public final Constraint first;
    public final Constraint second;

    //@ public invariant holds <==> first.holds && second.holds;

    //@ normal_behavior ensures holds <==> first.holds && second.holds; pure
    Both(Constraint first, Constraint second) {
        this.first = first;
        this.second = second;
        //@ set holds = first.holds && second.holds;
    }

    @Override
    public int[] scope() {
        return second.scope();
    }

    @Override
    public int check(Assignment values) {
        int one = first.check(values);
        if (one == FAILS) {
            return FAILS;
        }
        int other = second.check(values);
        return other == HOLDS ? one : other;
    }

    @Override
    public Constraint narrow(int variable, long low, long high) {
        Constraint one = first.narrow(variable, low, high);
        Constraint other = second.narrow(variable, low, high);
        return one == first && other == second ? this : new Both(one, other);
    }
}
