package vouch.engine.term;

import vouch.engine.Store;

/** The lesser of two terms. */
final class Minimum implements Term {
    public final Term left;
    public final Term right;

    //@ public invariant value == (left.value < right.value ? left.value : right.value);

    //@ public normal_behavior ensures value == (left.value < right.value ? left.value : right.value); pure
    public Minimum(Term left, Term right) {
        this.left = left;
        this.right = right;
        //@ set value = left.value < right.value ? left.value : right.value;
    }

    @Override
    public long min(Store store) {
        return Math.min(left.min(store), right.min(store));
    }

    @Override
    public long max(Store store) {
        return Math.min(left.max(store), right.max(store));
    }

    @Override
    public void atLeast(Store store, long low) {
        left.atLeast(store, low);
        right.atLeast(store, low);
    }

    @Override
    public void atMost(Store store, long high) {
        if (left.min(store) > high) {
            right.atMost(store, high);
        } else if (right.min(store) > high) {
            left.atMost(store, high);
        }
    }

    @Override
    public boolean seesHoles() {
        return left.seesHoles() || right.seesHoles();
    }
}
