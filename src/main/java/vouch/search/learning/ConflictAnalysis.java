package vouch.search.learning;

import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vouch.search.trail.EventStore;
import vouch.search.trail.Events;
import vouch.search.trail.IntStack;
import vouch.search.trail.LongStack;
import vouch.search.trail.PackedLiteral;

/**
 * Learns the first-UIP nogood of a conflict, and minimises and shrinks it. It works on events: of each it keeps the weakest literal that is
 * needed.
 *
 * <p>Marques-Silva and Sakallah, "GRASP", IEEE Transactions on Computers 48(5), 1999; Sörensson and Biere, "Minimizing learned
 * clauses", SAT 2009; Fleury and Biere, "Efficient all-UIP learned clause minimization", SAT 2021.
 */
final class ConflictAnalysis {
    private static final byte UNSEEN = 0;
    private static final byte NEEDED = 1;
    /** The event follows from the nogood, or has been found not to. */
    private static final byte IMPLIED = 2;
    private static final byte NOT_IMPLIED = 3;
    private static final int DEEPEST = 100;

    private final EventStore store;
    private final Events trail;
    private final Antecedents antecedents;
    private final IntConsumer onReason;
    private final LongConsumer onLiteral;

    private byte[] marks = {};
    private long[] needs = {};
    private final IntStack marked = new IntStack();
    /** For each level and each variable, the latest conflict whose nogood had it. */
    private int[] levelStamps = {};
    private final int[] variableStamps;
    /** The strongest literal so far that a variable's others may follow from, for each of its two bounds. */
    private final long[] strongest;
    private int stamp;

    private int level;
    private int open;
    /** The events of the nogood below the conflict's level: as they are found, and then those that stay, in order. */
    private final BitSet found = new BitSet();
    private final IntStack lower = new IntStack();
    /** The events that have been replaced by their antecedents. */
    private final BitSet resolved = new BitSet();
    /** While a level is being shrunk, the events of it that are yet to be replaced, and the weakest literal that is needed of each. */
    private final BitSet pending = new BitSet();
    private long[] pendingNeeds = {};

    /** The literals that cannot all be true, from the latest to the earliest. */
    final LongStack nogood = new LongStack();
    /** The reasons that lead from the nogood to the conflict, in order. */
    final IntStack steps = new IntStack();
    @Nullable LearningObserver observer;
    private int glue;
    private int backjump;

    /** The listeners hear of each reason and each literal that has a part in a conflict. */
    ConflictAnalysis(EventStore store, Antecedents antecedents, IntConsumer onReason, LongConsumer onLiteral) {
        this.store = store;
        this.antecedents = antecedents;
        this.onReason = onReason;
        this.onLiteral = onLiteral;
        trail = store.events();
        variableStamps = new int[store.variables()];
        strongest = new long[2 * store.variables()];
    }

    /** How many levels the nogood spans. */
    int glue() {
        return glue;
    }

    /** The level at which all but the first literal of the nogood are true. */
    int backjump() {
        return backjump;
    }

    /** The store must have failed. An empty nogood means that the conflict rests on no decision. */
    void analyse() {
        begin();
        antecedents.addOfConflict();
        tell(Events.ROOT);
        onReason.accept(store.reason());
        // A propagator that ran late may fail on earlier levels alone.
        int event = Events.ROOT;
        for (int k = 0; k < antecedents.size(); k++) {
            event = Math.max(event, antecedents.event(k));
        }
        if (event != Events.ROOT) {
            level = trail.level(event);
            needAll();
            int uip = resolve(event);
            minimise();
            if (observer == null) {
                shrink();
            }
            collect(uip);
        }
        end();
        step(store.reason());
    }

