package vouch.solve;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import vouch.flat.OpenInequality;
import vouch.model.Model;
import vouch.model.origin.Provenance;
import vouch.network.DerivedBounds;

/** Gathers the steps that a run takes, as it takes them, and keeps those that no proof covers. */
final class Steps {
    private static final int GAPS_NAMED = 3;
    private static final Ledger LEDGER = Ledger.bundled();

    /** Remarks for the user about the steps of the run. A step adds its own. */
    final List<String> notes = new CopyOnWriteArrayList<>();
    private final Set<String> tested = new LinkedHashSet<>();
    private volatile Assurance assurance = new Assurance(List.of());

    /** The steps between a file and its model. */
    void read(Model model) {
        for (String rewriting : Provenance.of(model).unprovedSteps) {
            tookUnproved(rewriting);
        }
        if (!Provenance.of(model).derived.isEmpty()) {
            took("bounds derived from constraints", DerivedBounds.class, OpenInequality.class);
        }
    }

    /** A step of proved code, entered through these classes. The ledger says whether its proofs are complete and up to date. */
    void took(String name, Class<?>... entries) {
        List<String> gaps = LEDGER.gaps(entries);
        if (!gaps.isEmpty()) {
            String more = gaps.size() > GAPS_NAMED ? " and " + (gaps.size() - GAPS_NAMED) + " more" : "";
            tookUnproved(name + " (no proof of " + String.join(", ", gaps.subList(0, Math.min(GAPS_NAMED, gaps.size()))) + more + ")");
        }
    }

    synchronized void tookUnproved(String name) {
        if (tested.add(name)) {
            assurance = new Assurance(tested);
        }
    }

    Assurance assurance() {
        return assurance;
    }
}
