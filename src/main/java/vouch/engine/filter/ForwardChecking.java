package vouch.engine.filter;

import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.engine.term.Probe;
import vouch.network.Constraint;
//@ model import vouch.network.Witness;

/** The fallback for any constraint: it asks the constraint's own check, and tries each value of the last unfixed variable. */
public final class ForwardChecking implements Propagator {
    /** A larger domain is left to the search. */
    private static final int MOST_VALUES = 10_000;

    public final Constraint constraint;
    private final int[] scope;

    //@ public invariant holds == constraint.holds;

    //@ public normal_behavior ensures holds == constraint.holds; pure
    public ForwardChecking(Constraint constraint) {
        this.constraint = constraint;
        scope = constraint.scope();
        //@ set holds = constraint.holds;
    }

    @Override
    public boolean propagate(Store store) {
        int verdict = Probe.check(constraint, store);
        if (verdict == Constraint.FAILS) {
            store.fail();
        }
        int x = Unfixed.first(store, scope);
        if (verdict != Constraint.UNDECIDED || x < 0 || Unfixed.besides(store, scope, x, x) >= 0 || store.size(x) > MOST_VALUES) {
            return verdict == Constraint.HOLDS;
        }
        boolean entailed = true;
        /*@ maintaining v == Long.MAX_VALUE || Integer.MIN_VALUE <= v <= Integer.MAX_VALUE;
          @ maintaining (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
          @ maintaining entailed && store.inside && Witness.at(x) < v ==> holds;
          @ loop_writes v, entailed, store.state, store.inside;
          @ decreases (\bigint) Long.MAX_VALUE - v;
          @*/
        for (long v = store.min(x); v != Long.MAX_VALUE; v = store.next(x, v)) {
            int trial = Probe.check(constraint, store, x, (int) v, Probe.NONE, 0);
            boolean settled = trial == Constraint.FAILS ? store.remove(x, v) : trial == Constraint.HOLDS;
            entailed = entailed && settled;
        }
        return entailed;
    }

    @Override
    public int[] scope() {
        return scope;
    }

    @Override
    public int wakesOn() {
        return ON_FIX;
    }
}
