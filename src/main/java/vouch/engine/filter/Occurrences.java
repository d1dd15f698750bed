package vouch.engine.filter;

import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.engine.term.Bounds;
import vouch.engine.term.Condition;
import vouch.engine.term.Lists;
import vouch.engine.term.Term;
import vouch.network.Constraint;
import vouch.network.Count;
//@ model import vouch.network.Series;

/** Count: the number of conditions that hold, less a term, lies between two bounds. It asks each condition once. */
public final class Occurrences implements Propagator {
    public final Condition[] conditions;
    public final Term target;
    public final long low;
    public final long high;
    private final int[] scope;
    //@ spec_public
    private final long[] verdicts; //@ maps verdicts[*] \into scratch;

    /** A {@code Series} with 1 for each condition that holds, else 0. */
    //@ public ghost \bigint marks;
    //@ public ghost \bigint count;

    /*@ public invariant verdicts.length == conditions.length && Bounds.isBound(low) && Bounds.isBound(high);
      @ public invariant \forall int i; 0 <= i && i < conditions.length;
      @     conditions[i] != null && Series.item(marks, i) == (conditions[i].holds ? 1 : 0);
      @ public invariant count == Series.sum(marks, conditions.length);
      @ public invariant holds <==> Bounds.above(count - target.value, low) && Bounds.below(count - target.value, high);
      @*/

    /*@ public normal_behavior
      @   requires c.defined && Bounds.isBound(low) && Bounds.isBound(high);
      @   ensures holds <==> Bounds.above(c.value - target.value, low) && Bounds.below(c.value - target.value, high);
      @ pure
      @*/
    public Occurrences(Count c, Term target, long low, long high, int[] scope) {
        conditions = Lists.marks(c);
        this.target = target;
        this.low = low;
        this.high = high;
        this.scope = scope;
        verdicts = new long[c.list.length];
        //@ set marks = c.marks;
        //@ set count = c.value;
        //@ set holds = Bounds.above(count - target.value, low) && Bounds.below(count - target.value, high);
    }

    @Override
    public boolean propagate(Store store) {
        int sure = 0;
        int possible = 0;
        /*@ maintaining 0 <= sure <= possible <= k <= conditions.length;
          @ maintaining store.inside ==> sure <= Series.sum(marks, k) <= possible;
          @ maintaining store.inside ==> (\forall int i; 0 <= i && i < k;
          @     verdicts[i] == Constraint.UNDECIDED ==> sure <= Series.sum(marks, k) - Series.item(marks, i) < possible);
          @ loop_writes k, sure, possible, verdicts[*];
          @ decreases conditions.length - k;
          @*/
        for (int k = 0; k < conditions.length; k++) {
            int verdict = conditions[k].status(store);
            verdicts[k] = verdict;
            sure += verdict == Constraint.HOLDS ? 1 : 0;
            possible += verdict == Constraint.FAILS ? 0 : 1;
        }
        return prune(store, sure, possible);
    }

    /*@ private normal_behavior
      @   requires store.inside ==> sure <= count <= possible && (\forall int i; 0 <= i && i < conditions.length;
      @       verdicts[i] == Constraint.UNDECIDED ==> sure <= count - Series.item(marks, i) < possible);
      @   assignable store.state, store.inside;
      @   ensures (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
      @   ensures \result && store.inside ==> holds;
      @*/
    private boolean prune(Store store, int sure, int possible) {
        target.narrow(store, Bounds.addLow(sure, -high), Bounds.addHigh(possible, -low));
        long min = target.min(store);
        long max = target.max(store);
        if (sure < possible && sure >= Bounds.addHigh(max, high)) {
            decide(store, false);
        } else if (sure < possible && possible <= Bounds.addLow(min, low)) {
            decide(store, true);
        }
        return low <= Bounds.addLow(sure, -max) && Bounds.addHigh(possible, -min) <= high;
    }

    /*@ private normal_behavior
      @   requires store.inside && holds
      @       ==> (\forall int i; 0 <= i && i < conditions.length; verdicts[i] == Constraint.UNDECIDED ==> conditions[i].holds == truth);
      @   assignable store.state, store.inside;
      @   ensures (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
      @*/
    private void decide(Store store, boolean truth) {
        //@ maintaining 0 <= k <= conditions.length;
        //@ maintaining (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
        //@ loop_writes k, store.state, store.inside;
        //@ decreases conditions.length - k;
        for (int k = 0; k < conditions.length; k++) {
            if (verdicts[k] == Constraint.UNDECIDED) {
                conditions[k].enforce(store, truth);
            }
        }
    }

    @Override
    public int[] scope() {
        return scope;
    }

    @Override
    public int wakesOn() {
        return ON_DOMAIN;
    }
}
