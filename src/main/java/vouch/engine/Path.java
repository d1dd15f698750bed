package vouch.engine;

/** The steps from the root to the current node. A step takes a decision, that a variable lies in a range, or refutes it. */
interface Path {
    //@ public model instance Object state;

    //@ public ghost instance int steps;
    /** How many steps the witness follows before it strays, if it does. */
    //@ public ghost instance int followed;
    /** Whether the step that it strays from is a decision. */
    //@ public ghost instance boolean byDecision;

    //@ public normal_behavior ensures \fresh(\result) && \result.steps == 0 && \result.followed == 0; pure
    static Path create() {
        return new ArrayPath();
    }

    //@ public normal_behavior ensures \result == steps && 0 <= followed <= steps; pure
    int depth();

    //@ public normal_behavior requires 0 <= step < steps; ensures step == followed ==> \result == byDecision; pure
    boolean isDecision(int step);

    //@ public normal_behavior requires 0 <= step < steps; pure
    int variable(int step);

    /** Adds a decision. */
    /*@ public normal_behavior
      @   assignable state, steps, followed, byDecision;
      @   ensures steps == \old(steps) + 1;
      @   ensures \old(followed) < \old(steps) ==> followed == \old(followed) && byDecision == \old(byDecision);
      @   ensures \old(followed) == \old(steps) ==> followed == (Literals.covers(x, low, high) ? steps : steps - 1) && byDecision;
      @*/
    void push(int x, int low, int high);

    /** Turns the last step from a decision into its refutation, and imposes that. */
    /*@ public normal_behavior
      @   requires steps > 0;
      @   assignable state, followed, byDecision, store.state, store.inside;
      @   ensures store.inside ==> \old(store.inside);
      @   ensures \old(followed) < steps - 1 ==> followed == \old(followed) && byDecision == \old(byDecision);
      @   ensures \old(followed) == steps - 1 ==> followed == steps && store.inside == \old(store.inside) && \old(byDecision);
      @   ensures \old(followed) == steps ==> followed == steps - 1 && !store.inside && !byDecision;
      @*/
    void refuteLast(Store store);

    /*@ public normal_behavior
      @   requires steps > 0;
      @   assignable state, steps, followed;
      @   ensures steps == \old(steps) - 1 && followed == (\old(followed) < steps ? \old(followed) : steps);
      @*/
    void pop();

    /** Whether each step is on an output, and the solution takes each decision. */
    //@ public normal_behavior ensures \result && followed < steps && byDecision ==> !solution.sameOutputs; pure
    boolean leadsTo(Leaf solution);

    /** What a refutation has shown: nothing is left to explore under the decisions before it and the one that it refutes. */
    //@ public normal_behavior requires 0 <= step < steps; ensures followed == steps || byDecision ==> \result.holds; pure
    Propagator nogood(int step);
}
