package vouch.engine;

/** Ends a run that cannot go on, with no answer. Like running out of memory it is an error, of which contracts say nothing. */
public final class Fault extends Error {
    private static final long serialVersionUID = 1L;

    private final boolean limit;

    //@ private normal_behavior ensures true; pure
    private Fault(String why, boolean limit) {
        super(why);
        this.limit = limit;
    }

    /** Returns only if the condition is true, so a proof may use what was tested. */
    /*@ public behavior
      @   ensures condition;
      @   signals_only \nothing;
      @ pure
      @*/
    public static void unless(boolean condition, String why) {
        if (!condition) {
            throw new Fault(why, false);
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
            throw new Fault(why, true);
        }
    }

    /** Whether the problem is past a limit. Otherwise Vouch has a bug. */
    //@ public normal_behavior ensures true; pure
    public boolean isLimit() {
        return limit;
    }
}
