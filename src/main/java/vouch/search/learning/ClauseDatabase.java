package vouch.search.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import vouch.search.proof.Derivation;
import vouch.search.proof.ProofLog;
import vouch.search.trail.EventStore;
import vouch.search.trail.Events;
import vouch.search.trail.IntStack;
import vouch.search.trail.PackedLiteral;

/**
 * The problem's clauses and the learned ones, in one array, each with two watched literals. A clause is known by where it starts.
 *
 * <p>The scheme is that of Eén and Sörensson, "An extensible SAT-solver", SAT 2003. A clause's glue is the LBD of Audemard and Simon,
 * "Predicting learnt clauses quality in modern SAT solvers", IJCAI 2009.
 */
final class ClauseDatabase {
    private static final int SIZE = 0;
    /** The index of the propagator, or for a learned clause the complement of its place in {@link #derivations}. */
    private static final int SOURCE = 1;
    private static final int GLUE = 2;
    /** The number of the latest conflict that it had a part in. */
    private static final int LAST_USE = 3;
    /** Where the latest search for a watch ended. */
    private static final int RESUME = 4;
    static final int HEADER = 5;

    /** In place of the glue of a clause that is never forgotten. */
    static final int PERMANENT = -1;
    /** The same for one that never does more than a propagator of the problem would. */
    static final int RESTATED = -2;
    /** A clause with no more glue is hardly ever forgotten, and one with up to {@link #MIDDLE_GLUE} is kept for longer than the rest. */
    private static final int CORE_GLUE = 2;
    private static final int MIDDLE_GLUE = 6;
    private static final int MIDDLE_GRACE = 10_000;
    private static final int[] NO_WATCHES = {};

    private final EventStore store;
    private final Atoms atoms;
    private final ProofLog log;

    private int[] arena = new int[1024];
    private int end;
    private int firstLearned;
    private List<Derivation> derivations = new ArrayList<>();
    /** For each literal, the clauses to visit once it is false: where each starts, complemented if it is binary, and a blocker. */
    private int[][] watches = {};
    private int[] watchCounts = {};
    private final IntStack scratch = new IntStack();
    private int visited;
    private long ticks;

    ClauseDatabase(EventStore store, Atoms atoms, ProofLog log) {
        this.store = store;
        this.atoms = atoms;
        this.log = log;
    }

    /**
     * Takes over a clause that stands for a propagator, before any is learned. Returns false if it has fewer than two open literals, or
     * one of them twice: the propagator counts that one twice, so the kernel could not repeat what the shorter clause implies.
     */
    boolean adopt(long[] statements, int propagator) {
        IntStack literals = scratch;
        literals.truncate(0);
        for (long statement : statements) {
            if (store.isTrue(statement)) {
                return true;
            }
            if (!store.isTrue(PackedLiteral.not(statement))) {
                literals.push(atoms.literalOf(statement));
            }
        }
        literals.sort();
        boolean adopted = literals.size() > 1;
        for (int i = 1; i < literals.size(); i++) {
            adopted &= literals.get(i - 1) != literals.get(i);
        }
        if (adopted) {
            add(literals, propagator, 0, 0);
            firstLearned = end;
        }
        return adopted;
    }

    /** Adds a learned clause, whose first literal is the one that it asserts and whose second is of the highest level after that. */
    int learn(IntStack literals, Derivation derivation, int glue, int conflict) {
        derivations.add(derivation);
        return add(literals, ~(derivations.size() - 1), glue, conflict);
    }

    private int add(IntStack literals, int source, int glue, int conflict) {
        int clause = end;
        end += HEADER + literals.size();
        if (end > arena.length) {
            arena = Arrays.copyOf(arena, end + end / 2);
        }
        arena[clause + SIZE] = literals.size();
        arena[clause + SOURCE] = source;
        arena[clause + GLUE] = glue;
        arena[clause + LAST_USE] = conflict;
        arena[clause + RESUME] = 2;
        for (int i = 0; i < literals.size(); i++) {
            arena[clause + HEADER + i] = literals.get(i);
        }
        attach(clause);
        return clause;
    }

    private void attach(int clause) {
        if (watches.length < 2 * atoms.count()) {
            int old = watches.length;
            watches = Arrays.copyOf(watches, 3 * atoms.count());
            watchCounts = Arrays.copyOf(watchCounts, watches.length);
            Arrays.fill(watches, old, watches.length, NO_WATCHES);
        }
        int entry = size(clause) == 2 ? ~clause : clause;
        watch(literal(clause, 0), entry, literal(clause, 1));
        watch(literal(clause, 1), entry, literal(clause, 0));
    }

    private void watch(int literal, int entry, int blocker) {
        int count = watchCounts[literal];
        if (count == watches[literal].length) {
            watches[literal] = Arrays.copyOf(watches[literal], 2 * count + 4);
        }
        watches[literal][count] = entry;
        watches[literal][count + 1] = blocker;
        watchCounts[literal] = count + 2;
    }

    int size(int clause) {
        return arena[clause + SIZE];
    }

    int literal(int clause, int i) {
        return arena[clause + HEADER + i];
    }

    boolean isRestated(int clause) {
        return isLearned(clause) && arena[clause + GLUE] == RESTATED;
    }

    boolean isLearned(int clause) {
        return clause >= firstLearned;
    }

    /** Of a learned clause. */
    Derivation derivation(int clause) {
        return derivations.get(~arena[clause + SOURCE]);
    }

