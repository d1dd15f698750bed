package vouch.network;

/** A constraint given by its allowed rows or by its forbidden ones. Rows may repeat and may lie outside the domains. */
public final class Table implements Constraint {
    /** Matches every value. Rows hold longs so that it is no value itself. */
    public static final long STAR = Long.MAX_VALUE;

    public final int[] columns;
    public final long[][] rows;
    public final boolean supports;

    /*@ public normal_behavior
      @   ensures \result <==> (\forall int c; 0 <= c && c < columns.length; row[c] == STAR || row[c] == Witness.at(columns[c]));
      @ public model static pure helper boolean matches(long[] row, int[] columns);
      @*/

    /*@ public invariant \forall int r; 0 <= r && r < rows.length; rows[r] != null && rows[r].length == columns.length;
      @ public invariant holds
      @     <==> (supports <==> (\exists int r; 0 <= r && r < rows.length; rows[r] != null && matches(rows[r], columns)));
      @*/

    /*@ public normal_behavior
      @   requires \forall int r; 0 <= r && r < rows.length; rows[r] != null && rows[r].length == columns.length;
      @   ensures this.columns == columns && this.rows == rows && this.supports == supports;
      @ pure
      @*/
    public Table(int[] columns, long[][] rows, boolean supports) {
        this.columns = columns;
        this.rows = rows;
        this.supports = supports;
        //@ set holds = supports <==> (\exists int r; 0 <= r && r < rows.length; rows[r] != null && matches(rows[r], columns));
    }

    @Override
    public int[] scope() {
        int[] scope = new int[columns.length];
        //@ maintaining 0 <= c <= scope.length;
        //@ loop_writes c, scope[*];
        //@ decreases scope.length - c;
        for (int c = 0; c < scope.length; c++) {
            scope[c] = columns[c];
        }
        return scope;
    }

    @Override
    public int check(Assignment values) {
        int found = FAILS;
        /*@ maintaining 0 <= r <= rows.length && FAILS <= found <= UNDECIDED;
          @ maintaining values.agrees && found == FAILS ==> (\forall int q; 0 <= q && q < r; !matches(rows[q], columns));
          @ maintaining values.agrees && found == HOLDS ==> r > 0 && matches(rows[r - 1], columns);
          @ loop_writes r, found;
          @ decreases rows.length - r;
          @*/
        for (int r = 0; r < rows.length && found == FAILS; r++) {
            found = match(rows[r], values);
        }
        return supports || found == UNDECIDED ? found : HOLDS - found;
    }

    /*@ private normal_behavior
      @   requires row.length == columns.length;
      @   ensures FAILS <= \result <= UNDECIDED;
      @   ensures values.agrees && \result != UNDECIDED ==> (\result == HOLDS <==> matches(row, columns));
      @ pure helper
      @*/
    private int match(long[] row, Assignment values) {
        int verdict = HOLDS;
        /*@ maintaining 0 <= c <= row.length && FAILS <= verdict <= UNDECIDED;
          @ maintaining values.agrees && verdict != UNDECIDED ==> (verdict == HOLDS
          @     <==> (\forall int d; 0 <= d && d < c; row[d] == STAR || row[d] == Witness.at(columns[d])));
          @ loop_writes c, verdict;
          @ decreases row.length - c;
          @*/
        for (int c = 0; c < row.length && verdict != FAILS; c++) {
            long value = values.valueOf(columns[c]);
            if (row[c] != STAR && row[c] != value) {
                verdict = value == Assignment.UNKNOWN ? UNDECIDED : FAILS;
            } else if (row[c] == Assignment.UNKNOWN) {
                verdict = UNDECIDED;
            }
        }
        return verdict;
    }

    @Override
    public Constraint narrow(int variable, long low, long high) {
        int column = 0;
        //@ maintaining 0 <= column <= columns.length;
        //@ loop_writes column;
        //@ decreases columns.length - column;
        while (column < columns.length && columns[column] != variable) {
            column++;
        }
        if (column == columns.length) {
            return this;
        }
        long[][] kept = rowsWithin(column, low, high);
        return kept.length == rows.length ? this : new Table(columns, kept, supports);
    }

    /*@ private normal_behavior
      @   requires 0 <= column < columns.length;
      @   ensures \forall int r; 0 <= r && r < \result.length; \result[r] != null && \result[r].length == columns.length;
      @   ensures low <= Witness.at(columns[column]) <= high
      @       ==> ((\exists int r; 0 <= r && r < \result.length; \result[r] != null && matches(\result[r], columns))
      @       <==> (\exists int r; 0 <= r && r < rows.length; rows[r] != null && matches(rows[r], columns)));
      @ pure
      @*/
    private long[][] rowsWithin(int column, long low, long high) {
        long[][] kept = new long[rows.length][];
        int count = 0;
        //@ ghost int hit = -1;
        /*@ maintaining 0 <= count <= r <= rows.length && -1 <= hit < count;
          @ maintaining \forall int k; 0 <= k && k < count; kept[k] != null && kept[k].length == columns.length;
          @ maintaining hit >= 0 ==> matches(kept[hit], columns) && holds == supports;
          @ maintaining hit < 0 ==> (\forall int k; 0 <= k && k < count; !matches(kept[k], columns));
          @ maintaining hit < 0 && low <= Witness.at(columns[column]) <= high
          @     ==> (\forall int q; 0 <= q && q < r; !matches(rows[q], columns));
          @ loop_writes r, count, hit, kept[*];
          @ decreases rows.length - r;
          @*/
        for (int r = 0; r < rows.length; r++) {
            long[] row = rows[r];
            if (row[column] == STAR || (low <= row[column] && row[column] <= high)) {
                //@ set hit = matches(row, columns) ? count : hit;
                kept[count] = row;
                count++;
            }
        }
        long[][] result = first(kept, count);
        //@ assert hit >= 0 ==> result[hit] != null && matches(result[hit], columns);
        return result;
    }

    /*@ private normal_behavior
      @   requires 0 <= count <= all.length;
      @   ensures \result.length == count && (\forall int r; 0 <= r && r < count; \result[r] == all[r]);
      @ pure helper
      @*/
    private static long[][] first(long[][] all, int count) {
        long[][] first = new long[count][];
        //@ maintaining 0 <= r <= count && (\forall int q; 0 <= q && q < r; first[q] == all[q]);
        //@ loop_writes r, first[*];
        //@ decreases count - r;
        for (int r = 0; r < count; r++) {
            first[r] = all[r];
        }
        return first;
    }
}
