package vouch.engine.filter;

import vouch.engine.Propagator;
import vouch.engine.Store;
//@ model import vouch.engine.term.Bounds;
//@ model import vouch.network.Witness;

/** The sum x + y + number equals z, on bounds: the commonest linear equation, without the cost of a list. */
public final class Plus implements Propagator {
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
        long xMin = store.min(x);
        long xMax = store.max(x);
        long yMin = store.min(y);
        long yMax = store.max(y);
        store.raiseMin(z, number + xMin + yMin);
        store.lowerMax(z, number + xMax + yMax);
        long min = store.min(z) - number;
        long max = store.max(z) - number;
        narrow(store, x, min - yMax, max - yMin);
        narrow(store, y, min - xMax, max - xMin);
        return xMin == xMax && yMin == yMax;
    }

    //@ private normal_behavior assignable store.state, store.inside; ensures store.inside <==> \old(store.inside) && low <= Witness.at(v) <= high;
    private static void narrow(Store store, int v, long low, long high) {
        store.raiseMin(v, low);
        store.lowerMax(v, high);
    }

    @Override
    public int[] scope() {
        return new int[] {x, y, z};
    }

    @Override
    public int wakesOn() {
        return ON_BOUNDS;
    }
}