    /** Of a literal that is false, finds the decisions that make it so. They and the literal are the nogood. */
    void analyseDenial(long literal) {
        begin();
        level = -1;
        nogood.push(literal);
        antecedents.addTrue(PackedLiteral.not(literal));
        needAll();
        for (int event = trail.size() - 1; event >= 0; event--) {
            if (marks[event] == NEEDED && trail.reason(event) == Events.DECISION) {
                nogood.push(trail.literal(event));
            } else if (marks[event] == NEEDED) {
                resolved.set(event);
                antecedents.addOf(event, needs[event]);
                needAll();
            }
        }
        end();
    }

    private void end() {
        for (int event = resolved.nextSetBit(0); event >= 0; event = resolved.nextSetBit(event + 1)) {
            step(trail.reason(event));
        }
        while (marked.size() > 0) {
            marks[marked.pop()] = UNSEEN;
        }
    }

    private void begin() {
        if (marks.length < trail.size()) {
            marks = new byte[2 * trail.size()];
            needs = new long[marks.length];
            pendingNeeds = new long[marks.length];
        }
        if (levelStamps.length <= store.depth()) {
            levelStamps = new int[2 * store.depth() + 1];
        }
        stamp++;
        open = 0;
        antecedents.truncate(0);
        found.clear();
        lower.truncate(0);
        resolved.clear();
        nogood.truncate(0);
        steps.truncate(0);
    }

    /** Replaces the latest event by its antecedents until one is left at the conflict's level, and returns that one. */
    private int resolve(int latest) {
        int event = latest;
        while (open > 1) {
            open--;
            resolved.set(event);
            onReason.accept(trail.reason(event));
            antecedents.addOf(event, needs[event]);
            tell(event);
            needAll();
            do {
                event--;
            } while (marks[event] != NEEDED);
        }
        return event;
    }

    private void tell(int event) {
        if (observer != null) {
            observer.explained(event, event == Events.ROOT ? PackedLiteral.NONE : needs[event],
                IntStream.range(0, antecedents.size()).mapToLong(antecedents::literal).toArray(),
                IntStream.range(0, antecedents.size()).map(antecedents::event).toArray());
        }
    }

    private void needAll() {
        for (int k = 0; k < antecedents.size(); k++) {
            int event = antecedents.event(k);
            if (event != Events.ROOT) {
                need(event, antecedents.literal(k));
            }
        }
        antecedents.truncate(0);
    }

    private void need(int event, long literal) {
        if (marks[event] == NEEDED) {
            needs[event] = Nogoods.both(trail.literal(event), needs[event], literal);
            return;
        }
        mark(event, NEEDED);
        needs[event] = literal;
        onLiteral.accept(literal);
        if (trail.level(event) == level) {
            open++;
        } else {
            found.set(event);
            levelStamps[trail.level(event)] = stamp;
        }
    }

    private void mark(int event, byte mark) {
        marks[event] = mark;
        marked.push(event);
    }

    /** Drops the literals that follow from earlier ones. */
    private void minimise() {
        for (int event = found.nextSetBit(0); event >= 0; event = found.nextSetBit(event + 1)) {
            if (!follows(event, needs[event], 0)) {
                lower.push(event);
            }
        }
    }

    /** Replaces the literals of each level by one that implies them all, where that needs no new literal from a lower level. */
    private void shrink() {
        int kept = 0;
        for (int from = 0, to = 0; from < lower.size(); from = to) {
            while (to < lower.size() && trail.level(lower.get(to)) == trail.level(lower.get(from))) {
                to++;
            }
            int uip = to - from > 1 ? dominator(from, to) : Events.ROOT;
            for (int k = from; k < (uip == Events.ROOT ? to : from + 1); k++) {
                lower.set(kept++, uip == Events.ROOT ? lower.get(k) : uip);
            }
        }
        lower.truncate(kept);
    }

