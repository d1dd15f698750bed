package vouch.network;

/** A weighted sum stands in a {@link Relation} to a limit. */
public final class Sum implements Constraint {
    public final WeightedSum total;
    public final int relation;
    public final Expression limit;

    //@ public invariant holds <==> total.defined && limit.defined && Relation.relates(total.value, relation, limit.value);

    /*@ public normal_behavior
      @   ensures this.total == total && this.relation == relation && this.limit == limit;
      @ pure
      @*/
    public Sum(WeightedSum total, int relation, Expression limit) {
        this.total = total;
        this.relation = relation;
        this.limit = limit;
        //@ set holds = total.defined && limit.defined && Relation.relates(total.value, relation, limit.value);
    }

    @Override
    public int[] scope() {
        return Scopes.of(total, limit);
    }

    @Override
    public int check(Assignment values) {
        return Relation.compare(total.evaluate(values), relation, limit.evaluate(values));
    }

    @Override
    public boolean failsIn(Box box) {
        return Relation.failsIn(box, total, relation, limit);
    }
}
