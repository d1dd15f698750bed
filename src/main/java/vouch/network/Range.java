package vouch.network;

/** Interval arithmetic: the integers from low to high, or all of them once a bound is unknown or leaves 64 bits. */
public final class Range {
    public final boolean bounded;
    public final long low;
    public final long high;

    //@ public invariant bounded <==> low > Expression.UNDEFINED && high > Expression.UNDEFINED;

    /*@ public normal_behavior
      @   ensures \result <==> !range.bounded || range.low <= v <= range.high;
      @ public model static pure helper boolean has(Range range, \bigint v);
      @*/

    //@ private normal_behavior ensures this.low == low && this.high == high; pure
    private Range(long low, long high) {
        this.bounded = low > Expression.UNDEFINED && high > Expression.UNDEFINED;
        this.low = low;
        this.high = high;
    }

    /** Either bound may be the result of an evaluation that gave no number. */
    //@ public normal_behavior ensures \result.low == low && \result.high == high; pure
    public static Range of(long low, long high) {
        return new Range(low, high);
    }

    //@ public normal_behavior ensures !\result.bounded; pure
    public static Range all() {
        return of(Expression.UNKNOWN, Expression.UNKNOWN);
    }

    /** The range of a Boolean, given the result of its evaluation. */
    /*@ normal_behavior
      @   ensures \result.low == (bit > Expression.UNDEFINED ? bit : 0) && \result.high == (bit > Expression.UNDEFINED ? bit : 1);
      @ pure
      @*/
    static Range ofBit(long bit) {
        return bit > Expression.UNDEFINED ? of(bit, bit) : of(0, 1);
    }

    /*@ normal_behavior
      @   ensures \result.bounded ==> bounded && other.bounded && \result.low == low + other.low && \result.high == high + other.high;
      @ pure
      @*/
    Range plus(Range other) {
        return bounded && other.bounded ? of(Exact.add(low, other.low), Exact.add(high, other.high)) : all();
    }

    //@ normal_behavior ensures \result.bounded ==> bounded && \result.low == -high && \result.high == -low; pure
    Range negated() {
        return bounded ? of(-high, -low) : all();
    }

    /*@ normal_behavior
      @   ensures \result.bounded ==> bounded && \result.high >= high && \result.high >= -low;
      @   ensures \result.bounded ==> \result.low == (low > 0 ? low : high < 0 ? -high : 0);
      @ pure
      @*/
    Range absolute() {
        return bounded ? of(low > 0 ? low : high < 0 ? -high : 0, Math.max(high, -low)) : all();
    }

    /*@ normal_behavior
      @   ensures \result.bounded ==> bounded && other.bounded;
      @   ensures \result.bounded ==> \result.low == Math.min(low, other.low) && \result.high == Math.min(high, other.high);
      @ pure
      @*/
    Range min(Range other) {
        return bounded && other.bounded ? of(Math.min(low, other.low), Math.min(high, other.high)) : all();
    }

    /*@ normal_behavior
      @   ensures \result.bounded ==> bounded && other.bounded;
      @   ensures \result.bounded ==> \result.low == Math.max(low, other.low) && \result.high == Math.max(high, other.high);
      @ pure
      @*/
    Range max(Range other) {
        return bounded && other.bounded ? of(Math.max(low, other.low), Math.max(high, other.high)) : all();
    }

    /** The least range that holds both. */
    /*@ normal_behavior
      @   ensures \result.bounded ==> bounded && other.bounded;
      @   ensures \result.bounded ==> \result.low == Math.min(low, other.low) && \result.high == Math.max(high, other.high);
      @ pure
      @*/
    Range hull(Range other) {
        return bounded && other.bounded ? of(Math.min(low, other.low), Math.max(high, other.high)) : all();
    }

    /** The range of a multiple of an expression, given the expression's own. The expression serves the contract alone. */
    /*@ normal_behavior
      @   ensures has(range, term.value) ==> has(\result, Exact.product(factor, term.value));
      @ pure
      @*/
    static Range multiple(long factor, Expression term, Range range) {
        if (!range.bounded || factor <= Expression.UNDEFINED) {
            return all();
        }
        //@ assert monotone(factor, range.low, term.value) && monotone(factor, term.value, range.high);
        long atLow = Exact.multiply(factor, range.low);
        long atHigh = Exact.multiply(factor, range.high);
        return factor < 0 ? of(atHigh, atLow) : of(atLow, atHigh);
    }

    /** The range of a product, given that of each factor. */
    /*@ normal_behavior
      @   ensures has(a, left.value) && has(b, right.value) ==> has(\result, Exact.product(left.value, right.value));
      @ pure
      @*/
    static Range product(Expression left, Range a, Expression right, Range b) {
        //@ assert monotone(right.value, a.low, left.value) && monotone(right.value, left.value, a.high);
        return a.bounded ? multiple(a.low, right, b).hull(multiple(a.high, right, b)) : all();
    }

    /** Lemma: a product moves with one factor, up or down by the sign of the other. */
    /*@ private normal_behavior
      @   ensures \result && (a <= b ==> (k < 0 ? Exact.product(k, b) <= Exact.product(k, a) : Exact.product(k, a) <= Exact.product(k, b)));
      @ private model static pure helper heap_free boolean monotone(\bigint k, \bigint a, \bigint b) {
      @     return true;
      @ }
      @*/
}
