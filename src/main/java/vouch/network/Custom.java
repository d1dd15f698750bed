package vouch.network;

/** A predicate written by a user accepts the values of some variables. */
public final class Custom implements Constraint {
    public final int[] variables;
    public final Predicate predicate;

    /** The {@link Series} of the values of the variables. */
    //@ public ghost \bigint tuple;

    /** What a predicate answers on the first n items of a series. Nothing is known of it. */
    /*@ public normal_behavior
      @   ensures true;
      @ public model static pure helper heap_free boolean accepts(Predicate predicate, \bigint series, int n);
      @*/

    /*@ public normal_behavior
      @   ensures \forall int i; 0 <= i && i < variables.length; Series.item(\result, i) == Witness.at(variables[i]);
      @ public model static pure helper \bigint tupleOf(int[] variables) {
      @     \bigint series = 0;
      @     maintaining 0 <= k <= variables.length;
      @     maintaining \forall int i; 0 <= i && i < k; Series.item(series, i) == Witness.at(variables[i]);
      @     loop_writes k, series;
      @     decreases variables.length - k;
      @     for (int k = 0; k < variables.length; k++) {
      @         series = Series.with(series, k, Witness.at(variables[k]));
      @     }
      @     return series;
      @ }
      @*/

    /*@ public invariant \forall int i; 0 <= i && i < variables.length; Series.item(tuple, i) == Witness.at(variables[i]);
      @ public invariant holds <==> accepts(predicate, tuple, variables.length);
      @*/

    /*@ public normal_behavior
      @   ensures this.variables == variables && this.predicate == predicate;
      @ pure
      @*/
    public Custom(int[] variables, Predicate predicate) {
        this.variables = variables;
        this.predicate = predicate;
        //@ set tuple = tupleOf(variables);
        //@ set holds = accepts(predicate, tuple, variables.length);
    }

    @Override
    public int[] scope() {
        return Scopes.join(variables, new int[0]);
    }

    @Override
    public int check(Assignment values) {
        int[] given = new int[variables.length];
        boolean known = true;
        /*@ maintaining 0 <= k <= given.length;
          @ maintaining values.agrees && known ==> (\forall int i; 0 <= i && i < k; given[i] == Series.item(tuple, i));
          @ loop_writes k, known, given[*];
          @ decreases given.length - k;
          @*/
        for (int k = 0; k < given.length && known; k++) {
            long value = values.valueOf(variables[k]);
            known = value != Assignment.UNKNOWN;
            given[k] = known ? (int) value : 0;
        }
        return known ? Verdict.of(predicate.test(given)) : UNDECIDED;
    }
}
