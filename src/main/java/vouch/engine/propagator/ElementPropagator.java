package vouch.engine.propagator;

import vouch.engine.Bits;
import vouch.engine.Fault;
import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.engine.view.Bounds;
import vouch.engine.view.View;
import vouch.engine.view.Views;
import vouch.network.Scopes;
//@ model import vouch.network.Witness;

/** Element: the entry of a list at an index is a result. By values, it is domain consistent while the result spans few words. */
public final class ElementPropagator implements Propagator {
    private static final int MOST_WORDS = 16;

    public final View[] list;
    /** Counts from 0. */
    public final View index;
    public final View result;
    /** The variable that the result is, or -1. */
    public final int y;
    /** Otherwise it compares only the bounds of the entries and of the result. */
    private final boolean byValues;
    private final int[] scope;
    /** The values of y that some entry can take, from the word of its minimum on. */
    //@ spec_public
    private final long[] seen; //@ maps seen[*] \into scratch;

    /*@ public invariant (\forall int i; 0 <= i && i < list.length; list[i] != null) && (y >= 0 ==> result.value == Witness.at(y));
      @ public invariant holds <==> 0 <= index.value < list.length && list[(int) index.value].value == result.value;
      @*/

    /*@ public normal_behavior
      @   requires \forall int i; 0 <= i && i < list.length; list[i] != null;
      @   ensures holds <==> 0 <= index.value < list.length && list[(int) index.value].value == result.value;
      @ pure
      @*/
    public ElementPropagator(View[] list, View index, View result, boolean byValues) {
        this.byValues = byValues;
        this.list = list;
        this.index = index;
        this.result = result;
        scope = Scopes.join(Views.scope(list), Views.scope(index, result));
        y = result.plain();
        seen = new long[MOST_WORDS];
        //@ set holds = 0 <= index.value && index.value < list.length && list[(int) index.value].value == result.value;
    }

    @Override
    public boolean propagate(Store store) {
        index.narrow(store, 0, list.length - 1L);
        if (index.min(store) < index.max(store)) {
            match(store);
        }
        long i = index.min(store);
        return 0 <= i && i < list.length && i == index.max(store) ? Equal.join(store, list[(int) i], result) : isSettled(store);
    }

    /** Whether the result is fixed, and so is each entry that the index can still name, to the same value. */
    //@ private normal_behavior ensures \result && store.inside ==> holds; pure
    private boolean isSettled(Store store) {
        long v = result.min(store);
        long i = index.min(store);
        if (!Bounds.meet(v, result.max(store)) || i < 0 || index.max(store) >= list.length) {
            return false;
        }
        //@ maintaining 0 <= i && (store.inside && index.value < i ==> holds);
        //@ loop_writes i;
        //@ decreases (\bigint) Long.MAX_VALUE - i;
        while (i < list.length && list[(int) i].min(store) == v && list[(int) i].max(store) == v) {
            i = index.next(store, i);
        }
        return i >= list.length;
    }

    //@ private normal_behavior assignable seen[*], store.state, store.inside;
    //@ ensures (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
    private void match(Store store) {
        if (byValues && y >= 0 && Bits.wordOf(store.max(y)) - (long) Bits.wordOf(store.min(y)) < MOST_WORDS && !store.isFixed(y)) {
            matchValues(store, store.min(y), store.max(y));
        } else {
            matchBounds(store);
        }
    }

    //@ private normal_behavior assignable store.state, store.inside;
    //@ ensures (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
    private void matchBounds(Store store) {
        long min = result.min(store);
        long max = result.max(store);
        long least = Bounds.INFINITY;
        long greatest = -Bounds.INFINITY;
        /*@ maintaining 0 <= i && Bounds.isBound(least) && Bounds.isBound(greatest);
          @ maintaining (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
          @ maintaining store.inside && holds && index.value < i
          @     ==> Bounds.above(result.value, least) && Bounds.below(result.value, greatest);
          @ loop_writes i, least, greatest, store.state, store.inside;
          @ decreases (\bigint) Long.MAX_VALUE - i;
          @*/
        for (long i = index.next(store, -1); i < list.length; i = index.next(store, i)) {
            View entry = list[(int) i];
            long low = Math.max(min, entry.min(store));
            long high = Math.min(max, entry.max(store));
            if (low > high || (Bounds.meet(low, high) && !(entry.contains(store, low) && result.contains(store, low)))) {
                Holes.make(store, index, i);
            } else {
                least = Math.min(least, low);
                greatest = Math.max(greatest, high);
            }
        }
        result.narrow(store, least, greatest);
    }

