package vouch.search.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import vouch.engine.view.Literal;
import vouch.kernel.SeparableSum;
import vouch.search.proof.Derivation;
import vouch.search.trail.EventStore;
import vouch.search.trail.IntStack;

/**
 * A sum of columns and a constant that is being added up, in integers. It is read as the kernel reads a sum, one variable at a time. Its
 * users keep the numbers small enough not to wrap.
 */
final class RowSum {
    /** What {@link #least} returns for a range that has no value. */
    static final long EMPTY = Long.MAX_VALUE / 4;
    /** No row may reach this size, which leaves room for its multiplier. */
    private static final double LARGEST_ROW = 1e15;
    /** A literal that would take more columns than this is not worth its row. */
    private static final int WIDEST_LITERAL = 64;

    final ColumnMap map;
    final long[] coefficients;
    long constant;
    /** The variables that may have a coefficient. */
    final IntStack variables = new IntStack();
    private final boolean[] isListed;
    private final IntStack columns = new IntStack();
    private final boolean[] isTouched;
    private final EventStore store;
    /** How large the terms of the sum last read can be. */
    private double size;

    RowSum(ColumnMap map) {
        this.map = map;
        store = map.store;
        coefficients = new long[map.size()];
        isTouched = new boolean[map.size()];
        isListed = new boolean[store.variables()];
    }

    void clear() {
        while (columns.size() > 0) {
            int column = columns.pop();
            coefficients[column] = 0;
            isTouched[column] = false;
        }
        while (variables.size() > 0) {
            isListed[variables.pop()] = false;
        }
        constant = 0;
        size = 0;
    }

    void add(long c, int column) {
        coefficients[column] += c;
        if (!isTouched[column]) {
            isTouched[column] = true;
            columns.push(column);
            if (!isListed[map.variable(column)]) {
                isListed[map.variable(column)] = true;
                variables.push(map.variable(column));
            }
        }
    }

    /** Adds one side of a row, as a sum that is at most 0. The multiplier is negative for the lower limit. */
    void add(LinearRow row, LinearRow.Limit limit, long multiplier) {
        for (int k = 0; k < row.columns().length; k++) {
            add(multiplier * row.coefficients()[k], row.columns()[k]);
        }
        constant -= multiplier * limit.value();
    }

    /** The columns that have a coefficient, in order. */
    int[] support() {
        return IntStream.range(0, columns.size()).map(columns::get).filter(column -> coefficients[column] != 0).sorted().toArray();
    }

    /** The row that says that this sum is at most 0. */
    LinearRow toRow(Derivation source, boolean second, long divisor) {
        int[] support = support();
        return new LinearRow(support, Arrays.stream(support).mapToLong(column -> coefficients[column]).toArray(), null,
            new LinearRow.Limit(-constant, source, second, divisor, size)).normalised();
    }

    /** Becomes a sum that is nowhere above the given one. Returns false if that cannot be done. The store must be at the root. */
    boolean read(SeparableSum sum) {
        clear();
        boolean read = sum.exact;
        for (SeparableSum term = sum; term.length > 0 && read; term = term.rest) {
            int x = term.variable;
            size += Math.abs((double) term.coefficient) * (1 + (x < 0 || (term.literal != null && (long) store.max(x) - store.min(x) > 1
                && map.segments(x) > 0) ? 0 : Math.max(Math.abs((double) store.min(x)), Math.abs((double) store.max(x)))));
            read = size < LARGEST_ROW && (term.literal == null ? addVariable(term.coefficient, x) : add(term.coefficient, term.literal));
        }
        return read;
    }

    private boolean addVariable(long c, int x) {
        if (store.isFixed(x)) {
            constant += c * store.min(x);
        } else if (map.columnOf(x) != ColumnMap.NONE) {
            add(c, map.columnOf(x));
        }
        return store.isFixed(x) || map.columnOf(x) != ColumnMap.NONE;
    }

