package vouch.search.split;

import java.util.Collection;
import java.util.List;
import vouch.kernel.Part;

/** A part of a count, and its two halves once it has been split. */
public final class Cube {
    public final Part part;
    /** The logarithm of the number of assignments that propagation leaves in it. */
    double size;
    private List<Cube> halves = List.of();

    Cube(Part part) {
        this.part = part;
    }

    /** The lower and the upper half, or none. */
    public List<Cube> halves() {
        return halves;
    }

    /** Cuts it into a cube for each of the slices of x, and adds those to the leaves. */
    void cut(int x, List<Lookahead.Slice> slices, Collection<Cube> leaves) {
        if (slices.size() == 1) {
            size = slices.get(0).size();
            leaves.add(this);
            return;
        }
        int lower = slices.size() / 2;
        int middle = slices.get(lower - 1).high();
        halves = List.of(new Cube(new Part(part, x, middle, false)), new Cube(new Part(part, x, middle, true)));
        halves.get(0).cut(x, slices.subList(0, lower), leaves);
        halves.get(1).cut(x, slices.subList(lower, slices.size()), leaves);
    }
}
