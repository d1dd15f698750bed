package vouch.network;

/** A {@link Table} whose columns are any expressions. They are all defined. */
public final class Extension implements Constraint {
    public final Expression[] list;
    public final long[][] rows;
    public final boolean supports;

    /*@ public invariant \forall int i; 0 <= i && i < list.length; list[i] != null;
      @ public invariant \forall int r; 0 <= r && r < rows.length; rows[r] != null && rows[r].length == list.length;
      @ public invariant holds <==> Operands.defined(list) && Tuples.listed(list, rows) == supports;
      @*/

    /*@ public normal_behavior
      @   requires \forall int i; 0 <= i && i < list.length; list[i] != null;
      @   requires \forall int r; 0 <= r && r < rows.length; rows[r] != null && rows[r].length == list.length;
      @   ensures this.list == list && this.rows == rows && this.supports == supports;
      @ pure
      @*/
    public Extension(Expression[] list, long[][] rows, boolean supports) {
        this.list = list;
        this.rows = rows;
        this.supports = supports;
        //@ set holds = Operands.defined(list) && Tuples.listed(list, rows) == supports;
    }

    @Override
    public int[] scope() {
        return Scopes.of(list);
    }

    @Override
    public int check(Assignment values) {
        int listed = Tuples.checkListed(list, rows, values);
        return Verdict.and(Operands.checkDefined(list, values), supports ? listed : Verdict.not(listed));
    }
}
