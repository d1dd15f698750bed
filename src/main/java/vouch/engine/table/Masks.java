package vouch.engine.table;

import vouch.engine.Bits;
import vouch.engine.Fault;
import vouch.network.Table;

/** For one column of a table, the rows that hold each value. It speaks of no variable, so tables can share it. */
public final class Masks {
    //@ spec_public
    final long[][] rows;
    //@ spec_public
    final int column;
    //@ spec_public
    final int low;
    //@ spec_public
    final int high;
    //@ spec_public
    final boolean starred;
    /** The pairs of a value and a row that holds it. */
    //@ spec_public
    final Grid values;
    /** The pairs of 0 and a row that holds a star. */
    //@ spec_public
    final Grid stars;

    /*@ public invariant 0 <= column && (\forall int r; 0 <= r && r < rows.length; rows[r] != null && column < rows[r].length);
      @ public invariant \forall int v, r; ; 0 <= r && r < rows.length ==> values.pairs[Grid.key(v, r)] == (rows[r][column] == v);
      @ public invariant \forall int r; 0 <= r && r < rows.length; stars.pairs[Grid.key(0, r)] <==> rows[r][column] == Table.STAR;
      @ public invariant \forall int r; 0 <= r && r < rows.length;
      @     rows[r][column] == Table.STAR ? starred : low <= rows[r][column] && rows[r][column] <= high;
      @*/

    /*@ normal_behavior
      @   requires 0 <= c && (\forall int r; 0 <= r && r < rows.length; rows[r] != null && c < rows[r].length);
      @   ensures this.rows == rows && column == c;
      @ pure
      @*/
    Masks(long[][] rows, int c, int low, int high, boolean starred) {
        this.rows = rows;
        column = c;
        this.low = low;
        this.high = high;
        this.starred = starred;
        values = byValue(rows, c, low, high);
        stars = byStar(rows, c, starred);
    }

    /*@ private normal_behavior
      @   requires 0 <= c && (\forall int r; 0 <= r && r < rows.length; rows[r] != null && c < rows[r].length);
      @   ensures \forall int v, r; ; 0 <= r && r < rows.length ==> \result.pairs[Grid.key(v, r)] == (rows[r][c] == v);
      @   ensures \forall int r; 0 <= r && r < rows.length; rows[r][c] == Table.STAR || low <= rows[r][c] <= high;
      @ pure helper
      @*/
    private static Grid byValue(long[][] rows, int c, int low, int high) {
        Grid grid = Grid.create(low, high, 0, Bits.wordOf(rows.length));
        /*@ maintaining 0 <= r <= rows.length;
          @ maintaining \forall int v, q; ; 0 <= q && q < rows.length ==> grid.pairs[Grid.key(v, q)] == (q < r && rows[q][c] == v);
          @ maintaining \forall int q; 0 <= q && q < r; rows[q][c] == Table.STAR || low <= rows[q][c] <= high;
          @ loop_writes r, grid.state, grid.pairs;
          @ decreases rows.length - r;
          @*/
        for (int r = 0; r < rows.length; r++) {
            long cell = rows[r][c];
            if (cell != Table.STAR) {
                Fault.unless(low <= cell && cell <= high, "a row is out of range");
                grid.add((int) cell, r);
            }
        }
        return grid;
    }

    /*@ private normal_behavior
      @   requires 0 <= c && (\forall int r; 0 <= r && r < rows.length; rows[r] != null && c < rows[r].length);
      @   ensures \forall int r; 0 <= r && r < rows.length; \result.pairs[Grid.key(0, r)] <==> rows[r][c] == Table.STAR;
      @   ensures \forall int r; 0 <= r && r < rows.length; rows[r][c] == Table.STAR ==> starred;
      @ pure helper
      @*/
    private static Grid byStar(long[][] rows, int c, boolean starred) {
        Grid grid = Grid.create(0, starred ? 0 : -1, 0, Bits.wordOf(rows.length));
        /*@ maintaining 0 <= r <= rows.length;
          @ maintaining \forall int q; 0 <= q && q < rows.length; grid.pairs[Grid.key(0, q)] <==> q < r && rows[q][c] == Table.STAR;
          @ maintaining \forall int q; 0 <= q && q < r; rows[q][c] == Table.STAR ==> starred;
          @ loop_writes r, grid.state, grid.pairs;
          @ decreases rows.length - r;
          @*/
        for (int r = 0; r < rows.length; r++) {
            if (rows[r][c] == Table.STAR) {
                Fault.unless(starred, "an unexpected star");
                grid.add(0, r);
            }
        }
        return grid;
    }
}
