package vouch.engine.table;

import vouch.engine.Bits;
import vouch.engine.Fault;

/** The rows of a table with two columns and no star, as a set of pairs. It speaks of no variable, so tables can share it. */
public final class Matrix {
    //@ spec_public
    final long[][] rows;
    /** The column that comes first in a pair. */
    //@ spec_public
    final int side;
    //@ spec_public
    final Grid grid;

    /*@ public normal_behavior
      @   ensures \result <==> (\exists int r; 0 <= r && r < count; rows[r] != null && rows[r][side] == a && rows[r][1 - side] == b);
      @ public model static pure helper boolean lists(long[][] rows, int count, int side, int a, int b);
      @
      @ public normal_behavior
      @   ensures \result <==> (\forall int r; 0 <= r && r < count;
      @       rows[r] != null && rows[r].length == 2 && rows[r][0] <= Integer.MAX_VALUE && rows[r][1] <= Integer.MAX_VALUE);
      @ public model static pure helper boolean plain(long[][] rows, int count);
      @*/

    /*@ public invariant 0 <= side <= 1 && plain(rows, rows.length);
      @ public invariant \forall int a, b; ; grid.pairs[Grid.key(a, b)] <==> lists(rows, rows.length, side, a, b);
      @*/

    /*@ normal_behavior
      @   requires 0 <= side <= 1 && (\forall int r; 0 <= r && r < rows.length; rows[r] != null && rows[r].length == 2);
      @   ensures this.rows == rows && this.side == side;
      @ pure
      @*/
    Matrix(long[][] rows, int side, int lowA, int highA, int lowB, int highB) {
        this.rows = rows;
        this.side = side;
        grid = fill(rows, side, lowA, highA, lowB, highB);
    }

    /*@ private normal_behavior
      @   requires 0 <= side <= 1 && (\forall int r; 0 <= r && r < rows.length; rows[r] != null && rows[r].length == 2);
      @   ensures plain(rows, rows.length);
      @   ensures \forall int a, b; ; \result.pairs[Grid.key(a, b)] <==> lists(rows, rows.length, side, a, b);
      @ pure helper
      @*/
    private static Grid fill(long[][] rows, int side, int lowA, int highA, int lowB, int highB) {
        Grid grid = Grid.create(lowA, highA, Bits.wordOf(lowB), Bits.wordOf(highB));
        /*@ maintaining 0 <= r <= rows.length && plain(rows, r);
          @ maintaining \forall int a, b; ; grid.pairs[Grid.key(a, b)] <==> lists(rows, r, side, a, b);
          @ loop_writes r, grid.state, grid.pairs;
          @ decreases rows.length - r;
          @*/
        for (int r = 0; r < rows.length; r++) {
            long a = rows[r][side];
            long b = rows[r][1 - side];
            Fault.unless(lowA <= a && a <= highA && lowB <= b && b <= highB, "a row is out of range");
            grid.add((int) a, (int) b);
        }
        return grid;
    }
}
