package vouch.engine.term;

//@ model import vouch.network.Witness;

/** Recognises the short sums that have a condition of their own. */
final class Comparisons {
    private Comparisons() {
    }

    /*@ normal_behavior
      @   requires -Bounds.INFINITY <= low < Bounds.INFINITY && -Bounds.INFINITY < high <= Bounds.INFINITY;
      @   ensures \result.holds <==> Bounds.above(sum.value, low) && Bounds.below(sum.value, high);
      @ pure
      @*/
    static Condition between(LinearSum sum, long low, long high) {
        if (sum.length == 0) {
            return new Always(low <= 0 && 0 <= high);
        }
        if (sum.rest().length == 0 && (sum.coefficient == 1 || sum.coefficient == -1)) {
            return sum.coefficient == 1 ? sum.term.between(low, high) : sum.term.between(-high, -low);
        }
        if (isDifference(sum)) {
            int x = minuend(sum).variable();
            int y = subtrahend(sum).variable();
            if (x >= 0 && x == y) {
                return new Always(low <= 0 && 0 <= high);
            }
            if (x >= 0 && y >= 0 && (low == -Bounds.INFINITY) != (high == Bounds.INFINITY)) {
                return high == Bounds.INFINITY ? new LessOrEqual(y, low, x) : new LessOrEqual(x, -high, y);
            }
        }
        return new Between(sum, low, high);
    }

    /*@ normal_behavior
      @   requires -Bounds.INFINITY < k < Bounds.INFINITY;
      @   ensures \result.holds <==> (sum.value == k) == wanted;
      @ pure
      @*/
    static Condition equal(LinearSum sum, long k, boolean wanted) {
        if (isDifference(sum) && Integer.MIN_VALUE <= k && k <= Integer.MAX_VALUE) {
            int x = minuend(sum).variable();
            int y = subtrahend(sum).variable();
            if (x >= 0 && y >= 0) {
                return shifted(y, (int) k, x, wanted);
            }
        }
        Condition equal = isDifference(sum) ? differBy(minuend(sum), subtrahend(sum), k) : between(sum, k, k);
        return wanted ? equal : equal.negate();
    }

    //@ private normal_behavior ensures \result.holds <==> ((\bigint) Witness.at(x) + offset == Witness.at(y)) == wanted; pure
    private static Condition shifted(int x, int offset, int y, boolean wanted) {
        if (x == y) {
            return new Always((offset == 0) == wanted);
        }
        return wanted ? new Equal(x, offset, y) : new NotEqual(x, offset, y);
    }

    /** The number goes to a variable if there is one, and the other side chooses the condition. */
    //@ private normal_behavior requires Bounds.isBound(k); ensures \result.holds <==> a.value - b.value == k; pure
    private static Condition differBy(Term a, Term b, long k) {
        return b.variable() >= 0 ? a.equalTo(b.plus(k)) : b.equalTo(a.plus(-k));
    }

    /*@ private normal_behavior
      @   ensures \result ==> sum.length > 0 && (sum.coefficient == 1 ? sum.value == sum.term.value - sum.rest.term.value
      @       : sum.value == sum.rest.term.value - sum.term.value);
      @ pure
      @*/
    private static boolean isDifference(LinearSum sum) {
        LinearSum rest = sum.rest();
        return sum.length > 0 && rest.length > 0 && rest.rest().length == 0
                && ((sum.coefficient == 1 && rest.coefficient == -1) || (sum.coefficient == -1 && rest.coefficient == 1));
    }

    //@ private normal_behavior ensures \result == (sum.coefficient == 1 ? sum.term : sum.rest.term); pure
    private static Term minuend(LinearSum sum) {
        return sum.coefficient == 1 ? sum.term : sum.rest().term;
    }

    //@ private normal_behavior ensures \result == (sum.coefficient == 1 ? sum.rest.term : sum.term); pure
    private static Term subtrahend(LinearSum sum) {
        return sum.coefficient == 1 ? sum.rest().term : sum.term;
    }
}
