package vouch.kernel;

import vouch.domain.Domain;
import vouch.network.Assignment;
import vouch.network.Constraint;
import vouch.network.Network;
//@ model import vouch.network.Witness;

/** Values that unproved code calls a solution. They are checked against the network itself, so no flat problem is needed. */
public final class Candidate implements Assignment {
    //@ spec_public
    private final int[] values;

    //@ public invariant agrees <==> (\forall int x; 0 <= x && x < values.length; values[x] == Witness.at(x));

    /** Takes the array over. */
    //@ public normal_behavior ensures this.values == values; pure
    public Candidate(int[] values) {
        this.values = values;
        //@ set agrees = (\forall int x; 0 <= x && x < values.length; values[x] == Witness.at(x));
    }

    @Override
    public long valueOf(int variable) {
        return 0 <= variable && variable < values.length ? at(variable) : UNKNOWN;
    }

    /** The prover knows that a result is an int, but not that an entry of an array is. */
    //@ private normal_behavior requires 0 <= x < values.length; ensures \result == values[x]; pure
    private int at(int x) {
        return values[x];
    }

    /** True only of a solution. It may be false of one in which a number passes 64 bits. */
    //@ public normal_behavior ensures agrees && \result ==> network.solved; pure
    public boolean solves(Network network) {
        return liesIn(network.domains) && satisfies(network.constraints);
    }

    /*@ private normal_behavior
      @   requires \forall int x; 0 <= x && x < domains.length; domains[x] != null;
      @   ensures agrees && \result ==> (\forall int x; 0 <= x && x < domains.length; domains[x].members[Witness.at(x)]);
      @ pure
      @*/
    private boolean liesIn(Domain[] domains) {
        //@ maintaining 0 <= x <= domains.length && (agrees ==> (\forall int y; 0 <= y && y < x; domains[y].members[Witness.at(y)]));
        //@ loop_writes x;
        //@ decreases domains.length - x;
        for (int x = 0; x < domains.length; x++) {
            if (x >= values.length || !domains[x].contains(values[x])) {
                return false;
            }
        }
        return true;
    }

    /*@ private normal_behavior
      @   requires \forall int c; 0 <= c && c < constraints.length; constraints[c] != null;
      @   ensures agrees && \result ==> (\forall int c; 0 <= c && c < constraints.length; constraints[c].holds);
      @ pure
      @*/
    private boolean satisfies(Constraint[] constraints) {
        //@ maintaining 0 <= c <= constraints.length && (agrees ==> (\forall int d; 0 <= d && d < c; constraints[d].holds));
        //@ loop_writes c;
        //@ decreases constraints.length - c;
        for (int c = 0; c < constraints.length; c++) {
            if (constraints[c].check(this) != Constraint.HOLDS) {
                return false;
            }
        }
        return true;
    }
}
