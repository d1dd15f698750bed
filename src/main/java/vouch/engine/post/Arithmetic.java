package vouch.engine.post;

import vouch.domain.Nullable;
import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.engine.filter.Different;
import vouch.engine.filter.Linear;
import vouch.engine.filter.Ordered;
import vouch.engine.filter.Plus;
import vouch.engine.filter.Same;
import vouch.engine.term.Between;
import vouch.engine.term.Condition;
import vouch.engine.term.Equal;
import vouch.engine.term.Junction;
import vouch.engine.term.LessOrEqual;
import vouch.engine.term.LinearSum;
import vouch.engine.term.NotEqual;
import vouch.engine.term.Shapes;
import vouch.engine.term.Term;
//@ model import vouch.engine.term.Bounds;
//@ model import vouch.network.Witness;

/** Recognises the arithmetic conditions that have a propagator of their own. For any other, each method returns null. */
final class Arithmetic {
    private Arithmetic() {
    }

    //@ normal_behavior ensures \result != null ==> \result.holds == condition.holds; pure
    @Nullable
    static /*@ nullable @*/ Propagator ofPair(Condition condition, Store store) {
        if (condition instanceof NotEqual) {
            return different(Shapes.notEqual(condition), Shapes.notEqual(condition));
        }
        if (condition instanceof LessOrEqual) {
            return ordered(Shapes.lessOrEqual(condition));
        }
        if (condition instanceof Equal) {
            return same(Shapes.equal(condition), store);
        }
        return condition instanceof Junction ? neither(Shapes.junction(condition)) : null;
    }

    //@ private normal_behavior ensures \result != null ==> \result.holds == both.holds; pure
    @Nullable
    private static /*@ nullable @*/ Propagator neither(Junction both) {
        return !both.decisive && both.left instanceof NotEqual && both.right instanceof NotEqual
            ? different(Shapes.notEqual(both.left), Shapes.notEqual(both.right)) : null;
    }

    //@ private normal_behavior ensures \result != null ==> (\result.holds <==> a.holds && b.holds); pure
    @Nullable
    private static /*@ nullable @*/ Propagator different(NotEqual a, NotEqual b) {
        return a.x == b.x && a.y == b.y ? new Different(a.x, a.offset, b.offset, a.y) : null;
    }

    //@ private normal_behavior ensures \result.holds == condition.holds; pure
    private static Propagator ordered(LessOrEqual condition) {
        return new Ordered(condition.x, condition.offset, condition.y);
    }

    //@ private normal_behavior ensures \result.holds == condition.holds; pure
    private static Propagator same(Equal condition, Store store) {
        return new Same(condition.x, condition.offset, condition.y, store);
    }

    //@ normal_behavior ensures \result != null ==> \result.holds == condition.holds; pure
    @Nullable
    static /*@ nullable @*/ Propagator ofSum(Between condition, Store store) {
        LinearSum sum = products(condition.term);
        if (!Linear.fits(sum, store)) {
            return null;
        }
        /*@ nullable @*/ Propagator plus = sum.length == 3 && condition.low == condition.high ? ofThree(sum, condition.low) : null;
        return plus != null ? plus : linear(sum, condition.low, condition.high);
    }

    //@ private normal_behavior ensures \result.value == term.value; pure
    private static LinearSum products(Term term) {
        return new LinearSum().plusAll(term);
    }

    /*@ private normal_behavior
      @   requires Bounds.isBound(low) && Bounds.isBound(high);
      @   ensures \result.holds <==> Bounds.above(sum.value, low) && Bounds.below(sum.value, high);
      @ pure
      @*/
    private static Propagator linear(LinearSum sum, long low, long high) {
        return new Linear(sum, low, high);
    }

    //@ private normal_behavior requires Bounds.isBound(k); ensures \result != null ==> (\result.holds <==> first.value == k); pure
    @Nullable
    private static /*@ nullable @*/ Propagator ofThree(LinearSum first, long k) {
        LinearSum second = first.rest();
        LinearSum third = second.rest();
        int x = unitVariable(first);
        int y = unitVariable(second);
        int z = unitVariable(third);
        if (x < 0 || y < 0 || z < 0 || third.rest().length > 0) {
            return null;
        }
        boolean a = first.coefficient > 0;
        boolean b = second.coefficient > 0;
        boolean c = third.coefficient > 0;
        if (a == b) {
            return a == c ? null : plus(x, y, c ? k : -k, z);
        }
        return a == c ? plus(x, z, b ? k : -k, y) : plus(y, z, a ? k : -k, x);
    }

    /** The variable that a sum starts with, if its coefficient is 1 or -1; else -1. */
    /*@ private normal_behavior
      @   ensures \result >= 0
      @       ==> sum.value == sum.rest.value + (sum.coefficient > 0 ? Witness.at(\result) : -(\bigint) Witness.at(\result));
      @ pure
      @*/
    private static int unitVariable(LinearSum sum) {
        return sum.length > 0 && (sum.coefficient == 1 || sum.coefficient == -1) ? sum.term.variable() : -1;
    }

    /*@ private normal_behavior
      @   requires Bounds.isBound(number);
      @   ensures \result.holds <==> number + Witness.at(x) + Witness.at(y) == Witness.at(z);
      @ pure
      @*/
    private static Propagator plus(int x, int y, long number, int z) {
        return new Plus(x, y, number, z);
    }
}
