package vouch.domain;

/** What the proofs of other packages need to know of a set's size. */
public final class Cardinality {
    /*@ public normal_behavior ensures \result == Sets.count(s);
      @ public model static pure helper heap_free \bigint of(intset s) { return Sets.count(s); }
      @*/

    /** Lemma: a subset is no larger, and is smaller unless it is the whole. */
    /*@ public normal_behavior
      @   requires \forall int v; ; part[v] ==> whole[v];
      @   ensures \result && 0 <= of(part) <= of(whole) <= 4294967296L;
      @   ensures of(part) == of(whole) ==> (\forall int v; ; whole[v] ==> part[v]);
      @ public model static pure helper boolean subsetIsSmaller(intset part, intset whole) {
      @     Sets.defineRank(part, Sets.FIRST);
      @     Sets.defineRank(whole, Sets.FIRST);
      @     maintaining Sets.FIRST <= x <= Sets.END && 0 <= Sets.rank(part, x) <= Sets.rank(whole, x) <= x - Sets.FIRST;
      @     maintaining Sets.rank(part, x) == Sets.rank(whole, x) ==> (\forall int v; Sets.FIRST <= v && v < x; whole[v] ==> part[v]);
      @     loop_writes x;
      @     decreases Sets.END - x;
      @     for (long x = Sets.FIRST; x < Sets.END; x++) {
      @         Sets.defineRank(part, x);
      @         Sets.defineRank(whole, x);
      @     }
      @     return true;
      @ }
      @*/

    //@ private normal_behavior pure
    private Cardinality() {
    }
}
