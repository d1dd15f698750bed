package vouch.engine.filter;

import vouch.engine.Propagator;
import vouch.engine.Store;
//@ model import vouch.engine.term.Bounds;
//@ model import vouch.network.Witness;

/** The sum x + y + number equals z, on bounds: the commonest linear equation, without the cost of a list. */
public final class Plus implements Propagator {
    private static final int MOST_PASSES = 1000;

    public final int x;
    public final int y;
    public final long number;
    public final int z;

    //@ public invariant Bounds.isBound(number) && (holds <==> number + Witness.at(x) + Witness.at(y) == Witness.at(z));

    /*@ public normal_behavior
      @   requires Bounds.isBound(number);
      @   ensures holds <==> number + Witness.at(x) + Witness.at(y) == Witness.at(z);
      @ pure
      @*/
    public Plus(int x, int y, long number, int z) {
        this.x = x;
        this.y = y;
        this.number = number;
        this.z = z;
        //@ set holds = number + Witness.at(x) + Witness.at(y) == Witness.at(z);
    }

    @Override
    public boolean propagate(Store store) {
        boolean again = true;
        //@ maintaining 0 <= passes && (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
        //@ loop_writes passes, again, store.state, store.inside;
        //@ decreases MOST_PASSES - passes;
        for (int passes = 0; passes < MOST_PASSES && again; passes++) {
            again = pass(store) && !store.failed();
        }
        long a = store.min(x);
        long b = store.min(y);
        if (a == store.max(x) && b == store.max(y)) {
            store.fix(z, number + a + b);
            return true;
        }
        return false;
    }

    /** Says whether a bound of x or y fell into a hole and so moved further than asked. Only then can another pass do more. */
    //@ private normal_behavior assignable store.state, store.inside;
    //@ ensures (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
    private boolean pass(Store store) {
        long xMin = store.min(x);
        long xMax = store.max(x);
        long yMin = store.min(y);
        long yMax = store.max(y);
        store.raiseMin(z, number + xMin + yMin);
        store.lowerMax(z, number + xMax + yMax);
        long min = store.min(z) - number;
        long max = store.max(z) - number;
        boolean leapt = narrow(store, x, xMin, xMax, min - yMax, max - yMin);
        return narrow(store, y, yMin, yMax, min - xMax, max - xMin) || leapt;
    }

    /*@ private normal_behavior
      @   assignable store.state, store.inside;
      @   ensures (store.inside ==> \old(store.inside)) && (\old(store.inside) && low <= Witness.at(v) <= high ==> store.inside);
      @*/
    private static boolean narrow(Store store, int v, long min, long max, long low, long high) {
        boolean leapt = false;
        if (low > min) {
            store.raiseMin(v, low);
            leapt = store.min(v) != low;
        }
        if (high < max) {
            store.lowerMax(v, high);
            leapt = leapt || store.max(v) != high;
        }
        return leapt;
    }

    @Override
    public int[] scope() {
        return new int[] {x, y, z};
    }

    @Override
    public int wakesOn() {
        return ON_BOUNDS;
    }

    @Override
    public boolean isIdempotent() {
        return x != y && x != z && y != z;
    }
}
