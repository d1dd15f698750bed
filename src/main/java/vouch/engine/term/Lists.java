package vouch.engine.term;

import vouch.network.AllEqual;
import vouch.network.Constant;
import vouch.network.Disjunction;
import vouch.network.Expression;
import vouch.network.Relation;

/** Conditions on whole lists. Each is a balanced tree, so a long list needs little stack. */
public final class Lists {
    private Lists() {
    }

    /** Some entry in a range is defined and equals e. */
    /*@ public normal_behavior
      @   requires 0 <= from <= to <= list.length && (\forall int i; 0 <= i && i < list.length; list[i] != null);
      @   ensures \result.holds <==> e.defined && (\exists int i; from <= i && i < to; list[i].defined && list[i].value == e.value);
      @ pure
      @*/
    public static Condition occurs(Expression e, Expression[] list, int from, int to, int budget) {
        if (to - from <= 1) {
            return from == to ? new Always(false) : Conditions.compare(e, Relation.EQ, list[from], budget);
        }
        int middle = from + (to - from) / 2;
        return Connectives.or(occurs(e, list, from, middle, budget), occurs(e, list, middle, to, budget));
    }

    /** Every entry in a range is defined and equals e. */
    /*@ private normal_behavior
      @   requires 0 <= from <= to <= list.length && (\forall int i; 0 <= i && i < list.length; list[i] != null);
      @   ensures \result.holds <==> (from == to || e.defined)
      @       && (\forall int i; from <= i && i < to; list[i].defined && list[i].value == e.value);
      @ pure
      @*/
    private static Condition fills(Expression e, Expression[] list, int from, int to, int budget) {
        if (to - from <= 1) {
            return from == to ? new Always(true) : Conditions.compare(e, Relation.EQ, list[from], budget);
        }
        int middle = from + (to - from) / 2;
        return Connectives.and(fills(e, list, from, middle, budget), fills(e, list, middle, to, budget));
    }

    /** In a range, each entry of one list is defined and equals that of the other. */
    /*@ public normal_behavior
      @   requires 0 <= from <= to <= a.length && a.length == b.length;
      @   requires (\forall int i; 0 <= i && i < a.length; a[i] != null) && (\forall int i; 0 <= i && i < b.length; b[i] != null);
      @   ensures \result.holds <==> (\forall int i; from <= i && i < to; a[i].defined && b[i].defined && a[i].value == b[i].value);
      @ pure
      @*/
    public static Condition agree(Expression[] a, Expression[] b, int from, int to) {
        if (to - from <= 1) {
            return from == to ? new Always(true) : Conditions.compare(a[from], Relation.EQ, b[from], Terms.BUDGET);
        }
        int middle = from + (to - from) / 2;
        return Connectives.and(agree(a, b, from, middle), agree(a, b, middle, to));
    }

    //@ normal_behavior ensures \result.holds == c.holds; pure
    static Condition allEqual(AllEqual c, int budget) {
        if (c.terms.length == 0) {
            return new Always(true);
        }
        return Connectives.and(Definedness.of(c.terms[0], budget), fills(c.terms[0], c.terms, 1, c.terms.length, budget));
    }

    //@ normal_behavior ensures \result.holds == c.holds; pure
    static Condition clause(Disjunction c, int budget) {
        Expression zero = new Constant(0);
        Condition positive = fills(zero, c.positive, 0, c.positive.length, budget).negate();
        Condition negative = occurs(zero, c.negative, 0, c.negative.length, budget);
        Condition defined = Connectives.and(Definedness.ofAll(c.positive, budget), Definedness.ofAll(c.negative, budget));
        return Connectives.and(defined, Connectives.or(positive, negative));
    }
}
