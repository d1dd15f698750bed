package vouch.engine;

/** Says which propagator runs next. Unproved code implements it: a poor schedule prunes less, and changes no answer. */
public interface Schedule extends Observer {
    /** Tells of a propagator, to be run soon. Indices count up from 0; one seen before is replaced by a stronger one on its scope. */
    //@ public normal_behavior assignable \nothing;
    void add(int index, Propagator propagator);

    /** The index of a propagator, or a negative number at the fixpoint. */
    //@ public normal_behavior assignable \nothing;
    int next();

    /** Tells that a propagator has run, whether or not it failed the store. */
    //@ public normal_behavior assignable \nothing;
    void ran(int index, boolean entailed);

    /** Tells that levels have been undone, before anything else changes. */
    //@ public normal_behavior assignable \nothing;
    void restored();
}
