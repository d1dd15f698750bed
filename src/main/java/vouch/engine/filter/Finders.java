package vouch.engine.filter;

import vouch.engine.Store;
import vouch.engine.term.Term;
import vouch.network.Constraint;

/** The unproved searches for structure. What they propose only ever speeds the engine up or slows it down. */
public interface Finders {
    /** Whether to look for Hall sets at all. */
    //@ public normal_behavior ensures true; pure
    boolean seeksHallSets();

    //@ public normal_behavior ensures true; pure
    HallFinder hallSets(Term[] terms);

    //@ public normal_behavior ensures true; pure
    OverloadFinder overloads(Term[] starts, Term[] lengths, Term[] heights, Term limit);

    //@ public normal_behavior ensures true; pure
    CliqueFinder cliques(Constraint[] constraints, Store store);
}