    /*@ private normal_behavior
      @   requires y >= 0 && (store.inside ==> min <= Witness.at(y) <= max);
      @   assignable seen[*], store.state, store.inside;
      @   ensures (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
      @*/
    private void matchValues(Store store, int min, int max) {
        int first = Bits.wordOf(min);
        int words = Bits.wordOf(max) - first + 1;
        Fault.unless(words <= seen.length, "element lost its work space");
        //@ maintaining 0 <= k;
        //@ loop_writes k, seen[*];
        //@ decreases seen.length - k;
        for (int k = 0; k < words; k++) {
            seen[k] = 0;
        }
        /*@ maintaining 0 <= i && (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
          @ maintaining store.inside && holds && index.value < i ==> Bits.has(seen[Bits.wordOf(Witness.at(y)) - first], Witness.at(y));
          @ loop_writes i, seen[*], store.state, store.inside;
          @ decreases (\bigint) Long.MAX_VALUE - i;
          @*/
        for (long i = index.next(store, -1); i < list.length; i = index.next(store, i)) {
            if (!mark(store, list[(int) i], min, max)) {
                Holes.make(store, index, i);
            }
        }
        keepSeen(store, first, words);
    }

    /** Adds the values that an entry shares with y to those seen, and says whether there are any. */
    /*@ private normal_behavior
      @   requires y >= 0 && (store.inside ==> min <= Witness.at(y) <= max) && Bits.wordOf(max) - Bits.wordOf(min) < seen.length;
      @   old boolean before = store.inside && Bits.has(seen[Bits.wordOf(Witness.at(y)) - Bits.wordOf(min)], Witness.at(y));
      @   assignable seen[*];
      @   ensures store.inside && entry.value == Witness.at(y) ==> \result;
      @   ensures store.inside && (before || entry.value == Witness.at(y))
      @       ==> Bits.has(seen[Bits.wordOf(Witness.at(y)) - Bits.wordOf(min)], Witness.at(y));
      @*/
    private boolean mark(Store store, View entry, int min, int max) {
        long low = Math.max(min, entry.min(store));
        long high = Math.min(max, entry.max(store));
        if (low > high) {
            return false;
        }
        int first = Bits.wordOf(min);
        int last = Bits.wordOf((int) high);
        int x = entry.plain();
        boolean any = false;
        //@ ghost int home = Bits.wordOf(Witness.at(y));
        //@ ghost boolean had = store.inside && Bits.has(seen[home - first], Witness.at(y));
        /*@ maintaining first <= w <= last + 1 && (had ==> Bits.has(seen[home - first], Witness.at(y)));
          @ maintaining store.inside && entry.value == Witness.at(y) && home < w ==> any && Bits.has(seen[home - first], Witness.at(y));
          @ loop_writes w, any, seen[*];
          @ decreases last + 1 - w;
          @*/
        for (int w = Bits.wordOf((int) low); w <= last; w++) {
            long shared = Bits.and(store.word(y, w), low == high ? Bits.only((int) low) : -1);
            shared = x >= 0 ? Bits.and(shared, store.word(x, w)) : shared;
            seen[w - first] = Bits.or(seen[w - first], shared);
            any = any || shared != 0;
        }
        return any;
    }

    /*@ private normal_behavior
      @   requires words <= seen.length && -33554432 <= first <= 33554432 && words <= 67108864;
      @   requires store.inside && holds ==> 0 <= Bits.wordOf(Witness.at(y)) - first < words
      @       && Bits.has(seen[Bits.wordOf(Witness.at(y)) - first], Witness.at(y));
      @   assignable store.state, store.inside;
      @   ensures (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
      @*/
    private void keepSeen(Store store, int first, int words) {
        //@ maintaining 0 <= k && (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
        //@ loop_writes k, store.state, store.inside;
        //@ decreases seen.length - k;
        for (int k = 0; k < words; k++) {
            store.removeAll(y, first + k, Bits.minus(-1, seen[k]));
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

    @Override
    public boolean isCostly() {
        return list.length > 32;
    }
}
