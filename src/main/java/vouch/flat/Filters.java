package vouch.flat;

import vouch.domain.Domain;
import vouch.domain.Nullable;
import vouch.engine.Domains;
import vouch.engine.propagator.SubsetFinder;
import vouch.engine.propagator.ValueFinder;
import vouch.engine.propagator.WallFinder;
import vouch.engine.propagator.WindowFinder;
import vouch.engine.view.View;
import vouch.network.Constraint;
import vouch.network.NValues;

/** The unproved choices about filtering by counting and by energy. Where a finder is null, its propagator is not worth posting. */
public interface Filters {
    /** Whether a constraint that has parts should get propagators of its own. */
    //@ public normal_behavior ensures true; pure
    boolean wants(Constraint constraint, Domains domains);

    /** Whether it is so large that they should replace its parts. */
    //@ public normal_behavior ensures true; pure
    boolean replacesParts(Constraint constraint, Domains domains);

    //@ public normal_behavior ensures true; pure
    @Nullable
    /*@ nullable @*/ WindowFinder windows(View[] starts, long[] lengths, View[] heights, View limit, Domains domains);

    //@ public normal_behavior ensures true; pure
    WallFinder walls(View[] xs, View[] widths, View[] ys, View[] heights, Domains domains);

    /** If the packing's parts are posted too, they see to single bins. */
    //@ public normal_behavior ensures true; pure
    @Nullable
    /*@ nullable @*/ SubsetFinder bins(View[] places, long[] sizes, int[] labels, View[] limits, boolean ceilings, boolean withParts,
        Domains domains);

    /** Sizes such that the number of items that are at least so large may be what limits a packing. */
    //@ public normal_behavior ensures true; pure
    int[] largeSizes(long[] sizes, View[] ceilings, Domains domains);

    //@ public normal_behavior ensures true; pure
    boolean wantsCount(NValues count);

    //@ public normal_behavior ensures true; pure
    ValueFinder values(View[] entries, Domain except, View result, Domains domains);

    //@ public normal_behavior ensures true; pure
    ChainFinder chains(Constraint[] constraints, Domains domains);

    //@ public normal_behavior ensures true; pure
    EquationFinder equations(Constraint[] constraints);
}
