package vouch.engine.term;

import vouch.engine.Fault;
import vouch.engine.Store;

/** A sum of terms times coefficients, as a list: one product, plus the rest. It is bounds consistent. */
public final class LinearSum implements Term {
    public final long coefficient;
    public final Term term;
    /** The empty sum is its own rest. */
    public final LinearSum rest;
    public final int length;

    /*@ public invariant Bounds.isBound(coefficient) && length >= 0;
      @ public invariant length == 0 ? value == 0 : value == coefficient * term.value + rest.value && rest.length < length;
      @*/

    /** The empty sum. */
    //@ public normal_behavior ensures value == 0; pure
    public LinearSum() {
        coefficient = 0;
        term = new ConstantTerm(0);
        rest = this;
        length = 0;
        //@ set value = 0;
    }

    //@ private normal_behavior requires Bounds.isBound(coefficient); ensures value == coefficient * term.value + rest.value; pure
    private LinearSum(long coefficient, Term term, LinearSum rest) {
        // The prover does not know that an argument is older than the object being made.
        Fault.limit(rest.rest != this && rest.term != this && rest.length < Integer.MAX_VALUE, "a sum is too long");
        this.coefficient = coefficient;
        this.term = term;
        this.rest = rest;
        length = rest.length + 1;
        //@ set value = coefficient * term.value + rest.value;
    }

    //@ public normal_behavior requires Bounds.isBound(c); ensures \result.value == value + c * added.value; pure
    public LinearSum plus(long c, Term added) {
        return new LinearSum(c, added, this);
    }

    /** Adds a term; if that is a sum, or a sum of sums, then product by product. */
    //@ public normal_behavior ensures \result.value == value + added.value; pure
    public LinearSum plusAll(Term added) {
        if (!(added instanceof LinearSum)) {
            return plus(1, added);
        }
        LinearSum all = this;
        /*@ maintaining all != null && \invariant_for(all) && \invariant_for(s) && all.value + s.value == value + added.value;
          @ loop_writes s, all;
          @ decreases s.length;
          @*/
        for (LinearSum s = Shapes.linearSum(added); s.length > 0; s = s.rest()) {
            all = s.coefficient == 1 ? all.plusAll(s.term) : all.plus(s.coefficient, s.term);
        }
        return all;
    }

    //@ public normal_behavior ensures \result == rest; pure
    public LinearSum rest() {
        return rest;
    }

    @Override
    public long min(Store store) {
        long min = 0;
        /*@ maintaining \invariant_for(s) && Bounds.isBound(min) && (store.inside ==> Bounds.above(value - s.value, min));
          @ loop_writes s, min;
          @ decreases s.length;
          @*/
        for (LinearSum s = this; s.length > 0; s = s.rest()) {
            min = Bounds.addLow(min, Scaling.min(store, s.coefficient, s.term));
        }
        return min;
    }

    @Override
    public long max(Store store) {
        long max = 0;
        /*@ maintaining \invariant_for(s) && Bounds.isBound(max) && (store.inside ==> Bounds.below(value - s.value, max));
          @ loop_writes s, max;
          @ decreases s.length;
          @*/
        for (LinearSum s = this; s.length > 0; s = s.rest()) {
            max = Bounds.addHigh(max, Scaling.max(store, s.coefficient, s.term));
        }
        return max;
    }

    /** Most calls remove nothing. One pass finds that out: no product spans more than the slack. */
    @Override
    public boolean narrow(Store store, long low, long high) {
        long min = 0;
        long max = 0;
        long span = 0;
        /*@ maintaining \invariant_for(s) && Bounds.isBound(min) && Bounds.isBound(max);
          @ maintaining store.inside ==> Bounds.above(value - s.value, min) && Bounds.below(value - s.value, max);
          @ loop_writes s, min, max, span;
          @ decreases s.length;
          @*/
        for (LinearSum s = this; s.length > 0; s = s.rest()) {
            long least = Scaling.min(store, s.coefficient, s.term);
            long most = Scaling.max(store, s.coefficient, s.term);
            min = Bounds.addLow(min, least);
            max = Bounds.addHigh(max, most);
            span = Math.max(span, most - least);
        }
        if (min > high || max < low) {
            store.fail();
            return false;
        }
        if (max > high && (span > high - min || min == -Bounds.INFINITY)) {
            cap(store, high);
        }
        if (min < low && (span > max - low || max == Bounds.INFINITY)) {
            lift(store, low);
        }
        return low <= min && max <= high;
    }

