package vouch.model.origin;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** What was done between a file and its model, as far as that limits what an answer may claim. Variables go by their index. */
public final class Provenance {
    /** The variables whose domain was derived from the constraints, as their author gave none that fits 32 bits. */
    public final BitSet derived = new BitSet();
    /** Those of them whose domain may have cut solutions off. */
    public final BitSet invented = new BitSet();
    /** The steps that no proof covers, which an answer lists as tested. */
    public final Set<String> unprovedSteps = new LinkedHashSet<>();
    public final FileItems file = new FileItems();

    /** The base of {@code Model}. It lets a model carry its provenance with no method for that in the API. */
    public static class Carrier {
        private final Provenance provenance = new Provenance();

        protected Carrier() { }
    }

    private Provenance() { }

    public static Provenance of(Carrier model) {
        return model.provenance;
    }

    public void addAll(Provenance other) {
        derived.or(other.derived);
        invented.or(other.invented);
        unprovedSteps.addAll(other.unprovedSteps);
    }
}
