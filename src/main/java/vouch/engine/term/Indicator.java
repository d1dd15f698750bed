package vouch.engine.term;

import vouch.engine.Store;
import vouch.network.Constraint;

/** 1 if a condition holds, else 0. A count is a sum of these. */
public final class Indicator implements Term {
    public final Condition condition;

    //@ public invariant value == (condition.holds ? 1 : 0);

    //@ public normal_behavior ensures value == (condition.holds ? 1 : 0); pure
    public Indicator(Condition condition) {
        this.condition = condition;
        //@ set value = condition.holds ? 1 : 0;
    }

    @Override
    public long min(Store store) {
        return condition.status(store) == Constraint.HOLDS ? 1 : 0;
    }

    @Override
    public long max(Store store) {
        return condition.status(store) == Constraint.FAILS ? 0 : 1;
    }

    @Override
    public Condition between(long low, long high) {
        boolean one = low <= 1 && 1 <= high;
        boolean zero = low <= 0 && 0 <= high;
        return one == zero ? new Always(one) : one ? condition : condition.negate();
    }

    @Override
    public Condition equalTo(Term other) {
        return Connectives.and(other.between(0, 1), Connectives.iff(other.between(1, 1), condition));
    }

    @Override
    public void atLeast(Store store, long low) {
        if (low > 1) {
            store.fail();
        } else if (low == 1) {
            condition.enforce(store, true);
        }
    }

    @Override
    public void atMost(Store store, long high) {
        if (high < 0) {
            store.fail();
        } else if (high == 0) {
            condition.enforce(store, false);
        }
    }
}
