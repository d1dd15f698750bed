package vouch.engine.table;

import vouch.engine.Store;
import vouch.network.Assignment;
import vouch.network.Constraint;
//@ model import vouch.network.Table;

/** The fixed variables of a store, with the values of a row on trial. It never outlives one pure call. */
final class Partial implements Assignment {
    //@ spec_public
    private final Store store;
    //@ spec_public
    private final int[] scope;
    //@ spec_public
    private final long[] row;

    //@ public invariant row.length == scope.length && (agrees <==> store.inside && Table.matches(row, scope));

    //@ private normal_behavior requires row.length == scope.length; ensures agrees <==> store.inside && Table.matches(row, scope); pure
    private Partial(Store store, int[] scope, long[] row) {
        this.store = store;
        this.scope = scope;
        this.row = row;
        //@ set agrees = store.inside && Table.matches(row, scope);
    }

    /*@ normal_behavior
      @   requires row.length == scope.length;
      @   ensures Constraint.FAILS <= \result <= Constraint.UNDECIDED;
      @   ensures store.inside && Table.matches(row, scope) && \result != Constraint.UNDECIDED
      @       ==> (\result == Constraint.HOLDS <==> constraint.holds);
      @ pure
      @*/
    static int check(Constraint constraint, Store store, int[] scope, long[] row) {
        return constraint.check(new Partial(store, scope, row));
    }

    @Override
    public long valueOf(int variable) {
        int c = 0;
        //@ maintaining 0 <= c <= scope.length;
        //@ loop_writes c;
        //@ decreases scope.length - c;
        while (c < scope.length && scope[c] != variable) {
            c++;
        }
        if (c < scope.length) {
            return Integer.MIN_VALUE <= row[c] && row[c] <= Integer.MAX_VALUE ? row[c] : UNKNOWN;
        }
        int min = store.min(variable);
        return min == store.max(variable) ? min : UNKNOWN;
    }
}
