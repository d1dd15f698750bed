package vouch.engine.table;

//@ model import vouch.engine.Bits;

/** A set of pairs of integers, read 64 at a time. */
interface Grid {
    //@ public model instance Object state;

    /** Holds {@code key(i, j)} for each pair. */
    //@ public ghost instance intset pairs;

    /*@ public normal_behavior
      @   ensures \result == 4294967296L * (\bigint) i + j;
      @ public model static pure helper heap_free \bigint key(int i, int j) {
      @     return 4294967296L * (\bigint) i + j;
      @ }
      @*/

    /** An empty set, with room for i from {@code low} to {@code high} and j in the words from {@code first} to {@code last}. */
    //@ public normal_behavior ensures \fresh(\result) && (\forall \bigint k; ; !\result.pairs[k]); pure
    static Grid create(int low, int high, int first, int last) {
        return new BitGrid(low, (long) high - low + 1, first, (long) last - first + 1);
    }

    /** It is a fault if there is no room for the pair. */
    /*@ public normal_behavior
      @   assignable state, pairs;
      @   ensures \forall \bigint k; ; pairs[k] <==> \old(pairs[k]) || k == key(i, j);
      @*/
    void add(int i, int j);

    /** The numbers j of word w that are paired with i. */
    //@ public normal_behavior ensures \forall int j; ; Bits.wordOf(j) == w ==> Bits.has(\result, j) == pairs[key(i, j)]; pure
    long word(int i, int w);
}
