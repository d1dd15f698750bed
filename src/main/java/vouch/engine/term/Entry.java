package vouch.engine.term;

import vouch.engine.Store;
import vouch.network.Constraint;

/** Element: the entry of a list at an index that starts from 0. Outside the list it is 0. In an equality it is domain consistent. */
final class Entry implements Term {
    public final Term[] list;
    public final Term index;

    /*@ public invariant \forall int i; 0 <= i && i < list.length; list[i] != null && (index.value == i ==> value == list[i].value);
      @ public invariant !(0 <= index.value < list.length) ==> value == 0;
      @*/

    /*@ public normal_behavior
      @   requires \forall int i; 0 <= i && i < list.length; list[i] != null;
      @   ensures \forall int i; 0 <= i && i < list.length; index.value == i ==> value == list[i].value;
      @ pure
      @*/
    public Entry(Term[] list, Term index) {
        this.list = list;
        this.index = index;
        //@ set value = 0 <= index.value && index.value < list.length ? list[(int) index.value].value : 0;
    }

    @Override
    public long min(Store store) {
        long min = canMiss(store) ? 0 : Bounds.INFINITY;
        /*@ maintaining 0 <= i <= list.length && Bounds.isBound(min);
          @ maintaining store.inside && !(i <= index.value < list.length) ==> Bounds.above(value, min);
          @ loop_writes i, min;
          @ decreases list.length - i;
          @*/
        for (int i = after(store, -1); i < list.length; i = after(store, i)) {
            min = Math.min(min, list[i].min(store));
        }
        return min;
    }

    @Override
    public long max(Store store) {
        long max = canMiss(store) ? 0 : -Bounds.INFINITY;
        /*@ maintaining 0 <= i <= list.length && Bounds.isBound(max);
          @ maintaining store.inside && !(i <= index.value < list.length) ==> Bounds.below(value, max);
          @ loop_writes i, max;
          @ decreases list.length - i;
          @*/
        for (int i = after(store, -1); i < list.length; i = after(store, i)) {
            max = Math.max(max, list[i].max(store));
        }
        return max;
    }

    @Override
    public boolean contains(Store store, long v) {
        int i = after(store, -1);
        //@ maintaining 0 <= i <= list.length && (store.inside && 0 <= index.value < i ==> value != v);
        //@ loop_writes i;
        //@ decreases list.length - i;
        while (i < list.length && !list[i].contains(store, v)) {
            i = after(store, i);
        }
        return i < list.length || (v == 0 && canMiss(store));
    }

    @Override
    public void atLeast(Store store, long low) {
        /*@ maintaining 0 <= i <= list.length;
          @ maintaining (store.inside ==> \old(store.inside)) && (\old(store.inside) && Bounds.above(value, low) ==> store.inside);
          @ loop_writes i, store.state, store.inside;
          @ decreases list.length - i;
          @*/
        for (int i = after(store, -1); i < list.length; i = after(store, i)) {
            if (list[i].max(store) < low) {
                index.exclude(store, i, i);
            }
        }
        int chosen = chosen(store);
        if (chosen >= 0) {
            list[chosen].atLeast(store, low);
        }
    }

    @Override
    public void atMost(Store store, long high) {
        /*@ maintaining 0 <= i <= list.length;
          @ maintaining (store.inside ==> \old(store.inside)) && (\old(store.inside) && Bounds.below(value, high) ==> store.inside);
          @ loop_writes i, store.state, store.inside;
          @ decreases list.length - i;
          @*/
        for (int i = after(store, -1); i < list.length; i = after(store, i)) {
            if (list[i].min(store) > high) {
                index.exclude(store, i, i);
            }
        }
        int chosen = chosen(store);
        if (chosen >= 0) {
            list[chosen].atMost(store, high);
        }
    }

    @Override
    public void exclude(Store store, long from, long to) {
        int chosen = chosen(store);
        if (chosen >= 0) {
            list[chosen].exclude(store, from, to);
        }
    }

    @Override
    public void equate(Store store, Term other) {
        /*@ maintaining 0 <= i <= list.length;
          @ maintaining (store.inside ==> \old(store.inside)) && (\old(store.inside) && value == other.value ==> store.inside);
          @ loop_writes i, store.state, store.inside;
          @ decreases list.length - i;
          @*/
        for (int i = after(store, -1); i < list.length; i = after(store, i)) {
            if (Equality.compare(store, list[i], other) == Constraint.FAILS) {
                index.exclude(store, i, i);
            }
        }
        int chosen = chosen(store);
        if (chosen >= 0) {
            list[chosen].equate(store, other);
        }
    }

    /** The next place that the index can name, or the length of the list. */
    /*@ private normal_behavior
      @   requires -1 <= i < list.length;
      @   ensures i < \result <= list.length && (store.inside && i < index.value ==> \result <= index.value);
      @ pure
      @*/
    private int after(Store store, int i) {
        return (int) Math.min(index.next(store, i), list.length);
    }

    //@ private normal_behavior ensures store.inside && !\result ==> 0 <= index.value < list.length; pure
    private boolean canMiss(Store store) {
        return index.min(store) < 0 || index.max(store) >= list.length;
    }

    //@ private normal_behavior ensures \result < list.length && (store.inside && \result >= 0 ==> index.value == \result); pure
    private int chosen(Store store) {
        long i = index.min(store);
        return 0 <= i && i < list.length && i == index.max(store) ? (int) i : -1;
    }

    @Override
    public boolean showsHoles() {
        return true;
    }
}
