package vouch.engine.term;

import vouch.engine.Store;
import vouch.network.Constraint;
//@ model import vouch.network.Verdict;
//@ model import vouch.network.Witness;

/** The sum x + offset equals y: the commonest equality, without the cost of terms. It is domain consistent. */
public final class Equal implements Condition {
    /** Larger domains are not walked value by value. */
    private static final int WALK_LIMIT = 1024;

    public final int x;
    public final int offset;
    public final int y;

    //@ public invariant holds <==> (\bigint) Witness.at(x) + offset == Witness.at(y);

    //@ public normal_behavior ensures holds <==> (\bigint) Witness.at(x) + offset == Witness.at(y); pure
    public Equal(int x, int offset, int y) {
        this.x = x;
        this.offset = offset;
        this.y = y;
        //@ set holds = (\bigint) Witness.at(x) + offset == Witness.at(y);
    }

    @Override
    public int status(Store store) {
        return status(store, x, offset, y);
    }

    /*@ normal_behavior
      @   ensures Verdict.tells(\result, store.inside, (\bigint) Witness.at(x) + offset == Witness.at(y));
      @ pure
      @*/
    static int status(Store store, int x, int offset, int y) {
        long low = (long) store.min(x) + offset;
        long high = (long) store.max(x) + offset;
        long min = store.min(y);
        long max = store.max(y);
        if (low == high) {
            return !store.contains(y, low) ? Constraint.FAILS : min == max && min == low ? Constraint.HOLDS : Constraint.UNDECIDED;
        }
        return high < min || max < low || (min == max && !store.contains(x, min - offset)) ? Constraint.FAILS : Constraint.UNDECIDED;
    }

    @Override
    public boolean enforce(Store store, boolean truth) {
        return truth ? join(store, x, offset, y) : NotEqual.part(store, x, offset, y);
    }

    /*@ normal_behavior
      @   assignable store.state, store.inside;
      @   ensures store.inside ==> \old(store.inside);
      @   ensures \old(store.inside) && (\bigint) Witness.at(x) + offset == Witness.at(y) ==> store.inside;
      @   ensures \result && store.inside ==> (\bigint) Witness.at(x) + offset == Witness.at(y);
      @*/
    static boolean join(Store store, int x, int offset, int y) {
        copy(store, x, offset, y);
        copy(store, y, -(long) offset, x);
        return status(store, x, offset, y) == Constraint.HOLDS;
    }

    /** Leaves y only the values of x + offset. */
    /*@ private normal_behavior
      @   requires Bounds.isBound(offset);
      @   assignable store.state, store.inside;
      @   ensures (store.inside ==> \old(store.inside)) && (\old(store.inside) && Witness.at(x) + offset == Witness.at(y) ==> store.inside);
      @*/
    private static void copy(Store store, int x, long offset, int y) {
        long min = store.min(x);
        long max = store.max(x);
        store.raiseMin(y, min + offset);
        store.lowerMax(y, max + offset);
        if (max - min < 2 || store.size(x) > max - min || store.size(y) > WALK_LIMIT) {
            return;
        }
        /*@ maintaining v == Long.MAX_VALUE || Integer.MIN_VALUE <= v <= Integer.MAX_VALUE;
          @ maintaining store.inside ==> \old(store.inside);
          @ maintaining \old(store.inside) && Witness.at(x) + offset == Witness.at(y) ==> store.inside;
          @ loop_writes v, store.state, store.inside;
          @ decreases (\bigint) Long.MAX_VALUE - v;
          @*/
        for (long v = store.min(y); v != Long.MAX_VALUE; v = store.next(y, v)) {
            if (!store.contains(x, v - offset)) {
                store.remove(y, v);
            }
        }
    }

    @Override
    public Condition negate() {
        return new NotEqual(x, offset, y);
    }
}
