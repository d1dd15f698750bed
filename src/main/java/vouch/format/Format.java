package vouch.format;

/** The file formats. All are read, and all but DIMACS are written. */
public enum Format {
    /** XCSP 2.1, and the earlier versions that share its syntax. */
    XCSP2,
    /** XCSP3-core. */
    XCSP3,
    /** FlatZinc without floats. */
    FLATZINC,
    /** DIMACS CNF. */
    DIMACS
}
