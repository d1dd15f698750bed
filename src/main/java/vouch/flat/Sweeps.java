package vouch.flat;

import vouch.engine.propagator.Sweep;
import vouch.engine.view.View;
import vouch.network.Rectangles;

/** Posts the propagator that keeps many rectangles apart. */
final class Sweeps {
    private Sweeps() {
    }

    /** Returns false if an operand is too wide for a view. */
    /*@ normal_behavior
      @   requires out.solved ==> c.packed;
      @   assignable out.state, out.solved, out.agrees;
      @   ensures out.agrees ==> \old(out.agrees) && out.solved == \old(out.solved);
      @*/
    static boolean imply(FlatBuilder out, Rectangles c) {
        View /*@ nullable @*/ [] xs = Globals.operands(out, c.xs, 0);
        View /*@ nullable @*/ [] widths = Globals.operands(out, c.widths, 0);
        View /*@ nullable @*/ [] ys = Globals.operands(out, c.ys, 0);
        View /*@ nullable @*/ [] heights = Globals.operands(out, c.heights, 0);
        if (xs == null || widths == null || ys == null || heights == null) {
            return false;
        }
        out.imply(new Sweep(c, xs, widths, ys, heights, out.finders().filters().walls(xs, widths, ys, heights, out.domains())));
        return true;
    }
}
