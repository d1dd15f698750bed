package vouch.engine.term;

import vouch.engine.Store;
//@ model import vouch.network.Witness;

/** A variable plus a number: the leaf of every tree, and the only term that writes to the store. */
public final class VariableTerm implements Term {
    /** Larger domains are not walked value by value. */
    private static final int WALK_LIMIT = 256;

    public final int variable;
    public final int offset;

    //@ public invariant value == (\bigint) Witness.at(variable) + offset;

    //@ public normal_behavior ensures value == (\bigint) Witness.at(variable) + offset; pure
    public VariableTerm(int variable, int offset) {
        this.variable = variable;
        this.offset = offset;
        //@ set value = (\bigint) Witness.at(variable) + offset;
    }

    @Override
    public long min(Store store) {
        return (long) store.min(variable) + offset;
    }

    @Override
    public long max(Store store) {
        return (long) store.max(variable) + offset;
    }

    @Override
    public void atLeast(Store store, long low) {
        store.raiseMin(variable, low - offset);
    }

    @Override
    public void atMost(Store store, long high) {
        store.lowerMax(variable, high - offset);
    }

    @Override
    public boolean contains(Store store, long v) {
        return store.contains(variable, v - offset);
    }

    @Override
    public long next(Store store, long v) {
        long next = store.next(variable, v - offset);
        return next == Long.MAX_VALUE ? Bounds.INFINITY : next + offset;
    }

    @Override
    public void exclude(Store store, long from, long to) {
        if (from == to) {
            store.remove(variable, from - offset);
        } else {
            Ranges.remove(store, variable, from - offset, to - offset);
        }
    }

    @Override
    public void equate(Store store, Term other) {
        atLeast(store, other.min(store));
        atMost(store, other.max(store));
        if (!other.showsHoles() || store.size(variable) > WALK_LIMIT || !store.keepsHoles(variable)) {
            return;
        }
        /*@ maintaining v == Long.MAX_VALUE || Integer.MIN_VALUE <= v <= Integer.MAX_VALUE;
          @ maintaining (store.inside ==> \old(store.inside)) && (\old(store.inside) && value == other.value ==> store.inside);
          @ loop_writes v, store.state, store.inside;
          @ decreases (\bigint) Long.MAX_VALUE - v;
          @*/
        for (long v = store.min(variable); v != Long.MAX_VALUE; v = store.next(variable, v)) {
            if (!other.contains(store, v + offset)) {
                store.remove(variable, v);
            }
        }
    }

    @Override
    public int variable() {
        return offset == 0 ? variable : -1;
    }

    @Override
    public Term plus(long number) {
        if (offset == 0 && Integer.MIN_VALUE <= number && number <= Integer.MAX_VALUE) {
            return new VariableTerm(variable, (int) number);
        }
        return new LinearSum().plus(1, new ConstantTerm(number)).plus(1, this);
    }

    @Override
    public Condition between(long low, long high) {
        long from = Math.max(low - offset, Integer.MIN_VALUE);
        long to = Math.min(high - offset, Integer.MAX_VALUE);
        return from > to ? new Always(false) : new Literal(variable, (int) from, (int) to, true);
    }

    @Override
    public int unfixed(Store store) {
        return store.isFixed(variable) ? 0 : 1;
    }

    @Override
    public boolean keepsHoles(Store store) {
        return store.keepsHoles(variable);
    }

    @Override
    public boolean seesHoles() {
        return false;
    }

    @Override
    public boolean showsHoles() {
        return true;
    }
}
