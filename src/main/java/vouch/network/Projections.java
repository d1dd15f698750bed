package vouch.network;

/**
 * The shadows of rectangles that do not overlap, as {@link Cumulative} constraints.
 *
 * <p>Simonis and O'Sullivan, "Search strategies for rectangle packing", CP 2008.
 */
public final class Projections {
    private Projections() {
    }

    /*@ normal_behavior
      @   requires c.dimensions == 2 && c.origins.length > 0;
      @   ensures \forall int i; 0 <= i && i < \result.length; \result[i] != null;
      @   ensures box.agrees && c.holds ==> (\forall int i; 0 <= i && i < \result.length; \result[i].holds);
      @ pure
      @*/
    static Constraint[] of(NoOverlap c, Box box) {
        return Conjuncts.split(Conjuncts.and(shadow(c, 0, box), shadow(c, 1, box)));
    }

    /** Tasks on a line are rectangles of height 1 in a strip of height 1. */
    /*@ public normal_behavior
      @   requires c.dimensions == 1;
      @   ensures c.holds ==> \result.holds;
      @ pure
      @*/
    public static Cumulative line(NoOverlap c) {
        Expression[] xs = column(c.origins, 0);
        Expression[] widths = column(c.lengths, 0);
        Expression[] ys = repeated(0, xs.length);
        Expression[] heights = repeated(1, xs.length);
        //@ assert c.holds ==> linesUp(c, xs, widths);
        return cumulative(xs, widths, ys, heights, 0, 1);
    }

    /*@ normal_behavior
      @   requires n >= 0;
      @   ensures \fresh(\result) && \result.length == n;
      @   ensures \forall int i; 0 <= i && i < n; \result[i] != null && \result[i].defined && \result[i].value == number;
      @ pure
      @*/
    static Expression[] repeated(long number, int n) {
        Expression entry = new Constant(number);
        Expression[] entries = new Expression[n];
        //@ maintaining 0 <= k <= n && (\forall int i; 0 <= i && i < k; entries[i] == entry);
        //@ loop_writes k, entries[*];
        //@ decreases n - k;
        for (int k = 0; k < n; k++) {
            entries[k] = entry;
        }
        return entries;
    }

    /** Lemma: what a constraint in one dimension says of its columns. */
    /*@ private normal_behavior
      @   requires c.holds && c.dimensions == 1 && xs.length == c.origins.length && xs.length == ws.length;
      @   requires \forall int r; 0 <= r && r < xs.length; xs[r] == c.origins[r][0] && ws[r] == c.lengths[r][0];
      @   ensures \result && Operands.defined(xs) && Operands.defined(ws);
      @   ensures \forall int a, b; 0 <= a && a < b && b < xs.length; Strips.clear(xs[a].value, ws[a].value, xs[b].value, ws[b].value);
      @ private model static pure boolean linesUp(NoOverlap c, Expression[] xs, Expression[] ws) {
      @     assert \forall int a, b; 0 <= a && a < b && b < xs.length;
      @         inTurn(c, a, b) && Strips.clear(xs[a].value, ws[a].value, xs[b].value, ws[b].value);
      @     return true;
      @ }
      @*/

    /*@ private normal_behavior
      @   requires c.holds && c.dimensions == 1 && 0 <= a && a < b && b < c.origins.length;
      @   ensures \result && Strips.clear(c.origins[a][0].value, c.lengths[a][0].value, c.origins[b][0].value, c.lengths[b][0].value);
      @ private model static pure boolean inTurn(NoOverlap c, int a, int b) {
      @     assert c.origins[a] != null && c.origins[b] != null;
      @     assert NoOverlap.apart(c.origins[a], c.lengths[a], c.origins[b], c.lengths[b], c.zeroIgnored);
      @     return true;
      @ }
      @*/

    /** The rectangles, with one of the two dimensions for x. */
    /*@ public normal_behavior
      @   requires c.dimensions == 2 && 0 <= along <= 1;
      @   ensures c.holds ==> \result.packed;
      @ pure
      @*/
    public static Rectangles rectangles(NoOverlap c, int along) {
        Expression[] xs = column(c.origins, along);
        Expression[] widths = column(c.lengths, along);
        Expression[] ys = column(c.origins, 1 - along);
        Expression[] heights = column(c.lengths, 1 - along);
        //@ assert c.holds ==> separates(c, along, xs, widths, ys, heights);
        return new Rectangles(xs, widths, ys, heights);
    }

