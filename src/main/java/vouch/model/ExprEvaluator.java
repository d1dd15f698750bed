package vouch.model;

import java.math.BigInteger;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import vouch.domain.IntervalList;

/** The exact value of an expression under an assignment. Null stands for undefined. */
final class ExprEvaluator {
    private ExprEvaluator() { }

    static @Nullable BigInteger value(Expr expression, int[] assignment) {
        Quantity value = quantity(expression, assignment);
        return value == null ? null : value.number();
    }

    /** The value, or as much as is known of one that is too large to compute. */
    static @Nullable Quantity quantity(Expr expression, int[] assignment) {
        if (expression instanceof Var variable) {
            return Quantity.of(assignment[variable.index()]);
        }
        if (expression instanceof Expr.Const constant) {
            return Quantity.of(constant.value());
        }
        if (expression instanceof Expr.In in) {
            Quantity operand = quantity(in.operand(), assignment);
            return bit(operand != null && isIn(operand, in.set()) != in.negated());
        }
        Expr.Call call = (Expr.Call) expression;
        if (call.operator() == Operator.IF) {
            Quantity test = quantity(call.operands().get(0), assignment);
            return test == null ? null : quantity(call.operands().get(test.sign() != 0 ? 1 : 2), assignment);
        }
        Quantity[] operands = new Quantity[call.operands().size()];
        for (int i = 0; i < operands.length; i++) {
            Quantity value = quantity(call.operands().get(i), assignment);
            if (value == null) {
                return call.operator().isBoolean() ? Quantity.ZERO : null;
            }
            operands[i] = value;
        }
        return call.operator().isBoolean() ? bit(test(call.operator(), operands)) : compute(call.operator(), operands);
    }

    static boolean isTrue(BigInteger value) {
        return value.signum() != 0;
    }

    static boolean isIn(BigInteger value, IntervalList set) {
        return isIn(Quantity.of(value), set);
    }

    static boolean isIn(Quantity value, IntervalList set) {
        return value.fitsInt() && set.contains(value.number().intValue());
    }

    static boolean test(Operator operator, Quantity... operands) {
        int trueCount = 0;
        for (Quantity operand : operands) {
            trueCount += operand.sign() != 0 ? 1 : 0;
        }
        return switch (operator) {
            case LT -> operands[0].compareTo(operands[1]) < 0;
            case LE -> operands[0].compareTo(operands[1]) <= 0;
            case GE -> operands[0].compareTo(operands[1]) >= 0;
            case GT -> operands[0].compareTo(operands[1]) > 0;
            case EQ -> distinct(operands) == 1;
            case NE -> distinct(operands) == operands.length;
            case NOT -> trueCount == 0;
            case AND -> trueCount == operands.length;
            case OR -> trueCount > 0;
            case XOR -> trueCount % 2 == 1;
            case IFF -> trueCount == 0 || trueCount == operands.length;
            case IMP -> operands[0].sign() == 0 || operands[1].sign() != 0;
            default -> throw new IllegalArgumentException(operator + " is not Boolean");
        };
    }

    private static int distinct(Quantity[] values) {
        if (values.length == 2) {
            return values[0].compareTo(values[1]) == 0 ? 1 : 2;
        }
        // TreeSet compares its first member with itself, which would throw for a number that is too large to be known exactly.
        TreeSet<Integer> places = new TreeSet<>((i, j) -> i.equals(j) ? 0 : values[i].compareTo(values[j]));
        for (int i = 0; i < values.length; i++) {
            places.add(i);
        }
        return places.size();
    }

    private static @Nullable Quantity compute(Operator operator, Quantity[] operands) {
        Quantity first = operands[0];
        Quantity last = operands[operands.length - 1];
        return switch (operator) {
            case NEG -> first.negate();
            case ABS -> first.abs();
            case SQR -> first.times(first);
            case SUB -> first.plus(last.negate());
            case DIST -> first.plus(last.negate()).abs();
            case DIV -> last.sign() == 0 ? null : first.divide(last);
            case MOD -> last.sign() == 0 ? null : first.remainder(last);
            case POW -> first.power(last);
            default -> fold(operator, operands);
        };
    }

    private static Quantity fold(Operator operator, Quantity[] operands) {
        Quantity result = operands[0];
        for (int i = 1; i < operands.length; i++) {
            Quantity operand = operands[i];
            result = switch (operator) {
                case ADD -> result.plus(operand);
                case MUL -> result.times(operand);
                case MIN -> result.min(operand);
                case MAX -> result.negate().min(operand.negate()).negate();
                default -> throw new IllegalArgumentException(operator + " is not arithmetic");
            };
        }
        return result;
    }

    private static Quantity bit(boolean truth) {
        return truth ? Quantity.ONE : Quantity.ZERO;
    }
}
