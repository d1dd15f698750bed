package vouch.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vouch.domain.IntervalList;

/** Interval arithmetic against brute force, on every small box of two variables. Where no variable repeats, it is tight. */
class RangeTest {
    private static final Expression X = new Variable(0);
    private static final Expression Y = new Variable(1);

    private record Rectangle(long left, long right, long bottom, long top) implements Box {
        @Override
        public Range rangeOf(int variable) {
            return variable == 0 ? Range.of(left, right) : Range.of(bottom, top);
        }

        @Override
        public long valueOf(int variable) {
            Range range = rangeOf(variable);
            return range.low == range.high ? range.low : UNKNOWN;
        }

        boolean isPoint() {
            return left == right && bottom == top;
        }

        Stream<Box> points() {
            return LongStream.rangeClosed(left, right).boxed()
                    .flatMap(x -> LongStream.rangeClosed(bottom, top).mapToObj(y -> new Rectangle(x, x, y, y)));
        }
    }

    private static List<Rectangle> rectangles() {
        List<long[]> sides = new ArrayList<>();
        for (long low = -3; low <= 3; low++) {
            for (long high = low; high <= 3; high++) {
                sides.add(new long[] {low, high});
            }
        }
        return sides.stream().flatMap(x -> sides.stream().map(y -> new Rectangle(x[0], x[1], y[0], y[1]))).toList();
    }

    static Stream<Expression> tight() {
        return Stream.concat(IntStream.of(Binary.ADD, Binary.SUB, Binary.MUL, Binary.DIST, Binary.MIN, Binary.MAX)
                .mapToObj(operator -> new Binary(operator, X, Y)), Stream.of(new Unary(Unary.NEG, X), new Unary(Unary.ABS, X),
                new WeightedSum(new int[] {3, -2, 0}, new Expression[] {X, Y, X}),
                new Conditional(new Constant(1), X, Y), new Conditional(new Constant(0), X, Y)));
    }

    static Stream<Expression> loose() {
        Expression[] list = {X, Y, new Constant(1)};
        return Stream.of(new Binary(Binary.DIV, X, Y), new Binary(Binary.MOD, X, Y), new Binary(Binary.POW, X, Y), new Unary(Unary.SQR, X),
                new Conditional(X, Y, new Constant(7)), new Count(list, new Expression[] {new Constant(1)}),
                new NValues(list, IntervalList.of(0)), new Comparison(X, Relation.LT, Y), new Negation(X), new Logic(Logic.XOR, X, Y),
                new Membership(X, IntervalList.of(2), false), new Truth(new AllEqual(list)));
    }

    @ParameterizedTest
    @MethodSource("tight")
    void theRangeIsTheLeastAndGreatestValue(Expression expression) {
        for (Rectangle box : rectangles()) {
            LongSummaryStatistics values = box.points().mapToLong(expression::evaluate).summaryStatistics();
            Range range = expression.range(box);
            assertEquals(List.of(true, values.getMin(), values.getMax()), List.of(range.bounded, range.low, range.high), box::toString);
        }
    }

    @ParameterizedTest
    @MethodSource("loose")
    void theRangeHoldsEachValueAndIsExactAtAPoint(Expression expression) {
        for (Rectangle box : rectangles()) {
            Range range = expression.range(box);
            box.points().mapToLong(expression::evaluate).filter(value -> value != Expression.UNDEFINED).forEach(value -> {
                assertTrue(!range.bounded || range.low <= value && value <= range.high, box::toString);
                assertTrue(!box.isPoint() || range.bounded && range.low == range.high, box::toString);
            });
        }
    }

    static Stream<Constraint> convex() {
        Expression small = new Comparison(X, Relation.LE, new Constant(-1));
        Expression large = new Membership(Y, IntervalList.of(new int[] {0, 3}), true);
        WeightedSum sum = new WeightedSum(new int[] {1, -1}, new Expression[] {X, Y});
        return Stream.concat(IntStream.rangeClosed(Relation.LT, Relation.NE).mapToObj(relation -> new Sum(sum, relation, new Constant(1))),
                Stream.of(new Logic(Logic.AND, small, large), new Logic(Logic.OR, small, large), new Truth(new Intension(small)))
                        .map(Intension::new));
    }

    @ParameterizedTest
    @MethodSource("convex")
    void aBoxIsRefutedJustIfItHoldsNoSolution(Constraint constraint) {
        for (Rectangle box : rectangles()) {
            assertEquals(box.points().allMatch(point -> constraint.check(point) == Constraint.FAILS), constraint.failsIn(box),
                    box::toString);
        }
    }

    @ParameterizedTest
    @MethodSource("loose")
    void noBoxWithASolutionIsRefuted(Expression expression) {
        Constraint constraint = new Intension(expression);
        for (Rectangle box : rectangles()) {
            assertFalse(constraint.failsIn(box) && box.points().anyMatch(point -> constraint.check(point) == Constraint.HOLDS),
                    box::toString);
        }
    }

    @Test
    void aBoundPastSixtyFourBitsIsGivenUp() {
        Box box = new Rectangle(0, Integer.MAX_VALUE, 0, 1);
        Expression cube = new Binary(Binary.MUL, new Unary(Unary.SQR, X), X);
        assertFalse(cube.range(box).bounded);
        for (int operator = Binary.ADD; operator <= Binary.MAX; operator++) {
            assertFalse(new Binary(operator, cube, Y).range(box).bounded);
            assertFalse(new Binary(operator, Y, cube).range(box).bounded);
        }
        assertFalse(new Comparison(cube, Relation.LT, Y).failsIn(box));
    }
}
