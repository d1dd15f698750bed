package vouch.engine;

//@ model import vouch.network.Witness;

/** The last solution. Its first variables are the outputs, which tell solutions apart. */
interface Leaf {
    //@ public model instance Object state;

    //@ public ghost instance int variables;
    //@ public ghost instance int outputs;
    //@ public ghost instance boolean isWitness;
    /** Whether it agrees with the witness on the outputs. */
    //@ public ghost instance boolean sameOutputs;

    /*@ public normal_behavior
      @   requires 0 <= outputs <= variables;
      @   ensures \fresh(\result) && \result.variables == variables && \result.outputs == outputs;
      @ pure
      @*/
    static Leaf create(int variables, int outputs) {
        return new ArrayLeaf(variables, outputs);
    }

    /** Becomes the one assignment that is left in the store. */
    /*@ public normal_behavior
      @   requires store.count == variables;
      @   assignable state, isWitness, sameOutputs;
      @   ensures isWitness == store.inside && (isWitness ==> sameOutputs);
      @*/
    void read(TrailedStore store);

    //@ public normal_behavior ensures \result <==> 0 <= x < outputs; pure
    boolean isOutput(int x);

    //@ public normal_behavior requires 0 <= x < outputs; ensures sameOutputs ==> \result == Literals.covers(x, low, high); pure
    boolean lies(int x, int low, int high);

    /** Whether the domains fix each output as it is here. */
    //@ public normal_behavior ensures \result && domains.inside ==> sameOutputs; pure
    boolean isForcedBy(Domains domains);

    /*@ public normal_behavior
      @   ensures \fresh(\result) && \result.length == variables && 0 <= outputs <= variables;
      @   ensures isWitness <==> (\forall int x; 0 <= x && x < variables; \result[x] == Witness.at(x));
      @   ensures sameOutputs <==> (\forall int x; 0 <= x && x < outputs; \result[x] == Witness.at(x));
      @ pure
      @*/
    int[] values();
}
