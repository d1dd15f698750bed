package vouch.search.learning;

import static vouch.search.trail.PackedLiteral.AT_LEAST;
import static vouch.search.trail.PackedLiteral.AT_MOST;
import static vouch.search.trail.PackedLiteral.EQUAL;
import static vouch.search.trail.PackedLiteral.NOT_EQUAL;

import java.util.Arrays;
import java.util.BitSet;
import vouch.search.trail.EventStore;
import vouch.search.trail.Events;
import vouch.search.trail.IntStack;
import vouch.search.trail.PackedLiteral;

/**
 * Numbers the statements x ≥ v and x = v that clauses mention, and keeps their truth values in step with the store. Atom a has the
 * literals 2a and 2a + 1, its negation. An atom is made when a clause first needs it, so a wide domain costs nothing.
 *
 * <p>Feydy and Stuckey, "Lazy clause generation reengineered", CP 2009.
 */
final class Atoms {
    static final int NONE = -1;
    static final byte TRUE = 1;
    static final byte FALSE = -1;
    private static final long[] EMPTY = {};
    private static final int[] UNRANKED = {};
    private static final int VALUES_PER_ATOM = 32;
    private static final int MOST_RANKED = 1 << 14;

    private final EventStore store;
    private final Activity activity;

    private long[] packed = new long[32];
    private byte[] truth = new byte[32];
    private int[] events = new int[16];
    private int count;
    private final IntStack vacant = new IntStack();

    /** The one atom of each variable that has two values. */
    private final int[] only;
    /** The atoms x ≥ v are in list 2x, and x = v in list 2x + 1. Each entry is v and the atom, so that a list sorts by value. */
    private final long[][] lists;
    private final int[] lengths;
    /** For a list that has many of its variable's values, the {@link #position} of each value from the list's origin on. */
    private final int[][] ranks;
    private final int[] origins;

    /** The literals that have become true, and whose clauses are yet to be visited. */
    final IntStack fresh = new IntStack();

    Atoms(EventStore store, Activity activity) {
        this.store = store;
        this.activity = activity;
        only = new int[store.variables()];
        lists = new long[2 * only.length][];
        lengths = new int[lists.length];
        ranks = new int[lists.length][];
        origins = new int[lists.length];
        Arrays.fill(lists, EMPTY);
        Arrays.fill(ranks, UNRANKED);
        for (int x = 0; x < only.length; x++) {
            only[x] = store.isTwoValued(x) && !store.isFixed(x) ? create(PackedLiteral.of(x, AT_LEAST, store.max(x))) : NONE;
        }
    }

    int count() {
        return count;
    }

    /** Indexed by literal. The array is replaced when atoms are added. */
    byte[] truth() {
        return truth;
    }

    long packed(int literal) {
        return packed[literal];
    }

    int event(int literal) {
        return events[literal >> 1];
    }

    /** The literal that says the same, which is made if need be. The statement must be neither true nor false at the root. */
    int literalOf(long statement) {
        int x = PackedLiteral.variable(statement);
        int kind = PackedLiteral.kind(statement);
        if (only[x] != NONE) {
            boolean high = kind < EQUAL ? kind == AT_LEAST : PackedLiteral.value(statement) == store.rootMax(x) == (kind == EQUAL);
            return 2 * only[x] + (high ? 0 : 1);
        }
        long positive = (kind & 1) == 0 ? statement : PackedLiteral.not(statement);
        int atom = atomOf(positive);
        return 2 * (atom != NONE ? atom : insert(positive)) + (kind & 1);
    }

    /** The atom of a statement or of its negation, or {@link #NONE}. */
    int atomOf(long statement) {
        int x = PackedLiteral.variable(statement);
        if (only[x] != NONE) {
            return only[x];
        }
        int kind = PackedLiteral.kind(statement);
        int list = 2 * x + (kind >> 1);
        long value = PackedLiteral.value(statement) + (kind == AT_MOST ? 1L : 0L);
        int at = position(list, value);
        return at < lengths[list] && lists[list][at] >> 32 == value ? (int) lists[list][at] : NONE;
    }

