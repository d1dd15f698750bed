package vouch.solve;

/** What a run has shown about its model. */
public enum Status {
    /** There is a solution. If there is an objective, a better one may exist. */
    SATISFIABLE,
    /** There is no solution. */
    UNSATISFIABLE,
    /** There is a solution, and none is better. */
    OPTIMUM,
    /** Neither a solution nor its absence was shown. */
    UNKNOWN
}
