package vouch.network;

/** Splits {@link AllDifferent} into disequalities. */
final class Pairs {
    private Pairs() {
    }

    /*@ normal_behavior
      @   requires 2 <= terms.length <= AllDifferent.MOST_TO_SPLIT;
      @   ensures \forall int p; 0 <= p && p < \result.length; \result[p] != null;
      @   ensures (\forall int p; 0 <= p && p < \result.length; \result[p].holds)
      @       <==> (\forall int i, j; 0 <= i && i < j && j < terms.length; differ(terms[i], terms[j]));
      @ pure
      @*/
    static Constraint[] different(Expression[] terms) {
        Constraint[] parts = new Constraint[0];
        /*@ maintaining 0 <= k <= terms.length && parts != null && parts.length <= AllDifferent.MOST_TO_SPLIT * k;
          @ maintaining \forall int p; 0 <= p && p < parts.length; parts[p] != null;
          @ maintaining (\forall int p; 0 <= p && p < parts.length; parts[p].holds)
          @     <==> (\forall int i, j; 0 <= i && i < j && j < k; differ(terms[i], terms[j]));
          @ loop_writes k, parts;
          @ decreases terms.length - k;
          @*/
        for (int k = 0; k < terms.length; k++) {
            parts = extend(parts, terms, k);
        }
        return parts;
    }

    /*@ normal_behavior
      @   ensures \result <==> a.defined && b.defined && a.value != b.value;
      @ model static pure helper boolean differ(Expression a, Expression b);
      @*/

    /** Adds a disequality between term j and each earlier one. */
    /*@ private normal_behavior
      @   requires 0 <= j < terms.length && parts.length <= Integer.MAX_VALUE - j;
      @   requires \forall int p; 0 <= p && p < parts.length; parts[p] != null;
      @   ensures \result.length == parts.length + j && (\forall int p; 0 <= p && p < \result.length; \result[p] != null);
      @   ensures (\forall int p; 0 <= p && p < \result.length; \result[p].holds)
      @       <==> (\forall int p; 0 <= p && p < parts.length; parts[p].holds)
      @       && (\forall int i; 0 <= i && i < j; differ(terms[i], terms[j]));
      @ pure
      @*/
    private static Constraint[] extend(Constraint[] parts, Expression[] terms, int j) {
        Constraint[] longer = new Constraint[parts.length + j];
        /*@ maintaining 0 <= k <= longer.length && (\forall int p; 0 <= p && p < k; longer[p] != null);
          @ maintaining (\forall int p; 0 <= p && p < k; longer[p].holds)
          @     <==> (\forall int i; 0 <= i && i < k && i < j; differ(terms[i], terms[j]))
          @     && (\forall int p; 0 <= p && p < k - j; parts[p].holds);
          @ loop_writes k, longer[*];
          @ decreases longer.length - k;
          @*/
        for (int k = 0; k < longer.length; k++) {
            longer[k] = k < j ? disequality(terms[k], terms[j]) : parts[k - j];
        }
        return longer;
    }

    //@ private normal_behavior ensures \result.holds <==> differ(a, b); pure
    private static Constraint disequality(Expression a, Expression b) {
        return new Intension(new Comparison(a, Relation.NE, b));
    }
}