    /** The place of the first atom in a list whose value is at least this. */
    private int position(int list, long value) {
        long offset = value - origins[list];
        if (0 <= offset && offset < ranks[list].length) {
            return ranks[list][(int) offset];
        }
        long[] entries = lists[list];
        int low = 0;
        int high = lengths[list];
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (entries[middle] >> 32 < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int insert(long positive) {
        int atom = create(positive);
        int list = 2 * PackedLiteral.variable(positive) + (PackedLiteral.kind(positive) >> 1);
        int at = position(list, PackedLiteral.value(positive));
        if (lengths[list] == lists[list].length) {
            lists[list] = Arrays.copyOf(lists[list], 2 * lengths[list] + 2);
        }
        System.arraycopy(lists[list], at, lists[list], at + 1, lengths[list]++ - at);
        lists[list][at] = (long) PackedLiteral.value(positive) << 32 | atom;
        if (ranks[list].length == 0) {
            rank(list);
        } else {
            int[] places = ranks[list];
            for (int k = PackedLiteral.value(positive) - origins[list] + 1; k < places.length; k++) {
                places[k]++;
            }
        }
        for (int literal = 2 * atom; literal <= 2 * atom + 1; literal++) {
            if (store.isTrue(packed[literal])) {
                mark(literal, store.eventOf(packed[literal]));
            }
        }
        return atom;
    }

    private void rank(int list) {
        long span = (long) store.rootMax(list >> 1) - store.rootMin(list >> 1) + 1;
        boolean dense = lengths[list] > 2 && span <= Math.min(MOST_RANKED, (long) VALUES_PER_ATOM * lengths[list]);
        origins[list] = store.rootMin(list >> 1);
        ranks[list] = dense ? new int[(int) span] : UNRANKED;
        for (int k = 0, at = 0; k < ranks[list].length; k++) {
            while (at < lengths[list] && lists[list][at] >> 32 < origins[list] + k) {
                at++;
            }
            ranks[list][k] = at;
        }
    }

    private int create(long positive) {
        int atom = vacant.size() > 0 ? vacant.pop() : count++;
        if (atom == events.length) {
            events = Arrays.copyOf(events, 2 * atom);
            packed = Arrays.copyOf(packed, 4 * atom);
            truth = Arrays.copyOf(truth, 4 * atom);
        }
        packed[2 * atom] = positive;
        packed[2 * atom + 1] = PackedLiteral.not(positive);
        truth[2 * atom] = 0;
        truth[2 * atom + 1] = 0;
        activity.add(atom);
        return atom;
    }

    /** Drops the atoms of wide variables that no clause mentions any more. The search must be at the root. */
    void retain(BitSet mentioned) {
        for (int list = 0; list < lists.length; list++) {
            int kept = 0;
            for (int k = 0; k < lengths[list]; k++) {
                int atom = (int) lists[list][k];
                if (mentioned.get(atom)) {
                    lists[list][kept++] = lists[list][k];
                } else {
                    mark(2 * atom, Events.ROOT);
                    vacant.push(atom);
                }
            }
            if (kept < lengths[list]) {
                lengths[list] = kept;
                rank(list);
            }
        }
    }

    private void mark(int literal, int event) {
        truth[literal] = TRUE;
        truth[literal ^ 1] = FALSE;
        events[literal >> 1] = event;
    }

    /** Gives their truth values to the atoms that an event decides, or takes them back. */
    void follow(int event, long literal, int oldBound, boolean happened) {
        int x = PackedLiteral.variable(literal);
        int kind = PackedLiteral.kind(literal);
        if (only[x] != NONE) {
            update(2 * only[x] + kind, event, happened);
            return;
        }
        long value = PackedLiteral.value(literal);
        if (kind == AT_LEAST) {
            updateAll(2 * x, oldBound + 1L, value, 0, event, happened);
            updateAll(2 * x + 1, oldBound, value - 1, 1, event, happened);
        } else if (kind == AT_MOST) {
            updateAll(2 * x, value + 1, oldBound, 1, event, happened);
            updateAll(2 * x + 1, value + 1, oldBound, 1, event, happened);
        } else {
            updateAll(2 * x + 1, value, value, kind == NOT_EQUAL ? 1 : 0, event, happened);
        }
    }

    private void updateAll(int list, long from, long to, int sign, int event, boolean happened) {
        long[] entries = lists[list];
        for (int end = lengths[list], k = end == 0 ? 0 : position(list, from); k < end && entries[k] >> 32 <= to; k++) {
            update(2 * (int) entries[k] + sign, event, happened);
        }
    }

    private void update(int literal, int event, boolean happened) {
        if (happened && truth[literal] == 0) {
            mark(literal, event);
            fresh.push(literal);
        } else if (!happened && events[literal >> 1] == event) {
            truth[literal] = 0;
            truth[literal ^ 1] = 0;
            activity.unassigned(literal);
        }
    }
}
