package vouch.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vouch.model.Condition;
import vouch.model.Constraints;
import vouch.model.Expr;
import vouch.model.Model;
import vouch.model.Operator;
import vouch.model.Search;
import vouch.model.Var;
import vouch.search.learning.Tuning;
import vouch.solve.copy.Draws;

/**
 * The learning search against depth-first search, with constant restarts, a tiny store of nogoods, and a kernel that must reach each
 * nogood by its steps alone. {@code -Dvouch.draws=N} tries more cases.
 */
public class LearningTest {
    static final Tuning FRANTIC = new Tuning(1, 5, 2000, true, false, 0);
    private static final int DRAWS = Integer.getInteger("vouch.draws", 400);

    /** A solver that always learns, and is at its most restless. */
    public static Solver frantic(Model model) {
        return new Solver(model).tune(FRANTIC);
    }

    /** A model of a few constraints, half of them of one family, with a sum to minimise. */
    static Model small(int seed) {
        Draws draws = new Draws(new Random(7919L * seed));
        PlantedModels random = new PlantedModels(draws, 8 + draws.below(8), 4 + draws.below(4), seed % 5 == 0);
        for (int k = 4 + draws.below(12); k > 0; k--) {
            random.post(draws.oneIn(2) ? seed % random.families() : draws.below(random.families()));
        }
        Model model = random.model().minimize(random.total());
        if (draws.oneIn(2)) {
            model.addSearch(new Search(model.variables(), draws.among(List.of(Search.Pick.values())),
                    draws.among(List.of(Search.Branch.values()))));
        }
        return model;
    }

    @Test
    void eachOptimumIsOneThatDepthFirstSearchCannotBeat() {
        long conflicts = IntStream.range(0, DRAWS).mapToLong(seed -> checkOptimum(small(seed), seed)).sum();
        assertTrue(conflicts > 5L * DRAWS, "only " + conflicts + " conflicts");
    }

    @Test
    void soIsEachWhereClausesHaveReplacedPropagators() {
        long conflicts = IntStream.range(0, DRAWS / 2).mapToLong(seed -> checkOptimum(LookupModels.of(seed), seed)).sum();
        assertTrue(conflicts > 2L * DRAWS, "only " + conflicts + " conflicts");
    }

    @Test
    void soIsEachAfterThousandsOfConflicts() {
        long most = 0;
        for (int seed = 0; seed < DRAWS / 50; seed++) {
            Draws draws = new Draws(new Random(seed));
            PlantedModels random = new PlantedModels(draws, 10, 5, false);
            for (int k = 0; k < 6; k++) {
                random.post(draws.below(random.families()));
            }
            // Sums that must each come near a target leave propagation little to do.
            Expr miss = Expr.call(Operator.ADD, IntStream.range(0, 6)
                .mapToObj(row -> Expr.call(Operator.DIST, random.total(), Expr.of(draws.below(20)))).toArray(Expr[]::new));
            most = Math.max(most, checkOptimum(random.model().minimize(miss), seed));
        }
        assertTrue(most > 1000, "only " + most + " conflicts");
    }

    private static long checkOptimum(Model model, int seed) {
        try {
            Result result = frantic(model).freeSearch(seed % 3 > 0).seed(seed).solve();
            assertEquals(Status.OPTIMUM, result.status());
            long optimum = result.solution().orElseThrow().objective().orElseThrow().longValueExact();
            model.post(model.objective().orElseThrow().terms().get(0).lt(optimum));
            assertEquals(BigInteger.ZERO, new Solver(model).freeSearch(true).solutionLimit(1).count().count());
            return result.statistics().failures();
        } catch (ContradictionException | AssertionError e) {
            throw new AssertionError("seed " + seed + ": " + model.constraints(), e);
        }
    }

    @Test
    void clausesNearTheThresholdAreDecidedAsDepthFirstSearchDecidesThem() {
        for (int seed = 0; seed < DRAWS / 40; seed++) {
            Random random = new Random(seed);
            Model model = new Model();
            Var[] x = model.intVars("x", 100, 0, 1);
            for (int c = 0; c < 426; c++) {
                model.post(Expr.call(Operator.OR, random.ints(3, 0, x.length).mapToObj(i -> x[i].eq(random.nextInt(2)))
                    .toArray(Expr[]::new)));
            }
            assertEquals(new Solver(model).solutionLimit(1).count().status(), frantic(model).solve().status(), "seed " + seed);
        }
    }

    @Test
    void aCycleThatADecisionClosesCostsNoStepForEachValue() {
        Model model = new Model();
        Var closed = model.intVar("closed", 0, 1);
        Var[] x = model.intVars("x", 3, 0, 1_000_000_000);
        model.post(x[0].lt(x[1]));
        model.post(x[1].times(2).lt(x[2].times(2).plus(closed)));
        model.post(closed.eq(0).implies(x[2].le(x[0])));
        model.addSearch(new Search(List.of(closed), Search.Pick.INPUT_ORDER, Search.Branch.MIN));
        Result result = frantic(model).solve();
        assertEquals(1, result.solution().orElseThrow().value(closed));
        assertTrue(result.statistics().propagations() < 10_000, result.statistics()::toString);
    }

    @Test
    void anObjectiveOverABillionValuesIsReachedInFewSteps() {
        Model model = new Model();
        Var[] x = model.intVars("x", 2, 0, 1_000_000_000);
        model.post(x[0].plus(x[1]).le(1_500_000_000));
        Result result = frantic(model.maximize(x[0])).solve();
        assertEquals(1_000_000_000, result.solution().orElseThrow().value(x[0]));
        assertTrue(result.count().intValue() < 200, result.count()::toString);
    }

    @Test
    void depthFirstSearchTakesOverWhereNogoodsOnlyRepeatTheDecisions() {
        Random random = new Random(1);
        Model model = new Model();
        Var[] x = model.intVars("x", 20, 0, 1);
        for (int row = 0; row < 3; row++) {
            long[] weights = random.longs(x.length, 1, 100).toArray();
            model.post(Constraints.sum(weights, x, Condition.eq(Arrays.stream(weights).sum() / 2)));
        }
        Result result = new Solver(model).solve();
        assertEquals(Status.UNSATISFIABLE, result.status());
        assertEquals(Duration.ZERO, result.statistics().kernelTime());
        assertEquals(Status.UNSATISFIABLE, frantic(model).solve().status());
    }

    @Test
    void soItDoesWhereTheyAreShortButOfNoUse() {
        Model model = new Model();
        Var[] pigeons = model.intVars("p", 11, 1, 10);
        IntStream.range(0, pigeons.length).forEach(i -> IntStream.range(0, i).forEach(j -> model.post(pigeons[j].ne(pigeons[i]))));
        model.addSearch(new Search(model.variables(), Search.Pick.INPUT_ORDER, Search.Branch.MIN));
        Result result = new Solver(model).solve();
        assertEquals(Status.UNSATISFIABLE, result.status());
        assertEquals(Duration.ZERO, result.statistics().kernelTime());
    }

    @Test
    void aRefutationNamesTheConstraintsThatItUsed() {
        Model model = new Model();
        Var[] x = model.intVars("x", 6, 0, 1);
        model.post(x[3].ne(x[4]));
        model.post(x[0].ne(x[1]));
        model.post(x[1].ne(x[2]));
        model.post(x[4].ne(x[5]));
        model.post(x[2].ne(x[0]));
        Run run = new Solver(model).start(Goal.BEST);
        run.finish();
        assertEquals("{1, 2, 4}", run.usedConstraints().orElseThrow().toString());
    }
}
