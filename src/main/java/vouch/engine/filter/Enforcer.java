package vouch.engine.filter;

import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.engine.term.Condition;

/** Keeps a condition true. */
public final class Enforcer implements Propagator {
    public final Condition condition;
    /** Asked once the scope is fixed, in case the bounds of the condition are too coarse to tell. */
    public final Condition exact;
    private final int[] scope;

    //@ public invariant holds == condition.holds && holds == exact.holds;

    //@ public normal_behavior requires condition.holds == exact.holds; ensures holds == condition.holds; pure
    public Enforcer(Condition condition, Condition exact, int[] scope) {
        this.condition = condition;
        this.exact = exact;
        this.scope = scope;
        //@ set holds = condition.holds;
    }

    /** For a condition that only prunes, and so need not be exact. */
    //@ public normal_behavior ensures holds == condition.holds; pure
    public Enforcer(Condition condition, int[] scope) {
        this(condition, condition, scope);
    }

    @Override
    public boolean propagate(Store store) {
        return condition.enforce(store, true) || store.failed()
            || (Unfixed.first(store, scope) < 0 && (condition.enforce(store, true) || exact.enforce(store, true)));
    }

    @Override
    public int[] scope() {
        return scope;
    }

    @Override
    public int wakesOn() {
        return condition.wakesOnceTrue();
    }
}
