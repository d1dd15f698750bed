package vouch.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static vouch.network.Constraint.FAILS;
import static vouch.network.Constraint.HOLDS;
import static vouch.network.Constraint.UNDECIDED;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vouch.domain.IntervalList;

/** Tabulation is only as fast as a check is early. In these lists, {@code OPEN} stands for a variable with no value yet. */
class EarlyVerdictTest {
    private static final int OPEN = -99;
    private static final Assignment NONE = variable -> Assignment.UNKNOWN;
    private static final Expression BY_ZERO = new Binary(Binary.DIV, new Constant(1), new Constant(0));

    @Test
    void aRepeatFailsAtOnce() {
        assertEquals(FAILS, new AllDifferent(list(1, OPEN, 1)).check(NONE));
        assertEquals(FAILS, new AllDifferentExcept(list(1, OPEN, 1), IntervalList.of(0)).check(NONE));
        assertEquals(UNDECIDED, new AllDifferentExcept(list(0, OPEN, 0), IntervalList.of(0)).check(NONE));
        assertEquals(FAILS, new AllDifferentLists(new Expression[][] {list(1), list(OPEN), list(1)}, 1, new long[0][]).check(NONE));
        assertEquals(FAILS, new AllEqual(list(1, OPEN, 2)).check(NONE));
    }

    @Test
    void aPrefixSettlesAnOrder() {
        assertEquals(FAILS, new Lex(list(2, OPEN), list(1, OPEN), false).check(NONE));
        assertEquals(HOLDS, new Lex(list(1, OPEN), list(2, OPEN), true).check(NONE));
        assertEquals(FAILS, new Precedence(list(2, OPEN), new int[] {1, 2}, false).check(NONE));
        assertEquals(FAILS, new Regular(list(7, OPEN), 0, new boolean[] {true}, new int[1], new int[1], new int[1]).check(NONE));
    }

    @Test
    void aBadIndexFailsAtOnce() {
        assertEquals(FAILS, new Channel(list(1, OPEN), 0, list(OPEN, 1), 0).check(NONE));
        assertEquals(FAILS, new Circuit(list(1, OPEN, 1), 0).check(NONE));
        assertEquals(FAILS, new Circuit(list(1, OPEN, 3), 0).check(NONE));
        assertEquals(5, new Element(list(OPEN, 5), new Constant(2), 1).evaluate(NONE));
    }

    @Test
    void twoPlacedTasksCanClash() {
        assertEquals(FAILS, new Cumulative(list(OPEN, 0, 1), list(2, 2, 2), list(0, 1, 1), new Constant(1)).check(NONE));
        assertEquals(UNDECIDED, new Cumulative(list(OPEN, 0, 1), list(2, 2, 2), list(-1, 1, 1), new Constant(1)).check(NONE));
        Expression[][] origins = {list(0), list(OPEN), list(1)};
        assertEquals(FAILS, new NoOverlap(origins, new Expression[][] {list(2), list(2), list(2)}, 1, true).check(NONE));
    }

    @Test
    void aNegativeHeightCanHideAnOverloadAtAnEnd() {
        assertEquals(FAILS, new Cumulative(list(0, 0), list(1, 2), list(-1, 2), new Constant(1)).check(NONE));
        assertEquals(HOLDS, new Cumulative(list(0, 0), list(2, 2), list(-1, 2), new Constant(1)).check(NONE));
    }

    @Test
    void twoCyclesAreNoCircuit() {
        assertEquals(FAILS, new Circuit(list(1, 0, 3, 2), 0).check(NONE));
        assertEquals(HOLDS, new Circuit(list(4, 2, 1, 5, 3), 1).check(NONE));
    }

    @Test
    void oneOperandCanSettleAConnective() {
        assertEquals(HOLDS, new Disjunction(list(OPEN, 1), list(OPEN)).check(NONE));
        assertEquals(0, new Logic(Logic.AND, new Variable(0), new Constant(0)).evaluate(NONE));
        assertEquals(1, new Logic(Logic.IMP, new Constant(0), new Variable(0)).evaluate(NONE));
        assertEquals(Expression.UNDEFINED, new Binary(Binary.ADD, new Variable(0), BY_ZERO).evaluate(NONE));
        assertEquals(0, new Comparison(new Variable(0), Relation.NE, BY_ZERO).evaluate(NONE));
    }

    @Test
    void allDifferentSplitsIntoPairsUpToALimit() {
        assertArrayEquals(new int[][] {{0, 1}, {0, 2}, {1, 2}},
                Arrays.stream(different(3).parts()).map(Constraint::scope).toArray(int[][]::new));
        assertEquals(Intension.class, different(2).parts()[0].getClass());
        assertEquals(1000 * 999 / 2, different(1000).parts().length);
        AllDifferent large = different(1001);
        assertArrayEquals(new Constraint[] {large}, large.parts());
    }

    private static AllDifferent different(int size) {
        return new AllDifferent(IntStream.range(0, size).mapToObj(Variable::new).toArray(Expression[]::new));
    }

    private static Expression[] list(int... entries) {
        return Arrays.stream(entries).mapToObj(entry -> entry == OPEN ? new Variable(0) : new Constant(entry)).toArray(Expression[]::new);
    }
}
