package vouch.network;

/** The terms are defined and no two are equal. */
public final class AllDifferent implements Constraint {
    static final int MOST_TO_SPLIT = 1000;

    public final Expression[] terms;

    /*@ public invariant \forall int i; 0 <= i && i < terms.length; terms[i] != null;
      @ public invariant holds <==> (\forall int i; 0 <= i && i < terms.length; terms[i].defined)
      @     && (\forall int i, j; 0 <= i && i < j && j < terms.length; terms[i].value != terms[j].value);
      @*/

    /*@ public normal_behavior
      @   requires \forall int i; 0 <= i && i < terms.length; terms[i] != null;
      @   ensures this.terms == terms;
      @ pure
      @*/
    public AllDifferent(Expression[] terms) {
        this.terms = terms;
        /*@ set holds = (\forall int i; 0 <= i && i < terms.length; terms[i].defined)
          @     && (\forall int i, j; 0 <= i && i < j && j < terms.length; terms[i].value != terms[j].value);
          @*/
    }

    @Override
    public int[] scope() {
        return Scopes.of(terms);
    }

    @Override
    public int check(Assignment values) {
        int verdict = HOLDS;
        /*@ maintaining 0 <= k <= terms.length && FAILS <= verdict <= UNDECIDED;
          @ maintaining values.agrees && verdict == FAILS ==> !holds;
          @ maintaining values.agrees && verdict == HOLDS ==> (\forall int i; 0 <= i && i < k; terms[i].defined)
          @     && (\forall int i, j; 0 <= i && i < j && j < k; terms[i].value != terms[j].value);
          @ loop_writes k, verdict;
          @ decreases terms.length - k;
          @*/
        for (int k = 0; k < terms.length && verdict != FAILS; k++) {
            verdict = Verdict.and(verdict, isNew(k, values));
        }
        return verdict;
    }

    /*@ private normal_behavior
      @   requires 0 <= k < terms.length;
      @   ensures Verdict.tells(\result, values.agrees,
      @       terms[k].defined && (\forall int i; 0 <= i && i < k; terms[i].defined && terms[i].value != terms[k].value));
      @ pure
      @*/
    private int isNew(int k, Assignment values) {
        long term = terms[k].evaluate(values);
        if (term <= Expression.UNDEFINED) {
            return Verdict.truth(term);
        }
        int verdict = HOLDS;
        /*@ maintaining 0 <= j <= k;
          @ maintaining Verdict.tells(verdict, values.agrees, (\forall int i; 0 <= i && i < j; terms[i].defined && terms[i].value != term));
          @ loop_writes j, verdict;
          @ decreases k - j;
          @*/
        for (int j = 0; j < k && verdict != FAILS; j++) {
            verdict = Verdict.and(verdict, Relation.compare(terms[j].evaluate(values), Relation.NE, term));
        }
        return verdict;
    }

    /** One disequality for each pair of terms, unless there would be none or too many. */
    @Override
    public Constraint[] parts() {
        if (terms.length < 2 || terms.length > MOST_TO_SPLIT) {
            Constraint[] whole = {this};
            //@ assert whole[0].holds == holds;
            return whole;
        }
        return Pairs.different(terms);
    }
}
