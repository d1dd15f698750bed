package vouch.search.local;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vouch.engine.SolutionSearch;
import vouch.engine.TrailedStore;
import vouch.flat.FlatProblem;
import vouch.flat.Flattening;
import vouch.model.Evaluator;
import vouch.model.Expr;
import vouch.model.Model;
import vouch.model.Var;
import vouch.search.finder.StandardFinders;
import vouch.search.heuristic.Heuristics;
import vouch.solve.copy.NetworkCopy;

/** The walk only chooses, so a fault in it would show in no answer. These tests ask that it does its job. */
class AnnealingTest {
    private static final long TICKS = 3_000_000;
    private static final int ITEMS = 30;

    private static FlatProblem flatten(Model model) {
        NetworkCopy copy = NetworkCopy.of(model);
        return Flattening.into(TrailedStore.create(), copy.network(), copy.objective(), StandardFinders.forLearning(true));
    }

    /** The values of the flat problem in which the model's variables are all 0. */
    private static int[] zeros(Model model) {
        FlatProblem flat = flatten(model);
        model.variables().forEach(x -> flat.store.fix(x.index(), 0));
        SolutionSearch search = SolutionSearch.solutions(flat.store, flat.propagation, Heuristics.free(0, () -> { }), 0);
        assertTrue(search.next());
        return search.solution();
    }

    /** Returns the values of the model's variables, or null. */
    private static int[] improve(Model model, int[] pool, long seed) {
        int[] start = zeros(model);
        int[] found = new Annealing(flatten(model), pool, seed, () -> { })
                .improve(start, Evaluator.objective(model, new int[ITEMS]).orElseThrow().longValueExact(), TICKS);
        return found == null ? null : Arrays.copyOf(found, ITEMS);
    }

    /** All ones is the only solution that beats all zeros. One step changes too few values to reach it, and a single one costs more. */
    @Test
    void itLeavesALocalOptimum() {
        Model model = new Model();
        Var[] x = model.intVars("x", ITEMS, 0, 1);
        Expr changes = Expr.sum(IntStream.range(1, ITEMS).mapToObj(i -> x[i].ne(x[i - 1])).toArray(Expr[]::new));
        model.minimize(changes.times(ITEMS).minus(Expr.sum(x)));
        int[] ones = IntStream.range(0, ITEMS).map(i -> 1).toArray();
        assertArrayEquals(ones, improve(model, IntStream.range(0, ITEMS).toArray(), 0));
    }

    @Test
    void whatItFindsIsABetterSolution() {
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            Model model = new Model();
            Var[] x = model.intVars("x", ITEMS, 0, seed % 2 == 0 ? 3 : 100_000);
            model.post(Expr.sum(random.longs(ITEMS, 1, 9).toArray(), x).le(40));
            model.minimize(Expr.sum(random.longs(ITEMS, -9, 3).toArray(), x));
            int[] found = improve(model, IntStream.range(0, ITEMS - seed).toArray(), seed);
            assertNotNull(found, "seed " + seed);
            assertEquals(Optional.empty(), Evaluator.violation(model, found));
            assertTrue(Evaluator.objective(model, found).orElseThrow().signum() < 0);
        }
    }

    @Test
    void itEndsWithNothingAtTheOptimumOrWithNoVariableToMove() {
        Model model = new Model();
        model.minimize(Expr.sum(model.intVars("x", ITEMS, 0, 5)));
        assertNull(improve(model, IntStream.range(0, ITEMS).toArray(), 0));
        assertNull(improve(model, new int[0], 0));
    }
}
