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
      @ public invariant holds <==> (supports <==> (\exists int r; 0 <= r && r < rows.length; rows[r] != null && matches(rows[r], columns)));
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
}
