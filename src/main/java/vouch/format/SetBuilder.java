package vouch.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import vouch.domain.IntervalList;

/** Gathers values and ranges in any order into one set, in O(n log n). */
final class SetBuilder {
    private final List<IntervalList> parts = new ArrayList<>();
    private int[] values = new int[8];
    private int count;

    void add(int value) {
        if (count == values.length) {
            values = Arrays.copyOf(values, 2 * count);
        }
        values[count++] = value;
    }

    void add(IntervalList set) {
        // Neighbours in a list of variables mostly share their domain.
        if (parts.isEmpty() || parts.get(parts.size() - 1) != set) {
            parts.add(set);
        }
    }

    /** Adds a word of XCSP: {@code 3} or {@code 3..7}. */
    void add(String word, Place place) {
        int dots = word.indexOf("..");
        if (dots < 0) {
            add(bound(word, word, place));
        } else {
            add(IntervalList.range(bound(word.substring(0, dots), word, place), bound(word.substring(dots + 2), word, place)));
        }
    }

    private static int bound(String text, String word, Place place) {
        if (text.endsWith("infinity")) {
            throw place.unsupported("the infinite bound in " + Place.quote(word) + " is not supported");
        }
        if (!Place.isInteger(text)) {
            throw place.broken("expected an integer or a range but found " + Place.quote(word));
        }
        return place.toInt(place.toLong(text));
    }

    /** The values and ranges of an XCSP domain. */
    static IntervalList read(Cursor text) {
        SetBuilder set = new SetBuilder();
        while (!text.atEnd()) {
            String word = text.word("");
            set.add(word, text);
            if (word.contains("..") && set.parts.get(set.parts.size() - 1).isEmpty()) {
                throw text.broken("the range " + Place.quote(word) + " ends before it starts");
            }
        }
        return set.build();
    }

    IntervalList build() {
        IntervalList singles = IntervalList.of(Arrays.copyOf(values, count));
        return parts.isEmpty() ? singles : singles.union(union(0, parts.size()));
    }

    private IntervalList union(int from, int to) {
        int middle = (from + to) >>> 1;
        return to - from == 1 ? parts.get(from) : union(from, middle).union(union(middle, to));
    }
}
