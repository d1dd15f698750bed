package vouch.engine;

/** Tests at run time, which throw a {@link FaultError}. They live apart from it because HotSpot inlines no method of a Throwable. */
public final class Fault {
    //@ private normal_behavior ensures true; pure
    private Fault() {
    }

    /** Returns only if the condition is true, so a proof may use what was tested. */
    /*@ public behavior
      @   ensures condition;
      @   signals_only \nothing;
      @ pure
      @*/
    public static void unless(boolean condition, String why) {
        if (!condition) {
            throw new FaultError(why, false);
        }
    }

    /** The same, for a condition that a legal problem can break by its size. */
    /*@ public behavior
      @   ensures condition;
      @   signals_only \nothing;
      @ pure
      @*/
    public static void limit(boolean condition, String why) {
        if (!condition) {
            throw new FaultError(why, true);
        }
    }
}
