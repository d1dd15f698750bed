package vouch.network;

/** An expression to make as small, or as large, as can be. An assignment that leaves it undefined is no solution. */
public final class Objective {
    public final Expression expression;
    public final boolean minimize;

    //@ public normal_behavior ensures this.expression == expression && this.minimize == minimize; pure
    public Objective(Expression expression, boolean minimize) {
        this.expression = expression;
        this.minimize = minimize;
    }

    /** The constraint "strictly better than {@code best}". */
    /*@ public normal_behavior
      @   ensures \result.holds <==> expression.defined && (minimize ? expression.value < best : expression.value > best);
      @ pure
      @*/
    public Constraint betterThan(long best) {
        return new Intension(new Comparison(expression, minimize ? Relation.LT : Relation.GT, new Constant(best)));
    }
}
