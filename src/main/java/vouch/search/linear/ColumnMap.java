package vouch.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import vouch.engine.view.Literal;
import vouch.kernel.SeparableSum;
import vouch.search.trail.EventStore;
import vouch.search.trail.IntStack;
import vouch.search.trail.PackedLiteral;

/**
 * The columns of a relaxation. A variable has one for its value. If literals speak of it, they cut its domain into <em>segments</em>,
 * and each segment has a column that is 1 if the value lies there. A literal is then a sum of such columns.
 */
final class ColumnMap {
    static final int NONE = -1;

    final EventStore store;
    /** The column of each variable's value, or {@link #NONE}. Those of its segments follow, in ascending order. */
    private final int[] firsts;
    private final int[] segments;
    private final IntStack variables = new IntStack();
    /** The values that a segment's column stands for, or the bounds of a variable when the map was made. */
    private final IntStack lows = new IntStack();
    private final IntStack highs = new IntStack();

    /** Makes the columns that these sums need. The store must be at the root. */
    ColumnMap(EventStore store, List<SeparableSum> sums) {
        this.store = store;
        firsts = new int[store.variables()];
        segments = new int[firsts.length];
        IntStack[] starts = new IntStack[firsts.length];
        BitSet used = new BitSet();
        for (SeparableSum sum : sums) {
            for (SeparableSum term = sum; term.length > 0; term = term.rest) {
                if (term.variable >= 0 && !store.isFixed(term.variable)) {
                    used.set(term.variable);
                    cutAt(term.literal, starts);
                }
            }
        }
        Arrays.fill(firsts, NONE);
        used.stream().forEach(x -> addColumns(x, starts[x]));
    }

    private void cutAt(@Nullable Literal literal, IntStack[] starts) {
        if (literal == null || (long) store.max(literal.variable) - store.min(literal.variable) == 1) {
            return;
        }
        int x = literal.variable;
        for (long start : new long[] {literal.low, literal.high + 1L}) {
            if (store.min(x) < start && start <= store.max(x)) {
                starts[x] = starts[x] == null ? new IntStack() : starts[x];
                starts[x].push((int) start);
            }
        }
    }

    private void addColumns(int x, @Nullable IntStack starts) {
        firsts[x] = variables.size();
        add(x, store.min(x), store.max(x));
        if (starts != null) {
            starts.sort();
            long low = store.min(x);
            for (int k = 0; k <= starts.size(); k++) {
                int high = k < starts.size() ? starts.get(k) - 1 : store.max(x);
                if (low <= high) {
                    add(x, (int) low, store.next(x, low) > high ? (int) low : high);
                    segments[x]++;
                    low = store.next(x, high);
                }
            }
        }
    }

    private void add(int x, int low, int high) {
        variables.push(x);
        lows.push(low);
        highs.push(high);
    }

    int size() {
        return variables.size();
    }

    int columnOf(int x) {
        return firsts[x];
    }

    int segments(int x) {
        return segments[x];
    }

    int variable(int column) {
        return variables.get(column);
    }

    int low(int column) {
        return lows.get(column);
    }

    int high(int column) {
        return highs.get(column);
    }

    boolean isSegment(int column) {
        return firsts[variable(column)] != column;
    }

    /** The most that the column can be from 0. */
    double magnitude(int column) {
        return isSegment(column) ? 1 : Math.max(Math.abs((double) low(column)), Math.abs((double) high(column)));
    }

    /** The first segment of x that ends at or after a value. It is one past the last if there is none. */
    int segmentFrom(int x, long value) {
        int from = firsts[x] + 1;
        int to = from + segments[x];
        while (from < to) {
            int middle = (from + to) >>> 1;
            if (high(middle) < value) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return from;
    }

    /** Whether the variable may still lie in this segment. Only a segment of one value is known to be a hole. */
    boolean isLive(int segment) {
        int x = variable(segment);
        return low(segment) == high(segment) ? store.contains(x, low(segment))
            : low(segment) <= store.max(x) && store.min(x) <= high(segment);
    }

    /** The literal that is true just if the column is at its upper bound, or {@link PackedLiteral#NONE} if there is none such. */
    long literalOf(int column) {
        int x = variable(column);
        if (!isSegment(column)) {
            return (long) high(column) - low(column) == 1 ? PackedLiteral.of(x, PackedLiteral.AT_LEAST, high(column)) : PackedLiteral.NONE;
        }
        if (column == firsts[x] + 1 || column == firsts[x] + segments[x]) {
            boolean lowest = column == firsts[x] + 1;
            return PackedLiteral.of(x, lowest ? PackedLiteral.AT_MOST : PackedLiteral.AT_LEAST, lowest ? high(column) : low(column));
        }
        return low(column) == high(column) && store.hasValueEvents(x) ? PackedLiteral.of(x, PackedLiteral.EQUAL, low(column))
            : PackedLiteral.NONE;
    }

    /** Adds c times a column to a sum that the kernel can read. */
    SeparableSum plus(SeparableSum sum, long c, int column) {
        int x = variable(column);
        if (!isSegment(column)) {
            return sum.plus(c, x);
        }
        return low(column) == high(column) ? sum.plus(c, Literal.equalTo(x, low(column)))
            : sum.plus(c, Literal.atMost(x, high(column))).plus(-c, Literal.atMost(x, low(column) - 1L));
    }

    /** The rows that tie each variable to its segments. */
    List<LinearRow> links() {
        List<LinearRow> links = new ArrayList<>();
        LinearRow.Limit zero = new LinearRow.Limit(0, null);
        LinearRow.Limit one = new LinearRow.Limit(1, null);
        for (int first : firsts) {
            int count = first == NONE ? 0 : segments[variable(first)];
            if (count > 0) {
                int[] all = IntStream.rangeClosed(first, first + count).toArray();
                long[] least = Arrays.stream(all).mapToLong(j -> j == first ? 1 : -(long) low(j)).toArray();
                long[] most = Arrays.stream(all).mapToLong(j -> j == first ? 1 : -(long) high(j)).toArray();
                links.add(new LinearRow(Arrays.copyOfRange(all, 1, all.length), LongStream.generate(() -> 1).limit(count).toArray(), one,
                    one));
                links.add(new LinearRow(all, least, zero, null));
                links.add(new LinearRow(all, most, null, zero));
            }
        }
        return links;
    }
}
