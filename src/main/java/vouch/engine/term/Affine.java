package vouch.engine.term;

import vouch.network.Relation;

/** A linear form while it is being gathered: a sum plus a number. It picks the cheapest term or condition that it amounts to. */
public final class Affine {
    /** Narrowing a sum takes stack in step with its length, so a long one is kept as a sum of pieces of this length. */
    private static final int PIECE = 512;
    /** Larger numbers are kept as terms. */
    public static final long LARGEST = 1_000_000_000_000_000_000L;

    public final LinearSum pieces;
    public final LinearSum sum;
    public final long number;

    //@ public ghost \bigint total;

    //@ public invariant total == pieces.value + sum.value + number && -LARGEST <= number <= LARGEST;

    //@ public normal_behavior ensures \result.total == 0; pure
    public static Affine zero() {
        LinearSum empty = new LinearSum();
        return new Affine(empty, empty, 0);
    }

    //@ private normal_behavior requires -LARGEST <= number <= LARGEST; ensures total == pieces.value + sum.value + number; pure
    private Affine(LinearSum pieces, LinearSum sum, long number) {
        this.pieces = pieces;
        this.sum = sum;
        this.number = number;
        //@ set total = pieces.value + sum.value + number;
    }

    //@ public normal_behavior requires Bounds.isBound(c); ensures \result.total == total + c * term.value; pure
    public Affine plus(long c, Term term) {
        if (c == 0) {
            return this;
        }
        LinearSum longer = sum().plus(c, term);
        if (longer.length < PIECE) {
            return new Affine(pieces(), longer, number);
        }
        return new Affine(pieces().plus(1, longer), new LinearSum(), number);
    }

    //@ public normal_behavior ensures \result.total == total + k; pure
    public Affine plus(long k) {
        if (-LARGEST - number <= k && k <= LARGEST - number) {
            return new Affine(pieces(), sum(), number + k);
        }
        return plus(1, new ConstantTerm(k));
    }

    //@ public normal_behavior ensures \result.value == total; pure
    public Term term() {
        LinearSum all = all();
        if (all.length == 0) {
            return new ConstantTerm(number);
        }
        if (all.coefficient == 1 && all.rest().length == 0) {
            return all.term.plus(number);
        }
        return number == 0 ? all : all.plus(1, new ConstantTerm(number));
    }

    /** The condition that the form stands in a relation to zero. */
    //@ public normal_behavior ensures \result.holds <==> Relation.relates(total, relation, 0); pure
    public Condition compare(int relation) {
        if (relation == Relation.LT || relation == Relation.LE) {
            return Comparisons.between(all(), -Bounds.INFINITY, relation == Relation.LT ? -number - 1 : -number);
        }
        if (relation == Relation.GT || relation == Relation.GE) {
            return Comparisons.between(all(), relation == Relation.GT ? 1 - number : -number, Bounds.INFINITY);
        }
        return Comparisons.equal(all(), -number, relation == Relation.EQ);
    }

    //@ private normal_behavior ensures \result.value == total - number; pure
    private LinearSum all() {
        return pieces().length == 0 ? sum() : pieces().plus(1, sum());
    }

    //@ private normal_behavior ensures \result == sum; pure
    private LinearSum sum() {
        return sum;
    }

    //@ private normal_behavior ensures \result == pieces; pure
    private LinearSum pieces() {
        return pieces;
    }
}
