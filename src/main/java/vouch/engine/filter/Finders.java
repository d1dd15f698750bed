package vouch.engine.filter;

import vouch.engine.Store;
import vouch.engine.table.Shelf;
import vouch.engine.term.Condition;
import vouch.engine.term.Term;
import vouch.network.Constraint;

/** The unproved choices and searches for structure. What they propose only ever speeds the engine up or slows it down. */
public interface Finders {
    //@ public normal_behavior ensures true; pure
    Shelf shelf();

    /** Whether to look for Hall sets at all. */
    //@ public normal_behavior ensures true; pure
    boolean seeksHallSets();

    //@ public normal_behavior ensures true; pure
    HallFinder hallSets(Term[] terms);

    //@ public normal_behavior ensures true; pure
    OverloadFinder overloads(Term[] starts, Term[] lengths, Term[] heights, Term limit);

    //@ public normal_behavior ensures true; pure
    CliqueFinder cliques(Constraint[] constraints, Store store);

    /** Whether to list the constraint's tuples instead of enforcing this condition. */
    //@ public normal_behavior ensures true; pure
    boolean wantsTable(Constraint constraint, Condition condition, Store store);

    /** Whether bounds say so little about the constraint that single values should be tried as well. */
    //@ public normal_behavior ensures true; pure
    boolean wantsTrials(Constraint constraint, Store store);
}
