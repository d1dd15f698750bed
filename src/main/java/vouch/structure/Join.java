package vouch.structure;

import vouch.network.Assignment;
import vouch.network.Constraint;
import vouch.network.Scopes;
import vouch.network.Verdict;

/** The conjunction of two constraints. */
final class Join implements Constraint {
    public final Constraint first;
    public final Constraint second;

    //@ public invariant holds <==> first.holds && second.holds;

    //@ private normal_behavior ensures holds <==> first.holds && second.holds; pure
    private Join(Constraint first, Constraint second) {
        this.first = first;
        this.second = second;
        //@ set holds = first.holds && second.holds;
    }

    //@ normal_behavior ensures \result.holds <==> first.holds && second.holds; pure
    static Constraint of(Constraint first, Constraint second) {
        return new Join(first, second);
    }

    @Override
    public int[] scope() {
        return Scopes.join(first.scope(), second.scope());
    }

    @Override
    public int check(Assignment values) {
        return Verdict.and(first.check(values), second.check(values));
    }

    @Override
    public Constraint narrow(int variable, long low, long high) {
        Constraint left = first.narrow(variable, low, high);
        Constraint right = second.narrow(variable, low, high);
        return left != first || right != second ? of(left, right) : this;
    }
}
