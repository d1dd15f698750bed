package vouch.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vouch.domain.IntervalList;

/** The exact value of an expression under an assignment. Null stands for undefined. */
final class ExprEvaluator {
    /** Numbers longer than this are refused, as a tower of powers would fill any memory. */
    private static final long MAX_BITS = 1 << 20;

    private ExprEvaluator() { }

    static @Nullable BigInteger value(Expr expression, int[] assignment) {
        if (expression instanceof Var variable) {
            return BigInteger.valueOf(assignment[variable.index()]);
        }
        if (expression instanceof Expr.Const constant) {
            return BigInteger.valueOf(constant.value());
        }
        if (expression instanceof Expr.In in) {
            BigInteger operand = value(in.operand(), assignment);
            return bit(operand != null && isIn(operand, in.set()) != in.negated());
        }
        Expr.Call call = (Expr.Call) expression;
        if (call.operator() == Operator.IF) {
            BigInteger test = value(call.operands().get(0), assignment);
            return test == null ? null : value(call.operands().get(isTrue(test) ? 1 : 2), assignment);
        }
        List<BigInteger> operands = new ArrayList<>(call.operands().size());
        for (Expr operand : call.operands()) {
            BigInteger value = value(operand, assignment);
            if (value == null) {
                return call.operator().isBoolean() ? BigInteger.ZERO : null;
            }
            operands.add(value);
        }
        return call.operator().isBoolean() ? bit(test(call.operator(), operands)) : compute(call.operator(), operands);
    }

    static boolean isTrue(BigInteger value) {
        return value.signum() != 0;
    }

    static boolean isIn(BigInteger value, IntervalList set) {
        return value.bitLength() < Integer.SIZE && set.contains(value.intValue());
    }

    static boolean test(Operator operator, List<BigInteger> operands) {
        int trueCount = 0;
        for (BigInteger operand : operands) {
            trueCount += isTrue(operand) ? 1 : 0;
        }
        return switch (operator) {
            case LT -> operands.get(0).compareTo(operands.get(1)) < 0;
            case LE -> operands.get(0).compareTo(operands.get(1)) <= 0;
            case GE -> operands.get(0).compareTo(operands.get(1)) >= 0;
            case GT -> operands.get(0).compareTo(operands.get(1)) > 0;
            case EQ -> distinct(operands) == 1;
            case NE -> distinct(operands) == operands.size();
            case NOT -> trueCount == 0;
            case AND -> trueCount == operands.size();
            case OR -> trueCount > 0;
            case XOR -> trueCount % 2 == 1;
            case IFF -> trueCount == 0 || trueCount == operands.size();
            case IMP -> !isTrue(operands.get(0)) || isTrue(operands.get(1));
            default -> throw new IllegalArgumentException(operator + " is not Boolean");
        };
    }

    private static int distinct(List<BigInteger> values) {
        if (values.size() == 2) {
            return values.get(0).equals(values.get(1)) ? 1 : 2;
        }
        return new HashSet<>(values).size();
    }

    private static @Nullable BigInteger compute(Operator operator, List<BigInteger> operands) {
        BigInteger first = operands.get(0);
        BigInteger last = operands.get(operands.size() - 1);
        return switch (operator) {
            case NEG -> first.negate();
            case ABS -> first.abs();
            case SQR -> product(first, first);
            case SUB -> first.subtract(last);
            case DIST -> first.subtract(last).abs();
            case DIV -> last.signum() == 0 ? null : first.divide(last);
            case MOD -> last.signum() == 0 ? null : first.remainder(last);
            case POW -> power(first, last);
            default -> fold(operator, operands);
        };
    }

    private static BigInteger fold(Operator operator, List<BigInteger> operands) {
        BigInteger result = operands.get(0);
        for (BigInteger operand : operands.subList(1, operands.size())) {
            result = switch (operator) {
                case ADD -> result.add(operand);
                case MUL -> product(result, operand);
                case MIN -> result.min(operand);
                case MAX -> result.max(operand);
                default -> throw new IllegalArgumentException(operator + " is not arithmetic");
            };
        }
        return result;
    }

    private static BigInteger product(BigInteger left, BigInteger right) {
        requireRoom((long) left.bitLength() + right.bitLength());
        return left.multiply(right);
    }

    private static @Nullable BigInteger power(BigInteger base, BigInteger exponent) {
        if (exponent.signum() == 0) {
            return BigInteger.ONE;
        }
        if (base.signum() == 0) {
            return exponent.signum() < 0 ? null : BigInteger.ZERO;
        }
        if (base.abs().equals(BigInteger.ONE)) {
            return exponent.testBit(0) ? base : BigInteger.ONE;
        }
        if (exponent.signum() < 0) {
            return BigInteger.ZERO;
        }
        requireRoom(exponent.bitLength() < Integer.SIZE ? base.bitLength() * exponent.longValue() : Long.MAX_VALUE);
        return base.pow(exponent.intValue());
    }

    private static void requireRoom(long bits) {
        if (bits > MAX_BITS) {
            throw new LimitException("an expression has a value of more than " + MAX_BITS + " bits");
        }
    }

    private static BigInteger bit(boolean truth) {
        return truth ? BigInteger.ONE : BigInteger.ZERO;
    }
}
