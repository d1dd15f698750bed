package vouch.engine.term;

import vouch.network.Binary;
import vouch.network.Comparison;
import vouch.network.Conditional;
import vouch.network.Constraint;
import vouch.network.Count;
import vouch.network.Element;
import vouch.network.Expression;
import vouch.network.Intension;
import vouch.network.NValues;
import vouch.network.Relation;
import vouch.network.Unary;
import vouch.network.WeightedSum;

/** The condition under which an expression has a value. For most expressions it is {@link Always} true, and then costs nothing. */
public final class Definedness {
    private Definedness() {
    }

    //@ public normal_behavior ensures \result.holds == e.defined; pure
    public static Condition of(Expression e, int budget) {
        if (e.variable() >= 0 || e.constant() != Expression.UNKNOWN || Shapes.isBoolean(e)) {
            return new Always(true);
        }
        if (e instanceof Unary) {
            return of(Shapes.unary(e).operand, budget);
        }
        if (e instanceof WeightedSum) {
            return ofAll(Shapes.weightedSum(e).terms, budget);
        }
        if (e instanceof Count) {
            return Connectives.and(ofAll(Shapes.count(e).list, budget), ofAll(Shapes.count(e).targets, budget));
        }
        if (e instanceof NValues) {
            return ofAll(Shapes.nValues(e).list, budget);
        }
        return budget > 0 ? partial(e, budget) : checked(e);
    }

    //@ private normal_behavior requires budget > 0; ensures \result.holds == e.defined; pure
    private static Condition partial(Expression e, int budget) {
        if (e instanceof Binary) {
            Binary binary = Shapes.binary(e);
            return Connectives.and(Connectives.and(of(binary.left, budget), of(binary.right, budget)), applies(binary, budget - 1));
        }
        if (e instanceof Conditional) {
            return conditional(Shapes.conditional(e), budget);
        }
        return e instanceof Element ? element(Shapes.element(e), budget - 1) : checked(e);
    }

    /*@ private normal_behavior
      @   ensures e.left.defined && e.right.defined ==> (\result.holds <==> Binary.applies(e.operator, e.left.value, e.right.value));
      @ pure
      @*/
    private static Condition applies(Binary e, int budget) {
        if (e.operator == Binary.DIV || e.operator == Binary.MOD) {
            return Terms.of(e.right, budget).between(0, 0).negate();
        }
        if (e.operator == Binary.POW) {
            return Connectives.or(Terms.of(e.right, budget).between(0, Bounds.INFINITY), Terms.of(e.left, budget).between(0, 0).negate());
        }
        return new Always(true);
    }

    //@ private normal_behavior requires budget > 0; ensures \result.holds == e.defined; pure
    private static Condition conditional(Conditional e, int budget) {
        Condition then = of(e.then, budget);
        Condition otherwise = of(e.otherwise, budget);
        if (then.known() == Constraint.HOLDS && otherwise.known() == Constraint.HOLDS) {
            return of(e.test, budget);
        }
        Condition test = Conditions.truth(e.test, budget - 1);
        Condition branch = Connectives.and(Connectives.or(test.negate(), then), Connectives.or(test, otherwise));
        return Connectives.and(of(e.test, budget - 1), branch);
    }

    //@ private normal_behavior ensures \result.holds == e.defined; pure
    private static Condition element(Element e, int budget) {
        Condition inList = Terms.of(e.index, budget).between(e.offset, (long) e.offset + e.list.length - 1);
        return Connectives.and(Connectives.and(ofAll(e.list, budget), of(e.index, budget)), inList);
    }

    /** An expression is defined exactly if it equals itself. */
    //@ private normal_behavior ensures \result.holds == e.defined; pure
    private static Condition checked(Expression e) {
        return new Checked(new Intension(new Comparison(e, Relation.EQ, e)));
    }

    /*@ public normal_behavior
      @   requires \forall int i; 0 <= i && i < list.length; list[i] != null;
      @   ensures \result.holds <==> (\forall int i; 0 <= i && i < list.length; list[i].defined);
      @ pure
      @*/
    public static Condition ofAll(Expression[] list, int budget) {
        return ofRange(list, 0, list.length, budget);
    }

    /*@ private normal_behavior
      @   requires 0 <= from <= to <= list.length && (\forall int i; 0 <= i && i < list.length; list[i] != null);
      @   ensures \result.holds <==> (\forall int i; from <= i && i < to; list[i].defined);
      @ pure
      @*/
    private static Condition ofRange(Expression[] list, int from, int to, int budget) {
        if (to - from <= 1) {
            return from == to ? new Always(true) : of(list[from], budget);
        }
        int middle = from + (to - from) / 2;
        return Connectives.and(ofRange(list, from, middle, budget), ofRange(list, middle, to, budget));
    }
}
