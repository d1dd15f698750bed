package vouch.engine.propagator;

/** Proposes values of x at which a rectangle fits at no height. Every proposal is checked, so it may be wrong. */
public interface WallFinder {
    /** Looks at the domains, and returns how many proposals it has. */
    //@ public normal_behavior ensures true; pure
    int find();

    /** The rectangle that cannot begin anywhere from {@link #first} to {@link #last}. */
    //@ public normal_behavior ensures true; pure
    int rectangle(int proposal);

    //@ public normal_behavior ensures true; pure
    long first(int proposal);

    //@ public normal_behavior ensures true; pure
    long last(int proposal);

    /** The rectangles that are in its way, from the bottom up. */
    //@ public normal_behavior ensures true; pure
    int[] wall(int proposal);
}
