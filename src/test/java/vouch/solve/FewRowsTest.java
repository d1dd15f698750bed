package vouch.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vouch.model.Constraints.allDifferent;
import static vouch.model.Constraints.count;
import static vouch.model.Constraints.nValues;
import static vouch.model.Constraints.sum;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import vouch.domain.IntervalList;
import vouch.model.Condition;
import vouch.model.Expr;
import vouch.model.Model;
import vouch.model.Operator;
import vouch.model.Var;

/** The reference solver takes a constraint by the number of its rows. Each one here has at least a hundred million tuples. */
class FewRowsTest {
    private final Model model = new Model();

    private void assertCount(long expected) {
        assertEquals(BigInteger.valueOf(expected), new Solver(model).use(Solver.Kind.REFERENCE).count().count());
    }

    private Var[] letters() {
        Var[] sendmory = model.intVars("letter", 8, 0, 9);
        model.post(allDifferent(sendmory)).post(sendmory[0].ne(0)).post(sendmory[4].ne(0));
        return sendmory;
    }

    private static Expr word(Var[] sendmory, String text) {
        Expr number = Expr.of(0);
        for (char letter : text.toCharArray()) {
            number = number.times(10).plus(sendmory["SENDMORY".indexOf(letter)]);
        }
        return number;
    }

    @Test
    void sendMoreMoneyAsASum() {
        model.post(sum(new long[] {1000, 91, -90, 1, -9000, -900, 10, -1}, letters(), Condition.eq(0)));
        assertCount(1);
    }

    @Test
    void sendMoreMoneyAsAnExpression() {
        Var[] letters = letters();
        model.post(word(letters, "SEND").plus(word(letters, "MORE")).eq(word(letters, "MONEY")));
        assertCount(1);
    }

    @Test
    void twoOfFortyBits() {
        model.post(sum(model.intVars("x", 40, 0, 1), Condition.eq(2)));
        assertCount(40 * 39 / 2);
    }

    @Test
    void allButOneEntryHaveTheValue() {
        model.post(count(model.intVars("x", 20, 0, 4), 3, Condition.ge(19)));
        assertCount(1 + 20 * 4);
    }

    @Test
    void oneValueInAll() {
        model.post(nValues(model.intVars("x", 12, 0, 9), Condition.le(1)));
        assertCount(10);
    }

    @Test
    void aSmallMaximum() {
        model.post(Expr.fold(Operator.MAX, List.of(model.intVars("x", 8, 0, 99))).le(1));
        assertCount(1 << 8);
    }

    @Test
    void threeFactorsOfAThousand() {
        Var[] x = model.intVars("x", 3, 1, 1000);
        model.post(x[0].times(x[1]).times(x[2]).eq(1000));
        assertCount(10 * 10);
    }

    @Test
    void aFewValuesOfAHugeDomain() {
        Var x = model.intVar("x", Integer.MIN_VALUE, Integer.MAX_VALUE);
        model.post(x.abs().le(2).or(x.in(IntervalList.of(Integer.MAX_VALUE))));
        assertCount(6);
    }
}