    /** The one that a clause of the problem stands for. */
    int propagator(int clause) {
        return arena[clause + SOURCE];
    }

    /** A measure of the work done that does not depend on the machine. */
    long ticks() {
        return ticks;
    }

    void used(int clause, int conflict) {
        arena[clause + LAST_USE] = conflict;
    }

    /** Unit propagation, until nothing is left or the store fails. */
    void propagate() {
        IntStack fresh = atoms.fresh;
        while (visited < fresh.size() && !store.failed()) {
            int falsified = fresh.get(visited++) ^ 1;
            if (falsified < watches.length && watchCounts[falsified] > 0) {
                visit(falsified);
            }
        }
        clear();
    }

    void clear() {
        atoms.fresh.truncate(0);
        visited = 0;
    }

    private void visit(int falsified) {
        byte[] truth = atoms.truth();
        int[] list = watches[falsified];
        int count = watchCounts[falsified];
        int kept = 0;
        int next = 0;
        ticks += count;
        while (next < count) {
            int entry = list[next++];
            int other = list[next++];
            if (truth[other] != Atoms.TRUE && entry >= 0) {
                int first = entry + HEADER;
                other = arena[first] ^ arena[first + 1] ^ falsified;
                if (truth[other] != Atoms.TRUE && rewatch(entry, other, falsified, truth)) {
                    continue;
                }
            }
            list[kept++] = entry;
            list[kept++] = other;
            if (truth[other] != Atoms.TRUE && !imply(entry < 0 ? ~entry : entry, other)) {
                break;
            }
        }
        System.arraycopy(list, next, list, kept, count - next);
        watchCounts[falsified] = kept + count - next;
    }

    /** Moves the watch to a literal that is not false, if there is one. The search goes round from where the last one ended. */
    private boolean rewatch(int clause, int other, int falsified, byte[] truth) {
        int[] cells = arena;
        int first = clause + HEADER;
        int resume = first + cells[clause + RESUME];
        int last = first + cells[clause + SIZE];
        int at = resume;
        while (at < last && truth[cells[at]] == Atoms.FALSE) {
            at++;
        }
        if (at == last) {
            at = first + 2;
            while (at < resume && truth[cells[at]] == Atoms.FALSE) {
                at++;
            }
            if (at == resume) {
                return false;
            }
        }
        int literal = cells[at];
        cells[clause + RESUME] = at - first;
        cells[first] = other;
        cells[first + 1] = literal;
        cells[at] = falsified;
        watch(literal, clause, other);
        return true;
    }

    /** Returns false on a conflict. */
    boolean imply(int clause, int literal) {
        store.because(clause);
        if (store.depth() == 0 && isLearned(clause)) {
            log.firedAtRoot(derivation(clause));
        }
        store.impose(atoms.packed(literal));
        return !store.failed();
    }

    /** Keeps the clauses that explain the current branch through the next reduction, so that a search without restarts moves on. */
    void protect(Events events) {
        for (int event = 0; event < events.size(); event++) {
            if (events.reason(event) >= firstLearned) {
                used(events.reason(event), Integer.MAX_VALUE);
            }
        }
    }

    /** Forgets the half of the learned clauses that has gone unused the longest. The search must be at the root's fixpoint. */
    void reduce(int conflict) {
        IntStack ages = new IntStack();
        for (int clause = firstLearned; clause < end; clause += HEADER + size(clause)) {
            if (arena[clause + GLUE] > PERMANENT) {
                ages.push(freshness(clause));
            }
        }
        ages.sort();
        int threshold = ages.size() == 0 ? 0 : ages.get(ages.size() / 2);
        List<Derivation> kept = new ArrayList<>();
        int to = firstLearned;
        for (int clause = firstLearned, length; clause < end; clause += length) {
            length = HEADER + size(clause);
            Derivation derivation = derivation(clause);
            if ((arena[clause + GLUE] > PERMANENT && freshness(clause) < threshold) || isSatisfied(clause)) {
                log.forget(derivation);
            } else {
                System.arraycopy(arena, clause, arena, to, length);
                arena[to + SOURCE] = ~kept.size();
                used(to, Math.min(conflict, arena[to + LAST_USE]));
                kept.add(derivation);
                to += length;
            }
        }
        end = to;
        derivations = kept;
        rewatchAll();
    }

    private int freshness(int clause) {
        int glue = arena[clause + GLUE];
        long use = arena[clause + LAST_USE];
        return (int) Math.min(Integer.MAX_VALUE, use + (glue <= CORE_GLUE ? 100 * MIDDLE_GRACE : glue <= MIDDLE_GLUE ? MIDDLE_GRACE : 0));
    }

    private boolean isSatisfied(int clause) {
        for (int i = 0; i < size(clause); i++) {
            if (atoms.truth()[literal(clause, i)] == Atoms.TRUE) {
                return true;
            }
        }
        return false;
    }

    private void rewatchAll() {
        Arrays.fill(watchCounts, 0);
        BitSet mentioned = new BitSet(atoms.count());
        for (int clause = 0; clause < end; clause += HEADER + size(clause)) {
            if (!isSatisfied(clause)) {
                attach(clause);
            }
            for (int i = 0; i < size(clause); i++) {
                mentioned.set(literal(clause, i) >> 1);
            }
        }
        atoms.retain(mentioned);
    }
}
