package vouch.format;

/** The file formats. All are read, and all but DIMACS are written. */
public enum Format { XCSP2, XCSP3, FLATZINC, DIMACS }
