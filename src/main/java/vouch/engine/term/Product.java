package vouch.engine.term;

import vouch.engine.Store;

/** The product of two terms. */
final class Product implements Term {
    public final Term left;
    public final Term right;

    //@ public invariant value == left.value * right.value;

    //@ public normal_behavior ensures value == left.value * right.value; pure
    public Product(Term left, Term right) {
        this.left = left;
        this.right = right;
        //@ set value = left.value * right.value;
    }

    @Override
    public long min(Store store) {
        long low = left.min(store);
        long high = left.max(store);
        if (low == -Bounds.INFINITY || high == Bounds.INFINITY) {
            return -Bounds.INFINITY;
        }
        return Math.min(Scaling.min(store, low, right), Scaling.min(store, high, right));
    }

    @Override
    public long max(Store store) {
        long low = left.min(store);
        long high = left.max(store);
        if (low == -Bounds.INFINITY || high == Bounds.INFINITY) {
            return Bounds.INFINITY;
        }
        return Math.max(Scaling.max(store, low, right), Scaling.max(store, high, right));
    }

    @Override
    public void atMost(Store store, long high) {
        Scaling.atMost(store, weakest(store, right, high >= 0), left, high);
        Scaling.atMost(store, weakest(store, left, high >= 0), right, high);
        if (high < 0) {
            excludeZero(store);
        }
    }

    @Override
    public void atLeast(Store store, long low) {
        Scaling.atLeast(store, weakest(store, right, low <= 0), left, low);
        Scaling.atLeast(store, weakest(store, left, low <= 0), right, low);
        if (low > 0) {
            excludeZero(store);
        }
    }

    /*@ private normal_behavior
      @   assignable store.state, store.inside;
      @   ensures (store.inside ==> \old(store.inside)) && (\old(store.inside) && value != 0 ==> store.inside);
      @*/
    private void excludeZero(Store store) {
        left.exclude(store, 0, 0);
        right.exclude(store, 0, 0);
    }

    /** The bound of a factor that lies nearest to zero, or farthest from it; 0 if the factor has no known sign or no such bound. */
    /*@ private normal_behavior
      @   ensures Bounds.isBound(\result);
      @   ensures store.inside && \result > 0 ==> (nearest ? \result <= factor.value : 0 <= factor.value && factor.value <= \result);
      @   ensures store.inside && \result < 0 ==> (nearest ? factor.value <= \result : \result <= factor.value && factor.value <= 0);
      @ pure
      @*/
    private static long weakest(Store store, Term factor, boolean nearest) {
        long low = factor.min(store);
        long high = factor.max(store);
        if (low >= 0) {
            return nearest ? low : low <= high && high < Bounds.INFINITY ? high : 0;
        }
        return high > 0 ? 0 : nearest ? high : low > -Bounds.INFINITY ? low : 0;
    }

    @Override
    public boolean seesHoles() {
        return left.seesHoles() || right.seesHoles();
    }
}
