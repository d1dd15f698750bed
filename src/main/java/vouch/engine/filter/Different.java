package vouch.engine.filter;

import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.engine.term.NotEqual;
//@ model import vouch.network.Witness;

/** The sum x + offset differs from y. */
public final class Different implements Propagator {
    public final int x;
    public final int offset;
    public final int y;

    //@ public invariant holds <==> (\bigint) Witness.at(x) + offset != Witness.at(y);

    //@ public normal_behavior ensures holds <==> (\bigint) Witness.at(x) + offset != Witness.at(y); pure
    public Different(int x, int offset, int y) {
        this.x = x;
        this.offset = offset;
        this.y = y;
        //@ set holds = (\bigint) Witness.at(x) + offset != Witness.at(y);
    }

    @Override
    public boolean propagate(Store store) {
        return NotEqual.part(store, x, offset, y);
    }

    @Override
    public int[] scope() {
        return new int[] {x, y};
    }

    @Override
    public int wakesOn() {
        return ON_FIX;
    }

    @Override
    public boolean isIdempotent() {
        return true;
    }
}
