package vouch.engine.term;

import vouch.engine.Store;
//@ model import vouch.network.Witness;

/** An integer that depends on the variables. Every term has a value; where an expression has none, {@link Conditions} says so. */
public interface Term {
    /** The value at the witness. */
    //@ public ghost instance \bigint value;

    //@ public normal_behavior ensures Bounds.isBound(\result) && (store.inside ==> Bounds.above(value, \result)); pure
    long min(Store store);

    //@ public normal_behavior ensures Bounds.isBound(\result) && (store.inside ==> Bounds.below(value, \result)); pure
    long max(Store store);

    /*@ public normal_behavior
      @   requires Bounds.isBound(low);
      @   assignable store.state, store.inside;
      @   ensures store.inside ==> \old(store.inside);
      @   ensures \old(store.inside) && Bounds.above(value, low) ==> store.inside;
      @*/
    void atLeast(Store store, long low);

    /*@ public normal_behavior
      @   requires Bounds.isBound(high);
      @   assignable store.state, store.inside;
      @   ensures store.inside ==> \old(store.inside);
      @   ensures \old(store.inside) && Bounds.below(value, high) ==> store.inside;
      @*/
    void atMost(Store store, long high);

    /** Narrows from both sides. True means that the term can no longer leave the range. */
    /*@ public normal_behavior
      @   requires Bounds.isBound(low) && Bounds.isBound(high);
      @   assignable store.state, store.inside;
      @   ensures store.inside ==> \old(store.inside);
      @   ensures \old(store.inside) && Bounds.above(value, low) && Bounds.below(value, high) ==> store.inside;
      @   ensures \result && store.inside ==> Bounds.above(value, low) && Bounds.below(value, high);
      @*/
    default boolean narrow(Store store, long low, long high) {
        boolean tooLow = min(store) < low;
        boolean tooHigh = max(store) > high;
        if (tooLow) {
            atLeast(store, low);
        }
        if (tooHigh) {
            atMost(store, high);
        }
        return !tooLow && !tooHigh;
    }

    /** Rules out the numbers from one to another. Unless a term knows better, only its bounds move. */
    /*@ public normal_behavior
      @   requires -Bounds.INFINITY <= from < Bounds.INFINITY && -Bounds.INFINITY < to <= Bounds.INFINITY;
      @   assignable store.state, store.inside;
      @   ensures store.inside ==> \old(store.inside);
      @   ensures \old(store.inside) && !(from <= value <= to) ==> store.inside;
      @*/
    default void exclude(Store store, long from, long to) {
        long min = min(store);
        long max = max(store);
        if (from <= min && min > -Bounds.INFINITY && min <= to) {
            atLeast(store, Bounds.clamp(to + 1));
        } else if (max <= to && max < Bounds.INFINITY && from <= max) {
            atMost(store, Bounds.clamp(from - 1));
        }
    }

    /** Narrows to the values that another term can take. */
    /*@ public normal_behavior
      @   assignable store.state, store.inside;
      @   ensures store.inside ==> \old(store.inside);
      @   ensures \old(store.inside) && value == other.value ==> store.inside;
      @*/
    default void equate(Store store, Term other) {
        narrow(store, other.min(store), other.max(store));
    }

    /** False only if the term cannot be v. */
    //@ public normal_behavior requires Bounds.isBound(v); ensures store.inside && value == v ==> \result; pure
    default boolean contains(Store store, long v) {
        return min(store) <= v && v <= max(store);
    }

    /** Skips the numbers above v that the term cannot be, as far as that is cheap. */
    /*@ public normal_behavior
      @   requires -Bounds.INFINITY <= v < Bounds.INFINITY;
      @   ensures v < \result && (store.inside && v < value ==> \result <= value);
      @ pure
      @*/
    default long next(Store store, long v) {
        return v + 1;
    }

    /** The variable that this term is, or -1. */
    //@ public normal_behavior ensures \result >= 0 ==> value == Witness.at(\result); pure
    default int variable() {
        return -1;
    }

    //@ public normal_behavior ensures \result.value == value + number; pure
    default Term plus(long number) {
        return number == 0 ? this : new LinearSum().plus(1, new ConstantTerm(number)).plus(1, this);
    }

    /** The best condition that this kind of term has for a range. */
    /*@ public normal_behavior
      @   requires -Bounds.INFINITY <= low < Bounds.INFINITY && -Bounds.INFINITY < high <= Bounds.INFINITY;
      @   ensures \result.holds <==> Bounds.above(value, low) && Bounds.below(value, high);
      @ pure
      @*/
    default Condition between(long low, long high) {
        return low == high ? new Equality(this, new ConstantTerm(low)) : new Between(this, low, high);
    }

    //@ public normal_behavior ensures \result.holds <==> value == other.value; pure
    default Condition equalTo(Term other) {
        return new Equality(this, other);
    }

    /** A hint: how many of its variables are not fixed, counting no further than 2. */
    //@ public normal_behavior ensures 0 <= \result <= 2; pure
    default int unfixed(Store store) {
        return 1;
    }

    /** A hint: whether a number once excluded stays excluded. */
    //@ public normal_behavior ensures true; pure
    default boolean keepsHoles(Store store) {
        return false;
    }

    /** A hint: whether a hole in a domain can move its bounds. */
    //@ public normal_behavior ensures true; pure
    default boolean seesHoles() {
        return true;
    }

    /** A hint: whether {@link #contains} knows more than the bounds. */
    //@ public normal_behavior ensures true; pure
    default boolean showsHoles() {
        return false;
    }
}
