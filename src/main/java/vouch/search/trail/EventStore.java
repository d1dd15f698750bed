package vouch.search.trail;

import static vouch.search.trail.Events.ROOT;
import static vouch.search.trail.PackedLiteral.AT_LEAST;
import static vouch.search.trail.PackedLiteral.AT_MOST;
import static vouch.search.trail.PackedLiteral.EQUAL;
import static vouch.search.trail.PackedLiteral.NOT_EQUAL;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import vouch.engine.BitsOwner;
import vouch.engine.Observer;
import vouch.engine.TrailedStore;

/**
 * The learning search's own store. The proved propagators run on it, and it notes each change as an event. No claim rests on it.
 *
 * <p>A variable with two values has bound events alone. Any other has all four kinds, each a step that one rule explains: a
 * bound that lands on a hole moves on in a second event, and bounds that meet give x = v in a third.
 */
public final class EventStore implements TrailedStore {
    /** Hears of each event as it happens, and as it is undone. */
    public interface Listener {
        void happened(int event, long literal, int oldBound);

        void undone(int event, long literal, int oldBound);
    }

    private final Events events = new Events();
    private final ValueBits holes = new ValueBits();
    private final Cells cells = new Cells();
    private final IntStack levelStarts = new IntStack();
    private @Nullable Listener listener;

    private int variables;
    /** The least value of x is at 2x, and the greatest at 2x + 1. */
    private int[] bounds = new int[32];
    private int[] rootBounds = new int[32];
    /** The latest event of x and a kind is at {@code 4 * x + kind}. */
    private int[] latest = new int[64];
    private boolean[] twoValued = new boolean[16];

    private int reason = Events.DECISION;
    private boolean failed;
    private long conflict = PackedLiteral.NONE;

    /** Ends the building of the problem. Events are noted from here on. */
    public void start(Listener heard) {
        listener = heard;
        rootBounds = bounds.clone();
        twoValued = new boolean[variables];
        for (int x = 0; x < variables; x++) {
            twoValued[x] = (long) max(x) - min(x) <= 1;
        }
    }

    public Events events() {
        return events;
    }

    /** Sets the reason of the changes to come. */
    public void because(int cause) {
        reason = cause;
    }

    /** The reason of the latest change, or of the failure. */
    public int reason() {
        return reason;
    }

    /** The false literal that the failed reason tried to make true, or {@link PackedLiteral#NONE} if it named none. */
    public long conflict() {
        return conflict;
    }

    public int rootMin(int x) {
        return rootBounds[2 * x];
    }

    public int rootMax(int x) {
        return rootBounds[2 * x + 1];
    }

    public boolean isTwoValued(int x) {
        return twoValued[x];
    }

    /** Whether x = v and x ≠ v can be events of x. */
    public boolean hasValueEvents(int x) {
        return !twoValued[x];
    }

    public int latest(int x, int kind) {
        return latest[4 * x + kind];
    }

    /** The event that made a true literal true. For x = v the variable must have {@linkplain #hasValueEvents value events}. */
    public int eventOf(long literal) {
        int x = PackedLiteral.variable(literal);
        int value = PackedLiteral.value(literal);
        return switch (PackedLiteral.kind(literal)) {
            case AT_LEAST -> firstAtLeast(x, value);
            case AT_MOST -> firstAtMost(x, value);
            case EQUAL -> latest(x, EQUAL);
            default -> removal(x, value);
        };
    }

    private int firstAtLeast(int x, int value) {
        return value <= rootMin(x) ? ROOT : events.firstReaching(latest(x, AT_LEAST), 1, value);
    }

    private int firstAtMost(int x, int value) {
        return value >= rootMax(x) ? ROOT : events.firstReaching(latest(x, AT_MOST), -1, value);
    }

    private int removal(int x, int value) {
        if (value < rootMin(x) || value > rootMax(x)) {
            return ROOT;
        }
        if (!holes.has(x, value)) {
            return holes.event(x, value);
        }
        return value < min(x) ? firstAtLeast(x, value + 1) : firstAtMost(x, value - 1);
    }

    public boolean isTrue(long literal) {
        int x = PackedLiteral.variable(literal);
        int value = PackedLiteral.value(literal);
        return switch (PackedLiteral.kind(literal)) {
            case AT_LEAST -> min(x) >= value;
            case AT_MOST -> max(x) <= value;
            case EQUAL -> min(x) == value && max(x) == value;
            default -> !contains(x, value);
        };
    }

