package vouch.engine.term;

import vouch.network.AllEqual;
import vouch.network.Constant;
import vouch.network.Count;
import vouch.network.Disjunction;
import vouch.network.Expression;
import vouch.network.Relation;
//@ model import vouch.network.Series;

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

    /** For each entry of a count's list, the condition that it counts. */
    /*@ public normal_behavior
      @   requires c.defined;
      @   ensures \result.length == c.list.length;
      @   ensures \forall int i; 0 <= i && i < c.list.length; \result[i] != null && Series.item(c.marks, i) == (\result[i].holds ? 1 : 0);
      @ pure
      @*/
    public static Condition[] marks(Count c) {
        Condition[] marks = new Condition[c.list.length];
        /*@ maintaining 0 <= k <= marks.length;
          @ maintaining \forall int i; 0 <= i && i < k; marks[i] != null && Series.item(c.marks, i) == (marks[i].holds ? 1 : 0);
          @ loop_writes k, marks[*];
          @ decreases marks.length - k;
          @*/
        for (int k = 0; k < marks.length; k++) {
            marks[k] = mark(c, k);
        }
        return marks;
    }

    /*@ private normal_behavior
      @   requires c.defined && 0 <= k < c.list.length;
      @   ensures Series.item(c.marks, k) == (\result.holds ? 1 : 0);
      @ pure
      @*/
    private static Condition mark(Count c, int k) {
        return occurs(c.list[k], c.targets, 0, c.targets.length, Terms.BUDGET);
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
