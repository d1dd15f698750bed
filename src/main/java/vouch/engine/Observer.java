package vouch.engine;

/** Hears of each change to a domain. Unproved code implements it, and so nothing is expected of it. */
public interface Observer {
    /** The event is the strongest that applies of {@link Propagator#ON_FIX}, {@link Propagator#ON_BOUNDS} and the rest. */
    //@ public normal_behavior assignable \nothing;
    void changed(int x, int event);
}
