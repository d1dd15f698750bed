package vouch.network;

/** An arbitrary assignment that no code can read. What is proved of it holds of every assignment. */
public final class Witness {
    /*@ public normal_behavior
      @   ensures Integer.MIN_VALUE <= \result <= Integer.MAX_VALUE;
      @ public model static pure helper heap_free int at(int x);
      @*/

    private Witness() {
    }
}
