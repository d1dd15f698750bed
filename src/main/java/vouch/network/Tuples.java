package vouch.network;

import static vouch.network.Constraint.FAILS;
import static vouch.network.Constraint.HOLDS;
import static vouch.network.Constraint.UNDECIDED;

/** Lists of expressions read as tuples. */
public final class Tuples {
    /** The first k entries are equal. */
    /*@ public normal_behavior
      @   requires k <= a.length && k <= b.length;
      @   ensures \result <==> (\forall int i; 0 <= i && i < k; a[i].value == b[i].value);
      @ public model static pure helper boolean agree(Expression[] a, Expression[] b, int k);
      @*/

    /*@ public normal_behavior
      @   requires row.length == list.length;
      @   ensures \result <==> (\forall int i; 0 <= i && i < list.length; row[i] == Table.STAR || row[i] == list[i].value);
      @ public model static pure helper boolean matches(Expression[] list, long[] row);
      @*/

    /*@ public normal_behavior
      @   requires \forall int r; 0 <= r && r < rows.length; rows[r] != null && rows[r].length == list.length;
      @   ensures \result <==> (\exists int r; 0 <= r && r < rows.length; rows[r] != null && matches(list, rows[r]));
      @ public model static pure helper boolean listed(Expression[] list, long[][] rows);
      @*/

    /*@ public normal_behavior
      @   ensures \result <==> (\forall int r, i; 0 <= r && r < lists.length && 0 <= i && i < lists[r].length; lists[r][i].defined);
      @ public model static pure helper boolean defined(Expression[][] lists);
      @*/

    private Tuples() {
    }

    /*@ normal_behavior
      @   ensures Verdict.tells(\result, values.agrees, defined(lists));
      @ pure
      @*/
    static int checkDefined(Expression[][] lists, Assignment values) {
        int verdict = HOLDS;
        /*@ maintaining 0 <= k <= lists.length;
          @ maintaining Verdict.tells(verdict, values.agrees,
          @     (\forall int r, i; 0 <= r && r < k && 0 <= i && i < lists[r].length; lists[r][i].defined));
          @ loop_writes k, verdict;
          @ decreases lists.length - k;
          @*/
        for (int k = 0; k < lists.length && verdict != FAILS; k++) {
            verdict = Verdict.and(verdict, Operands.checkDefined(lists[k], values));
        }
        return verdict;
    }

    /*@ normal_behavior
      @   requires a.length == b.length;
      @   ensures Verdict.tells(\result, values.agrees && Operands.defined(a) && Operands.defined(b), agree(a, b, a.length));
      @ pure
      @*/
    static int checkEqual(Expression[] a, Expression[] b, Assignment values) {
        int verdict = HOLDS;
        /*@ maintaining 0 <= k <= a.length;
          @ maintaining Verdict.tells(verdict, values.agrees && Operands.defined(a) && Operands.defined(b),
          @     (\forall int i; 0 <= i && i < k; a[i].value == b[i].value));
          @ loop_writes k, verdict;
          @ decreases a.length - k;
          @*/
        for (int k = 0; k < a.length && verdict != FAILS; k++) {
            verdict = Verdict.and(verdict, Relation.compare(a[k].evaluate(values), Relation.EQ, b[k].evaluate(values)));
        }
        return verdict;
    }

    /*@ normal_behavior
      @   requires \forall int r; 0 <= r && r < rows.length; rows[r] != null && rows[r].length == list.length;
      @   ensures Verdict.tells(\result, values.agrees && Operands.defined(list), listed(list, rows));
      @ pure
      @*/
    static int checkListed(Expression[] list, long[][] rows, Assignment values) {
        int verdict = FAILS;
        /*@ maintaining 0 <= k <= rows.length;
          @ maintaining Verdict.tells(verdict, values.agrees && Operands.defined(list),
          @     (\exists int r; 0 <= r && r < k; rows[r] != null && matches(list, rows[r])));
          @ loop_writes k, verdict;
          @ decreases rows.length - k;
          @*/
        for (int k = 0; k < rows.length && verdict != HOLDS; k++) {
            verdict = Verdict.or(verdict, checkMatches(list, rows[k], values));
        }
        return verdict;
    }

    /*@ private normal_behavior
      @   requires row.length == list.length;
      @   ensures Verdict.tells(\result, values.agrees && Operands.defined(list), matches(list, row));
      @ pure
      @*/
    private static int checkMatches(Expression[] list, long[] row, Assignment values) {
        int verdict = HOLDS;
        /*@ maintaining 0 <= k <= list.length;
          @ maintaining Verdict.tells(verdict, values.agrees && Operands.defined(list),
          @     (\forall int i; 0 <= i && i < k; row[i] == Table.STAR || row[i] == list[i].value));
          @ loop_writes k, verdict;
          @ decreases list.length - k;
          @*/
        for (int k = 0; k < list.length && verdict != FAILS; k++) {
            if (row[k] != Table.STAR) {
                long entry = list[k].evaluate(values);
                verdict = Verdict.and(verdict, entry > Expression.UNDEFINED ? Verdict.of(entry == row[k]) : UNDECIDED);
            }
        }
        return verdict;
    }
}
