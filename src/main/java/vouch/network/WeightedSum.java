package vouch.network;

/** The sum of terms, each times its coefficient. */
public final class WeightedSum implements Expression {
    public final int[] coefficients;
    public final Expression[] terms;

    /** The sum of the first k products. */
    /*@ public normal_behavior
      @   requires 0 <= k <= terms.length && coefficients.length == terms.length;
      @   ensures k == 0 ==> \result == 0;
      @   ensures k > 0 ==> \result == prefix(coefficients, terms, k - 1) + coefficients[k - 1] * terms[k - 1].value;
      @ public model static pure helper \bigint prefix(int[] coefficients, Expression[] terms, int k);
      @*/

    /*@ public invariant \forall int i; 0 <= i && i < terms.length; terms[i] != null;
      @ public invariant coefficients.length == terms.length;
      @ public invariant defined <==> (\forall int i; 0 <= i && i < terms.length; terms[i].defined);
      @ public invariant value == prefix(coefficients, terms, terms.length);
      @*/

    /*@ public normal_behavior
      @   requires \forall int i; 0 <= i && i < terms.length; terms[i] != null;
      @   requires coefficients.length == terms.length;
      @   ensures this.coefficients == coefficients && this.terms == terms;
      @ pure
      @*/
    public WeightedSum(int[] coefficients, Expression[] terms) {
        this.coefficients = coefficients;
        this.terms = terms;
        //@ set defined = (\forall int i; 0 <= i && i < terms.length; terms[i].defined);
        //@ set value = prefix(coefficients, terms, terms.length);
    }

    @Override
    public int[] scope() {
        return Scopes.of(terms);
    }

    @Override
    public long evaluate(Assignment values) {
        long sum = 0;
        /*@ maintaining 0 <= k <= terms.length;
          @ maintaining values.agrees && sum == UNDEFINED ==> !defined;
          @ maintaining values.agrees && sum > UNDEFINED ==> sum == prefix(coefficients, terms, k);
          @ maintaining values.agrees && sum > UNDEFINED ==> (\forall int i; 0 <= i && i < k; terms[i].defined);
          @ loop_writes k, sum;
          @ decreases terms.length - k;
          @*/
        for (int k = 0; k < terms.length && sum > UNDEFINED; k++) {
            sum = plus(sum, coefficients[k], terms[k].evaluate(values));
        }
        return sum;
    }

    /*@ normal_behavior
      @   requires sum > UNDEFINED;
      @   ensures \result == UNDEFINED <==> term == UNDEFINED;
      @   ensures \result > UNDEFINED ==> term > UNDEFINED && \result == sum + (\bigint) coefficient * term;
      @ pure helper heap_free
      @*/
    static long plus(long sum, int coefficient, long term) {
        long product = term <= UNDEFINED ? term : Exact.multiply(coefficient, term);
        return product <= UNDEFINED ? product : Exact.add(sum, product);
    }
}
