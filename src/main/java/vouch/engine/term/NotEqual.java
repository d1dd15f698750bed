package vouch.engine.term;

import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.network.Verdict;
//@ model import vouch.network.Witness;

/** The sum x + offset differs from y: the negation of {@link Equal}. */
public final class NotEqual implements Condition {
    public final int x;
    public final int offset;
    public final int y;

    //@ public invariant holds <==> (\bigint) Witness.at(x) + offset != Witness.at(y);

    //@ public normal_behavior ensures holds <==> (\bigint) Witness.at(x) + offset != Witness.at(y); pure
    public NotEqual(int x, int offset, int y) {
        this.x = x;
        this.offset = offset;
        this.y = y;
        //@ set holds = (\bigint) Witness.at(x) + offset != Witness.at(y);
    }

    @Override
    public int status(Store store) {
        return Verdict.not(Equal.status(store, x, offset, y));
    }

    @Override
    public boolean enforce(Store store, boolean truth) {
        return truth ? part(store, x, offset, y) : Equal.join(store, x, offset, y);
    }

    /** Takes the value of a fixed side from the other. True means that the two can no longer meet. */
    /*@ normal_behavior
      @   assignable store.state, store.inside;
      @   ensures store.inside ==> \old(store.inside);
      @   ensures \old(store.inside) && (\bigint) Witness.at(x) + offset != Witness.at(y) ==> store.inside;
      @   ensures \result && store.inside ==> (\bigint) Witness.at(x) + offset != Witness.at(y);
      @*/
    static boolean part(Store store, int x, int offset, int y) {
        long a = store.min(x);
        if (a == store.max(x)) {
            return store.remove(y, a + offset);
        }
        long b = store.min(y);
        return b == store.max(y) && store.remove(x, b - offset);
    }

    @Override
    public int wakesOnceTrue() {
        return Propagator.ON_FIX;
    }

    @Override
    public Condition negate() {
        return new Equal(x, offset, y);
    }
}
