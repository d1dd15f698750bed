package vouch.engine.filter;

import vouch.engine.Fault;
import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.engine.term.Bounds;
import vouch.engine.term.Term;

/**
 * AllDifferent on terms that keep holes: the value of a fixed term leaves the others, once. The terms already dealt with come first in
 * {@code order}, and backtracking restores their number.
 */
public final class DistinctValues implements Propagator {
    public final Term[] terms;
    private final int[] scope;
    private final int doneHint;
    private final long[] order; //@ maps order[*] \into scratch;

    /*@ public invariant (\forall int i; 0 <= i && i < terms.length; terms[i] != null);
      @ public invariant holds <==> (\forall int i, j; 0 <= i && i < j && j < terms.length; terms[i].value != terms[j].value);
      @*/

    /*@ public normal_behavior
      @   requires (\forall int i; 0 <= i && i < terms.length; terms[i] != null);
      @   ensures holds <==> (\forall int i, j; 0 <= i && i < j && j < terms.length; terms[i].value != terms[j].value);
      @ pure
      @*/
    public DistinctValues(Term[] terms, int[] scope, int doneHint) {
        this.terms = terms;
        this.scope = scope;
        this.doneHint = doneHint;
        order = identity(terms.length);
        //@ set holds = (\forall int i, j; 0 <= i && i < j && j < terms.length; terms[i].value != terms[j].value);
    }

    //@ private normal_behavior requires n >= 0; ensures \fresh(\result); pure
    private static long[] identity(int n) {
        long[] identity = new long[n];
        //@ maintaining 0 <= i <= n;
        //@ loop_writes i, identity[*];
        //@ decreases n - i;
        for (int i = 0; i < n; i++) {
            identity[i] = i;
        }
        return identity;
    }

    @Override
    public boolean propagate(Store store) {
        int before = (int) Math.max(0, Math.min(store.hint(doneHint), order.length));
        int done = before;
        //@ maintaining 0 <= done && done <= k && k <= order.length;
        //@ maintaining (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
        //@ loop_writes k, done, order[*], store.state, store.inside;
        //@ decreases order.length - k;
        for (int k = done; k < order.length; k++) {
            int i = place(order[k]);
            if (terms[i].unfixed(store) == 0) {
                order[k] = order[done];
                order[done] = i;
                done++;
                spread(store, i, done);
            }
        }
        if (done > before) {
            store.setHint(doneHint, done);
        }
        return false;
    }

    /*@ private normal_behavior
      @   requires 0 <= i < terms.length && 0 <= from <= order.length;
      @   assignable store.state, store.inside;
      @   ensures (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
      @*/
    private void spread(Store store, int i, int from) {
        long v = terms[i].min(store);
        if (!Bounds.meet(v, terms[i].max(store))) {
            return;
        }
        //@ maintaining from <= k <= order.length;
        //@ maintaining (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
        //@ loop_writes k, store.state, store.inside;
        //@ decreases order.length - k;
        for (int k = from; k < order.length; k++) {
            int j = place(order[k]);
            if (j != i) {
                terms[j].exclude(store, v, v);
            }
        }
    }

    //@ private normal_behavior ensures 0 <= \result < terms.length; pure helper
    private int place(long entry) {
        Fault.unless(0 <= entry && entry < terms.length, "allDifferent lost its order");
        return (int) entry;
    }

    @Override
    public int[] scope() {
        return scope;
    }

    @Override
    public int wakesOn() {
        return ON_FIX;
    }
}
