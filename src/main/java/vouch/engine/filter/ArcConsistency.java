package vouch.engine.filter;

import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.engine.term.Probe;
import vouch.network.Constraint;
//@ model import vouch.network.Witness;

/**
 * One arc of AC3 with residues, for a binary constraint too large to tabulate: each value of x needs a value of y that the constraint's
 * own check does not refuse. A residue can only keep a value, so no proof rests on it.
 */
public final class ArcConsistency implements Propagator {
    public final Constraint constraint;
    private final int x;
    private final int y;
    private final int[] scope;
    private final int lowest;
    private final long[] residues; //@ maps residues[*] \into scratch;

    //@ public invariant holds == constraint.holds;

    /** Keeps residues for the {@code span} values of x from {@code lowest} on. */
    //@ public normal_behavior requires span >= 0; ensures holds == constraint.holds; pure
    public ArcConsistency(Constraint constraint, int x, int y, int lowest, int span) {
        this.constraint = constraint;
        this.x = x;
        this.y = y;
        this.lowest = lowest;
        scope = new int[] {x, y};
        residues = none(span);
        //@ set holds = constraint.holds;
    }

    //@ private normal_behavior requires span >= 0; ensures \fresh(\result); pure
    private static long[] none(int span) {
        long[] none = new long[span];
        //@ maintaining 0 <= i <= span;
        //@ loop_writes i, none[*];
        //@ decreases span - i;
        for (int i = 0; i < span; i++) {
            none[i] = Long.MAX_VALUE;
        }
        return none;
    }

    @Override
    public boolean propagate(Store store) {
        /*@ maintaining a == Long.MAX_VALUE || Integer.MIN_VALUE <= a <= Integer.MAX_VALUE;
          @ maintaining (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
          @ loop_writes a, residues[*], store.state, store.inside;
          @ decreases (\bigint) Long.MAX_VALUE - a;
          @*/
        for (long a = store.min(x); a != Long.MAX_VALUE; a = store.next(x, a)) {
            long place = a - lowest;
            if (0 <= place && place < residues.length && !store.contains(y, residues[(int) place])) {
                long b = support(store, (int) a);
                if (b == Long.MAX_VALUE) {
                    store.remove(x, a);
                } else {
                    residues[(int) place] = b;
                }
            }
        }
        return false;
    }

    //@ private normal_behavior ensures store.inside && holds && Witness.at(x) == a ==> \result != Long.MAX_VALUE; pure
    private long support(Store store, int a) {
        long b = store.min(y);
        /*@ maintaining b == Long.MAX_VALUE || Integer.MIN_VALUE <= b <= Integer.MAX_VALUE;
          @ maintaining store.inside && holds && Witness.at(x) == a ==> b <= Witness.at(y);
          @ loop_writes b;
          @ decreases (\bigint) Long.MAX_VALUE - b;
          @*/
        while (b != Long.MAX_VALUE && Probe.check(constraint, store, x, a, y, (int) b) == Constraint.FAILS) {
            b = store.next(y, b);
        }
        return b;
    }

    @Override
    public int[] scope() {
        return scope;
    }

    @Override
    public int wakesOn() {
        return ON_DOMAIN;
    }

    @Override
    public boolean isCostly() {
        return true;
    }

    @Override
    public boolean isIdempotent() {
        return true;
    }
}
