package vouch.engine.term;

import vouch.engine.Store;

/** A number. */
final class ConstantTerm implements Term {
    public final long number;

    //@ public invariant value == number;

    //@ public normal_behavior ensures value == number; pure
    public ConstantTerm(long number) {
        this.number = number;
        //@ set value = number;
    }

    @Override
    public long min(Store store) {
        return Bounds.clamp(number);
    }

    @Override
    public long max(Store store) {
        return Bounds.clamp(number);
    }

    @Override
    public void atLeast(Store store, long low) {
        if (Bounds.clamp(number) < low) {
            store.fail();
        }
    }

    @Override
    public void atMost(Store store, long high) {
        if (Bounds.clamp(number) > high) {
            store.fail();
        }
    }

    @Override
    public Condition between(long low, long high) {
        return new Always(low <= Bounds.clamp(number) && Bounds.clamp(number) <= high);
    }

    @Override
    public Condition equalTo(Term other) {
        return Bounds.meet(number, number) ? other.between(number, number) : new Equality(this, other);
    }

    @Override
    public int unfixed(Store store) {
        return 0;
    }

    @Override
    public boolean keepsHoles(Store store) {
        return true;
    }

    @Override
    public boolean seesHoles() {
        return false;
    }
}
