package vouch.engine.term;

import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.network.Verdict;
//@ model import vouch.network.Witness;

/** The sum x + offset differs from y: the commonest disequality, without the cost of terms. */
public final class NotEqual implements Condition {
    public final int x;
    public final int offset;
    public final int y;
    /** Its negation, which does all but the usual case. */
    public final Condition equal;

    //@ public invariant holds == !equal.holds && (holds <==> (long) Witness.at(x) + offset != Witness.at(y));

    //@ public normal_behavior ensures holds <==> (long) Witness.at(x) + offset != Witness.at(y); pure
    public NotEqual(int x, int offset, int y) {
        this.x = x;
        this.offset = offset;
        this.y = y;
        equal = new Equality(new VariableTerm(x, offset), new VariableTerm(y, 0));
        //@ set holds = !equal.holds;
    }

    @Override
    public int status(Store store) {
        return Verdict.not(equal.status(store));
    }

    @Override
    public boolean enforce(Store store, boolean truth) {
        if (!truth) {
            return equal.enforce(store, true);
        }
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
        return equal;
    }
}
