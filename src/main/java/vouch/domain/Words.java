package vouch.domain;

/** A word of 64 bits as a set of values. Callers' proofs see these contracts and no bit operation. */
/*@ spec_public @*/ final class Words {
    //@ private normal_behavior ensures true; pure
    private Words() {
    }

    /** The number of the word that holds {@code value}. */
    /*@ public normal_behavior
      @   ensures 64L * \result <= value && value < 64L * \result + 64 && -33554432 <= \result && \result < 33554432;
      @ pure helper heap_free
      @*/
    public static int wordOf(int value) {
        return value >> 6;
    }

    /*@ public normal_behavior
      @   ensures word == 0 ==> !\result;
      @ also private normal_behavior
      @   ensures \result <==> (word >>> (value & 63) & 1L) != 0;
      @ pure helper heap_free
      @*/
    public static boolean has(long word, int value) {
        return (word >>> (value & 63) & 1L) != 0;
    }

    /*@ public normal_behavior
      @   ensures \forall int v; ; wordOf(v) == wordOf(value) ==> (has(\result, v) <==> has(word, v) || v == value);
      @ pure helper heap_free
      @*/
    public static long with(long word, int value) {
        return word | (1L << (value & 63));
    }

    /*@ public normal_behavior
      @   ensures \forall int v; ; wordOf(v) == wordOf(value) ==> (has(\result, v) <==> has(word, v) && v != value);
      @ pure helper heap_free
      @*/
    public static long without(long word, int value) {
        return word & ~(1L << (value & 63));
    }
}
