package vouch.engine.post;

import vouch.engine.Propagator;
import vouch.engine.filter.Finders;
import vouch.engine.filter.Inverse;
import vouch.engine.filter.Subtours;
import vouch.engine.term.Term;
import vouch.engine.term.Terms;
import vouch.network.Channel;
import vouch.network.Circuit;
import vouch.network.Expression;
//@ model import vouch.network.Series;

/** The filters of channel and circuit. Both see a list as places that count from 0. */
final class Permutations {
    private Permutations() {
    }

    //@ normal_behavior ensures c.holds ==> \result.holds; pure
    static Batch channel(Channel c) {
        Term[] left = places(c.left, c.rightOffset);
        Term[] right = places(c.right, c.leftOffset);
        int[] scope = c.scope();
        return inRange(left, right.length, c.left).and(inverse(left, right, scope));
    }

    /*@ private normal_behavior
      @   requires (\forall int i; 0 <= i && i < left.length; left[i] != null)
      @       && (\forall int i; 0 <= i && i < right.length; right[i] != null);
      @   ensures (\forall int i, j; 0 <= i && i < left.length && 0 <= j && j < right.length; left[i].value == j ==> right[j].value == i)
      @       ==> \result.holds;
      @ pure
      @*/
    private static Propagator inverse(Term[] left, Term[] right, int[] scope) {
        return new Inverse(left, right, scope);
    }

    //@ normal_behavior ensures c.holds ==> \result.holds; pure
    static Batch circuit(Circuit c, int hint, Finders finders) {
        Term[] next = places(c.successors, c.offset);
        int[] scope = c.scope();
        return Filters.distinct(inRange(next, next.length, c.successors), next, scope, hint, finders).and(subtours(c, next, scope));
    }

    /*@ private normal_behavior
      @   requires next.length == c.successors.length;
      @   requires \forall int i; 0 <= i && i < next.length; next[i] != null && (c.holds ==> next[i].value == Series.item(c.next, i));
      @   ensures \result.holds == c.holds;
      @ pure
      @*/
    private static Propagator subtours(Circuit c, Term[] next, int[] scope) {
        return new Subtours(c, next, scope);
    }

    /*@ private normal_behavior
      @   requires \forall int i; 0 <= i && i < list.length; list[i] != null;
      @   ensures \result.length == list.length;
      @   ensures \forall int i; 0 <= i && i < list.length;
      @       \result[i] != null && (list[i].defined ==> \result[i].value == list[i].value - offset);
      @ pure
      @*/
    private static Term[] places(Expression[] list, int offset) {
        Term[] places = new Term[list.length];
        /*@ maintaining 0 <= k <= list.length;
          @ maintaining \forall int i; 0 <= i && i < k;
          @     places[i] != null && (list[i].defined ==> places[i].value == list[i].value - offset);
          @ loop_writes k, places[*];
          @ decreases list.length - k;
          @*/
        for (int k = 0; k < list.length; k++) {
            places[k] = Terms.place(list[k], offset, Terms.BUDGET);
        }
        return places;
    }

    /*@ private normal_behavior
      @   requires places.length == list.length;
      @   ensures (\forall int i; 0 <= i && i < places.length; 0 <= places[i].value < count) ==> \result.holds;
      @ pure
      @*/
    private static Batch inRange(Term[] places, int count, Expression[] list) {
        Batch batch = Batch.empty();
        /*@ maintaining 0 <= k <= places.length && batch != null && \invariant_for(batch);
          @ maintaining (\forall int i; 0 <= i && i < places.length; 0 <= places[i].value < count) ==> batch.holds;
          @ loop_writes k, batch;
          @ decreases places.length - k;
          @*/
        for (int k = 0; k < places.length; k++) {
            batch = batch.and(places[k].between(0, count - 1L), list[k].scope());
        }
        return batch;
    }
}
