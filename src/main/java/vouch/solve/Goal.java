package vouch.solve;

/** What a run is after. */
public enum Goal {
    /** One solution; with an objective, better and better ones up to the optimum. */
    BEST,
    /** Every solution, once each; with an objective, the same as {@link #BEST}. */
    ALL,
    /** The number of solutions, however good or bad the objective finds them. */
    COUNT
}
