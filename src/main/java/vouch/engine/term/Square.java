package vouch.engine.term;

import vouch.engine.Store;

/** A term times itself. */
final class Square implements Term {
    /** The root of {@link Bounds#INFINITY}. */
    private static final long LARGEST_ROOT = 2_000_000_000L;

    /** The absolute value of the term. */
    public final Term size;

    //@ public invariant size.value >= 0 && value == size.value * size.value;

    //@ public normal_behavior requires size.value >= 0; ensures value == size.value * size.value; pure
    public Square(Term size) {
        this.size = size;
        //@ set value = size.value * size.value;
    }

    @Override
    public long min(Store store) {
        long least = Math.max(0, size.min(store));
        return Bounds.times(least, least);
    }

    @Override
    public long max(Store store) {
        long most = size.max(store);
        return Bounds.times(most, most);
    }

    @Override
    public void atLeast(Store store, long low) {
        if (low > min(store)) {
            size.atLeast(store, low > 0 ? root(low - 1) + 1 : 0);
        }
    }

    @Override
    public void atMost(Store store, long high) {
        if (high < 0) {
            store.fail();
        } else if (high < max(store)) {
            size.atMost(store, root(high));
        }
    }

    /*@ private normal_behavior
      @   requires 0 <= n < Bounds.INFINITY;
      @   ensures 0 <= \result < LARGEST_ROOT && \result * \result <= n && n < (\result + 1) * (\result + 1);
      @ pure helper heap_free
      @*/
    private static long root(long n) {
        long low = 0;
        long high = LARGEST_ROOT;
        //@ maintaining 0 <= low && low < high && high <= LARGEST_ROOT && low * low <= n && n < high * high;
        //@ loop_writes low, high;
        //@ decreases high - low;
        while (high - low > 1) {
            long middle = (low + high) / 2;
            if (Bounds.times(middle, middle) <= n) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
