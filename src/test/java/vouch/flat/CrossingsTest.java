package vouch.flat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vouch.model.Constraint;
import vouch.model.Expr;
import vouch.model.Model;
import vouch.model.Var;
import vouch.search.finder.StandardFinders;

/** Rectangles that are sure to cross one line. */
class CrossingsTest {
    @Test
    void threeThatCrossALineNeedRoomForAllOnIt() {
        Model model = new Model();
        Var[] x = model.intVars("x", 3, 0, 3);
        model.post(new Constraint.NoOverlap(IntStream.range(0, 3).mapToObj(k -> List.of(x[k], Expr.of(k))).toList(),
            Collections.nCopies(3, List.of(Expr.of(2), Expr.of(3))), false));
        assertEquals("fails", new Root(model, new StandardFinders(true)).propagated());
    }

    @Test
    void noSolutionIsLost() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            Model model = new Model();
            Var[] x = model.intVars("x", 4, 0, 3);
            Var[] shifts = model.intVars("shift", 2, 0, 1);
            model.post(new Constraint.NoOverlap(
                IntStream.range(0, 4).mapToObj(k -> List.of(x[k], k == 0 ? shifts[0] : Expr.of(random.nextInt(3)))).toList(),
                IntStream.range(0, 4).mapToObj(k -> List.of(Expr.of(random.nextInt(8) / 3), k == 1 ? shifts[1].plus(1)
                    : Expr.of(1 + random.nextInt(3)))).toList(), seed % 2 == 0));
            PropagatorsTest.checkEveryWay(model, Strength.CHECK, false, seed);
        }
    }
}
