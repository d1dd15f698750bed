package vouch.engine.table;

import vouch.network.Table;

/** The least and the greatest number in a column, stars apart. It only picks a representation, so nothing is claimed of it. */
final class Extent {
    final long min;
    final long max;
    final boolean starred;

    //@ private normal_behavior ensures true; pure
    private Extent(long min, long max, boolean starred) {
        this.min = min;
        this.max = max;
        this.starred = starred;
    }

    //@ normal_behavior requires 0 <= c && (\forall int r; 0 <= r && r < rows.length; rows[r] != null && c < rows[r].length); pure
    static Extent of(long[][] rows, int c) {
        long min = Long.MAX_VALUE;
        long max = Long.MIN_VALUE;
        boolean starred = false;
        //@ maintaining 0 <= r <= rows.length;
        //@ loop_writes r, min, max, starred;
        //@ decreases rows.length - r;
        for (int r = 0; r < rows.length; r++) {
            long cell = rows[r][c];
            if (cell == Table.STAR) {
                starred = true;
            } else {
                min = Math.min(min, cell);
                max = Math.max(max, cell);
            }
        }
        return min > max ? new Extent(0, 0, starred) : new Extent(min, max, starred);
    }

    /** Whether the numbers are ints, and lie within {@code span} of each other. */
    //@ normal_behavior ensures \result ==> Integer.MIN_VALUE <= min <= max <= Integer.MAX_VALUE; pure
    boolean fits(long span) {
        return Integer.MIN_VALUE <= min && min <= max && max <= Integer.MAX_VALUE && max - min < span;
    }
}
