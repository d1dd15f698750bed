package vouch.format.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import vouch.domain.IntervalList;

/** Gathers values and ranges in any order into one set, in O(n log n). */
public final class SetBuilder {
    private final List<IntervalList> parts = new ArrayList<>();
    private int[] values = new int[8];
    private int count;

    public void add(int value) {
        if (count == values.length) {
            values = Arrays.copyOf(values, 2 * count);
        }
        values[count++] = value;
    }

    public void add(IntervalList set) {
        if (set.size() == 1) {
            add(set.min());
        } else if (parts.isEmpty() || parts.get(parts.size() - 1) != set) {
            // Neighbours in a list of variables mostly share their domain.
            parts.add(set);
        }
    }

    public IntervalList build() {
        IntervalList singles = IntervalList.of(Arrays.copyOf(values, count));
        return parts.isEmpty() ? singles : singles.union(union(0, parts.size()));
    }

    private IntervalList union(int from, int to) {
        int middle = (from + to) >>> 1;
        return to - from == 1 ? parts.get(from) : union(from, middle).union(union(middle, to));
    }
}
