package vouch.engine.term;

import vouch.engine.Store;
import vouch.network.Assignment;
import vouch.network.Constraint;
import vouch.network.Expression;
//@ model import vouch.network.Witness;

/** The fixed variables of a store as an assignment, with up to two more values on trial. A probe never outlives one pure call. */
public final class Probe implements Assignment {
    /** In place of a variable: no value is on trial. */
    public static final int NONE = -1;
    private static final int MOST_TO_SEPARATE = 4096;

    public final Store store;
    public final int first;
    public final int firstValue;
    public final int second;
    public final int secondValue;

    //@ public normal_behavior ensures \result <==> x == NONE || Witness.at(x) == v;
    //@ public model static pure helper heap_free boolean takes(int x, int v);

    //@ public invariant agrees <==> store.inside && takes(first, firstValue) && takes(second, secondValue);

    //@ private normal_behavior ensures agrees <==> store.inside && takes(x, a) && takes(y, b); pure
    private Probe(Store store, int x, int a, int y, int b) {
        this.store = store;
        first = x;
        firstValue = a;
        second = y;
        secondValue = b;
        //@ set agrees = store.inside && takes(x, a) && takes(y, b);
    }

    /** The verdict of a constraint if x were a and y were b. */
    /*@ public normal_behavior
      @   ensures Constraint.FAILS <= \result <= Constraint.UNDECIDED;
      @   ensures store.inside && takes(x, a) && takes(y, b) && \result != Constraint.UNDECIDED
      @       ==> (\result == Constraint.HOLDS <==> constraint.holds);
      @ pure
      @*/
    public static int check(Constraint constraint, Store store, int x, int a, int y, int b) {
        return constraint.check(new Probe(store, x, a, y, b));
    }

    /*@ public normal_behavior
      @   ensures Constraint.FAILS <= \result <= Constraint.UNDECIDED;
      @   ensures store.inside && \result != Constraint.UNDECIDED ==> (\result == Constraint.HOLDS <==> constraint.holds);
      @ pure
      @*/
    public static int check(Constraint constraint, Store store) {
        return check(constraint, store, NONE, 0, NONE, 0);
    }

    //@ public normal_behavior ensures store.inside && \result > Expression.UNDEFINED ==> expression.defined && \result == expression.value;
    //@ pure
    public static long evaluate(Expression expression, Store store) {
        return expression.evaluate(new Probe(store, NONE, 0, NONE, 0));
    }

    /** Whether the constraint refuses every value that x and y could share. */
    //@ public normal_behavior ensures \result && store.inside && constraint.holds ==> Witness.at(x) != Witness.at(y); pure
    public static boolean separates(Constraint constraint, Store store, int x, int y) {
        if (store.size(x) > MOST_TO_SEPARATE) {
            return false;
        }
        long v = store.min(x);
        /*@ maintaining v == Long.MAX_VALUE || Integer.MIN_VALUE <= v <= Integer.MAX_VALUE;
          @ maintaining store.inside && constraint.holds && Witness.at(x) == Witness.at(y) ==> v <= Witness.at(x);
          @ loop_writes v;
          @ decreases (\bigint) Long.MAX_VALUE - v;
          @*/
        while (v != Long.MAX_VALUE && (!store.contains(y, v) || check(constraint, store, x, (int) v, y, (int) v) == Constraint.FAILS)) {
            v = store.next(x, v);
        }
        return v == Long.MAX_VALUE;
    }

    @Override
    public long valueOf(int variable) {
        if (variable != NONE && (variable == first || variable == second)) {
            return variable == first ? firstValue : secondValue;
        }
        int min = store.min(variable);
        return min == store.max(variable) ? min : UNKNOWN;
    }
}
