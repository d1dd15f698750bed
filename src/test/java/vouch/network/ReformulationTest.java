package vouch.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vouch.domain.IntervalList;

/** Parts, implied constraints and expansions against brute force, on random operands over four variables. */
class ReformulationTest {
    private static final int ROUNDS = 200;
    private static final Box BOX = new Cube(-1, 2);
    private static final List<Assignment> POINTS = IntStream.range(0, 256).<Assignment>mapToObj(code -> x -> (code >> 2 * x & 3) - 1)
            .toList();

    private final Random random = new Random(1);

    private record Cube(long low, long high) implements Box {
        @Override
        public Range rangeOf(int variable) {
            return Range.of(low, high);
        }

        @Override
        public long valueOf(int variable) {
            return UNKNOWN;
        }
    }

    /** One operand in twelve may be undefined. */
    private Expression operand() {
        Expression x = new Variable(random.nextInt(4));
        return switch (random.nextInt(12)) {
            case 0 -> new Binary(Binary.DIV, new Constant(2), x);
            case 1 -> new Unary(Unary.ABS, x);
            case 2, 3, 4 -> new Constant(random.nextInt(3));
            default -> x;
        };
    }

    private Expression[] list(int length) {
        return Stream.generate(this::operand).limit(length).toArray(Expression[]::new);
    }

    private Expression[][] lists(int count, int width) {
        return Stream.generate(() -> list(width)).limit(count).toArray(Expression[][]::new);
    }

    private long[][] rows(int width) {
        return Stream.generate(() -> random.longs(width, -1, 3).map(cell -> cell == 2 ? Table.STAR : cell).toArray())
                .limit(random.nextInt(4)).toArray(long[][]::new);
    }

    private NoOverlap boxes(int count, int dimensions) {
        return new NoOverlap(lists(count, dimensions), lists(count, dimensions), dimensions, random.nextBoolean());
    }

    private static boolean allHold(Constraint[] constraints, Assignment point) {
        return Arrays.stream(constraints).allMatch(constraint -> constraint.check(point) == Constraint.HOLDS);
    }

    @Test
    void thePartsSayTheSame() {
        for (int round = 0; round < ROUNDS; round++) {
            int count = random.nextInt(4);
            int width = random.nextInt(4);
            for (Constraint whole : List.of(boxes(count, width), new AllDifferentLists(lists(count, width), width, rows(width)),
                    new AllEqual(list(count)), new Extension(list(width), rows(width), random.nextBoolean()),
                    Conjunction.of(Conjunction.of(new Intension(operand()), new Intension(operand())), new Intension(operand())))) {
                Constraint[] parts = whole.parts();
                assertTrue(Arrays.stream(parts).allMatch(Intension.class::isInstance));
                POINTS.forEach(point -> assertEquals(whole.check(point) == Constraint.HOLDS, allHold(parts, point)));
            }
        }
    }

    @Test
    void thereIsOnePartForEachPairUpToALimit() {
        Expression[] cell = {new Variable(0)};
        for (int n : new int[] {5, Pairs.MOST_TO_PAIR + 1}) {
            Expression[][] lists = Stream.generate(() -> cell).limit(n).toArray(Expression[][]::new);
            for (Constraint whole : List.of(new NoOverlap(lists, lists, 1, true), new AllDifferentLists(lists, 1, new long[0][]))) {
                assertEquals(n == 5 ? 10 : 1, whole.parts().length);
            }
        }
    }

    @Test
    void aGlobalInAConjunctionStaysWhole() {
        Constraint[] both = {new AllDifferent(list(3)), new AllEqual(list(3))};
        assertArrayEquals(both, Conjunction.of(both[0], both[1]).parts());
    }

    @Test
    void aChannelBetweenEquallyLongListsIsItsConverse() {
        int solutions = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Channel channel = new Channel(list(2), random.nextInt(2), list(2), random.nextInt(2));
            Constraint[] implied = channel.implied(BOX);
            assertSame(channel.right, ((Channel) implied[0]).left);
            for (Assignment point : POINTS) {
                assertEquals(channel.check(point) == Constraint.HOLDS, allHold(implied, point));
                solutions += channel.check(point);
            }
        }
        assertTrue(solutions > 0);
        assertEquals(0, new Channel(list(2), 0, list(3), 0).implied(BOX).length);
    }

    @Test
    void rectanglesThatAreApartFitSideBySide() {
        for (int round = 0; round < ROUNDS; round++) {
            NoOverlap boxes = boxes(3 + random.nextInt(2), 2);
            Constraint[] implied = boxes.implied(BOX);
            assertEquals(2, Arrays.stream(implied).filter(Cumulative.class::isInstance).count());
            POINTS.forEach(point -> assertTrue(boxes.check(point) == Constraint.FAILS || allHold(implied, point)));
        }
    }

    @Test
    void theRoomRunsFromTheFirstEdgeToTheLast() {
        Expression[] origin = {new Variable(0), new Variable(1)};
        Expression[] size = {new Constant(2), new Constant(5)};
        NoOverlap boxes = new NoOverlap(new Expression[][] {origin, origin, origin}, new Expression[][] {size, size, size}, 2, false);
        // The 1 is for the line that all three must cross.
        assertEquals(List.of(8L, 1L, 5L), Arrays.stream(boxes.implied(BOX)).map(shadow -> ((Cumulative) shadow).limit.constant()).toList());
    }

    @Test
    void theFlagsOfTheValuesAddUpToTheirNumber() {
        for (int round = 0; round < ROUNDS; round++) {
            NValues count = new NValues(list(random.nextInt(6)), IntervalList.range(0, random.nextInt(3) - 1));
            Expression expansion = count.expanded(BOX);
            boolean total = POINTS.stream().allMatch(point -> count.evaluate(point) != Expression.UNDEFINED);
            assertEquals(total && count.list.length > 0, !(expansion instanceof NValues));
            POINTS.forEach(point -> assertEquals(count.evaluate(point), expansion.evaluate(point)));
        }
    }

    @Test
    void theFlagsAreFewAndKnowHowManyEntriesThereAre() {
        NValues count = new NValues(new Expression[] {new Variable(0), new Variable(1)}, IntervalList.empty());
        assertNotSame(count, count.expanded(BOX));
        assertEquals(2, count.expanded(BOX).range(BOX).high);
        assertSame(count, count.expanded(new Cube(Integer.MIN_VALUE, Integer.MAX_VALUE)));
    }
}
