package vouch.engine.post;

import vouch.engine.Fault;
import vouch.engine.Store;
import vouch.engine.term.Bounds;
import vouch.engine.term.Probe;
import vouch.engine.term.Term;
import vouch.engine.term.Terms;
import vouch.network.Expression;
import vouch.network.Objective;

/** The objective of a network as a cost to minimise. */
public final class Cost implements vouch.engine.Objective {
    public final Expression expression;
    public final boolean minimize;
    /** The value of the expression, wherever it is defined. */
    public final Term term;
    private final int[] scope;

    //@ public invariant (expression.defined ==> term.value == expression.value) && cost == (minimize ? term.value : -term.value);

    /*@ public normal_behavior
      @   ensures objective.expression.defined ==> cost == (objective.minimize ? objective.expression.value : -objective.expression.value);
      @ pure
      @*/
    public Cost(Objective objective) {
        expression = objective.expression;
        minimize = objective.minimize;
        term = Terms.of(objective.expression, Terms.BUDGET);
        scope = objective.expression.scope();
        //@ set cost = minimize ? term.value : -term.value;
    }

    @Override
    public void atMost(Store store, long bound) {
        long most = Bounds.clamp(bound);
        if (minimize) {
            term.narrow(store, -Bounds.INFINITY, most);
        } else {
            term.narrow(store, -most, Bounds.INFINITY);
        }
    }

    @Override
    public long value(Store store) {
        long value = Probe.evaluate(expression, store);
        Fault.limit(value > Expression.UNDEFINED, "the objective cannot be told: a number in it is too large");
        return minimize ? value : -value;
    }

    @Override
    public int[] scope() {
        return scope;
    }
}
