package vouch.engine;

/** The constraint that the next solution costs less than the best so far. */
public final class Bound implements Propagator {
    //@ spec_public
    private final Objective objective; //@ maps objective.scratch \into scratch;
    //@ spec_public
    private final boolean binding;
    //@ spec_public
    private final long best;

    //@ public invariant holds <==> !binding || objective.cost < best;

    //@ normal_behavior ensures holds <==> !binding || objective.cost < best; pure
    Bound(Objective objective, boolean binding, long best) {
        this.objective = objective;
        this.binding = binding;
        this.best = best;
        //@ set holds = !binding || objective.cost < best;
    }

    @Override
    public boolean propagate(Store store) {
        if (binding) {
            objective.atMost(store, best == Long.MIN_VALUE ? best : best - 1);
        }
        return false;
    }

    @Override
    public int[] scope() {
        return objective.scope();
    }

    @Override
    public int wakesOn() {
        return ON_BOUNDS;
    }
}
