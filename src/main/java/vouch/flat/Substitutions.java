package vouch.flat;

import vouch.engine.view.Bounds;
import vouch.engine.view.LinearForm;
import vouch.engine.view.LiteralList;
import vouch.network.Constraint;
import vouch.network.Expression;
import vouch.network.Relation;
import vouch.network.Sum;

/**
 * Puts a variable in the place of the terms that it is the sum of: after y = a + b, the sum a + b + c becomes y + c. A nogood can then
 * speak of y, and so holds for all values of a and b that add up to it.
 */
final class Substitutions {
    private Substitutions() {
    }

    /** Posts a sum less a multiple of an equation. Returns false, and posts nothing, if either is something else. */
    /*@ normal_behavior
      @   requires out.solved ==> equation.holds;
      @   assignable out.state, out.solved, out.agrees;
      @   ensures out.agrees ==> \old(out.agrees) && (out.solved <==> \old(out.solved) && (\result ==> c.holds));
      @*/
    static boolean post(FlatBuilder out, Constraint c, Constraint equation, int factor) {
        if (!(c instanceof Sum && equation instanceof Sum) || Casts.sum(equation).relation != Relation.EQ) {
            return false;
        }
        Expression zero = difference(Casts.sum(equation));
        return post(out, difference(Casts.sum(c)), Casts.sum(c).relation, zero, factor);
    }

    //@ private normal_behavior ensures c.holds <==> \result.defined && Relation.relates(\result.value, c.relation, 0); pure
    private static Expression difference(Sum c) {
        Expression total = c.total;
        return Syntax.minus(total, c.limit);
    }

    /*@ private normal_behavior
      @   requires out.solved ==> zero.defined && zero.value == 0;
      @   assignable out.state, out.solved, out.agrees;
      @   ensures \result ==> e.defined;
      @   ensures out.agrees ==> \old(out.agrees)
      @       && (out.solved <==> \old(out.solved) && (\result ==> Relation.relates(e.value, relation, 0)));
      @*/
    private static boolean post(FlatBuilder out, Expression e, int relation, Expression zero, int factor) {
        if (Definedness.of(e).constant() != 1) {
            return false;
        }
        LinearForm whole = LinearForms.form(out, e);
        LinearForm shorter = collected(whole.plusTimes(-(long) factor, LinearForms.form(out, zero)));
        boolean reversed = relation == Relation.GE || relation == Relation.GT;
        /*@ nullable @*/ Formula formula = Comparisons.relation(out, reversed ? LinearForm.constant(0).minus(shorter) : shorter, relation);
        if (formula != null) {
            formula.post(out, LiteralList.empty(), true);
        }
        return formula != null;
    }

    /** The same sum with one term for each variable, and none for those that cancel. */
    //@ private normal_behavior ensures \result.exact ==> form.exact && \result.value == form.value; pure
    private static LinearForm collected(LinearForm form) {
        int first = form.variable;
        int last = first;
        //@ maintaining left != null && \invariant_for(left);
        //@ loop_writes first, last, left;
        //@ decreases left.length;
        for (LinearForm left = form; left.length > 0; left = left.rest()) {
            first = Math.min(first, left.variable);
            last = Math.max(last, left.variable);
        }
        return form.exact && first < last ? ofHalves(form, Bounds.floorDiv((long) first + last, 2)) : form;
    }

    /** Terms on one variable end up next to each other, where adding them merges them. */
    //@ private normal_behavior ensures \result.exact ==> \result.value == form.value; pure
    private static LinearForm ofHalves(LinearForm form, long middle) {
        LinearForm lower = LinearForm.constant(form.constant);
        LinearForm upper = LinearForm.constant(0);
        /*@ maintaining lower != null && upper != null && left != null;
          @ maintaining \invariant_for(lower) && \invariant_for(upper) && \invariant_for(left);
          @ maintaining lower.exact && upper.exact ==> lower.value + upper.value + left.products == form.value;
          @ loop_writes lower, upper, left;
          @ decreases left.length;
          @*/
        for (LinearForm left = form; left.length > 0; left = left.rest()) {
            if (left.variable <= middle) {
                lower = PartialSums.plusFirst(lower, left);
            } else {
                upper = PartialSums.plusFirst(upper, left);
            }
        }
        return collected(lower).plus(collected(upper));
    }
}
