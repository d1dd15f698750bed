package vouch.engine.term;

import vouch.engine.Bits;
import vouch.engine.Store;
import vouch.network.Constraint;
//@ model import vouch.network.Verdict;
//@ model import vouch.network.Witness;

/** The sum x + offset equals y: the commonest equality, without the cost of terms. It is domain consistent. */
public final class Equal implements Condition {
    /** Holes are copied only from a domain that spans less than this. */
    private static final int WIDEST = 4096;
    /** Nor are they where a sum could leave the range of {@code int}. */
    private static final int LARGE = 1_000_000_000;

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

    /** Leaves each side the values that the other can match. True means that they can no longer differ. */
    /*@ public normal_behavior
      @   assignable store.state, store.inside;
      @   ensures store.inside ==> \old(store.inside);
      @   ensures \old(store.inside) && (\bigint) Witness.at(x) + offset == Witness.at(y) ==> store.inside;
      @   ensures \result && store.inside ==> (\bigint) Witness.at(x) + offset == Witness.at(y);
      @*/
    public static boolean join(Store store, int x, int offset, int y) {
        copy(store, x, offset, y);
        copy(store, y, -(long) offset, x);
        return store.isFixed(x) && status(store, x, offset, y) == Constraint.HOLDS;
    }

    /** Leaves y only the values of x + offset. */
    /*@ private normal_behavior
      @   requires Bounds.isBound(offset);
      @   assignable store.state, store.inside;
      @   ensures (store.inside ==> \old(store.inside)) && (\old(store.inside) && Witness.at(x) + offset == Witness.at(y) ==> store.inside);
      @*/
    private static void copy(Store store, int x, long offset, int y) {
        int min = store.min(x);
        int max = store.max(x);
        store.raiseMin(y, min + offset);
        store.lowerMax(y, max + offset);
        // Only a domain with fewer values than its span has holes.
        if (min + 1L < max && copiesHoles(min, max, offset) && store.size(x) <= (long) max - min) {
            int last = Bits.wordOf(max);
            /*@ maintaining Bits.wordOf(min) <= w <= last + 1 && (store.inside ==> \old(store.inside));
              @ maintaining \old(store.inside) && Witness.at(x) + offset == Witness.at(y) ==> store.inside;
              @ loop_writes w, store.state, store.inside;
              @ decreases last + 1 - w;
              @*/
            for (int w = Bits.wordOf(min); w <= last; w++) {
                copyWord(store, x, w, (int) offset, y);
            }
        }
    }

    /** Whether the holes of a domain with these bounds are passed on. */
    //@ public normal_behavior ensures \result ==> -1_000_000_000 < min && max < 1_000_000_000 && -1_000_000_000 < offset < 1_000_000_000;
    //@ pure helper heap_free
    public static boolean copiesHoles(int min, int max, long offset) {
        return -LARGE < min && max < LARGE && -LARGE < offset && offset < LARGE && (long) max - min < WIDEST;
    }

    /** The holes in one word of x fall into two words of y. */
    /*@ private normal_behavior
      @   requires -LARGE < offset < LARGE && -LARGE - 64 < 64L * w < LARGE;
      @   assignable store.state, store.inside;
      @   ensures store.inside ==> \old(store.inside);
      @   ensures \old(store.inside) && (\bigint) Witness.at(x) + offset == Witness.at(y) ==> store.inside;
      @*/
    private static void copyWord(Store store, int x, int w, int offset, int y) {
        long holes = Bits.rotate(Bits.minus(-1, store.word(x, w)), offset);
        int first = 64 * w + offset;
        int last = first + 63;
        store.removeAll(y, Bits.wordOf(first), Bits.and(holes, Bits.from(first)));
        store.removeAll(y, Bits.wordOf(last), Bits.and(holes, Bits.upTo(last)));
    }

    @Override
    public Condition negate() {
        return new NotEqual(x, offset, y);
    }
}
