package vouch.engine.filter;

import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.engine.term.Equal;
//@ model import vouch.network.Witness;

/** The sum x + offset equals y. */
public final class Same implements Propagator {
    public final int x;
    public final int offset;
    public final int y;
    private final boolean exact;

    //@ public invariant holds <==> (\bigint) Witness.at(x) + offset == Witness.at(y);

    //@ public normal_behavior ensures holds <==> (\bigint) Witness.at(x) + offset == Witness.at(y); pure
    public Same(int x, int offset, int y, Store store) {
        this.x = x;
        this.offset = offset;
        this.y = y;
        exact = Equal.copiesHoles(store.min(x), store.max(x), offset) && Equal.copiesHoles(store.min(y), store.max(y), offset)
            && store.keepsHoles(x) && store.keepsHoles(y);
        //@ set holds = (\bigint) Witness.at(x) + offset == Witness.at(y);
    }

    @Override
    public boolean propagate(Store store) {
        return Equal.join(store, x, offset, y);
    }

    @Override
    public int[] scope() {
        return new int[] {x, y};
    }

    @Override
    public int wakesOn() {
        return ON_DOMAIN;
    }

    @Override
    public boolean isIdempotent() {
        return exact;
    }
}
