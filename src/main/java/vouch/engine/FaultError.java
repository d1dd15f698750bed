package vouch.engine;

/** Ends a run that cannot go on, with no answer. Like running out of memory it is an error, of which contracts say nothing. */
public final class FaultError extends Error {
    private static final long serialVersionUID = 1L;

    private final boolean limit;

    //@ normal_behavior ensures true; pure
    FaultError(String why, boolean limit) {
        super(why);
        this.limit = limit;
    }

    /** Whether the problem is past a limit. Otherwise Vouch has a bug. */
    //@ public normal_behavior ensures true; pure
    public boolean isLimit() {
        return limit;
    }
}
