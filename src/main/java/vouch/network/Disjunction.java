package vouch.network;

/** A clause: some positive literal is not 0, or some negative one is 0. All are defined. */
public final class Disjunction implements Constraint {
    public final Expression[] positive;
    public final Expression[] negative;

    /*@ public invariant \forall int i; 0 <= i && i < positive.length; positive[i] != null;
      @ public invariant \forall int i; 0 <= i && i < negative.length; negative[i] != null;
      @ public invariant holds <==> Operands.defined(positive) && Operands.defined(negative)
      @     && ((\exists int i; 0 <= i && i < positive.length; positive[i].value != 0)
      @     || Operands.occurs(0, negative, negative.length));
      @*/

    /*@ public normal_behavior
      @   requires \forall int i; 0 <= i && i < positive.length; positive[i] != null;
      @   requires \forall int i; 0 <= i && i < negative.length; negative[i] != null;
      @   ensures this.positive == positive && this.negative == negative;
      @ pure
      @*/
    public Disjunction(Expression[] positive, Expression[] negative) {
        this.positive = positive;
        this.negative = negative;
        /*@ set holds = Operands.defined(positive) && Operands.defined(negative)
          @     && ((\exists int i; 0 <= i && i < positive.length; positive[i].value != 0)
          @     || Operands.occurs(0, negative, negative.length));
          @*/
    }

    @Override
    public int[] scope() {
        return Scopes.join(Scopes.of(positive), Scopes.of(negative));
    }

    @Override
    public int check(Assignment values) {
        int verdict = FAILS;
        /*@ maintaining 0 <= k <= positive.length;
          @ maintaining Verdict.tells(verdict, values.agrees && Operands.defined(positive),
          @     (\exists int i; 0 <= i && i < k; positive[i].value != 0));
          @ loop_writes k, verdict;
          @ decreases positive.length - k;
          @*/
        for (int k = 0; k < positive.length && verdict != HOLDS; k++) {
            verdict = Verdict.or(verdict, Verdict.truth(positive[k].evaluate(values)));
        }
        int ready = Verdict.and(Operands.checkDefined(positive, values), Operands.checkDefined(negative, values));
        return Verdict.and(ready, Verdict.or(verdict, Operands.checkOccurs(0, negative, negative.length, values)));
    }
}
