package vouch.flat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vouch.model.Constraints.sum;

import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import vouch.model.Condition;
import vouch.model.Model;
import vouch.model.Var;
import vouch.search.finder.StandardFinders;

/** A sum in which a variable takes the place of the terms that it is the sum of. */
class SubstitutionsTest {
    @Test
    void theBoundsOfAPartReachTheWhole() {
        Model model = new Model();
        Var[] x = model.intVars("x", 3, 0, 9);
        Var part = model.intVar("part", 7, 9);
        model.post(sum(new long[] {1, 1, -1}, new Var[] {x[0], x[1], part}, Condition.eq(0)));
        model.post(sum(x, Condition.le(9)));
        StandardFinders finders = new StandardFinders(true);
        assertEquals("0123456789 0123456789 012 789", new Root(model, finders).propagated());
        assertEquals("0123456789 0123456789 0123456789 789", new Root(model, finders.filtered(false)).propagated());
    }

    @Test
    void noSolutionIsLostOrGained() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Model model = new Model();
            Var[] x = model.intVars("x", 5, -1, 2);
            long[] part = random.longs(3, -2, 3).toArray();
            long factor = random.nextInt(5) - 2;
            model.post(sum(new long[] {part[0], part[1], part[2], random.nextBoolean() ? 1 : -1}, new Var[] {x[0], x[1], x[2], x[3]},
                Condition.eq(random.nextInt(3))));
            int limit = random.nextInt(5) - 2;
            Condition[] conditions = {Condition.le(limit), Condition.lt(limit), Condition.ge(limit), Condition.gt(limit),
                Condition.eq(limit), Condition.ne(limit)};
            model.post(sum(LongStream.of(factor * part[0], factor * part[1], factor * part[2], 1).toArray(),
                new Var[] {x[0], x[1], x[2], x[4]}, conditions[seed % conditions.length]));
            PropagatorsTest.checkEveryWay(model, Strength.CHECK, false, seed);
        }
    }
}
