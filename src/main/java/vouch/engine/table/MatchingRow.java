package vouch.engine.table;

import vouch.engine.BitsOwner;
import vouch.network.Table;

/** The key to a table's live rows: the row that must stay is one that the witness matches. */
final class MatchingRow implements BitsOwner {
    /*@ normal_behavior
      @   ensures -1 <= member < table.rows.length && (member >= 0 <==> table.holds == table.supports);
      @   ensures member >= 0 ==> Table.matches(table.rows[member], table.columns);
      @ pure
      @*/
    MatchingRow(Table table) {
        //@ set member = find(table.rows, table.columns);
    }

    /*@ private normal_behavior
      @   requires \forall int r; 0 <= r && r < rows.length; rows[r] != null && rows[r].length == columns.length;
      @   ensures -1 <= \result < rows.length && (\result >= 0 ==> Table.matches(rows[\result], columns));
      @   ensures \result < 0 ==> (\forall int r; 0 <= r && r < rows.length; rows[r] != null && !Table.matches(rows[r], columns));
      @ private model static pure helper int find(long[][] rows, int[] columns) {
      @     int r = 0;
      @     maintaining 0 <= r <= rows.length && (\forall int q; 0 <= q && q < r; rows[q] != null && !Table.matches(rows[q], columns));
      @     loop_writes r;
      @     decreases rows.length - r;
      @     while (r < rows.length && !Table.matches(rows[r], columns)) {
      @         r++;
      @     }
      @     return r < rows.length ? r : -1;
      @ }
      @*/
}