    private boolean add(long c, Literal literal) {
        if (literal.isKnown(store, true) || literal.isKnown(store, false)) {
            constant += literal.isKnown(store, true) ? c : 0;
            return true;
        }
        int x = literal.variable;
        int first = map.columnOf(x) + 1;
        int from = map.segmentFrom(x, literal.low);
        int to = map.segmentFrom(x, literal.high + 1L);
        int end = first + map.segments(x);
        if (from >= to || map.low(from) < literal.low || (to < end && map.low(to) <= literal.high)) {
            return addAsDistance(c, literal);
        }
        boolean inverted = 2 * (to - from) > end - first;
        if ((inverted ? end - first - (to - from) : to - from) > WIDEST_LITERAL) {
            return false;
        }
        long each = inverted == literal.within ? -c : c;
        constant += inverted == literal.within ? c : 0;
        IntStream segments = inverted ? IntStream.concat(IntStream.range(first, from), IntStream.range(to, end))
            : IntStream.range(from, to);
        segments.forEach(segment -> add(each, segment));
        return true;
    }

    /** "x is not at this bound" is at most the distance of x from the bound, and is just that if x has two values. */
    private boolean addAsDistance(long c, Literal literal) {
        int x = literal.variable;
        int min = store.min(x);
        int max = store.max(x);
        boolean atMin = literal.low <= min && literal.high == min;
        boolean atMax = literal.low == max && literal.high >= max;
        boolean pastMin = literal.low == min + 1L && literal.high >= max;
        boolean beforeMax = literal.low <= min && literal.high == max - 1L;
        boolean leavesMin = literal.within ? pastMin : atMin;
        if (!(leavesMin || (literal.within ? beforeMax : atMax)) || (c > 0 && (long) max - min > 1)) {
            return false;
        }
        constant += leavesMin ? -c * min : c * max;
        return addVariable(leavesMin ? c : -c, x);
    }

    /** Whether the terms of x are a multiple of its value, and no more. */
    boolean isLinear(int x) {
        for (int k = 1; k <= map.segments(x); k++) {
            if (coefficients[map.columnOf(x) + k] != 0) {
                return false;
            }
        }
        return true;
    }

    long slope(int x) {
        return coefficients[map.columnOf(x)];
    }

    /** The least that the terms of x add up to with x in a range and, if asked, in a segment that is live. */
    long least(int x, long from, long to, boolean live) {
        long slope = slope(x);
        if (map.segments(x) == 0 || from > to) {
            return from > to ? EMPTY : slope * (slope > 0 ? from : to);
        }
        long least = EMPTY;
        for (int j = map.segmentFrom(x, from), last = map.columnOf(x) + map.segments(x); j <= last && map.low(j) <= to; j++) {
            long value = leastOn(j, from, to);
            least = value < least && (!live || map.isLive(j)) ? value : least;
        }
        return least;
    }

    /** The same within one segment, which must meet the range. */
    long leastOn(int segment, long from, long to) {
        long slope = slope(map.variable(segment));
        return coefficients[segment] + slope * (slope > 0 ? Math.max(from, map.low(segment)) : Math.min(to, map.high(segment)));
    }

    long leastNow(int x) {
        return least(x, store.min(x), store.max(x), true);
    }

    long leastAtRoot(int x) {
        return least(x, store.rootMin(x), store.rootMax(x), false);
    }

    /** The least value of the whole sum. */
    long leastNow() {
        long least = constant;
        for (int k = 0; k < variables.size(); k++) {
            least += leastNow(variables.get(k));
        }
        return least;
    }

    /** The greatest value that it would have if its columns were independent. */
    long most() {
        long most = constant;
        for (int k = 0; k < columns.size(); k++) {
            int j = columns.get(k);
            long c = coefficients[j];
            most += map.isSegment(j) ? Math.max(c, 0) : c * (c > 0 ? store.max(map.variable(j)) : store.min(map.variable(j)));
        }
        return most;
    }
}
