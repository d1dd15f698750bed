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
}
