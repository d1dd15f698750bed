package vouch.network;

/**
 * The lemma behind {@link Projections}: rectangles in a strip that do not overlap cover no more of a line across it than the strip is high.
 * Their left edges, widths, lower edges and heights are the {@link Series} xs, ws, ys and hs. The line is at x = t.
 */
public final class Strips {
    /** Two intervals, each given by its start and length, share no integer. */
    /*@ public normal_behavior
      @   ensures \result <==> aLength <= 0 || bLength <= 0 || a + aLength <= b || b + bLength <= a;
      @ public model static pure helper heap_free boolean clear(\bigint a, \bigint aLength, \bigint b, \bigint bLength);
      @*/

    /** The first n rectangles lie between bottom and top, and do not overlap. */
    /*@ normal_behavior
      @   ensures \result <==> 0 <= n && bottom <= top
      @       && (\forall int i; 0 <= i && i < n; bottom <= Series.item(ys, i) && Series.item(ys, i) + Series.item(hs, i) <= top)
      @       && (\forall int a, b; 0 <= a && a < b && b < n;
      @           clear(Series.item(xs, a), Series.item(ws, a), Series.item(xs, b), Series.item(ws, b))
      @           || clear(Series.item(ys, a), Series.item(hs, a), Series.item(ys, b), Series.item(hs, b)));
      @ model static pure helper heap_free boolean fill(\bigint xs, \bigint ws, \bigint ys, \bigint hs, int n, long bottom, long top);
      @*/

    /** How much of the line below y rectangle i covers. */
    /*@ private normal_behavior
      @   ensures \result == (!(0 <= t - Series.item(xs, i) < Series.item(ws, i)) || y <= Series.item(ys, i) || Series.item(hs, i) <= 0 ? 0
      @       : y - Series.item(ys, i) < Series.item(hs, i) ? y - Series.item(ys, i) : Series.item(hs, i));
      @ private model static pure helper heap_free \bigint share(\bigint xs, \bigint ws, \bigint ys, \bigint hs, \bigint t, long y, int i);
      @*/

    /** How much of it the first k rectangles cover. */
    /*@ private normal_behavior
      @   ensures k <= 0 ==> \result == 0;
      @   ensures k > 0 ==> \result == covered(xs, ws, ys, hs, t, y, k - 1) + share(xs, ws, ys, hs, t, y, k - 1);
      @ private model static pure helper heap_free \bigint covered(\bigint xs, \bigint ws, \bigint ys, \bigint hs, \bigint t,
      @     long y, int k);
      @*/

    /*@ normal_behavior
      @   ensures \result;
      @   ensures fill(xs, ws, ys, hs, n, bottom, top)
      @       ==> (\forall \bigint t; ; Cumulative.load(xs, ws, hs, t, n) <= (\bigint) top - bottom);
      @ model static pure helper heap_free boolean neverOverflow(\bigint xs, \bigint ws, \bigint ys, \bigint hs, int n,
      @         long bottom, long top) {
      @     assert \forall \bigint t; fill(xs, ws, ys, hs, n, bottom, top);
      @         Cumulative.load(xs, ws, hs, t, n) <= roomAt(xs, ws, ys, hs, n, bottom, top, t);
      @     return true;
      @ }
      @*/

    /** Climbs the line from bottom to top. It returns a number, since z3 may overlook a lemma that is one conjunct under a quantifier. */
    /*@ private normal_behavior
      @   ensures \result == (\bigint) top - bottom;
      @   ensures fill(xs, ws, ys, hs, n, bottom, top) ==> Cumulative.load(xs, ws, hs, t, n) <= \result;
      @ private model static pure helper heap_free \bigint roomAt(\bigint xs, \bigint ws, \bigint ys, \bigint hs, int n,
      @         long bottom, long top, \bigint t) {
      @     if (!fill(xs, ws, ys, hs, n, bottom, top)) {
      @         return (\bigint) top - bottom;
      @     }
      @     assert atTheEnds(xs, ws, ys, hs, n, bottom, top, t);
      @     maintaining bottom <= y <= top && covered(xs, ws, ys, hs, t, y, n) <= (\bigint) y - bottom;
      @     loop_writes y;
      @     decreases (\bigint) top - y;
      @     for (long y = bottom; y < top; y++) {
      @         assert climb(xs, ws, ys, hs, n, bottom, top, t, y, y + 1);
      @     }
      @     return (\bigint) top - bottom;
      @ }
      @*/

    /*@ private normal_behavior
      @   requires fill(xs, ws, ys, hs, n, bottom, top);
      @   ensures \result && covered(xs, ws, ys, hs, t, bottom, n) == 0;
      @   ensures Cumulative.load(xs, ws, hs, t, n) <= covered(xs, ws, ys, hs, t, top, n);
      @ private model static pure helper heap_free boolean atTheEnds(\bigint xs, \bigint ws, \bigint ys, \bigint hs, int n,
      @         long bottom, long top, \bigint t) {
      @     maintaining 0 <= k <= n && covered(xs, ws, ys, hs, t, bottom, k) == 0;
      @     maintaining Cumulative.load(xs, ws, hs, t, k) <= covered(xs, ws, ys, hs, t, top, k);
      @     loop_writes k;
      @     decreases n - k;
      @     for (int k = 0; k < n; k++) {
      @     }
      @     return true;
      @ }
      @*/

    /** At most one rectangle, the owner, covers a step of the line. */
    /*@ private normal_behavior
      @   requires fill(xs, ws, ys, hs, n, bottom, top) && next == (\bigint) y + 1;
      @   ensures \result && covered(xs, ws, ys, hs, t, next, n) <= covered(xs, ws, ys, hs, t, y, n) + 1;
      @ private model static pure helper heap_free boolean climb(\bigint xs, \bigint ws, \bigint ys, \bigint hs, int n,
      @         long bottom, long top, \bigint t, long y, long next) {
      @     int owner = -1;
      @     maintaining -1 <= owner < k <= n;
      @     maintaining owner >= 0 ==> share(xs, ws, ys, hs, t, next, owner) > share(xs, ws, ys, hs, t, y, owner);
      @     maintaining covered(xs, ws, ys, hs, t, next, k) <= covered(xs, ws, ys, hs, t, y, k) + (owner >= 0 ? 1 : 0);
      @     loop_writes k, owner;
      @     decreases n - k;
      @     for (int k = 0; k < n; k++) {
      @         assert owner < 0 || clear(Series.item(xs, owner), Series.item(ws, owner), Series.item(xs, k), Series.item(ws, k))
      @             || clear(Series.item(ys, owner), Series.item(hs, owner), Series.item(ys, k), Series.item(hs, k));
      @         owner = share(xs, ws, ys, hs, t, next, k) > share(xs, ws, ys, hs, t, y, k) ? k : owner;
      @     }
      @     return true;
      @ }
      @*/

    private Strips() {
    }
}
