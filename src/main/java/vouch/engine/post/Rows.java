package vouch.engine.post;

import vouch.engine.term.Checked;
import vouch.engine.term.Condition;
import vouch.engine.term.Connectives;
import vouch.engine.term.Lists;
import vouch.network.AllDifferentLists;
import vouch.network.Expression;
import vouch.network.Extension;
import vouch.network.Scopes;
//@ model import vouch.network.Operands;
//@ model import vouch.network.Tuples;

/** AllDifferent on lists as one condition for each pair of lists. */
final class Rows {
    private Rows() {
    }

    //@ normal_behavior ensures c.holds ==> \result.holds; pure
    static Batch distinct(AllDifferentLists c) {
        Batch batch = Batch.empty();
        /*@ maintaining 0 <= b <= c.lists.length && batch != null && \invariant_for(batch) && (c.holds ==> batch.holds);
          @ loop_writes b, batch;
          @ decreases c.lists.length - b;
          @*/
        for (int b = 0; b < c.lists.length; b++) {
            batch = unlikeEarlier(batch, c, b);
        }
        return batch;
    }

    //@ private normal_behavior requires 0 <= b < c.lists.length; ensures c.holds && start.holds ==> \result.holds; pure
    private static Batch unlikeEarlier(Batch start, AllDifferentLists c, int b) {
        Batch batch = start;
        /*@ maintaining 0 <= a <= b && batch != null && \invariant_for(batch) && (c.holds && start.holds ==> batch.holds);
          @ loop_writes a, batch;
          @ decreases b - a;
          @*/
        for (int a = 0; a < b; a++) {
            batch = batch.and(pair(c, a, b), Scopes.join(Scopes.of(c.lists[a]), Scopes.of(c.lists[b])));
        }
        return batch;
    }

    //@ private normal_behavior requires 0 <= a && a < b && b < c.lists.length; ensures c.holds ==> \result.holds; pure
    private static Condition pair(AllDifferentLists c, int a, int b) {
        Condition differ = Lists.agree(c.lists[a], c.lists[b], 0, c.lists[a].length).negate();
        return c.except.length == 0 ? differ : Connectives.or(differ, listed(c.lists[b], c.except));
    }

    /*@ private normal_behavior
      @   requires \forall int i; 0 <= i && i < list.length; list[i] != null;
      @   requires \forall int r; 0 <= r && r < rows.length; rows[r] != null && rows[r].length == list.length;
      @   ensures Operands.defined(list) && Tuples.listed(list, rows) ==> \result.holds;
      @ pure
      @*/
    private static Condition listed(Expression[] list, long[][] rows) {
        return new Checked(new Extension(list, rows, true));
    }
}
