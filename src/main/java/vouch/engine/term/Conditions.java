package vouch.engine.term;

import vouch.domain.Domain;
import vouch.network.AllEqual;
import vouch.network.Comparison;
import vouch.network.Constraint;
import vouch.network.Disjunction;
import vouch.network.Expression;
import vouch.network.Intension;
import vouch.network.Logic;
import vouch.network.Membership;
import vouch.network.Negation;
import vouch.network.Reified;
import vouch.network.Sum;
import vouch.network.Truth;
//@ model import vouch.network.Relation;

/** Turns a constraint, or an expression in a Boolean place, into a condition with the same truth. */
public final class Conditions {
    private Conditions() {
    }

    /** A constraint that has no condition of its own is {@link Checked}. */
    //@ public normal_behavior ensures \result.holds == c.holds; pure
    public static Condition of(Constraint c, int budget) {
        if (c instanceof Intension) {
            return truth(Shapes.intension(c).expression, budget);
        }
        if (c instanceof Sum) {
            Sum sum = Shapes.sum(c);
            Expression total = sum.total;
            return compare(total, sum.relation, sum.limit, budget);
        }
        if (c instanceof Reified) {
            Reified reified = Shapes.reified(c);
            return Connectives.iff(truth(reified.flag, budget), of(reified.constraint, budget));
        }
        if (c instanceof Disjunction) {
            return Lists.clause(Shapes.disjunction(c), budget);
        }
        if (c instanceof AllEqual) {
            return Lists.allEqual(Shapes.allEqual(c), budget);
        }
        return new Checked(c);
    }

    //@ public normal_behavior ensures \result.holds <==> e.defined && e.value != 0; pure
    public static Condition truth(Expression e, int budget) {
        if (e instanceof Comparison) {
            Comparison comparison = Shapes.comparison(e);
            return compare(comparison.left, comparison.relation, comparison.right, budget);
        }
        if (e instanceof Logic) {
            return logic(Shapes.logic(e), budget);
        }
        if (e instanceof Negation) {
            return truth(Shapes.negation(e).operand, budget).negate();
        }
        if (e instanceof Membership) {
            return membership(Shapes.membership(e), budget);
        }
        if (e instanceof Truth) {
            return of(Shapes.truth(e).constraint, budget);
        }
        return Connectives.and(Definedness.of(e, budget), Terms.of(e, budget).between(0, 0).negate());
    }

    /*@ public normal_behavior
      @   ensures \result.holds <==> left.defined && right.defined && Relation.relates(left.value, relation, right.value);
      @ pure
      @*/
    public static Condition compare(Expression left, int relation, Expression right, int budget) {
        int less = budget > 0 ? budget - 1 : 0;
        Condition defined = Connectives.and(Definedness.of(left, less), Definedness.of(right, less));
        return Connectives.and(defined, difference(left, right, less).compare(relation));
    }

    //@ normal_behavior ensures left.defined && right.defined ==> \result.total == left.value - right.value; pure
    static Affine difference(Expression left, Expression right, int budget) {
        return Sums.addSigned(Sums.addSigned(Affine.zero(), false, left, budget), true, right, budget);
    }

    //@ private normal_behavior ensures \result.holds <==> e.value != 0; pure
    private static Condition logic(Logic e, int budget) {
        Condition left = truth(e.left, budget);
        Condition right = truth(e.right, budget);
        switch (e.operator) {
            case Logic.AND:
                return Connectives.and(left, right);
            case Logic.OR:
                return Connectives.or(left, right);
            case Logic.IMP:
                return Connectives.or(left.negate(), right);
            case Logic.IFF:
                return Connectives.iff(left, right);
            default:
                return Connectives.iff(left, right.negate());
        }
    }

    //@ private normal_behavior ensures \result.holds <==> e.value != 0; pure
    private static Condition membership(Membership e, int budget) {
        int less = budget > 0 ? budget - 1 : 0;
        Condition member = among(Terms.of(e.operand, less), e.choices);
        return Connectives.and(Definedness.of(e.operand, less), e.inside ? member : member.negate());
    }

    //@ public normal_behavior ensures \result.holds <==> Membership.among(term.value, choices); pure
    public static Condition among(Term term, Domain choices) {
        if (choices.isEmpty()) {
            return new Always(false);
        }
        int min = choices.min();
        int last = choices.endOfRun(min);
        return last == choices.max() ? term.between(min, last) : new Member(term, choices);
    }
}
