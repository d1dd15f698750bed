package vouch.engine.term;

import vouch.engine.Store;
import vouch.network.Exact;
import vouch.network.Expression;

/** The remainder, which has the sign of the dividend, is no larger than it and is smaller than the divisor. By zero it is 0. */
final class Remainder implements Term {
    public final Term dividend;
    public final Term divisor;

    /** With a name, equal operands give equal remainders at no cost to the prover. */
    /*@ public normal_behavior
      @   ensures \result == (b == 0 ? 0 : a % b);
      @ public model static pure helper heap_free \bigint mod(\bigint a, \bigint b) {
      @     return b == 0 ? 0 : a % b;
      @ }
      @*/

    //@ public invariant value == mod(dividend.value, divisor.value);

    //@ public normal_behavior ensures value == (divisor.value == 0 ? 0 : dividend.value % divisor.value); pure
    public Remainder(Term dividend, Term divisor) {
        this.dividend = dividend;
        this.divisor = divisor;
        //@ set value = mod(dividend.value, divisor.value);
    }

    @Override
    public long min(Store store) {
        long known = known(store);
        return known != Expression.UNKNOWN ? known : Math.min(0, Math.max(dividend.min(store), -largest(store)));
    }

    @Override
    public long max(Store store) {
        long known = known(store);
        return known != Expression.UNKNOWN ? known : Math.max(0, Math.min(dividend.max(store), largest(store)));
    }

    @Override
    public void atLeast(Store store, long low) {
        if (max(store) < low) {
            store.fail();
        } else if (low > 0) {
            dividend.atLeast(store, low);
        }
    }

    @Override
    public void atMost(Store store, long high) {
        if (min(store) > high) {
            store.fail();
        } else if (high < 0) {
            dividend.atMost(store, high);
        }
    }

    //@ private normal_behavior ensures \result != Expression.UNKNOWN ==> Bounds.isBound(\result) && (store.inside ==> \result == value);
    //@ pure
    private long known(Store store) {
        long a = onlyValue(store, dividend);
        long b = onlyValue(store, divisor);
        return a == Expression.UNKNOWN || b == Expression.UNKNOWN || b == 0 ? Expression.UNKNOWN : remainder(a, b);
    }

    /*@ private normal_behavior
      @   ensures \result != Expression.UNKNOWN ==> Bounds.isBound(\result) && (store.inside ==> \result == term.value);
      @ pure
      @*/
    private static long onlyValue(Store store, Term term) {
        long min = term.min(store);
        return Bounds.meet(min, term.max(store)) ? min : Expression.UNKNOWN;
    }

    /*@ private normal_behavior
      @   requires Bounds.isBound(a) && b != 0;
      @   ensures \result != Expression.UNKNOWN ==> Bounds.isBound(\result) && \result == mod(a, b);
      @ pure helper heap_free
      @*/
    private static long remainder(long a, long b) {
        long remainder = Exact.remainder(a, b);
        return remainder == Bounds.clamp(remainder) ? remainder : Expression.UNKNOWN;
    }

    /** A bound on its size that the divisor sets. */
    /*@ private normal_behavior
      @   ensures 0 <= \result <= Bounds.INFINITY;
      @   ensures store.inside ==> Bounds.above(value, -\result) && Bounds.below(value, \result);
      @ pure
      @*/
    private long largest(Store store) {
        long size = Math.max(-divisor.min(store), divisor.max(store));
        return size == Bounds.INFINITY ? size : Math.max(size - 1, 0);
    }
}
