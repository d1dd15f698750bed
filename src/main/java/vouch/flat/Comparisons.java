package vouch.flat;

import vouch.domain.Domain;
import vouch.domain.Nullable;
import vouch.engine.view.LinearForm;
import vouch.engine.view.Literal;
import vouch.engine.view.View;
import vouch.network.Comparison;
import vouch.network.Expression;
import vouch.network.Membership;
import vouch.network.Relation;

/** Flattens comparisons and set memberships: the places where numbers become truth values, and undefined ones become false. */
final class Comparisons {
    private Comparisons() {
    }

    /*@ normal_behavior
      @   assignable out.state, out.solved, out.agrees;
      @   ensures out.agrees ==> \old(out.agrees) && out.solved == \old(out.solved);
      @   ensures out.solved ==> (\result.holds <==> e.defined && e.value != 0);
      @*/
    static Formula of(FlatBuilder out, Comparison e) {
        if (e.left == e.right && e.relation == Relation.EQ) {
            return isDefined(out, e.left);
        }
        /*@ nullable @*/ Formula relation = relation(out, e);
        if (relation == null) {
            return new Opaque(Syntax.isTrue(e));
        }
        return Formulas.guarded(out, Syntax.and(Definedness.of(e.left), Definedness.of(e.right)), relation);
    }

    /*@ private normal_behavior
      @   assignable out.state, out.solved, out.agrees;
      @   ensures out.agrees ==> \old(out.agrees) && out.solved == \old(out.solved);
      @   ensures out.solved ==> \result.holds == e.defined;
      @*/
    private static Formula isDefined(FlatBuilder out, Expression e) {
        Expression condition = Definedness.of(e);
        boolean unknown = condition instanceof Comparison && Casts.comparison(condition).left == e;
        return unknown ? new Opaque(Syntax.isTrue(condition)) : Formulas.truth(out, condition);
    }

    /** The comparison, given that both sides are defined. Null if it is too wide. */
    /*@ normal_behavior
      @   assignable out.state, out.solved, out.agrees;
      @   ensures out.agrees ==> \old(out.agrees) && out.solved == \old(out.solved);
      @   ensures out.solved && \result != null && e.left.defined && e.right.defined ==> (\result.holds <==> e.value != 0);
      @*/
    @Nullable
    static /*@ nullable @*/ Formula relation(FlatBuilder out, Comparison e) {
        boolean reversed = e.relation == Relation.GE || e.relation == Relation.GT;
        LinearForm left = LinearForms.form(out, reversed ? e.right : e.left);
        return relation(out, left.minus(LinearForms.form(out, reversed ? e.left : e.right)), e.relation);
    }

    /** The same for the side that should be the smaller, less the other. */
    /*@ normal_behavior
      @   assignable out.state, out.solved, out.agrees;
      @   ensures out.agrees ==> \old(out.agrees) && out.solved == \old(out.solved);
      @   ensures \result != null ==> form.exact && (out.solved ==> (\result.holds
      @       <==> Relation.relates(relation == Relation.GE || relation == Relation.GT ? -form.value : form.value, relation, 0)));
      @*/
    @Nullable
    static /*@ nullable @*/ Formula relation(FlatBuilder out, LinearForm form, int relation) {
        LinearForm difference = PartialSums.ifLopsided(out, form);
        if (relation == Relation.LT || relation == Relation.GT) {
            return zero(out, difference.plus(1), false, true);
        }
        boolean order = relation == Relation.LE || relation == Relation.GE;
        return zero(out, difference, !order, order || relation == Relation.EQ);
    }

    /** Whether it is true, or false, that a form is 0, or at most 0. */
    /*@ private normal_behavior
      @   ensures \result != null ==> form.exact
      @       && (out.solved ==> (\result.holds <==> (equality ? form.value == 0 : form.value <= 0) == truth));
      @ pure
      @*/
    @Nullable
    private static /*@ nullable @*/ Formula zero(FlatBuilder out, LinearForm form, boolean equality, boolean truth) {
        /*@ nullable @*/ View view = form.view();
        if (view != null) {
            return new Atom(out.decided(equality ? view.isEqualTo(0) : view.isAtMost(0)).is(truth));
        }
        return form.fits(out.domains()) ? new LinearRelation(form, equality).is(truth) : null;
    }

    /*@ normal_behavior
      @   assignable out.state, out.solved, out.agrees;
      @   ensures out.agrees ==> \old(out.agrees) && out.solved == \old(out.solved);
      @   ensures out.solved ==> (\result.holds <==> e.defined && e.value != 0);
      @*/
    static Formula membership(FlatBuilder out, Membership e) {
        /*@ nullable @*/ View view = LinearForms.view(out, e.operand);
        if (view == null) {
            return new Opaque(Syntax.isTrue(e));
        }
        return Formulas.guarded(out, Definedness.of(e.operand), among(out, view, e.choices).is(e.inside));
    }

    /** A run of the set that holds the view's least value, and ends the set or the view, makes it a literal. */
    //@ private normal_behavior ensures out.solved ==> \result.holds == Membership.among(view.value, choices); pure
    private static Formula among(FlatBuilder out, View view, Domain choices) {
        long min = out.min(view);
        if (Integer.MIN_VALUE <= min && min <= Integer.MAX_VALUE && choices.contains((int) min)) {
            int end = choices.endOfRun((int) min);
            if (end >= out.max(view) || end == choices.max()) {
                return new Atom(end >= out.max(view) ? Literal.constant(true) : view.isAtMost(end));
            }
        }
        return new InSet(view, choices);
    }
}
