package vouch.search.learning;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vouch.engine.Fault;
import vouch.engine.Propagation;
import vouch.engine.Propagator;
import vouch.flat.FlatProblem;
import vouch.search.explain.Explainer;
import vouch.search.explain.Explainers;
import vouch.search.finder.Origins;
import vouch.search.heuristic.LevelStack;
import vouch.search.heuristic.Ring;
import vouch.search.trail.EventStore;
import vouch.search.trail.Events;
import vouch.search.trail.IntStack;
import vouch.search.trail.PackedLiteral;

/** The propagators of the learning search other than its clauses: their queue, and their explainers. The last is the bound on the cost. */
final class Propagators {
    private static final int SMALL_SCOPE = 4;
    private static final int LARGE_SCOPE = 64;
    private static final byte IDLE = 0;
    private static final byte QUEUED = 1;
    private static final byte ENTAILED = 2;

    private final EventStore store;
    private final Propagation propagation;
    private final Origins origins;
    private final Propagator[] all;
    private final @Nullable Explainer[] explainers;
    private final Explainers rules = new Explainers();
    private final Triggers triggers;
    private final Guards guards;

    private final byte[] states;
    private final byte[] priorities;
    private final boolean[] idempotent;
    private final int[] costs;
    private final Ring[] queues = {new Ring(), new Ring(), new Ring()};
    private final LevelStack entailed = new LevelStack();
    /** The lists of triggers that are due. */
    private final IntStack due = new IntStack();
    private final boolean[] isDue;
    private final int count;
    private long ticks;
    private long calls;

    /** The clauses that the database takes over are left out. */
    Propagators(EventStore store, FlatProblem flat, Origins origins, Atoms atoms, ClauseDatabase clauses) {
        this.store = store;
        this.origins = origins;
        propagation = flat.propagation;
        int bound = propagation.size();
        all = new Propagator[bound + 1];
        Arrays.setAll(all, p -> p < bound ? propagation.get(p) : flat.cost.below(0));
        explainers = new Explainer[all.length];
        states = new byte[all.length];
        priorities = new byte[all.length];
        idempotent = new boolean[all.length];
        costs = new int[all.length];
        int own = 0;
        for (int p = 0; p < all.length; p++) {
            if (p < bound && isAdopted(p, clauses)) {
                states[p] = ENTAILED;
            } else {
                costs[p] = all[p].scope().length;
                priorities[p] = (byte) (all[p].isCostly() || costs[p] > LARGE_SCOPE ? 2 : costs[p] > SMALL_SCOPE ? 1 : 0);
                idempotent[p] = all[p].isIdempotent();
                own += costs[p] > 1 ? 1 : 0;
            }
        }
        count = own;
        triggers = new Triggers(store, all, p -> states[p] == IDLE);
        guards = new Guards(store, atoms, all);
        isDue = new boolean[4 * store.variables()];
        states[bound] = ENTAILED;
        wakeAll();
    }

    void wakeAll() {
        for (int p = 0; p < all.length; p++) {
            wake(p);
        }
    }

    private boolean isAdopted(int p, ClauseDatabase clauses) {
        List<long[]> form = Clausal.of(all[p], store);
        boolean adopted = !form.isEmpty();
        for (long[] clause : form) {
            adopted &= clauses.adopt(clause, p);
        }
        return adopted;
    }

    /** How many there are that tie variables together and are no clauses. */
    int count() {
        return count;
    }

    Propagator get(int p) {
        return all[p];
    }

    int size() {
        return all.length;
    }

    long ticks() {
        return ticks;
    }

    long calls() {
        return calls;
    }

    /** At the root, whether it has no more to say. */
    boolean isRetired(int p) {
        return states[p] == ENTAILED;
    }

    /** At the root's fixpoint, leaves its work to clauses. */
    void retire(int p) {
        states[p] = ENTAILED;
    }

    boolean isSmall(int p) {
        return priorities[p] == 0;
    }

    Explainer explainer(int p) {
        Explainer explainer = explainers[p];
        if (explainer == null) {
            explainer = rules.of(all[p], origins.tableOf(p));
            explainers[p] = explainer;
        }
        ticks += costs[p];
        return explainer;
    }

    /** The search must be at the root. */
    void tighten(Propagator below) {
        int bound = all.length - 1;
        all[bound] = below;
        explainers[bound] = null;
        states[bound] = IDLE;
        wake(bound);
    }

    void undone(long literal, int oldBound) {
        if (PackedLiteral.kind(literal) <= PackedLiteral.AT_MOST && !triggers.isEmpty(PackedLiteral.variable(literal))) {
            guards.slacks.moved(PackedLiteral.variable(literal), PackedLiteral.kind(literal), -distance(literal, oldBound));
        }
    }

    private static long distance(long bound, int oldBound) {
        return Math.abs((long) PackedLiteral.value(bound) - oldBound);
    }

    void happened(long literal, int oldBound) {
        int x = PackedLiteral.variable(literal);
        int kind = PackedLiteral.kind(literal);
        if (kind != PackedLiteral.EQUAL && !triggers.isEmpty(x)) {
            makeDue(4 * x + Triggers.ANY);
            if (kind <= PackedLiteral.AT_MOST) {
                guards.slacks.moved(x, kind, distance(literal, oldBound));
                makeDue(4 * x + kind);
                if (store.isFixed(x)) {
                    makeDue(4 * x + Triggers.FIX);
                }
            }
        }
    }

    private void makeDue(int list) {
        if (!isDue[list] && triggers.start(list) < triggers.start(list + 1)) {
            isDue[list] = true;
            due.push(list);
        }
    }

    private void announce() {
        for (int k = 0; k < due.size(); k++) {
            int list = due.get(k);
            isDue[list] = false;
            for (int i = triggers.start(list), end = triggers.start(list + 1); i < end; i++) {
                wake(triggers.sleeper(i));
            }
        }
        due.truncate(0);
    }

    private void wake(int p) {
        if (states[p] == IDLE && guards.mayAct(p)) {
            states[p] = QUEUED;
            queues[priorities[p]].add(p);
        }
    }

    /** Runs the next propagator in line. Returns false if there is none. */
    boolean runNext() {
        announce();
        Ring queue = queues[0].size() > 0 ? queues[0] : queues[1].size() > 0 ? queues[1] : queues[2];
        if (queue.size() == 0) {
            return false;
        }
        int p = queue.removeInRounds();
        if (run(p) && !store.failed()) {
            states[p] = ENTAILED;
            entailed.push(p, store.depth());
        } else {
            if (idempotent[p]) {
                announce();
            }
            states[p] = IDLE;
        }
        return true;
    }

    private boolean run(int p) {
        calls++;
        ticks += 4 + costs[p];
        store.because(Events.FIRST_PROPAGATOR - p);
        return all[p].propagate(store);
    }

    /** Once every variable is fixed, asks each constraint that has not yet said that it holds. Returns false if one fails. */
    boolean accept() {
        for (int p = 0; p < all.length - 1 && !store.failed(); p++) {
            if (states[p] != ENTAILED && propagation.isDefining(p)) {
                Fault.limit(run(p) || store.failed(), "a constraint cannot be decided: a number in it is too large");
            }
        }
        return !store.failed();
    }

    /** Levels have been undone. */
    void restored() {
        while (due.size() > 0) {
            isDue[due.pop()] = false;
        }
        for (Ring queue : queues) {
            while (queue.size() > 0) {
                states[queue.remove()] = IDLE;
            }
            queue.endRound();
        }
        while (entailed.isAbove(store.depth())) {
            states[entailed.pop()] = IDLE;
        }
    }
}
