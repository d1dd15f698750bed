package vouch.engine.term;

import vouch.engine.Store;
import vouch.network.Expression;

/** Any expression, known only once it can be evaluated: the term of last resort. */
final class Evaluated implements Term {
    public final Expression expression;

    //@ public invariant value == expression.value;

    //@ public normal_behavior ensures value == expression.value; pure
    public Evaluated(Expression expression) {
        this.expression = expression;
        //@ set value = expression.value;
    }

    @Override
    public long min(Store store) {
        long known = Probe.evaluate(expression, store);
        return known <= Expression.UNDEFINED ? -Bounds.INFINITY : Bounds.clamp(known);
    }

    @Override
    public long max(Store store) {
        long known = Probe.evaluate(expression, store);
        return known <= Expression.UNDEFINED ? Bounds.INFINITY : Bounds.clamp(known);
    }

    @Override
    public void atLeast(Store store, long low) {
        if (max(store) < low) {
            store.fail();
        }
    }

    @Override
    public void atMost(Store store, long high) {
        if (min(store) > high) {
            store.fail();
        }
    }
}
