package vouch.domain;

/**
 * The mathematics that the contracts of domains use: how sets are built and counted. None of it runs.
 * A lemma returns true, so that a proof can call it in an {@code assert}.
 */
/*@ spec_public @*/ final class Sets {
    /** The least {@code int}. */
    public static final long FIRST = Integer.MIN_VALUE;

    /** One past the greatest {@code int}. */
    public static final long END = Integer.MAX_VALUE + 1L;

    /*@ // How many members of s lie in FIRST..bound-1. The two equations of `defineRank` fix it by recursion on bound.
      @ public normal_behavior ensures true;
      @ public model static pure helper heap_free \bigint rank(intset s, long bound);
      @
      @ public normal_behavior
      @   requires FIRST <= v < END;
      @   ensures rank(s, FIRST) == 0 && rank(s, v + 1) == rank(s, v) + (s[v] ? 1 : 0);
      @ public model static pure helper void defineRank(intset s, long v);
      @
      @ // The number of members.
      @ public normal_behavior ensures \result == rank(s, END);
      @ public model static pure helper heap_free \bigint count(intset s) { return rank(s, END); }
      @*/

    /*@ // An intset may hold any integer, and OpenJML lets a quantified int with a range do so too. This rules the others out.
      @ public normal_behavior ensures \result <==> (\forall \bigint v; s[v]; FIRST <= v < END);
      @ public model static pure helper heap_free boolean onlyInts(intset s);
      @
      @ public normal_behavior ensures \result <==> (\forall \bigint v; ; s[v] <==> t[v]);
      @ public model static pure helper heap_free boolean same(intset s, intset t);
      @
      @ // Whether next is the least member above value, or Long.MAX_VALUE where there is none.
      @ public normal_behavior
      @   ensures \result <==> (next == Long.MAX_VALUE || value < next && FIRST <= next < END && s[next])
      @       && (\forall int v; s[v] && value < v; next <= v);
      @ public model static pure helper heap_free boolean follows(intset s, long value, long next);
      @*/

    /*@ // A stretch holds at most one member per value, and none just when the rank stands still.
      @ public normal_behavior
      @   requires FIRST <= from <= to <= END;
      @   ensures \result && rank(s, FIRST) == 0 && 0 <= rank(s, to) - rank(s, from) <= to - from;
      @   ensures rank(s, to) == rank(s, from) <==> (\forall int v; from <= v && v < to; !s[v]);
      @ public model static pure helper boolean countBetween(intset s, long from, long to) {
      @     defineRank(s, FIRST);
      @     maintaining from <= x <= to && 0 <= rank(s, x) - rank(s, from) <= x - from;
      @     maintaining rank(s, x) == rank(s, from) <==> (\forall int v; from <= v && v < x; !s[v]);
      @     loop_writes x;
      @     decreases to - x;
      @     for (long x = from; x < to; x++) {
      @         defineRank(s, x);
      @     }
      @     return true;
      @ }
      @*/

    /*@ // Stepping from a member to the next one, or to END, passes exactly one member.
      @ public normal_behavior
      @   requires FIRST <= member < next <= END && s[member] && (\forall int v; member < v && v < next; !s[v]);
      @   ensures \result && rank(s, next) == rank(s, member) + 1 && rank(s, next) <= count(s);
      @ public model static pure helper boolean countStep(intset s, long member, long next) {
      @     defineRank(s, member);
      @     countBetween(s, member + 1, next);
      @     countBetween(s, next, END);
      @     return true;
      @ }
      @*/

    /*@ // Adding the new values low..high raises the count by their number. With high == low - 1: equal sets have equal counts.
      @ public normal_behavior
      @   requires FIRST <= low <= high + 1 <= END;
      @   requires \forall int v; ; low <= v && v <= high ? larger[v] && !smaller[v] : larger[v] == smaller[v];
      @   ensures \result && count(larger) == count(smaller) + high - low + 1;
      @ public model static pure helper boolean countAdded(intset smaller, intset larger, long low, long high) {
      @     defineRank(smaller, FIRST);
      @     defineRank(larger, FIRST);
      @     maintaining FIRST <= x <= END;
      @     maintaining rank(larger, x) == rank(smaller, x) + (x <= low ? 0 : x <= high ? x - low : high - low + 1);
      @     loop_writes x;
      @     decreases END - x;
      @     for (long x = FIRST; x < END; x++) {
      @         defineRank(smaller, x);
      @         defineRank(larger, x);
      @     }
      @     return true;
      @ }
      @*/

    /*@ // The members of a, the values low..high and the members of b.
      @ public normal_behavior ensures \forall \bigint v; ; \result[v] <==> FIRST <= v < END && (a[v] || low <= v <= high || b[v]);
      @ public model static pure helper heap_free intset join(intset a, long low, long high, intset b) {
      @     intset all = intset.intset();
      @     maintaining FIRST <= x <= END && (\forall \bigint v; ; all[v] <==> FIRST <= v < x && (a[v] || low <= v <= high || b[v]));
      @     loop_writes x, all;
      @     decreases END - x;
      @     for (long x = FIRST; x < END; x++) {
      @         all[x] = a[x] || low <= x && x <= high || b[x];
      @     }
      @     return all;
      @ }
      @*/

    /*@ public normal_behavior ensures \forall \bigint v; ; \result[v] <==> s[v] && v != value;
      @ public model static pure helper heap_free intset without(intset s, int value) {
      @     intset rest = s;
      @     rest[value] = false;
      @     return rest;
      @ }
      @*/

    //@ private normal_behavior ensures true; pure
    private Sets() {
    }
}
