package vouch.engine.term;

import vouch.network.Binary;
import vouch.network.Count;
import vouch.network.Exact;
import vouch.network.Expression;
import vouch.network.Unary;
import vouch.network.WeightedSum;
//@ model import vouch.network.Series;

/** Gathers the linear part of an expression into an {@link Affine}. Counts become sums of {@link Indicator}s. */
final class Sums {
    private Sums() {
    }

    /** Adds c times an expression. Only a sign is carried into a sum; under any other factor a sum stays one term. */
    /*@ normal_behavior
      @   requires Bounds.isBound(c);
      @   ensures e.defined ==> \result.total == form.total + c * e.value;
      @ pure
      @*/
    static Affine add(Affine form, long c, Expression e, int budget) {
        long number = e.constant();
        if (number != Expression.UNKNOWN && Exact.multiply(c, number) != Expression.UNKNOWN) {
            return form.plus(Exact.multiply(c, number));
        }
        if (c == 1 || c == -1) {
            return c == 1 ? addSigned(form, false, e, budget) : addSigned(form, true, e, budget);
        }
        return form.plus(c, Terms.of(e, budget));
    }

    //@ normal_behavior ensures e.defined ==> \result.total == form.total + (negated ? -e.value : e.value); pure
    static Affine addSigned(Affine form, boolean negated, Expression e, int budget) {
        if (e.constant() != Expression.UNKNOWN) {
            return form.plus(negated ? -e.constant() : e.constant());
        }
        if (e instanceof WeightedSum) {
            return addWeighted(form, negated, Shapes.weightedSum(e), budget);
        }
        if (e instanceof Count) {
            return addCount(form, negated, Shapes.count(e), budget);
        }
        if (e instanceof Binary) {
            return addBinary(form, negated, Shapes.binary(e), budget);
        }
        if (e instanceof Unary && Shapes.unary(e).operator == Unary.NEG) {
            return addSigned(form, !negated, Shapes.unary(e).operand, budget);
        }
        return addTerm(form, negated, Terms.nonLinear(e, budget));
    }

    //@ private normal_behavior ensures \result.total == form.total + (negated ? -term.value : term.value); pure
    private static Affine addTerm(Affine form, boolean negated, Term term) {
        return negated ? form.plus(-1, term) : form.plus(1, term);
    }

    //@ private normal_behavior ensures e.defined ==> \result.total == form.total + (negated ? -e.value : e.value); pure
    private static Affine addBinary(Affine form, boolean negated, Binary e, int budget) {
        if (e.operator == Binary.ADD || e.operator == Binary.SUB) {
            return addBoth(form, negated, e, budget);
        }
        return e.operator == Binary.MUL ? addMultiple(form, negated, e, budget) : addTerm(form, negated, Terms.nonLinear(e, budget));
    }

    /*@ private normal_behavior
      @   requires e.operator == Binary.ADD || e.operator == Binary.SUB;
      @   ensures e.defined ==> \result.total == form.total + (negated ? -e.value : e.value);
      @ pure
      @*/
    private static Affine addBoth(Affine form, boolean negated, Binary e, int budget) {
        return addSigned(addSigned(form, negated, e.left, budget), negated != (e.operator == Binary.SUB), e.right, budget);
    }

    /*@ private normal_behavior
      @   requires e.operator == Binary.MUL;
      @   ensures e.defined ==> \result.total == form.total + (negated ? -e.value : e.value);
      @ pure
      @*/
    private static Affine addMultiple(Affine form, boolean negated, Binary e, int budget) {
        long left = e.left.constant();
        long right = e.right.constant();
        if (left == Bounds.clamp(left)) {
            return add(form, negated ? -left : left, e.right, budget);
        }
        if (right == Bounds.clamp(right)) {
            return add(form, negated ? -right : right, e.left, budget);
        }
        return addTerm(form, negated, Terms.nonLinear(e, budget));
    }

    //@ private normal_behavior ensures e.defined ==> \result.total == form.total + (negated ? -e.value : e.value); pure
    private static Affine addWeighted(Affine form, boolean negated, WeightedSum e, int budget) {
        Affine longer = form;
        /*@ maintaining 0 <= k <= e.terms.length && longer != null && \invariant_for(longer);
          @ maintaining e.defined ==> longer.total == form.total + (negated ? -Series.sum(e.products, k) : Series.sum(e.products, k));
          @ loop_writes k, longer;
          @ decreases e.terms.length - k;
          @*/
        for (int k = 0; k < e.terms.length; k++) {
            longer = addProduct(longer, negated, e.coefficients[k], e.terms[k], budget);
        }
        return longer;
    }

    /*@ private normal_behavior
      @   ensures e.defined ==> \result.total == form.total + (negated ? -Exact.product(c, e.value) : Exact.product(c, e.value));
      @ pure
      @*/
    private static Affine addProduct(Affine form, boolean negated, int c, Expression e, int budget) {
        return add(form, negated ? -(long) c : c, e, budget);
    }

    //@ private normal_behavior ensures e.defined ==> \result.total == form.total + (negated ? -e.value : e.value); pure
    private static Affine addCount(Affine form, boolean negated, Count e, int budget) {
        Affine longer = form;
        /*@ maintaining 0 <= k <= e.list.length && longer != null && \invariant_for(longer);
          @ maintaining e.defined ==> longer.total == form.total + (negated ? -Series.sum(e.marks, k) : Series.sum(e.marks, k));
          @ loop_writes k, longer;
          @ decreases e.list.length - k;
          @*/
        for (int k = 0; k < e.list.length; k++) {
            longer = addTerm(longer, negated, new Indicator(Lists.occurs(e.list[k], e.targets, 0, e.targets.length, budget)));
        }
        return longer;
    }
}
