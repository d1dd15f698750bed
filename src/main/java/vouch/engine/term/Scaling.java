package vouch.engine.term;

import vouch.engine.Store;

/** A term times a number. This is the one non-linear step of sums and products. */
final class Scaling {
    private Scaling() {
    }

    /*@ normal_behavior
      @   requires Bounds.isBound(c);
      @   ensures Bounds.isBound(\result) && (store.inside ==> Bounds.above(c * term.value, \result));
      @ pure
      @*/
    static long min(Store store, long c, Term term) {
        return Bounds.times(c, c > 0 ? term.min(store) : term.max(store));
    }

    /*@ normal_behavior
      @   requires Bounds.isBound(c);
      @   ensures Bounds.isBound(\result) && (store.inside ==> Bounds.below(c * term.value, \result));
      @ pure
      @*/
    static long max(Store store, long c, Term term) {
        return Bounds.times(c, c > 0 ? term.max(store) : term.min(store));
    }

    /*@ normal_behavior
      @   requires Bounds.isBound(c) && Bounds.isBound(high);
      @   assignable store.state, store.inside;
      @   ensures store.inside ==> \old(store.inside);
      @   ensures \old(store.inside) && (c == 0 || Bounds.below(c * term.value, high)) ==> store.inside;
      @*/
    static void atMost(Store store, long c, Term term, long high) {
        if (high < Bounds.INFINITY && c > 0) {
            term.atMost(store, Bounds.floorDiv(high, c));
        } else if (high < Bounds.INFINITY && c < 0) {
            term.atLeast(store, -Bounds.floorDiv(high, -c));
        }
    }

    /*@ normal_behavior
      @   requires Bounds.isBound(c) && Bounds.isBound(low);
      @   assignable store.state, store.inside;
      @   ensures store.inside ==> \old(store.inside);
      @   ensures \old(store.inside) && (c == 0 || Bounds.above(c * term.value, low)) ==> store.inside;
      @*/
    static void atLeast(Store store, long c, Term term, long low) {
        atMost(store, -c, term, -low);
    }

    /*@ normal_behavior
      @   requires Bounds.isBound(c) && Bounds.isBound(from) && Bounds.isBound(to);
      @   assignable store.state, store.inside;
      @   ensures store.inside ==> \old(store.inside);
      @   ensures \old(store.inside) && !(from <= c * term.value <= to) ==> store.inside;
      @*/
    static void exclude(Store store, long c, Term term, long from, long to) {
        if (c == 0) {
            return;
        }
        long first = c > 0 ? -Bounds.floorDiv(-from, c) : -Bounds.floorDiv(to, -c);
        long last = c > 0 ? Bounds.floorDiv(to, c) : Bounds.floorDiv(-from, -c);
        if (first <= last && first < Bounds.INFINITY && last > -Bounds.INFINITY) {
            term.exclude(store, first, last);
        }
    }
}