    public void impose(long literal) {
        int x = PackedLiteral.variable(literal);
        int value = PackedLiteral.value(literal);
        switch (PackedLiteral.kind(literal)) {
            case AT_LEAST -> raiseMin(x, value);
            case AT_MOST -> lowerMax(x, value);
            case EQUAL -> fix(x, value);
            default -> remove(x, value);
        }
    }

    @Override
    public int newVariable(int min, int max) {
        int x = variables++;
        if (4 * x == latest.length) {
            latest = Arrays.copyOf(latest, 8 * x);
            bounds = Arrays.copyOf(bounds, 4 * x);
            twoValued = Arrays.copyOf(twoValued, 2 * x);
        }
        Arrays.fill(latest, 4 * x, 4 * x + 4, ROOT);
        holes.add(x, min, Math.max(min, max));
        bounds[2 * x] = min;
        bounds[2 * x + 1] = Math.max(min, max);
        failed |= min > max;
        return x;
    }

    @Override
    public void fail() {
        failOn(PackedLiteral.NONE);
    }

    private void failOn(long literal) {
        if (!failed) {
            failed = true;
            conflict = literal;
        }
    }

    @Override
    public void raiseMin(int x, long bound) {
        if (bound <= min(x) || failed) {
            return;
        }
        if (bound > max(x)) {
            failOn(bound > Integer.MAX_VALUE ? PackedLiteral.NONE : PackedLiteral.of(x, AT_LEAST, (int) bound));
        } else {
            move(x, AT_LEAST, (int) bound, reason);
            settle(x, AT_LEAST);
        }
    }

    @Override
    public void lowerMax(int x, long bound) {
        if (bound >= max(x) || failed) {
            return;
        }
        if (bound < min(x)) {
            failOn(bound < Integer.MIN_VALUE ? PackedLiteral.NONE : PackedLiteral.of(x, AT_MOST, (int) bound));
        } else {
            move(x, AT_MOST, (int) bound, reason);
            settle(x, AT_MOST);
        }
    }

    /** Moves a bound off a hole, and notes if the bounds have met. */
    private void settle(int x, int side) {
        if (hasValueEvents(x)) {
            int bound = bounds[2 * x + side];
            if (!holes.has(x, bound)) {
                move(x, side, side == AT_LEAST ? holes.seekUp(x, bound, max(x)) : holes.seekDown(x, bound, min(x)), Events.PAST_HOLES);
            }
            if (min(x) == max(x)) {
                note(x, EQUAL, min(x), Events.BOUNDS_MET, 0);
            }
        }
    }

    private void move(int x, int side, int bound, int cause) {
        int old = bounds[2 * x + side];
        bounds[2 * x + side] = bound;
        note(x, side, bound, cause, old);
    }

    /** An event at the root is heard of and then forgotten, as nothing will undo or explain it. */
    private int note(int x, int kind, int value, int cause, int oldBound) {
        long literal = PackedLiteral.of(x, kind, value);
        int event = ROOT;
        if (levelStarts.size() > 0) {
            event = events.add(literal, cause, levelStarts.size(), latest[4 * x + kind], oldBound);
            latest[4 * x + kind] = event;
        }
        if (listener != null) {
            if (event == ROOT && kind <= AT_MOST) {
                rootBounds[2 * x + kind] = value;
            }
            listener.happened(event, literal, oldBound);
        }
        return event;
    }

    @Override
    public void fix(int x, long value) {
        if (!hasValueEvents(x) || value != (int) value) {
            raiseMin(x, value);
            lowerMax(x, value);
        } else if (!contains(x, value)) {
            failOn(PackedLiteral.of(x, EQUAL, (int) value));
        } else if (!isFixed(x) && !failed) {
            note(x, EQUAL, (int) value, reason, 0);
            if (value > min(x)) {
                move(x, AT_LEAST, (int) value, Events.FROM_VALUE);
            }
            if (value < max(x)) {
                move(x, AT_MOST, (int) value, Events.FROM_VALUE);
            }
        }
    }

