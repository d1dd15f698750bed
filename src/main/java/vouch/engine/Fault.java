package vouch.engine;

/** Ends a run that cannot go on, with no answer. Like running out of memory it is an error, of which contracts say nothing. */
public final class Fault extends Error {
    private static final long serialVersionUID = 1L;

    //@ private normal_behavior ensures true; pure
    private Fault(String why) {
        super(why);
    }

    /** Returns only if the condition is true, so a proof may use what was tested. */
    /*@ public behavior
      @   ensures condition;
      @   signals_only \nothing;
      @ pure
      @*/
    public static void unless(boolean condition, String why) {
        if (!condition) {
            throw new Fault(why);
        }
    }
}
