package vouch.engine.propagator;

import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.engine.view.Bounds;
import vouch.engine.view.View;
import vouch.engine.view.Views;
import vouch.network.Rectangles;
import vouch.network.Scopes;
//@ model import vouch.network.Strips;

/**
 * Moves rectangles along x, past the places where others are in their way at every height. Unproved code finds such a <em>wall</em>, and
 * this class climbs it to see that it has no gap.
 *
 * <p>Beldiceanu and Carlsson, "Sweep as a generic pruning technique applied to the non-overlapping rectangles constraint", CP 2001.
 */
public final class Sweep implements Propagator {
    public final View[] xs;
    public final View[] widths;
    public final View[] ys;
    public final View[] heights;
    private final WallFinder finder;
    private final int[] scope;

    /*@ public invariant xs.length == widths.length && xs.length == ys.length && xs.length == heights.length;
      @ public invariant \forall int i; 0 <= i && i < xs.length; xs[i] != null && widths[i] != null && ys[i] != null && heights[i] != null;
      @ public invariant holds ==> (\forall int a, b; 0 <= a && a < b && b < xs.length;
      @     Strips.clear(xs[a].value, widths[a].value, xs[b].value, widths[b].value)
      @     || Strips.clear(ys[a].value, heights[a].value, ys[b].value, heights[b].value));
      @*/

    /** It holds if the views have the values of the rectangles' operands, and those are packed. */
    /*@ public normal_behavior
      @   requires xs.length == of.xs.length && widths.length == xs.length && ys.length == xs.length && heights.length == xs.length;
      @   requires \forall int i; 0 <= i && i < xs.length; xs[i] != null && widths[i] != null && ys[i] != null && heights[i] != null;
      @   ensures holds <==> of.packed && (\forall int i; 0 <= i && i < xs.length; xs[i].value == of.xs[i].value
      @       && widths[i].value == of.widths[i].value && ys[i].value == of.ys[i].value && heights[i].value == of.heights[i].value);
      @ pure
      @*/
    public Sweep(Rectangles of, View[] xs, View[] widths, View[] ys, View[] heights, WallFinder finder) {
        this.xs = xs;
        this.widths = widths;
        this.ys = ys;
        this.heights = heights;
        this.finder = finder;
        scope = Scopes.join(Scopes.join(Views.scope(xs), Views.scope(widths)), Scopes.join(Views.scope(ys), Views.scope(heights)));
        /*@ set holds = of.packed && (\forall int i; 0 <= i && i < xs.length; xs[i].value == of.xs[i].value
          @     && widths[i].value == of.widths[i].value && ys[i].value == of.ys[i].value && heights[i].value == of.heights[i].value);
          @*/
    }

    @Override
    public boolean propagate(Store store) {
        int found = finder.find();
        //@ maintaining 0 <= k && (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
        //@ loop_writes k, store.state, store.inside;
        //@ decreases (\bigint) found - k;
        for (int k = 0; k < found && !store.failed(); k++) {
            prune(store, finder.rectangle(k), finder.first(k), finder.last(k), finder.wall(k));
        }
        return false;
    }

    /*@ private normal_behavior
      @   assignable store.state, store.inside;
      @   ensures (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
      @*/
    private void prune(Store store, int b, long first, long last, int[] wall) {
        if (0 <= b && b < xs.length && -Bounds.INFINITY < first && first <= last && last < Bounds.INFINITY
                && isWalledOff(store, b, first, last, wall)) {
            // A bound that moves is one event to the learning search, and a range that is removed is many.
            if (first <= xs[b].min(store)) {
                xs[b].atLeast(store, last + 1);
            } else if (last >= xs[b].max(store)) {
                xs[b].atMost(store, first - 1);
            }
        }
    }

    /*@ private normal_behavior
      @   requires 0 <= b < xs.length;
      @   ensures \result && store.inside && holds ==> !(first <= xs[b].value <= last);
      @ pure
      @*/
    private boolean isWalledOff(Store store, int b, long first, long last, int[] wall) {
        long y = ys[b].min(store);
        //@ maintaining 0 <= k <= wall.length && (store.inside && holds && first <= xs[b].value <= last ==> y <= ys[b].value);
        //@ loop_writes k, y;
        //@ decreases wall.length - k;
        for (int k = 0; k < wall.length; k++) {
            int a = wall[k];
            if (0 <= a && a < xs.length && a != b) {
                y = climb(store, a, b, first, last, y);
            }
        }
        return y > ys[b].max(store);
    }

    /** The next height at which b may lie, if a is in its way at this one. */
    /*@ private normal_behavior
      @   requires 0 <= a < xs.length && 0 <= b < xs.length && a != b;
      @   ensures store.inside && holds && first <= xs[b].value <= last && y <= ys[b].value ==> \result <= ys[b].value;
      @ pure
      @*/
    private long climb(Store store, int a, int b, long first, long last, long y) {
        //@ assert holds ==> (a < b ? apart(a, b) : apart(b, a));
        long top = ys[a].min(store) + heights[a].min(store) - 1;
        boolean inTheWay = blocks(store, xs[a], widths[a], widths[b], first, last) && blocks(store, ys[a], heights[a], heights[b], y, top);
        return inTheWay && y <= top && -Bounds.INFINITY <= top && top < Bounds.INFINITY ? ys[b].next(store, top) : y;
    }

    /** Lemma: the invariant, for one pair. */
    /*@ private normal_behavior
      @   requires holds && 0 <= a && a < b && b < xs.length;
      @   ensures \result && (Strips.clear(xs[a].value, widths[a].value, xs[b].value, widths[b].value)
      @       || Strips.clear(ys[a].value, heights[a].value, ys[b].value, heights[b].value));
      @ private model pure boolean apart(int a, int b) {
      @     return true;
      @ }
      @*/

    /** Whether an interval must meet another of some length, if that one starts anywhere from first to last. */
    /*@ private normal_behavior
      @   ensures \result && store.inside ==> length.value > 0 && other.value > 0
      @       && start.value < first + other.value && last < start.value + length.value;
      @ pure
      @*/
    private static boolean blocks(Store store, View start, View length, View other, long first, long last) {
        long own = length.min(store);
        long others = other.min(store);
        return own > 0 && others > 0 && start.max(store) - others < first && last < start.min(store) + own;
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
        return true;
    }
}
