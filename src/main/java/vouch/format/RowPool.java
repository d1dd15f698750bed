package vouch.format;

import java.util.Arrays;

/** Makes the rows of tables. Files with many tables repeat the same short rows, so recent ones are shared. */
final class RowPool {
    private static final int BITS = 16;

    private final long[][] recent = new long[1 << BITS][];

    /** A row equal to {@code scratch}, which the caller may then reuse. */
    long[] copyOf(long[] scratch) {
        long hash = 0;
        for (long value : scratch) {
            hash = (hash + value + 1) * 0x9E3779B97F4A7C15L;
        }
        int slot = (int) (hash >>> (Long.SIZE - BITS));
        if (!Arrays.equals(recent[slot], scratch)) {
            recent[slot] = scratch.clone();
        }
        return recent[slot];
    }
}
