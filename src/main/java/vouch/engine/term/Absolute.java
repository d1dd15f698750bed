package vouch.engine.term;

import vouch.engine.Store;

/** The absolute value of a term. */
final class Absolute implements Term {
    public final Term operand;

    //@ public invariant value == (operand.value < 0 ? -operand.value : operand.value);

    //@ public normal_behavior ensures value == (operand.value < 0 ? -operand.value : operand.value); pure
    public Absolute(Term operand) {
        this.operand = operand;
        //@ set value = operand.value < 0 ? -operand.value : operand.value;
    }

    @Override
    public long min(Store store) {
        return Math.max(0, Math.max(operand.min(store), -operand.max(store)));
    }

    @Override
    public long max(Store store) {
        return Math.max(-operand.min(store), operand.max(store));
    }

    @Override
    public void atLeast(Store store, long low) {
        if (low > 0) {
            operand.exclude(store, 1 - low, low - 1);
        }
    }

    @Override
    public void atMost(Store store, long high) {
        operand.narrow(store, -high, high);
    }

    @Override
    public void exclude(Store store, long from, long to) {
        if (from <= 0 && to >= 0) {
            operand.exclude(store, -to, to);
        } else if (from > 0) {
            operand.exclude(store, from, to);
            operand.exclude(store, -to, -from);
        }
    }

    @Override
    public int unfixed(Store store) {
        return operand.unfixed(store);
    }

    @Override
    public boolean contains(Store store, long v) {
        return v >= 0 && (operand.contains(store, v) || operand.contains(store, -v));
    }

    /** A distance that is, or is not, some number comes down to two such tests of the operand. */
    @Override
    public Condition between(long low, long high) {
        if (low == high && low > 0 && !operand.seesHoles()) {
            return Connectives.or(operand.between(low, low), operand.between(-low, -low));
        }
        return new Between(this, low, high);
    }

    @Override
    public boolean seesHoles() {
        return operand.seesHoles();
    }
}