    /** Time runs along one direction, and the resource is the room across it. */
    /*@ private normal_behavior
      @   requires c.dimensions == 2 && c.origins.length > 0 && 0 <= along <= 1;
      @   ensures box.agrees && c.holds ==> \result.holds;
      @ pure
      @*/
    private static Constraint shadow(NoOverlap c, int along, Box box) {
        Expression[] xs = column(c.origins, along);
        Expression[] widths = column(c.lengths, along);
        Expression[] ys = column(c.origins, 1 - along);
        Expression[] heights = column(c.lengths, 1 - along);
        //@ assert c.holds ==> separates(c, along, xs, widths, ys, heights);
        return Crossings.add(shadow(xs, widths, ys, heights, box), xs, widths, ys, heights, box);
    }

    /*@ normal_behavior
      @   requires d >= 0 && (\forall int r; 0 <= r && r < rows.length; rows[r] != null && d < rows[r].length && rows[r][d] != null);
      @   ensures \fresh(\result) && \result.length == rows.length;
      @   ensures \forall int r; 0 <= r && r < rows.length; \result[r] != null && \result[r] == rows[r][d];
      @ pure
      @*/
    static Expression[] column(Expression[][] rows, int d) {
        Expression[] entries = new Expression[rows.length];
        /*@ maintaining 0 <= k <= rows.length && (\forall int r; 0 <= r && r < k; entries[r] != null && entries[r] == rows[r][d]);
          @ loop_writes k, entries[*];
          @ decreases rows.length - k;
          @*/
        for (int k = 0; k < rows.length; k++) {
            entries[k] = cell(rows[k], d);
        }
        return entries;
    }

    //@ private normal_behavior requires 0 <= d < row.length && row[d] != null; ensures \result == row[d]; pure
    private static Expression cell(Expression[] row, int d) {
        return row[d];
    }

    /** All are defined, and no two rectangles with an area share a point. */
    /*@ normal_behavior
      @   requires xs.length == ws.length && xs.length == ys.length && xs.length == hs.length;
      @   ensures \result <==> Operands.defined(xs) && Operands.defined(ws) && Operands.defined(ys) && Operands.defined(hs)
      @       && (\forall int a, b; 0 <= a && a < b && b < xs.length; Strips.clear(xs[a].value, ws[a].value, xs[b].value, ws[b].value)
      @           || Strips.clear(ys[a].value, hs[a].value, ys[b].value, hs[b].value));
      @ model static pure helper boolean packed(Expression[] xs, Expression[] ws, Expression[] ys, Expression[] hs);
      @*/

    /*@ normal_behavior
      @   requires ys.length == hs.length;
      @   ensures \result <==> (\forall int i; 0 <= i && i < ys.length; bottom <= ys[i].value && ys[i].value + hs[i].value <= top);
      @ model static pure helper boolean inside(Expression[] ys, Expression[] hs, long bottom, long top);
      @*/

    /** Lemma: what a constraint in two dimensions says of its columns. */
    /*@ private normal_behavior
      @   requires c.holds && c.dimensions == 2 && 0 <= d <= 1 && xs.length == c.origins.length;
      @   requires xs.length == ws.length && xs.length == ys.length && xs.length == hs.length;
      @   requires \forall int r; 0 <= r && r < xs.length; xs[r] == c.origins[r][d] && ws[r] == c.lengths[r][d];
      @   requires \forall int r; 0 <= r && r < xs.length; ys[r] == c.origins[r][1 - d] && hs[r] == c.lengths[r][1 - d];
      @   ensures \result && packed(xs, ws, ys, hs);
      @ private model static pure boolean separates(NoOverlap c, int d, Expression[] xs, Expression[] ws, Expression[] ys,
      @         Expression[] hs) {
      @     assert Operands.defined(xs) && Operands.defined(ws) && Operands.defined(ys) && Operands.defined(hs);
      @     assert \forall int a, b; 0 <= a && a < b && b < xs.length; pair(c, d, a, b)
      @         && (Strips.clear(xs[a].value, ws[a].value, xs[b].value, ws[b].value)
      @             || Strips.clear(ys[a].value, hs[a].value, ys[b].value, hs[b].value));
      @     return true;
      @ }
      @*/

