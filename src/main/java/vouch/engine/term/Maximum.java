package vouch.engine.term;

import vouch.engine.Store;

/** The greater of two terms. */
final class Maximum implements Term {
    public final Term left;
    public final Term right;

    //@ public invariant value == (left.value < right.value ? right.value : left.value);

    //@ public normal_behavior ensures value == (left.value < right.value ? right.value : left.value); pure
    public Maximum(Term left, Term right) {
        this.left = left;
        this.right = right;
        //@ set value = left.value < right.value ? right.value : left.value;
    }

    @Override
    public long min(Store store) {
        return Math.max(left.min(store), right.min(store));
    }

    @Override
    public long max(Store store) {
        return Math.max(left.max(store), right.max(store));
    }

    @Override
    public void atLeast(Store store, long low) {
        if (left.max(store) < low) {
            right.atLeast(store, low);
        } else if (right.max(store) < low) {
            left.atLeast(store, low);
        }
    }

    @Override
    public void atMost(Store store, long high) {
        left.atMost(store, high);
        right.atMost(store, high);
    }

    @Override
    public boolean seesHoles() {
        return left.seesHoles() || right.seesHoles();
    }
}