    /** The one event that these of one level follow from, which is then needed, or {@link Events#ROOT}. */
    private int dominator(int from, int to) {
        for (int k = from; k < to; k++) {
            pending.set(lower.get(k));
            pendingNeeds[lower.get(k)] = needs[lower.get(k)];
        }
        IntStack replaced = new IntStack();
        int event = lower.get(to - 1);
        boolean possible = true;
        while (possible && pending.previousSetBit(event - 1) >= 0) {
            pending.clear(event);
            replaced.push(event);
            possible = replace(event);
            event = pending.previousSetBit(event);
        }
        pending.clear();
        if (!possible) {
            return Events.ROOT;
        }
        while (replaced.size() > 0) {
            resolved.set(replaced.pop());
        }
        needs[event] = marks[event] == NEEDED ? Nogoods.both(trail.literal(event), needs[event], pendingNeeds[event]) : pendingNeeds[event];
        mark(event, NEEDED);
        return event;
    }

    private boolean replace(int event) {
        if (trail.reason(event) == Events.DECISION || !antecedents.areCheap(trail.reason(event))) {
            return false;
        }
        antecedents.addOf(event, pendingNeeds[event]);
        boolean possible = true;
        for (int k = 0, end = antecedents.size(); k < end && possible; k++) {
            int cause = antecedents.event(k);
            long literal = antecedents.literal(k);
            if (cause == Events.ROOT || trail.level(cause) < trail.level(event)) {
                possible = isImplied(cause, literal, 0);
            } else {
                pendingNeeds[cause] = pending.get(cause) ? Nogoods.both(trail.literal(cause), pendingNeeds[cause], literal) : literal;
                pending.set(cause);
            }
        }
        antecedents.truncate(0);
        return possible;
    }

    private boolean follows(int event, long literal, int depth) {
        int reason = trail.reason(event);
        if (reason == Events.DECISION || depth > DEEPEST || !antecedents.areCheap(reason)) {
            return false;
        }
        int from = antecedents.size();
        antecedents.addOf(event, literal);
        boolean follows = true;
        for (int k = from, to = antecedents.size(); k < to && follows; k++) {
            follows = isImplied(antecedents.event(k), antecedents.literal(k), depth);
        }
        antecedents.truncate(from);
        if (follows) {
            resolved.set(event);
        }
        return follows;
    }

    private boolean isImplied(int event, long literal, int depth) {
        if (event == Events.ROOT) {
            return true;
        }
        if (marks[event] == UNSEEN && levelStamps[trail.level(event)] == stamp) {
            mark(event, follows(event, trail.literal(event), depth + 1) ? IMPLIED : NOT_IMPLIED);
        }
        return marks[event] == IMPLIED || (marks[event] == NEEDED && Nogoods.implies(needs[event], literal));
    }

    /** The store itself takes the steps between the literals of one variable. */
    private void step(int reason) {
        if (reason >= 0 || reason <= Events.FIRST_PROPAGATOR) {
            steps.push(reason);
        }
    }

    private void collect(int uip) {
        isSubsumed(needs[uip]);
        nogood.push(needs[uip]);
        glue = 1;
        backjump = 0;
        int last = level;
        for (int k = lower.size() - 1; k >= 0; k--) {
            int event = lower.get(k);
            if (!isSubsumed(needs[event])) {
                nogood.push(needs[event]);
                glue += trail.level(event) == last ? 0 : 1;
                last = trail.level(event);
                backjump = Math.max(backjump, last);
            }
        }
    }

    /** Whether a later literal on the same variable, which has been kept, implies this one. */
    private boolean isSubsumed(long literal) {
        int x = PackedLiteral.variable(literal);
        if (store.isTwoValued(x)) {
            return false;
        }
        if (variableStamps[x] != stamp) {
            variableStamps[x] = stamp;
            strongest[2 * x] = PackedLiteral.NONE;
            strongest[2 * x + 1] = PackedLiteral.NONE;
        }
        for (int side = 2 * x; side <= 2 * x + 1; side++) {
            if (strongest[side] != PackedLiteral.NONE && Nogoods.implies(strongest[side], literal)) {
                return true;
            }
        }
        int kind = PackedLiteral.kind(literal);
        if (kind != PackedLiteral.NOT_EQUAL) {
            strongest[2 * x + (kind & 1)] = literal;
        }
        return false;
    }
}
