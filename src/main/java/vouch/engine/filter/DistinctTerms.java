package vouch.engine.filter;

import vouch.domain.Domain;
import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.engine.term.Bounds;
import vouch.engine.term.Term;

/** AllDifferent on any terms, with exceptions: the value of a fixed term leaves the others. {@link DistinctValues} is the fast case. */
public final class DistinctTerms implements Propagator {
    public final Term[] terms;
    public final Domain except;
    private final int[] scope;
    /** The range in which each term is worth narrowing. */
    private final long[] lows; //@ maps lows[*] \into scratch;
    private final long[] highs; //@ maps highs[*] \into scratch;

    /*@ public invariant (\forall int i; 0 <= i && i < terms.length; terms[i] != null);
      @ public invariant holds <==> (\forall int i, j; 0 <= i && i < j && j < terms.length; terms[i].value != terms[j].value
      @     || Integer.MIN_VALUE <= terms[j].value <= Integer.MAX_VALUE && except.members[terms[j].value]);
      @*/

    /*@ public normal_behavior
      @   requires (\forall int i; 0 <= i && i < terms.length; terms[i] != null);
      @   ensures holds <==> (\forall int i, j; 0 <= i && i < j && j < terms.length; terms[i].value != terms[j].value
      @       || Integer.MIN_VALUE <= terms[j].value <= Integer.MAX_VALUE && except.members[terms[j].value]);
      @ pure
      @*/
    public DistinctTerms(Term[] terms, Domain except, int[] scope) {
        this.terms = terms;
        this.except = except;
        this.scope = scope;
        lows = new long[terms.length];
        highs = new long[terms.length];
        /*@ set holds = (\forall int i, j; 0 <= i && i < j && j < terms.length; terms[i].value != terms[j].value
          @     || Integer.MIN_VALUE <= terms[j].value <= Integer.MAX_VALUE && except.members[terms[j].value]);
          @*/
    }

    @Override
    public boolean propagate(Store store) {
        int n = Math.min(terms.length, Math.min(lows.length, highs.length));
        //@ maintaining 0 <= i <= n;
        //@ loop_writes i, lows[*], highs[*];
        //@ decreases n - i;
        for (int i = 0; i < n; i++) {
            boolean narrowable = terms[i].unfixed(store) <= 1;
            lows[i] = narrowable ? terms[i].min(store) : 1;
            highs[i] = narrowable ? terms[i].max(store) : 0;
        }
        //@ maintaining 0 <= i <= n && (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
        //@ loop_writes i, store.state, store.inside;
        //@ decreases n - i;
        for (int i = 0; i < n; i++) {
            if (lows[i] == highs[i]) {
                spread(store, i, n);
            }
        }
        return false;
    }

    /*@ private normal_behavior
      @   requires 0 <= i < n && n <= terms.length && n <= lows.length && n <= highs.length;
      @   assignable store.state, store.inside;
      @   ensures (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
      @*/
    private void spread(Store store, int i, int n) {
        long v = terms[i].min(store);
        if (!Bounds.meet(v, terms[i].max(store)) || (Integer.MIN_VALUE <= v && v <= Integer.MAX_VALUE && except.contains((int) v))) {
            return;
        }
        //@ maintaining 0 <= j <= n && (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
        //@ loop_writes j, store.state, store.inside;
        //@ decreases n - j;
        for (int j = 0; j < n; j++) {
            if (lows[j] <= v && v <= highs[j] && j != i) {
                terms[j].exclude(store, v, v);
            }
        }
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
