package vouch.network;

/**
 * Rectangles that are sure to cross one line must lie side by side along it, as tasks do on one machine. This matters where one coordinate
 * is given, as when flights with fixed times share a row of counters. Lines run along x here, each at some height y.
 */
final class Crossings {
    /** Two rectangles have their disjunction, and each line costs time in step with all the rectangles. */
    private static final int FEWEST_CROSSING = 3;
    private static final int MOST_RECTANGLES = 100;

    private Crossings() {
    }

    /** Adds a resource of capacity 1 for each line whose rectangles no other line has all of. */
    /*@ normal_behavior
      @   requires xs.length == ws.length && xs.length == ys.length && xs.length == hs.length;
      @   requires \forall int i; 0 <= i && i < xs.length; xs[i] != null && ws[i] != null && ys[i] != null && hs[i] != null;
      @   ensures start.holds && box.agrees && Projections.packed(xs, ws, ys, hs) ==> \result.holds;
      @ pure
      @*/
    static Constraint add(Constraint start, Expression[] xs, Expression[] ws, Expression[] ys, Expression[] hs, Box box) {
        Constraint all = start;
        /*@ maintaining 0 <= k <= xs.length && all != null;
          @ maintaining start.holds && box.agrees && Projections.packed(xs, ws, ys, hs) ==> all.holds;
          @ loop_writes k, all;
          @ decreases xs.length - k;
          @*/
        for (int k = 0; k < xs.length && xs.length <= MOST_RECTANGLES; k++) {
            if (beginsCrowdedLine(ys, hs, k, box)) {
                all = Conjuncts.and(all, line(xs, ws, ys, hs, ys[k].range(box).most(), box));
            }
        }
        return all;
    }

    /** Whether to take the lowest line that rectangle k is sure to cross. No proof rests on the answer. */
    /*@ private normal_behavior
      @   requires 0 <= k < ys.length && ys.length == hs.length && (\forall int i; 0 <= i && i < ys.length; ys[i] != null && hs[i] != null);
      @ pure
      @*/
    private static boolean beginsCrowdedLine(Expression[] ys, Expression[] hs, int k, Box box) {
        long y = ys[k].range(box).most();
        long nextStart = Saturating.TOP;
        long firstEnd = Saturating.TOP;
        boolean first = true;
        int count = 0;
        //@ maintaining 0 <= count <= i <= ys.length;
        //@ loop_writes i, count, nextStart, firstEnd, first;
        //@ decreases ys.length - i;
        for (int i = 0; i < ys.length; i++) {
            long from = ys[i].range(box).most();
            long to = leastEnd(ys[i], hs[i], box);
            if (from <= y && y < to) {
                count++;
                firstEnd = Math.min(firstEnd, to);
                first = first && (i >= k || from < y);
            } else if (y < from && from < to) {
                nextStart = Math.min(nextStart, from);
            }
        }
        return first && count >= FEWEST_CROSSING && firstEnd <= nextStart && y < leastEnd(ys[k], hs[k], box);
    }

    /*@ private normal_behavior
      @   ensures box.agrees && y.defined && h.defined && \result > -Saturating.TOP ==> \result <= y.value + h.value;
      @ pure
      @*/
    private static long leastEnd(Expression y, Expression h, Box box) {
        return y.range(box).plus(h.range(box)).least();
    }

    /** For each rectangle, 1 if it is sure to cross the line at y, and else 0. */
    /*@ private normal_behavior
      @   requires ys.length == hs.length && (\forall int i; 0 <= i && i < ys.length; ys[i] != null && hs[i] != null);
      @   ensures \result.length == ys.length;
      @   ensures \forall int i; 0 <= i && i < ys.length; \result[i] != null && \result[i].defined && 0 <= \result[i].value <= 1
      @       && (box.agrees && ys[i].defined && hs[i].defined && \result[i].value == 1 ==> ys[i].value <= y < ys[i].value + hs[i].value);
      @ pure
      @*/
    private static Expression[] crossing(Expression[] ys, Expression[] hs, long y, Box box) {
        Expression[] marks = new Expression[ys.length];
        /*@ maintaining 0 <= k <= ys.length;
          @ maintaining \forall int i; 0 <= i && i < k; marks[i] != null && marks[i].defined && 0 <= marks[i].value <= 1
          @     && (box.agrees && ys[i].defined && hs[i].defined && marks[i].value == 1 ==> ys[i].value <= y < ys[i].value + hs[i].value);
          @ loop_writes k, marks[*];
          @ decreases ys.length - k;
          @*/
        for (int k = 0; k < ys.length; k++) {
            Expression mark = crosses(ys[k], hs[k], y, box);
            marks[k] = mark;
        }
        return marks;
    }

    /*@ private normal_behavior
      @   ensures \result.defined && 0 <= \result.value <= 1;
      @   ensures box.agrees && low.defined && height.defined && \result.value == 1 ==> low.value <= y < low.value + height.value;
      @ pure
      @*/
    private static Expression crosses(Expression low, Expression height, long y, Box box) {
        return Junctions.of(-Saturating.TOP < y && low.range(box).most() <= y && y < leastEnd(low, height, box));
    }

    /*@ private normal_behavior
      @   requires xs.length == ws.length && xs.length == ys.length && xs.length == hs.length;
      @   requires \forall int i; 0 <= i && i < xs.length; xs[i] != null && ws[i] != null && ys[i] != null && hs[i] != null;
      @   ensures box.agrees && Projections.packed(xs, ws, ys, hs) ==> \result.holds;
      @ pure
      @*/
    private static Constraint line(Expression[] xs, Expression[] ws, Expression[] ys, Expression[] hs, long y, Box box) {
        return Projections.cumulative(xs, ws, Projections.repeated(0, xs.length), crossing(ys, hs, y, box), 0, 1);
    }
}
