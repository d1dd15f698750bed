package vouch.flat;

import vouch.engine.propagator.ForwardChecking;
import vouch.engine.propagator.Verifier;
import vouch.engine.view.LiteralList;
import vouch.network.Constraint;
import vouch.network.NoOverlap;
import vouch.network.Packing;
import vouch.network.Projections;

/**
 * Posts a constraint of the network with all that follows from it. A noOverlap, a packing and an allDifferent of lists have both parts
 * and propagators. The parts give the search short nogoods, but their number is the square of the constraint's size, so a large one does
 * without them.
 */
final class Strengthening {
    private Strengthening() {
    }

    /*@ normal_behavior
      @   assignable out.state, out.solved, out.agrees;
      @   ensures out.agrees ==> \old(out.agrees) && (out.solved <==> \old(out.solved) && c.holds);
      @*/
    static void post(FlatBuilder out, Constraint c) {
        Filters filters = out.finders().filters();
        boolean wanted = filters.wants(c, out.domains());
        if (wanted && filters.replacesParts(c, out.domains())) {
            postWhole(out, c);
        } else {
            Poster.post(out, c);
            Poster.postAll(out, out.implied(c));
            if (wanted) {
                imply(out, c, true);
            }
        }
    }

    /*@ private normal_behavior
      @   assignable out.state, out.solved, out.agrees;
      @   ensures out.agrees ==> \old(out.agrees) && (out.solved <==> \old(out.solved) && c.holds);
      @*/
    private static void postWhole(FlatBuilder out, Constraint c) {
        out.add(LiteralList.empty(), new Verifier(c, true));
        if (!imply(out, c, false)) {
            out.imply(new ForwardChecking(c));
        }
    }

    /*@ private normal_behavior
      @   requires out.solved ==> c.holds;
      @   assignable out.state, out.solved, out.agrees;
      @   ensures out.agrees ==> \old(out.agrees) && out.solved == \old(out.solved);
      @*/
    private static boolean imply(FlatBuilder out, Constraint c, boolean withParts) {
        if (c instanceof Packing) {
            return Packings.imply(out, c, withParts);
        }
        if (c instanceof NoOverlap && Casts.noOverlap(c).dimensions == 1) {
            return Resources.imply(out, Projections.line(Casts.noOverlap(c)), withParts);
        }
        if (withParts) {
            return true;
        }
        Constraint[] implied = out.implied(c);
        Poster.postAll(out, implied);
        return c instanceof NoOverlap ? sweep(out, c) : implied.length > 0;
    }

    /*@ private normal_behavior
      @   requires c instanceof NoOverlap && (out.solved ==> c.holds);
      @   assignable out.state, out.solved, out.agrees;
      @   ensures out.agrees ==> \old(out.agrees) && out.solved == \old(out.solved);
      @*/
    private static boolean sweep(FlatBuilder out, Constraint c) {
        return Casts.noOverlap(c).dimensions == 2 && Sweeps.imply(out, Projections.rectangles(Casts.noOverlap(c), 0))
            && Sweeps.imply(out, Projections.rectangles(Casts.noOverlap(c), 1));
    }
}
