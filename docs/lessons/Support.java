/** Lesson 5. Has one value a support? allowed[w] says that it goes with w, and live[w] that w is still in the other domain. */
public final class Support {
    /** The least support from {@code start} on, or the length if there is none. */
    /*@ public normal_behavior
      @   requires allowed.length == live.length && 0 <= start <= live.length;
      @   ensures start <= \result <= live.length;
      @   ensures \result < live.length ==> live[\result] && allowed[\result];
      @   ensures \forall int u; start <= u && u < \result; !(live[u] && allowed[u]);
      @ pure
      @*/
    public static int seek(boolean[] allowed, boolean[] live, int start) {
        int w = start;
        //@ maintaining start <= w <= live.length;
        //@ maintaining \forall int u; start <= u && u < w; !(live[u] && allowed[u]);
        //@ loop_writes w;
        //@ decreases live.length - w;
        while (w < live.length && !(live[w] && allowed[w])) {
            w++;
        }
        return w;
    }

    /*@ public normal_behavior
      @   requires allowed.length == live.length;
      @   ensures \result <==> (\exists int u; 0 <= u && u < live.length; live[u] && allowed[u]);
      @ pure
      @*/
    public static boolean ac3(boolean[] allowed, boolean[] live) {
        return seek(allowed, live, 0) < live.length;
    }

    /** {@code last} is the support that was found last time. */
    /*@ public normal_behavior
      @   requires allowed.length == live.length && 0 <= last < live.length && allowed[last];
      @   requires \forall int u; 0 <= u && u < last; !(live[u] && allowed[u]);
      @   ensures \result <==> (\exists int u; 0 <= u && u < live.length; live[u] && allowed[u]);
      @ pure
      @*/
    public static boolean ac2001(boolean[] allowed, boolean[] live, int last) {
        return live[last] || seek(allowed, live, last + 1) < live.length;
    }
}
