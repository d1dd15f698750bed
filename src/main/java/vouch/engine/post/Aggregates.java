package vouch.engine.post;

import vouch.domain.Nullable;
import vouch.engine.Propagator;
import vouch.engine.filter.Occurrences;
import vouch.engine.filter.Selection;
import vouch.engine.term.Bounds;
import vouch.engine.term.Shapes;
import vouch.engine.term.Term;
import vouch.engine.term.Terms;
import vouch.network.Comparison;
import vouch.network.Constant;
import vouch.network.Count;
import vouch.network.Element;
import vouch.network.Expression;
import vouch.network.Membership;
import vouch.network.Relation;
import vouch.network.Scopes;

/** Recognises the tests of a count or of an element that have a propagator of their own. For any other, each method returns null. */
final class Aggregates {
    private Aggregates() {
    }

    //@ normal_behavior ensures \result != null ==> (\result.holds <==> e.defined && e.value != 0); pure
    @Nullable
    static /*@ nullable @*/ Propagator of(Expression e) {
        if (e instanceof Comparison) {
            return compared(Shapes.comparison(e));
        }
        return e instanceof Membership ? ranged(Shapes.membership(e)) : null;
    }

    //@ private normal_behavior ensures \result != null ==> (\result.holds <==> e.value != 0); pure
    @Nullable
    private static /*@ nullable @*/ Propagator compared(Comparison e) {
        if (!isPlain(e.right) && isPlain(e.left) && e.right instanceof Count && (e.relation == Relation.LT || e.relation == Relation.LE)) {
            return count(Shapes.count(e.right), e.left, e.relation == Relation.LT ? 1 : 0, Bounds.INFINITY, e.scope());
        }
        if (isPlain(e.right) && e.left instanceof Count && (e.relation == Relation.LT || e.relation == Relation.LE)) {
            return count(Shapes.count(e.left), e.right, -Bounds.INFINITY, e.relation == Relation.LT ? -1 : 0, e.scope());
        }
        return e.relation == Relation.EQ && isPlain(e.right) ? equated(e.left, e.right) : null;
    }

    /*@ private normal_behavior
      @   requires result.defined;
      @   ensures \result != null ==> (\result.holds <==> e.defined && e.value == result.value);
      @ pure
      @*/
    @Nullable
    private static /*@ nullable @*/ Propagator equated(Expression e, Expression result) {
        if (e instanceof Count) {
            return count(Shapes.count(e), result, 0, 0, Scopes.of(e, result));
        }
        return e instanceof Element ? element(Shapes.element(e), result) : null;
    }

    //@ private normal_behavior ensures \result != null ==> (\result.holds <==> e.value != 0); pure
    @Nullable
    private static /*@ nullable @*/ Propagator ranged(Membership e) {
        if (!e.inside || !(e.operand instanceof Count) || e.choices.isEmpty()) {
            return null;
        }
        int min = e.choices.min();
        int max = e.choices.max();
        return e.choices.endOfRun(min) == max ? count(Shapes.count(e.operand), zero(), min, max, e.scope()) : null;
    }

    //@ private normal_behavior ensures \result.defined && \result.value == 0; pure
    private static Expression zero() {
        return new Constant(0);
    }

    /** Whether it is a variable or a number that bounds can tell exactly. */
    //@ private normal_behavior ensures \result ==> e.defined; pure
    private static boolean isPlain(Expression e) {
        long number = e.constant();
        return e.variable() >= 0 || (Integer.MIN_VALUE <= number && number <= Integer.MAX_VALUE);
    }

    //@ private normal_behavior ensures \result ==> (\forall int i; 0 <= i && i < list.length; list[i].defined); pure
    private static boolean arePlain(Expression[] list) {
        int k = 0;
        //@ maintaining 0 <= k <= list.length && (\forall int i; 0 <= i && i < k; list[i].defined);
        //@ loop_writes k;
        //@ decreases list.length - k;
        while (k < list.length && isPlain(list[k])) {
            k++;
        }
        return k == list.length;
    }

    /*@ private normal_behavior
      @   requires target.defined && Bounds.isBound(low) && Bounds.isBound(high);
      @   ensures \result != null ==> e.defined
      @       && (\result.holds <==> Bounds.above(e.value - target.value, low) && Bounds.below(e.value - target.value, high));
      @ pure
      @*/
    @Nullable
    private static /*@ nullable @*/ Propagator count(Count e, Expression target, long low, long high, int[] scope) {
        return arePlain(e.list) && arePlain(e.targets) ? new Occurrences(e, Terms.of(target, Terms.BUDGET), low, high, scope) : null;
    }

    /*@ private normal_behavior
      @   requires result.defined;
      @   ensures \result != null ==> (\result.holds <==> e.defined && e.value == result.value);
      @ pure
      @*/
    @Nullable
    private static /*@ nullable @*/ Propagator element(Element e, Expression result) {
        if (!arePlain(e.list) || !isPlain(e.index)) {
            return null;
        }
        Term index = Terms.place(e.index, e.offset, Terms.BUDGET);
        Term[] list = Terms.of(e.list, Terms.BUDGET);
        //@ assert 0 <= index.value < list.length ==> list[(int) index.value].value == e.value;
        return new Selection(list, index, Terms.of(result, Terms.BUDGET), Scopes.of(e, result));
    }
}
