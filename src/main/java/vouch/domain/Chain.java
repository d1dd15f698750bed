package vouch.domain;

/** An interval list under construction: an immutable linked list whose head is the highest interval. */
final class Chain implements Covering {
    /** The bounds of the empty chain, too low to touch any {@code int}. */
    public static final long BOTTOM = Integer.MIN_VALUE - 2L;

    public final long low;
    public final long high;
    public final long length;
    public final long size;
    public final Chain rest;

    /*@ public invariant size == Sets.count(covered) && 0 <= length <= size <= high - BOTTOM;
      @ public invariant length == 0 ==> low == BOTTOM && high == BOTTOM && (\forall int v; ; !covered[v]);
      @ public invariant length > 0 ==> Sets.FIRST <= low <= high < Sets.END && rest.high + 1 < low && rest.length == length - 1;
      @ public invariant length > 0 ==> (\forall int v; ; covered[v] <==> rest.covered[v] || low <= v && v <= high);
      @ public invariant \forall int v; covered[v]; Sets.FIRST <= v <= high;
      @*/

    //@ normal_behavior ensures length == 0; pure
    Chain() {
        low = BOTTOM;
        high = BOTTOM;
        length = 0;
        size = 0;
        rest = this;
        //@ set covered = intset.intset();
        //@ assert Sets.countBetween(covered, Sets.FIRST, Sets.END);
    }

    /*@ private normal_behavior
      @   requires \invariant_for(rest) && rest.high + 1 < low && Integer.MIN_VALUE <= low <= high <= Integer.MAX_VALUE;
      @   ensures this.rest == rest && this.low == low && this.high == high && length > 0 && \invariant_for(this);
      @ pure helper
      @*/
    private Chain(Chain rest, long low, long high) {
        this.low = low;
        this.high = high;
        this.rest = rest;
        length = rest.length + 1;
        size = rest.size + (high - low + 1);
        //@ set covered = Sets.join(rest.covered, low, high, rest.covered);
        //@ assert Sets.countAdded(rest.covered, covered, low, high);
    }

    /** Adds {@code from..to}, which may be empty, and may touch or overlap the head but not start below it. */
    /*@ normal_behavior
      @   requires from <= to ==> low <= from && Integer.MIN_VALUE <= from && to <= Integer.MAX_VALUE;
      @   ensures \forall int v; ; \result.covered[v] <==> covered[v] || from <= v && v <= to;
      @   ensures \result.low == low || from <= to && \result.low == from;
      @ pure
      @*/
    Chain append(long from, long to) {
        if (to < from || to <= high) {
            return this;
        }
        return from > high + 1 ? new Chain(this, from, to) : new Chain(rest, low, to);
    }

    /** Unlike the field, a result comes with its invariants. */
    //@ normal_behavior ensures \result == rest; pure
    Chain rest() {
        return rest;
    }
}
