package vouch.search.local;

import java.util.SplittableRandom;
import java.util.stream.LongStream;
import vouch.engine.Domains;

/** The values that a greedy choice tries for a variable. */
public final class TrialValues {
    private static final int MOST_VALUES = 12;

    private TrialValues() { }

    /** The known value comes first, if it is left. Of a large domain it takes the ends, the values next to that one, and some others. */
    public static int[] of(Domains domains, int x, int known, SplittableRandom random) {
        long min = domains.min(x);
        long max = domains.max(x);
        LongStream others = domains.size(x) <= MOST_VALUES ? LongStream.iterate(min, v -> v <= max, v -> domains.next(x, v))
            : LongStream.concat(LongStream.of(min, max, known - 1L, known + 1L),
                random.longs(MOST_VALUES / 2, min, max).map(v -> domains.next(x, v)));
        return LongStream.concat(LongStream.of(known), others).filter(v -> domains.contains(x, v)).distinct()
            .mapToInt(v -> (int) v).toArray();
    }
}
