package vouch.network;

/**
 * Each entry of the left list is an index into the right list, where the entry is its own index. Each list numbers its places from its
 * own offset. All entries are defined.
 */
public final class Channel implements Constraint {
    public final Expression[] left;
    public final int leftOffset;
    public final Expression[] right;
    public final int rightOffset;

    /*@ public normal_behavior
      @   ensures \result <==> 0 <= place < list.length && list[(int) place].value == index;
      @ public model static pure helper boolean pointsBack(\bigint place, Expression[] list, \bigint index);
      @*/

    /*@ public invariant \forall int i; 0 <= i && i < left.length; left[i] != null;
      @ public invariant \forall int i; 0 <= i && i < right.length; right[i] != null;
      @ public invariant holds <==> Operands.defined(left) && Operands.defined(right)
      @     && (\forall int i; 0 <= i && i < left.length; pointsBack(left[i].value - rightOffset, right, (\bigint) i + leftOffset));
      @*/

    /*@ public normal_behavior
      @   requires \forall int i; 0 <= i && i < left.length; left[i] != null;
      @   requires \forall int i; 0 <= i && i < right.length; right[i] != null;
      @   ensures this.left == left && this.leftOffset == leftOffset && this.right == right && this.rightOffset == rightOffset;
      @ pure
      @*/
    public Channel(Expression[] left, int leftOffset, Expression[] right, int rightOffset) {
        this.left = left;
        this.leftOffset = leftOffset;
        this.right = right;
        this.rightOffset = rightOffset;
        /*@ set holds = Operands.defined(left) && Operands.defined(right)
          @     && (\forall int i; 0 <= i && i < left.length; pointsBack(left[i].value - rightOffset, right, (\bigint) i + leftOffset));
          @*/
    }

    @Override
    public int[] scope() {
        return Scopes.join(Scopes.of(left), Scopes.of(right));
    }

    @Override
    public int check(Assignment values) {
        int verdict = HOLDS;
        /*@ maintaining 0 <= k <= left.length;
          @ maintaining Verdict.tells(verdict, values.agrees && Operands.defined(left) && Operands.defined(right),
          @     (\forall int i; 0 <= i && i < k; pointsBack(left[i].value - rightOffset, right, (\bigint) i + leftOffset)));
          @ loop_writes k, verdict;
          @ decreases left.length - k;
          @*/
        for (int k = 0; k < left.length && verdict != FAILS; k++) {
            verdict = Verdict.and(verdict, checkEntry(k, values));
        }
        return Verdict.and(verdict, Verdict.and(Operands.checkDefined(left, values), Operands.checkDefined(right, values)));
    }

    /*@ private normal_behavior
      @   requires 0 <= i < left.length;
      @   ensures Verdict.tells(\result, values.agrees && Operands.defined(left) && Operands.defined(right),
      @       pointsBack(left[i].value - rightOffset, right, (\bigint) i + leftOffset));
      @ pure
      @*/
    private int checkEntry(int i, Assignment values) {
        long index = left[i].evaluate(values);
        if (index == Expression.UNKNOWN) {
            return UNDECIDED;
        }
        if (index < rightOffset || index >= (long) rightOffset + right.length) {
            return FAILS;
        }
        return Relation.compare(right[(int) (index - rightOffset)].evaluate(values), Relation.EQ, (long) i + leftOffset);
    }
}
