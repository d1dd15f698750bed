package vouch.engine.table;

import vouch.engine.BitsOwner;
import vouch.engine.Store;
import vouch.network.Table;
//@ model import vouch.network.Witness;

/** A column whose values lie too far apart for masks. It reads the live rows one by one, and moves only the bounds of its variable. */
final class ScannedColumn implements Column {
    //@ spec_public
    private final int x;
    //@ spec_public
    private final long[][] rows;
    //@ spec_public
    private final int c;

    /*@ public invariant 0 <= c && row < rows.length && (\forall int r; 0 <= r && r < rows.length; rows[r] != null && c < rows[r].length);
      @ public invariant row >= 0 ==> rows[row][c] == Table.STAR || rows[row][c] == Witness.at(x);
      @*/

    /*@ normal_behavior
      @   requires 0 <= c && key.member < rows.length && (\forall int r; 0 <= r && r < rows.length; rows[r] != null && c < rows[r].length);
      @   requires key.member >= 0 ==> rows[key.member][c] == Table.STAR || rows[key.member][c] == Witness.at(x);
      @   ensures row == key.member;
      @ pure
      @*/
    ScannedColumn(int x, long[][] rows, int c, BitsOwner key) {
        this.x = x;
        this.rows = rows;
        this.c = c;
        //@ set row = key.member;
    }

    @Override
    public boolean update(Store store, LiveRows live) {
        boolean dropped = false;
        live.clearMask();
        /*@ maintaining r < Integer.MAX_VALUE && (store.inside && row >= 0 ==> !live.marked);
          @ loop_writes r, dropped, live.state, live.marked;
          @ decreases r < 0 ? 0 : (\bigint) Integer.MAX_VALUE - r;
          @*/
        for (int r = live.next(0); 0 <= r && r < rows.length; r = live.next(r + 1)) {
            if (rows[r][c] != Table.STAR && !store.contains(x, rows[r][c])) {
                live.addToMask(r);
                dropped = true;
            }
        }
        live.retain(store, false);
        return dropped;
    }

    @Override
    public void prune(Store store, LiveRows live) {
        long min = Long.MAX_VALUE;
        long max = Long.MIN_VALUE;
        /*@ maintaining r < Integer.MAX_VALUE && (live.kept && row >= 0 && (r < 0 || r > row) ==> min <= Witness.at(x) <= max);
          @ loop_writes r, min, max;
          @ decreases r < 0 ? 0 : (\bigint) Integer.MAX_VALUE - r;
          @*/
        for (int r = live.next(0); 0 <= r && r < rows.length; r = live.next(r + 1)) {
            long cell = rows[r][c];
            min = cell == Table.STAR ? Long.MIN_VALUE : Math.min(min, cell);
            max = Math.max(max, cell);
        }
        store.raiseMin(x, min);
        store.lowerMax(x, max);
    }

    @Override
    public long count(LiveRows live, int value) {
        return Long.MAX_VALUE;
    }
}
