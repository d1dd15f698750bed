package vouch.search.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import vouch.engine.Propagator;
import vouch.engine.propagator.ElementPropagator;
import vouch.engine.propagator.HallSets;
import vouch.engine.propagator.Linear;
import vouch.network.Table;
import vouch.search.finder.Origins;
import vouch.search.proof.Derivation;
import vouch.search.trail.EventStore;
import vouch.search.trail.Events;

/** Turns small propagators into clauses, once a search has shown that it will be long. The kernel admits each clause like any nogood. */
final class ClauseEncoding {
    private static final int MOST_LITERALS = 2_000_000;

    private final Propagators propagators;
    private final Origins origins;
    private final EventStore store;
    /** The variables whose single values matter: indices, and the columns of tables. */
    private final BitSet keys = new BitSet();

    ClauseEncoding(Propagators propagators, Origins origins, EventStore store) {
        this.propagators = propagators;
        this.origins = origins;
        this.store = store;
    }

    /** The search must be at the root's fixpoint. */
    void handTo(Learner learner) {
        int constraints = propagators.size() - 1;
        for (int p = 0; p < constraints; p++) {
            if (origins.tableOf(p) != null) {
                Arrays.stream(propagators.get(p).scope()).forEach(keys::set);
            } else if (propagators.get(p) instanceof ElementPropagator element && element.index.variable() >= 0) {
                keys.set(element.index.variable());
            }
        }
        // A nogood may narrow the root, so all are found before any is kept.
        List<ImpliedNogoods> found = new ArrayList<>();
        long literals = 0;
        for (int p = 0; p < constraints && literals < MOST_LITERALS; p++) {
            boolean suits = !propagators.isRetired(p) && Arrays.stream(propagators.get(p).scope()).allMatch(store::keepsHoles);
            found.add(suits ? nogoodsOf(p) : ImpliedNogoods.NONE);
            literals += found.get(p).nogoods().stream().mapToLong(nogood -> nogood.length).sum();
        }
        for (int p = 0; p < found.size(); p++) {
            ImpliedNogoods implied = found.get(p);
            Derivation[] steps = new Derivation[implied.calls()];
            Arrays.fill(steps, learner.source(Events.FIRST_PROPAGATOR - p));
            int glue = implied.strength() == ImpliedNogoods.Strength.SAME ? ClauseDatabase.RESTATED : ClauseDatabase.PERMANENT;
            implied.nogoods().forEach(nogood -> learner.keep(nogood, steps, glue));
            if (implied.strength() != ImpliedNogoods.Strength.PARTIAL) {
                propagators.retire(p);
            }
        }
    }

    private ImpliedNogoods nogoodsOf(int p) {
        Propagator propagator = propagators.get(p);
        Table table = origins.tableOf(p);
        if (table != null) {
            return ImpliedNogoods.ofPairs(table, store);
        }
        if (propagator instanceof ElementPropagator element) {
            return ImpliedNogoods.ofLookup(element, store);
        }
        if (propagator instanceof Linear sum && (sum.variables.length == 2 || sum.variables.length == 3)) {
            int[] x = sum.variables;
            int widest = IntStream.range(0, x.length).boxed()
                .max(Comparator.comparingLong((Integer k) -> store.size(x[k])).thenComparing(k -> keys.get(x[k]))).orElseThrow();
            return keys.get(x[widest]) ? ImpliedNogoods.ofAddress(sum, widest, store) : ImpliedNogoods.NONE;
        }
        return propagator instanceof HallSets distinct ? ImpliedNogoods.ofPermutation(distinct.terms, store) : ImpliedNogoods.NONE;
    }
}
