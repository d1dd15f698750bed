package vouch.solve;

import vouch.domain.Representation;

/** The choices of a {@link Solver}, frozen for one run. */
record Options(Solver.Kind kind, Solver.ArcConsistency arcConsistency, Solver.Encoding encoding, Representation domains, long seed,
        boolean provedOnly, boolean freeSearch) { }
