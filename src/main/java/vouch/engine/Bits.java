package vouch.engine;

/** Sets of integers as words of 64 bits: v is bit {@code v mod 64} of word {@code wordOf(v)}. Callers' proofs see no bit operation. */
public final class Bits {
    private Bits() {
    }

    //@ public normal_behavior ensures 64L * \result <= v && v < 64L * \result + 64 && -33554432 <= \result < 33554432;
    //@ pure helper heap_free
    public static int wordOf(int v) {
        return v >> 6;
    }

    /*@ public normal_behavior
      @   ensures word == 0 ==> !\result;
      @   ensures word == -1 ==> \result;
      @ also private normal_behavior
      @   ensures \result <==> (word >>> (v & 63) & 1L) != 0;
      @ pure helper heap_free
      @*/
    public static boolean has(long word, int v) {
        return (word >>> (v & 63) & 1L) != 0;
    }

    //@ public normal_behavior ensures \forall int v; ; has(\result, v) <==> has(a, v) && has(b, v);
    //@ pure helper heap_free
    public static long and(long a, long b) {
        return a & b;
    }

    //@ public normal_behavior ensures \forall int v; ; has(\result, v) <==> has(a, v) || has(b, v);
    //@ pure helper heap_free
    public static long or(long a, long b) {
        return a | b;
    }

    //@ public normal_behavior ensures \forall int v; ; has(\result, v) <==> has(a, v) && !has(b, v);
    //@ pure helper heap_free
    public static long minus(long a, long b) {
        return a & ~b;
    }

    /** The word that holds v alone. */
    //@ public normal_behavior ensures \forall int u; wordOf(u) == wordOf(v); has(\result, u) <==> u == v;
    //@ pure helper heap_free
    public static long only(int v) {
        return 1L << (v & 63);
    }

    /** The values of v's word from v up. */
    //@ public normal_behavior ensures \forall int u; wordOf(u) == wordOf(v); has(\result, u) <==> u >= v;
    //@ pure helper heap_free
    public static long from(int v) {
        return -1L << (v & 63);
    }

    /** The values of v's word up to v. */
    //@ public normal_behavior ensures \forall int u; wordOf(u) == wordOf(v); has(\result, u) <==> u <= v;
    //@ pure helper heap_free
    public static long upTo(int v) {
        return -1L >>> (63 - (v & 63));
    }
}
