package vouch.network;

/** Three-valued logic on the results of {@link Constraint#check}. */
public final class Verdict {
    /** The verdict is one of the three, and is not at odds with the fact. Nothing is claimed of values that are not the witness's. */
    /*@ public normal_behavior
      @   ensures \result <==> Constraint.FAILS <= verdict <= Constraint.UNDECIDED
      @       && (agrees && verdict != Constraint.UNDECIDED ==> (verdict == Constraint.HOLDS <==> fact));
      @ public model static pure helper heap_free boolean tells(int verdict, boolean agrees, boolean fact);
      @*/

    private Verdict() {
    }

    //@ public normal_behavior ensures \result == (fact ? Constraint.HOLDS : Constraint.FAILS); pure helper heap_free
    public static int of(boolean fact) {
        return fact ? Constraint.HOLDS : Constraint.FAILS;
    }

    /** Reads the result of an evaluation as a Boolean: true if it is a number other than 0. */
    /*@ public normal_behavior
      @   ensures \result == (result == Expression.UNKNOWN ? Constraint.UNDECIDED
      @       : result == Expression.UNDEFINED || result == 0 ? Constraint.FAILS : Constraint.HOLDS);
      @ pure helper heap_free
      @*/
    public static int truth(long result) {
        return result == Expression.UNKNOWN ? Constraint.UNDECIDED : of(result != Expression.UNDEFINED && result != 0);
    }

    /** Whether the result of an evaluation is a number. */
    /*@ public normal_behavior
      @   ensures \result == (result == Expression.UNKNOWN ? Constraint.UNDECIDED
      @       : result == Expression.UNDEFINED ? Constraint.FAILS : Constraint.HOLDS);
      @ pure helper heap_free
      @*/
    public static int defined(long result) {
        return result == Expression.UNKNOWN ? Constraint.UNDECIDED : of(result != Expression.UNDEFINED);
    }

    /** Adds one to a count if the verdict is that a fact holds. */
    /*@ public normal_behavior
      @   requires count <= Integer.MAX_VALUE && Constraint.FAILS <= verdict <= Constraint.UNDECIDED;
      @   ensures \result == (verdict == Constraint.UNDECIDED ? Expression.UNKNOWN : count + verdict);
      @ pure helper heap_free
      @*/
    public static long tally(long count, int verdict) {
        return verdict == Constraint.UNDECIDED ? Expression.UNKNOWN : count + verdict;
    }

    /** Reads a verdict as the result of an evaluation. */
    //@ public normal_behavior ensures \result == (verdict == Constraint.UNDECIDED ? Expression.UNKNOWN : verdict); pure helper heap_free
    public static long number(int verdict) {
        return verdict == Constraint.UNDECIDED ? Expression.UNKNOWN : verdict;
    }

    /*@ public normal_behavior
      @   ensures \result == (a == Constraint.FAILS ? Constraint.HOLDS : a == Constraint.HOLDS ? Constraint.FAILS : Constraint.UNDECIDED);
      @ pure helper heap_free
      @*/
    public static int not(int a) {
        return a == Constraint.FAILS || a == Constraint.HOLDS ? of(a == Constraint.FAILS) : Constraint.UNDECIDED;
    }

    /*@ public normal_behavior
      @   ensures \result == (a == Constraint.FAILS || b == Constraint.FAILS ? Constraint.FAILS
      @       : a == Constraint.HOLDS && b == Constraint.HOLDS ? Constraint.HOLDS : Constraint.UNDECIDED);
      @ pure helper heap_free
      @*/
    public static int and(int a, int b) {
        if (a == Constraint.FAILS || b == Constraint.FAILS) {
            return Constraint.FAILS;
        }
        return a == Constraint.HOLDS && b == Constraint.HOLDS ? Constraint.HOLDS : Constraint.UNDECIDED;
    }

    /*@ public normal_behavior
      @   ensures \result == (a == Constraint.HOLDS || b == Constraint.HOLDS ? Constraint.HOLDS
      @       : a == Constraint.FAILS && b == Constraint.FAILS ? Constraint.FAILS : Constraint.UNDECIDED);
      @ pure helper heap_free
      @*/
    public static int or(int a, int b) {
        return not(and(not(a), not(b)));
    }

    /*@ public normal_behavior
      @   ensures \result == (a == Constraint.UNDECIDED || b == Constraint.UNDECIDED ? Constraint.UNDECIDED
      @       : a == b ? Constraint.HOLDS : Constraint.FAILS);
      @ pure helper heap_free
      @*/
    public static int same(int a, int b) {
        return a == Constraint.UNDECIDED || b == Constraint.UNDECIDED ? Constraint.UNDECIDED : of(a == b);
    }
}
