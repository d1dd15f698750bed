package vouch.search.split;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vouch.engine.TrailedStore;
import vouch.flat.FlatProblem;
import vouch.flat.Flattening;
import vouch.model.Model;
import vouch.model.Var;
import vouch.search.finder.StandardFinders;
import vouch.solve.copy.NetworkCopy;

/** Any split gives the right count. These tests ask for a useful one. */
class LookaheadTest {
    private static Lookahead of(Model model) {
        FlatProblem flat = Flattening.into(TrailedStore.create(), NetworkCopy.of(model).network(), null, new StandardFinders(true));
        return new Lookahead(flat, model.variables().size(), () -> { });
    }

    @Test
    void queensAreSplitOnTheRowThatAttacksMostSquares() {
        Model model = new Model();
        Var[] q = model.intVars("q", 9, 1, 9);
        for (int i = 0; i < q.length; i++) {
            for (int j = 0; j < i; j++) {
                model.post(q[i].ne(q[j])).post(q[i].dist(q[j]).ne(i - j));
            }
        }
        List<Cube> leaves = of(model).split(2);
        assertEquals(9, leaves.size());
        assertTrue(leaves.stream().allMatch(cube -> cube.part.variable == 4));
    }

    @Test
    void noPartIsSpentOnAVariableThatPropagationDecides() {
        Model model = new Model();
        Var[] x = model.intVars("x", 40, 0, 1);
        IntStream.range(1, 30).forEach(i -> model.post(x[i].eq(x[0])));
        List<Cube> leaves = of(model).split(16);
        assertEquals(16, leaves.size());
        assertTrue(leaves.stream().allMatch(cube -> cube.part.variable >= 30));
    }

    @Test
    void aWideDomainIsCutIntoRanges() {
        Model model = new Model();
        model.post(model.intVar("x", Integer.MIN_VALUE, Integer.MAX_VALUE).lt(model.intVar("y", Integer.MIN_VALUE, Integer.MAX_VALUE)));
        int parts = of(model).split(8).size();
        assertTrue(8 <= parts && parts <= 11, parts + " parts");
    }

    @Test
    void aProblemWithNothingToSplitStaysWhole() {
        Model model = new Model();
        Var x = model.intVar("x", 1, 3);
        for (Model whole : List.of(model.copy().post(x.eq(2)), model.copy().post(x.gt(5)))) {
            Lookahead plan = of(whole);
            assertEquals(List.of(plan.root), plan.split(8));
        }
    }
}