    @Override
    public boolean remove(int x, long value) {
        if (failed || !contains(x, value)) {
            return true;
        }
        if (!hasValueEvents(x)) {
            removeBound(x, value);
        } else if (isFixed(x)) {
            failOn(PackedLiteral.of(x, NOT_EQUAL, (int) value));
        } else {
            holes.clear(x, (int) value, levelStarts.size() > 0 ? events.size() : ROOT);
            note(x, NOT_EQUAL, (int) value, reason, 0);
            if (value == min(x) || value == max(x)) {
                settle(x, value == min(x) ? AT_LEAST : AT_MOST);
            }
        }
        return true;
    }

    private void removeBound(int x, long value) {
        // Of two values, the one that goes tells which bound moves, even if the other has gone already.
        if (value == min(x) && !(twoValued[x] && value > rootMin(x))) {
            raiseMin(x, value + 1);
        } else {
            lowerMax(x, value - 1);
        }
    }

    @Override
    public boolean removeAll(int x, int w, long values) {
        // The least value goes last, so that its bound moves past all the holes in one step.
        long gone = word(x, w) & values;
        for (long left = gone & gone - 1; left != 0; left &= left - 1) {
            remove(x, 64L * w + Long.numberOfTrailingZeros(left));
        }
        if (gone != 0) {
            remove(x, 64L * w + Long.numberOfTrailingZeros(gone));
        }
        return true;
    }

    @Override
    public void push() {
        levelStarts.push(events.size());
        cells.push();
    }

    @Override
    public void pop() {
        backjump(depth() - 1);
    }

    /** Undoes every level above the given one. */
    public void backjump(int level) {
        if (level >= depth()) {
            return;
        }
        int start = levelStarts.get(level);
        for (int event = events.size() - 1; event >= start; event--) {
            long literal = events.literal(event);
            int x = PackedLiteral.variable(literal);
            int kind = PackedLiteral.kind(literal);
            latest[4 * x + kind] = events.previous(event);
            if (kind <= AT_MOST) {
                bounds[2 * x + kind] = events.oldBound(event);
            } else if (kind == NOT_EQUAL) {
                holes.restore(x, PackedLiteral.value(literal));
            }
            if (listener != null) {
                listener.undone(event, literal, events.oldBound(event));
            }
        }
        events.truncate(start);
        levelStarts.truncate(level);
        cells.backjump(level);
        failed = false;
    }

    @Override
    public int variables() {
        return variables;
    }

    @Override
    public int depth() {
        return levelStarts.size();
    }

    @Override
    public boolean failed() {
        return failed;
    }

    @Override
    public int min(int x) {
        return bounds[2 * x];
    }

    @Override
    public int max(int x) {
        return bounds[2 * x + 1];
    }

    @Override
    public boolean isFixed(int x) {
        return min(x) == max(x);
    }

    @Override
    public long size(int x) {
        return holes.count(x, min(x), max(x));
    }

    @Override
    public boolean keepsHoles(int x) {
        return holes.keepsHoles(x);
    }

    @Override
    public boolean contains(int x, long value) {
        return min(x) <= value && value <= max(x) && holes.has(x, (int) value);
    }

    @Override
    public long next(int x, long value) {
        if (value < min(x)) {
            return min(x);
        }
        return value >= max(x) ? Long.MAX_VALUE : holes.isPerforated(x) ? holes.seekUp(x, (int) value + 1, max(x)) : value + 1;
    }

    @Override
    public long word(int x, int w) {
        long between = ValueBits.between(w, min(x), max(x));
        return between == 0 ? 0 : holes.word(x, w) & between;
    }

    @Override
    public int newCell(long value) {
        return cells.add(value, 1);
    }

    @Override
    public long cell(int handle) {
        return cells.get(handle);
    }

    @Override
    public void setCell(int handle, long value) {
        cells.set(handle, value);
    }

    @Override
    public int newBits(BitsOwner owner, int words) {
        return cells.add(-1L, words);
    }

    @Override
    public long bits(BitsOwner owner, int handle, int w) {
        return cells.get(handle + w);
    }

    @Override
    public void clearBits(BitsOwner owner, int handle, int w, long cleared) {
        cells.set(handle + w, cells.get(handle + w) & ~cleared);
    }

    @Override
    public void observe(Observer observer) {
        throw new UnsupportedOperationException("an event store has a listener instead");
    }

    @Override
    public void copyLeaf(int[] values) {
        Arrays.setAll(values, this::min);
    }
}
