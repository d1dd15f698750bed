package vouch.network;

/**
 * Each value of the chain occurs in the list only after the value before it has. If {@code covered}, the last one occurs. All entries
 * are defined.
 */
public final class Precedence implements Constraint {
    public final Expression[] list;
    public final int[] chain;
    public final boolean covered;

    /*@ public normal_behavior
      @   ensures \result <==> (\forall int i; 0 <= i && i < list.length; list[i].value == second ==> Operands.occurs(first, list, i));
      @ public model static pure helper boolean precedes(int first, int second, Expression[] list);
      @*/

    /*@ public invariant \forall int i; 0 <= i && i < list.length; list[i] != null;
      @ public invariant holds <==> Operands.defined(list)
      @     && (\forall int c; 1 <= c && c < chain.length; precedes(chain[c - 1], chain[c], list))
      @     && (covered && chain.length > 0 ==> Operands.occurs(chain[chain.length - 1], list, list.length));
      @*/

    /*@ public normal_behavior
      @   requires \forall int i; 0 <= i && i < list.length; list[i] != null;
      @   ensures this.list == list && this.chain == chain && this.covered == covered;
      @ pure
      @*/
    public Precedence(Expression[] list, int[] chain, boolean covered) {
        this.list = list;
        this.chain = chain;
        this.covered = covered;
        /*@ set holds = Operands.defined(list)
          @     && (\forall int c; 1 <= c && c < chain.length; precedes(chain[c - 1], chain[c], list))
          @     && (covered && chain.length > 0 ==> Operands.occurs(chain[chain.length - 1], list, list.length));
          @*/
    }

    @Override
    public int[] scope() {
        return Scopes.of(list);
    }

    @Override
    public int check(Assignment values) {
        int ready = Operands.checkDefined(list, values);
        if (chain.length == 0) {
            return ready;
        }
        int verdict = HOLDS;
        /*@ maintaining 1 <= k <= chain.length;
          @ maintaining Verdict.tells(verdict, values.agrees && Operands.defined(list),
          @     (\forall int c; 1 <= c && c < k; precedes(chain[c - 1], chain[c], list)));
          @ loop_writes k, verdict;
          @ decreases chain.length - k;
          @*/
        for (int k = 1; k < chain.length && verdict != FAILS; k++) {
            verdict = Verdict.and(verdict, checkPrecedes(chain[k - 1], chain[k], values));
        }
        int last = chain[chain.length - 1];
        return Verdict.and(Verdict.and(ready, verdict), covered ? Operands.checkOccurs(last, list, list.length, values) : HOLDS);
    }

    /*@ private normal_behavior
      @   ensures Verdict.tells(\result, values.agrees && Operands.defined(list), precedes(first, second, list));
      @ pure
      @*/
    private int checkPrecedes(int first, int second, Assignment values) {
        int seen = FAILS;
        int verdict = HOLDS;
        /*@ maintaining 0 <= k <= list.length;
          @ maintaining Verdict.tells(seen, values.agrees && Operands.defined(list), Operands.occurs(first, list, k));
          @ maintaining Verdict.tells(verdict, values.agrees && Operands.defined(list),
          @     (\forall int i; 0 <= i && i < k; list[i].value == second ==> Operands.occurs(first, list, i)));
          @ loop_writes k, seen, verdict;
          @ decreases list.length - k;
          @*/
        for (int k = 0; k < list.length; k++) {
            long entry = list[k].evaluate(values);
            verdict = Verdict.and(verdict, Verdict.or(seen, Relation.compare(entry, Relation.NE, second)));
            seen = Verdict.or(seen, Relation.compare(entry, Relation.EQ, first));
        }
        return verdict;
    }
}
