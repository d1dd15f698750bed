package vouch.format.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the rows of tables. Files with many tables repeat the same short rows, and whole tables too, so both are shared. */
public final class RowPool {
    private static final int BITS = 16;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private long[][] recent = new long[0][];
    private final Map<Long, long[][]> tables = new HashMap<>();

    /** A row equal to {@code scratch}, which the caller may then reuse. */
    public long[] copyOf(long[] scratch) {
        if (recent.length == 0) {
            recent = new long[1 << BITS][];
        }
        int slot = (int) (hash(0, scratch) >>> (Long.SIZE - BITS));
        if (!Arrays.equals(recent[slot], scratch)) {
            recent[slot] = scratch.clone();
        }
        return recent[slot];
    }

    /** A table of these rows: an earlier one, if that is equal. */
    public long[][] table(List<long[]> rows) {
        long[][] table = rows.toArray(new long[0][]);
        long hash = 0;
        for (long[] row : table) {
            hash = hash(hash, row);
        }
        long[][] known = tables.putIfAbsent(hash, table);
        return known != null && Arrays.deepEquals(known, table) ? known : table;
    }

    private static long hash(long start, long[] row) {
        long hash = start;
        for (long value : row) {
            hash = (hash + value + 1) * MIXER;
        }
        return hash;
    }
}
