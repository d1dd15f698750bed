package vouch.network;

/** The left list comes before the right one in dictionary order, or equals it unless {@code strict}. All entries are defined. */
public final class Lex implements Constraint {
    public final Expression[] left;
    public final Expression[] right;
    public final boolean strict;

    /*@ public invariant \forall int i; 0 <= i && i < left.length; left[i] != null;
      @ public invariant \forall int i; 0 <= i && i < right.length; right[i] != null;
      @ public invariant left.length == right.length;
      @ public invariant holds <==> Operands.defined(left) && Operands.defined(right)
      @     && ((\exists int i; 0 <= i && i < left.length; left[i].value < right[i].value && Tuples.agree(left, right, i))
      @     || !strict && Tuples.agree(left, right, left.length));
      @*/

    /*@ public normal_behavior
      @   requires \forall int i; 0 <= i && i < left.length; left[i] != null;
      @   requires \forall int i; 0 <= i && i < right.length; right[i] != null;
      @   requires left.length == right.length;
      @   ensures this.left == left && this.right == right && this.strict == strict;
      @ pure
      @*/
    public Lex(Expression[] left, Expression[] right, boolean strict) {
        this.left = left;
        this.right = right;
        this.strict = strict;
        /*@ set holds = Operands.defined(left) && Operands.defined(right)
          @     && ((\exists int i; 0 <= i && i < left.length; left[i].value < right[i].value && Tuples.agree(left, right, i))
          @     || !strict && Tuples.agree(left, right, left.length));
          @*/
    }

    @Override
    public int[] scope() {
        return Scopes.join(Scopes.of(left), Scopes.of(right));
    }

    @Override
    public int check(Assignment values) {
        int equal = HOLDS;
        int less = FAILS;
        /*@ maintaining 0 <= k <= left.length;
          @ maintaining Verdict.tells(equal, values.agrees && Operands.defined(left) && Operands.defined(right),
          @     Tuples.agree(left, right, k));
          @ maintaining Verdict.tells(less, values.agrees && Operands.defined(left) && Operands.defined(right),
          @     (\exists int i; 0 <= i && i < k; left[i].value < right[i].value && Tuples.agree(left, right, i)));
          @ loop_writes k, equal, less;
          @ decreases left.length - k;
          @*/
        for (int k = 0; k < left.length; k++) {
            long a = left[k].evaluate(values);
            long b = right[k].evaluate(values);
            less = Verdict.or(less, Verdict.and(equal, Relation.compare(a, Relation.LT, b)));
            equal = Verdict.and(equal, Relation.compare(a, Relation.EQ, b));
        }
        int ready = Verdict.and(Operands.checkDefined(left, values), Operands.checkDefined(right, values));
        return Verdict.and(ready, strict ? less : Verdict.or(less, equal));
    }
}