    @Override
    public void atMost(Store store, long high) {
        if (cap(store, high) > high) {
            store.fail();
        }
    }

    @Override
    public void atLeast(Store store, long low) {
        if (lift(store, low) < low) {
            store.fail();
        }
    }

    /** Leaves each product what the others' minima leave of {@code high}, and returns the sum of all minima. */
    /*@ private normal_behavior
      @   requires Bounds.isBound(high);
      @   assignable store.state, store.inside;
      @   ensures Bounds.isBound(\result) && (store.inside ==> \old(store.inside));
      @   ensures \old(store.inside) && Bounds.below(value, high) ==> store.inside && Bounds.above(value, \result);
      @*/
    private long cap(Store store, long high) {
        if (length == 0) {
            return 0;
        }
        long least = Scaling.min(store, coefficient, term);
        long others = rest().cap(store, Bounds.addHigh(high, -least));
        long room = Bounds.addHigh(high, -others);
        if (Scaling.max(store, coefficient, term) > room) {
            Scaling.atMost(store, coefficient, term, room);
        }
        return Bounds.addLow(least, others);
    }

    /** The mirror image of {@link #cap}. */
    /*@ private normal_behavior
      @   requires Bounds.isBound(low);
      @   assignable store.state, store.inside;
      @   ensures Bounds.isBound(\result) && (store.inside ==> \old(store.inside));
      @   ensures \old(store.inside) && Bounds.above(value, low) ==> store.inside && Bounds.below(value, \result);
      @*/
    private long lift(Store store, long low) {
        if (length == 0) {
            return 0;
        }
        long most = Scaling.max(store, coefficient, term);
        long others = rest().lift(store, Bounds.addLow(low, -most));
        long need = Bounds.addLow(low, -others);
        if (Scaling.min(store, coefficient, term) < need) {
            Scaling.atLeast(store, coefficient, term, need);
        }
        return Bounds.addHigh(most, others);
    }

    /** A product loses the values that would land the sum in the range, whatever the others are. */
    @Override
    public void exclude(Store store, long from, long to) {
        if (length == 0) {
            if (from <= 0 && 0 <= to) {
                store.fail();
            }
            return;
        }
        long least = Scaling.min(store, coefficient, term);
        long most = Scaling.max(store, coefficient, term);
        if (least < most) {
            excludeFirst(store, Bounds.addHigh(from, -rest().min(store)), Bounds.addLow(to, -rest().max(store)));
        }
        long first = Bounds.addHigh(from, -least);
        long last = Bounds.addLow(to, -most);
        if (first <= last && first < Bounds.INFINITY && last > -Bounds.INFINITY) {
            rest().exclude(store, first, last);
        }
    }

    /*@ private normal_behavior
      @   requires Bounds.isBound(from) && Bounds.isBound(to);
      @   assignable store.state, store.inside;
      @   ensures store.inside ==> \old(store.inside);
      @   ensures \old(store.inside) && (from == Bounds.INFINITY || to == -Bounds.INFINITY || !(from <= coefficient * term.value <= to))
      @       ==> store.inside;
      @*/
    private void excludeFirst(Store store, long from, long to) {
        if (from <= to && from < Bounds.INFINITY && to > -Bounds.INFINITY) {
            Scaling.exclude(store, coefficient, term, from, to);
        }
    }

    @Override
    public Condition between(long low, long high) {
        return low == high ? Comparisons.equal(this, low, true) : Comparisons.between(this, low, high);
    }

    @Override
    public int unfixed(Store store) {
        int first = length == 0 ? 0 : term.unfixed(store);
        return length == 0 || first > 1 ? first : Math.min(2, first + rest().unfixed(store));
    }

    @Override
    public boolean seesHoles() {
        return length > 0 && (term.seesHoles() || rest().seesHoles());
    }
}
