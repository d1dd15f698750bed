package vouch.flat;

/** Proposes to shorten a sum by an earlier equation that names a part of it. Constraints are known by their positions in the network. */
public interface EquationFinder {
    /** The equation, or -1. */
    //@ public normal_behavior ensures true; pure
    int equation(int sum);

    /** How many times to subtract it. */
    //@ public normal_behavior ensures true; pure
    int factor(int sum);
}
