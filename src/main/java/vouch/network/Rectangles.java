package vouch.network;

/** The boxes of a {@link NoOverlap} in two dimensions, as four lists. Either dimension may be the one that is called x. */
public final class Rectangles {
    public final Expression[] xs;
    public final Expression[] widths;
    public final Expression[] ys;
    public final Expression[] heights;

    /** Whether all operands are defined, and no two rectangles with an area share a point. */
    //@ public ghost boolean packed;

    /*@ public invariant xs.length == widths.length && xs.length == ys.length && xs.length == heights.length;
      @ public invariant \forall int i; 0 <= i && i < xs.length; xs[i] != null && widths[i] != null && ys[i] != null && heights[i] != null;
      @ public invariant packed ==> Operands.defined(xs) && Operands.defined(widths) && Operands.defined(ys) && Operands.defined(heights);
      @ public invariant packed ==> (\forall int a, b; 0 <= a && a < b && b < xs.length;
      @     Strips.clear(xs[a].value, widths[a].value, xs[b].value, widths[b].value)
      @     || Strips.clear(ys[a].value, heights[a].value, ys[b].value, heights[b].value));
      @*/

    /*@ normal_behavior
      @   requires xs.length == widths.length && xs.length == ys.length && xs.length == heights.length;
      @   requires \forall int i; 0 <= i && i < xs.length; xs[i] != null && widths[i] != null && ys[i] != null && heights[i] != null;
      @   ensures packed <==> Projections.packed(xs, widths, ys, heights);
      @ pure
      @*/
    Rectangles(Expression[] xs, Expression[] widths, Expression[] ys, Expression[] heights) {
        this.xs = xs;
        this.widths = widths;
        this.ys = ys;
        this.heights = heights;
        //@ set packed = Projections.packed(xs, widths, ys, heights);
    }
}
