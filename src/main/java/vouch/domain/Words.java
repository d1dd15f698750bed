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

    /*@ // Shifts spelled out case by case, since a shift by a variable would turn each caller's proof into bit vectors.
      @ public normal_behavior
      @   ensures \result == (n == 0 ? word : n == 1 ? word >> 8 : n == 2 ? word >> 16 : n == 3 ? word >> 24
      @       : n == 4 ? word >> 32 : n == 5 ? word >> 40 : n == 6 ? word >> 48 : word >> 56);
      @ public model static pure helper heap_free long dropBytes(long word, int n);
      @
      @ public normal_behavior
      @   ensures \result == (n == 0 ? word : n == 1 ? word >> 1 : n == 2 ? word >> 2 : n == 3 ? word >> 3
      @       : n == 4 ? word >> 4 : n == 5 ? word >> 5 : n == 6 ? word >> 6 : word >> 7);
      @ public model static pure helper heap_free long dropBits(long word, int n);
      @
      @ // Always true. The prover unfolds `has` only in a proof that mentions this, which spares all others.
      @ public normal_behavior ensures \result;
      @ public model static pure helper heap_free boolean unfold(int n) { return true; }
      @*/

    /*@ public normal_behavior
      @   ensures \forall int n; unfold(n); \result <==> (dropBits(dropBytes(word, value >> 3 & 7), value & 7) & 1) == 1;
      @   ensures word == 0 ==> !\result;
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
        //@ assert unfold(0);
        return word | (1L << (value & 63));
    }

    /*@ public normal_behavior
      @   ensures \forall int v; ; wordOf(v) == wordOf(value) ==> (has(\result, v) <==> has(word, v) && v != value);
      @ pure helper heap_free
      @*/
    public static long without(long word, int value) {
        //@ assert unfold(0);
        return word & ~(1L << (value & 63));
    }
}