    /*@ private normal_behavior
      @   requires c.holds && c.dimensions == 2 && 0 <= d <= 1 && 0 <= a && a < b && b < c.origins.length;
      @   ensures \result && (Strips.clear(c.origins[a][d].value, c.lengths[a][d].value, c.origins[b][d].value, c.lengths[b][d].value)
      @       || Strips.clear(c.origins[a][1 - d].value, c.lengths[a][1 - d].value, c.origins[b][1 - d].value, c.lengths[b][1 - d].value));
      @ private model static pure boolean pair(NoOverlap c, int d, int a, int b) {
      @     assert c.origins[a] != null && c.origins[b] != null;
      @     assert NoOverlap.apart(c.origins[a], c.lengths[a], c.origins[b], c.lengths[b], c.zeroIgnored);
      @     return true;
      @ }
      @*/

    /*@ private normal_behavior
      @   requires xs.length > 0 && xs.length == ws.length && xs.length == ys.length && xs.length == hs.length;
      @   requires \forall int i; 0 <= i && i < xs.length; xs[i] != null && ws[i] != null && ys[i] != null && hs[i] != null;
      @   ensures box.agrees && packed(xs, ws, ys, hs) ==> \result.holds;
      @ pure
      @*/
    private static Constraint shadow(Expression[] xs, Expression[] ws, Expression[] ys, Expression[] hs, Box box) {
        long bottom = Operands.hull(ys, 0, ys.length - 1, box).least();
        long top = top(ys, hs, box);
        if (bottom < Integer.MIN_VALUE || top < bottom || top > Integer.MAX_VALUE) {
            return Conjuncts.none();
        }
        return cumulative(xs, ws, ys, hs, bottom, top);
    }

    /** An upper bound on the far edges, or {@code TOP} if there is none. */
    /*@ private normal_behavior
      @   requires ys.length == hs.length;
      @   ensures box.agrees && \result < Saturating.TOP
      @       ==> (\forall int i; 0 <= i && i < ys.length; ys[i].defined && hs[i].defined ==> ys[i].value + hs[i].value <= \result);
      @ pure
      @*/
    private static long top(Expression[] ys, Expression[] hs, Box box) {
        long top = -Saturating.TOP;
        /*@ maintaining 0 <= k <= ys.length && (box.agrees && top < Saturating.TOP
          @     ==> (\forall int i; 0 <= i && i < k; ys[i].defined && hs[i].defined ==> ys[i].value + hs[i].value <= top));
          @ loop_writes k, top;
          @ decreases ys.length - k;
          @*/
        for (int k = 0; k < ys.length; k++) {
            top = Math.max(top, ys[k].range(box).plus(hs[k].range(box)).most());
        }
        return top;
    }

    /*@ normal_behavior
      @   requires xs.length == ws.length && xs.length == ys.length && xs.length == hs.length;
      @   requires \forall int i; 0 <= i && i < xs.length; xs[i] != null && ws[i] != null && ys[i] != null && hs[i] != null;
      @   requires Integer.MIN_VALUE <= bottom <= top <= Integer.MAX_VALUE;
      @   ensures packed(xs, ws, ys, hs) && inside(ys, hs, bottom, top) ==> \result.holds;
      @ pure
      @*/
    static Cumulative cumulative(Expression[] xs, Expression[] ws, Expression[] ys, Expression[] hs, long bottom, long top) {
        Cumulative shadow = new Cumulative(xs, ws, hs, new Constant(top - bottom));
        //@ ghost \bigint edges = Series.ofValues(ys);
        /*@ assert packed(xs, ws, ys, hs) && inside(ys, hs, bottom, top)
          @     ==> Strips.fill(shadow.starts, shadow.durations, edges, shadow.demands, xs.length, bottom, top);
          @*/
        //@ assert Strips.neverOverflow(shadow.starts, shadow.durations, edges, shadow.demands, xs.length, bottom, top);
        return shadow;
    }
}
