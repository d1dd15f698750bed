package vouch.network;

/** The six ways to compare two integers. */
public final class Relation {
    public static final int LT = 0;
    public static final int LE = 1;
    public static final int GE = 2;
    public static final int GT = 3;
    public static final int EQ = 4;
    public static final int NE = 5;

    /*@ public normal_behavior
      @   ensures \result <==> (relation == LT ? a < b : relation == LE ? a <= b : relation == GE ? a >= b : relation == GT ? a > b
      @       : relation == EQ ? a == b : a != b);
      @ public model static pure helper heap_free boolean relates(\bigint a, int relation, \bigint b);
      @*/

    private Relation() {
    }

    /** Compares the results of two evaluations. The comparison is false if either is undefined. */
    /*@ public normal_behavior
      @   ensures \result == (a == Expression.UNDEFINED || b == Expression.UNDEFINED ? Constraint.FAILS
      @       : a == Expression.UNKNOWN || b == Expression.UNKNOWN ? Constraint.UNDECIDED
      @       : relates(a, relation, b) ? Constraint.HOLDS : Constraint.FAILS);
      @ pure helper heap_free
      @*/
    public static int compare(long a, int relation, long b) {
        if (a <= Expression.UNDEFINED || b <= Expression.UNDEFINED) {
            return a == Expression.UNDEFINED || b == Expression.UNDEFINED ? Constraint.FAILS : Constraint.UNDECIDED;
        }
        switch (relation) {
            case LT:
                return Verdict.of(a < b);
            case LE:
                return Verdict.of(a <= b);
            case GE:
                return Verdict.of(a >= b);
            case GT:
                return Verdict.of(a > b);
            case EQ:
                return Verdict.of(a == b);
            default:
                return Verdict.of(a != b);
        }
    }

    /** Whether the ranges of two expressions in a box show that they do not stand in the relation. */
    /*@ normal_behavior
      @   ensures box.agrees && \result && left.defined && right.defined ==> !relates(left.value, relation, right.value);
      @ pure
      @*/
    static boolean failsIn(Box box, Expression left, int relation, Expression right) {
        Range a = left.range(box);
        Range b = right.range(box);
        if (!a.bounded || !b.bounded) {
            return false;
        }
        switch (relation) {
            case LT:
                return a.low >= b.high;
            case LE:
                return a.low > b.high;
            case GE:
                return a.high < b.low;
            case GT:
                return a.high <= b.low;
            case EQ:
                return a.low > b.high || a.high < b.low;
            default:
                return a.low >= b.high && a.high <= b.low;
        }
    }
}
