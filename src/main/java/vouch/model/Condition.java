package vouch.model;

import vouch.domain.IntervalList;

/** A test on the number that a constraint computes, such as a sum or a count: {@code le(5)} says that it is at most 5. */
public sealed interface Condition {
    /** The number stands on the left of the comparison. */
    record Compare(Operator operator, Expr operand) implements Condition {
        public Compare {
            if (!operator.isComparison()) {
                throw new IllegalArgumentException(operator + " is not a comparison");
            }
        }

        @Override
        public Expr on(Expr value) {
            return Expr.call(operator, value, operand);
        }
    }

    /** The number is in the set (negated: outside it). */
    record Member(IntervalList set, boolean negated) implements Condition {
        @Override
        public Expr on(Expr value) {
            return new Expr.In(value, set, negated);
        }
    }

    /** The expression that applies this test to {@code value}. */
    Expr on(Expr value);

    static Condition eq(Expr operand) {
        return new Compare(Operator.EQ, operand);
    }

    static Condition eq(long operand) {
        return eq(Expr.of(operand));
    }

    static Condition ne(Expr operand) {
        return new Compare(Operator.NE, operand);
    }

    static Condition ne(long operand) {
        return ne(Expr.of(operand));
    }

    static Condition lt(Expr operand) {
        return new Compare(Operator.LT, operand);
    }

    static Condition lt(long operand) {
        return lt(Expr.of(operand));
    }

    static Condition le(Expr operand) {
        return new Compare(Operator.LE, operand);
    }

    static Condition le(long operand) {
        return le(Expr.of(operand));
    }

    static Condition ge(Expr operand) {
        return new Compare(Operator.GE, operand);
    }

    static Condition ge(long operand) {
        return ge(Expr.of(operand));
    }

    static Condition gt(Expr operand) {
        return new Compare(Operator.GT, operand);
    }

    static Condition gt(long operand) {
        return gt(Expr.of(operand));
    }

    static Condition in(IntervalList set) {
        return new Member(set, false);
    }

    static Condition notIn(IntervalList set) {
        return new Member(set, true);
    }
}
