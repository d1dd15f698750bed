package vouch.network;

import vouch.domain.Domain;

/** The terms are defined, and no value occurs twice unless it is excepted. */
public final class AllDifferentExcept implements Constraint {
    public final Expression[] terms;
    public final Domain except;

    /*@ public invariant \forall int i; 0 <= i && i < terms.length; terms[i] != null;
      @ public invariant holds <==> Operands.defined(terms) && (\forall int i, j; 0 <= i && i < j && j < terms.length;
      @     terms[i].value != terms[j].value || Membership.among(terms[j].value, except));
      @*/

    /*@ public normal_behavior
      @   requires \forall int i; 0 <= i && i < terms.length; terms[i] != null;
      @   ensures this.terms == terms && this.except == except;
      @ pure
      @*/
    public AllDifferentExcept(Expression[] terms, Domain except) {
        this.terms = terms;
        this.except = except;
        /*@ set holds = Operands.defined(terms) && (\forall int i, j; 0 <= i && i < j && j < terms.length;
          @     terms[i].value != terms[j].value || Membership.among(terms[j].value, except));
          @*/
    }

    @Override
    public int[] scope() {
        return Scopes.of(terms);
    }

    @Override
    public int check(Assignment values) {
        int verdict = HOLDS;
        /*@ maintaining 0 <= k <= terms.length;
          @ maintaining Verdict.tells(verdict, values.agrees && Operands.defined(terms),
          @     (\forall int i, j; 0 <= i && i < j && j < k;
          @     terms[i].value != terms[j].value || Membership.among(terms[j].value, except)));
          @ loop_writes k, verdict;
          @ decreases terms.length - k;
          @*/
        for (int k = 0; k < terms.length && verdict != FAILS; k++) {
            verdict = Verdict.and(verdict, isAllowed(k, values));
        }
        return Verdict.and(verdict, Operands.checkDefined(terms, values));
    }

    /*@ private normal_behavior
      @   requires 0 <= k < terms.length;
      @   ensures Verdict.tells(\result, values.agrees && Operands.defined(terms),
      @       !Operands.occurs(terms[k].value, terms, k) || Membership.among(terms[k].value, except));
      @ pure
      @*/
    private int isAllowed(int k, Assignment values) {
        long term = terms[k].evaluate(values);
        if (term <= Expression.UNDEFINED) {
            return UNDECIDED;
        }
        return Membership.contains(except, term) ? HOLDS : Verdict.not(Operands.checkOccurs(term, terms, k, values));
    }
}
