package vouch.engine.term;

import vouch.engine.Store;
import vouch.network.Constraint;

/** If-then-else. */
final class Choice implements Term {
    public final Condition test;
    public final Term then;
    public final Term otherwise;

    //@ public invariant value == (test.holds ? then.value : otherwise.value);

    //@ public normal_behavior ensures value == (test.holds ? then.value : otherwise.value); pure
    public Choice(Condition test, Term then, Term otherwise) {
        this.test = test;
        this.then = then;
        this.otherwise = otherwise;
        //@ set value = test.holds ? then.value : otherwise.value;
    }

    @Override
    public long min(Store store) {
        int status = test.status(store);
        return Math.min(status == Constraint.FAILS ? Bounds.INFINITY : then.min(store),
                status == Constraint.HOLDS ? Bounds.INFINITY : otherwise.min(store));
    }

    @Override
    public long max(Store store) {
        int status = test.status(store);
        return Math.max(status == Constraint.FAILS ? -Bounds.INFINITY : then.max(store),
                status == Constraint.HOLDS ? -Bounds.INFINITY : otherwise.max(store));
    }

    @Override
    public void atLeast(Store store, long low) {
        int status = test.status(store);
        if (status == Constraint.HOLDS || otherwise.max(store) < low) {
            test.enforce(store, true);
            then.atLeast(store, low);
        } else if (status == Constraint.FAILS || then.max(store) < low) {
            test.enforce(store, false);
            otherwise.atLeast(store, low);
        }
    }

    @Override
    public void atMost(Store store, long high) {
        int status = test.status(store);
        if (status == Constraint.HOLDS || otherwise.min(store) > high) {
            test.enforce(store, true);
            then.atMost(store, high);
        } else if (status == Constraint.FAILS || then.min(store) > high) {
            test.enforce(store, false);
            otherwise.atMost(store, high);
        }
    }
}
