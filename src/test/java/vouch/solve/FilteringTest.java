package vouch.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vouch.model.Constraints.constants;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vouch.domain.IntervalList;
import vouch.format.Verification;
import vouch.model.Condition;
import vouch.model.Constraint;
import vouch.model.Constraints;
import vouch.model.Expr;
import vouch.model.Model;
import vouch.model.Operator;
import vouch.model.SetExpr;
import vouch.model.Var;

/** Whole runs that rest on filtering by counting and by energy. {@code -Dvouch.draws=N} tries more cases. */
class FilteringTest {
    private static final int DRAWS = Integer.getInteger("vouch.draws", 140);
    private static final int BILLION = 1_000_000_000;

    @TempDir
    private Path folder;

    @Test
    void learningFindsTheOptimumAndItsCertificateVerifies() throws IOException {
        for (int seed = 0; seed < DRAWS; seed++) {
            Model model = TightModels.withObjective(seed, 6 + seed % 3);
            Path certificate = folder.resolve("proof");
            try {
                Optional<BigInteger> best = LearningTest.frantic(model).seed(seed).certificate(certificate).solve().solution()
                    .flatMap(Solution::objective);
                assertTrue(Verification.of(model, certificate).isVerified());
                best.ifPresent(cost -> model.post(model.objective().orElseThrow().terms().get(0).lt(cost.longValueExact())));
                assertEquals(BigInteger.ZERO, new Solver(model).solutionLimit(1).count().count());
            } catch (ContradictionException | AssertionError e) {
                throw new AssertionError("seed " + seed + ": " + e.getMessage() + " in " + model.constraints(), e);
            }
        }
    }

    private Result settles(Model model, Status status, long mostFailures) throws IOException {
        Path certificate = folder.resolve("proof");
        Result result = new Solver(model).certificate(certificate).solve();
        assertEquals(status, result.status());
        assertTrue(result.statistics().failures() <= mostFailures, result.statistics()::toString);
        assertTrue(Verification.of(model, certificate).isVerified());
        return result;
    }

    private void hasOptimum(long optimum, Model model, long mostFailures) throws IOException {
        assertEquals(Optional.of(BigInteger.valueOf(optimum)),
            settles(model, Status.OPTIMUM, mostFailures).solution().orElseThrow().objective());
    }

    private void divisor(long optimum, int sign, int least, Function<Var, Expr> condition) throws IOException {
        Model model = new Model();
        Var d = model.intVar("d", least, BILLION);
        hasOptimum(optimum, sign > 0 ? model.post(condition.apply(d)).maximize(d) : model.post(condition.apply(d)).minimize(d), 200);
    }

    @Test
    void theBoundsOfADivisorFollowFromTheDividend() throws IOException {
        divisor(91, 1, 1, d -> Expr.of(91).mod(d).eq(0));
        divisor(-91, -1, -BILLION, d -> Expr.of(-91).mod(d).eq(0));
        divisor(599_999_999, 1, 1, d -> Expr.of(999_999_999).mod(d).eq(400_000_000));
        divisor(31_607, -1, 2, d -> Expr.of(31_607L * 31_627).mod(d).eq(0));
        divisor(333_333, 1, -BILLION, d -> Expr.of(1_000_000).div(d).eq(3));
        divisor(250_001, -1, 1, d -> Expr.of(-1_000_000).div(d).eq(-3));
    }

    @Test
    void aNumberOfValuesNeedsNoSearch() throws IOException {
        for (int max : new int[] {39, BILLION}) {
            Model model = new Model();
            settles(model.post(Constraints.nValues(model.intVars("x", 40, 0, max), Condition.eq(20))), Status.SATISFIABLE, 200);
        }
        Model model = new Model();
        Var[] x = IntStream.range(0, 40).mapToObj(i -> model.intVar("x" + i, 0, i < 25 ? 11 : 99)).toArray(Var[]::new);
        settles(model.post(Constraints.nValues(x, Condition.gt(12 + 15))), Status.UNSATISFIABLE, 1);
    }

    private static Model chain(int sets) {
        Model model = new Model();
        List<SetExpr.Flagged> s = IntStream.range(0, sets).mapToObj(k -> model.setVar("s" + k, IntervalList.range(1, 8))).toList();
        s.forEach(set -> model.post(Constraints.sum(set.flags().toArray(new Expr[0]), Condition.eq(4))));
        IntStream.range(1, sets).forEach(k -> model.post(new Constraint.SetComparison(s.get(k - 1), Constraint.SetTest.LT, s.get(k))));
        return model;
    }

    @Test
    void thereAreSeventySetsOfFourAmongEight() throws IOException {
        settles(chain(70), Status.SATISFIABLE, 200);
        settles(chain(71), Status.UNSATISFIABLE, 1);
    }

    @Test
    void aLongScheduleEndsWhenItsWorkIsDone() throws IOException {
        long[] lengths = LongStream.range(0, 150).map(i -> 1 + i % 7).toArray();
        long work = Arrays.stream(lengths).sum();
        Model model = new Model();
        Var[] starts = model.intVars("s", lengths.length, 0, (int) (2 * work));
        Var end = model.intVar("end", 0, (int) (2 * work));
        IntStream.range(0, lengths.length).forEach(i -> model.post(starts[i].plus(lengths[i]).le(end)));
        hasOptimum(work, model.post(Constraints.noOverlap(starts, constants(lengths))).minimize(end), 500);
    }

    @Test
    void hundredsOfRectanglesArePlacedWithNoSearch() throws IOException {
        Model model = new Model();
        model.post(new Constraint.NoOverlap(
            IntStream.range(0, 200).mapToObj(i -> List.<Expr>of(model.intVar("x" + i, 0, 99), model.intVar("y" + i, 0, 20))).toList(),
            IntStream.range(0, 200).mapToObj(i -> List.of(constants(1 + i % 3, 1 + i % 4))).toList(), false));
        settles(model, Status.SATISFIABLE, 0);
    }

    /** Two squares fit in a column, so the five take x = 0, 0, 2, 2 and 4. The rest lie elsewhere, and only make the constraint large. */
    @Test
    void aFewRectanglesAmongManyHaveTheirOptimum() throws IOException {
        Model model = new Model();
        Var[] x = model.intVars("x", 5, 0, 9);
        Var[] y = model.intVars("y", 5, 0, 3);
        model.post(new Constraint.NoOverlap(
            IntStream.range(0, 120).mapToObj(i -> i < 5 ? List.<Expr>of(x[i], y[i]) : List.of(constants(2L * i, 50))).toList(),
            Collections.nCopies(120, List.of(constants(2, 2))), false));
        hasOptimum(8, model.minimize(Expr.call(Operator.ADD, x)), 5000);
    }

    @Test
    void hundredsOfListsDifferWithNoSearch() throws IOException {
        for (int lists : new int[] {216, 217}) {
            Model model = new Model();
            model.post(new Constraint.AllDifferentLists(
                IntStream.range(0, lists).mapToObj(i -> List.<Expr>of(model.intVars("x" + i, 3, -2, 3))).toList(), new long[0][]));
            settles(model, lists <= 6 * 6 * 6 ? Status.SATISFIABLE : Status.UNSATISFIABLE, 1000);
        }
    }

    @Test
    void aCertificateSaysWhetherItsFlatProblemHasTheFilters() throws IOException {
        Model model = new Model();
        model.post(Constraints.noOverlap(model.intVars("s", 8, 0, 13), constants(2, 2, 2, 2, 2, 2, 2, 2)));
        Path certificate = folder.resolve("proof");
        assertTrue(Verification.of(model, Files.writeString(certificate, "v vouch 1 hall\nr\nc UNSAT\n")).isVerified());
        assertFalse(Verification.of(model, Files.writeString(certificate, "v vouch 1 hall_unfiltered\nr\nc UNSAT\n")).isVerified());
    }

    @Test
    void aBinTakesOneItemThatFillsMoreThanHalfOfIt() throws IOException {
        for (int bins : new int[] {20, 200}) {
            Model model = new Model();
            model.post(new Constraint.BinPacking(List.of(model.intVars("x", bins + 1, 0, bins - 1)),
                LongStream.rangeClosed(0, bins).map(i -> 51 + i % 10).toArray(), IntStream.range(0, bins).toArray(),
                Collections.nCopies(bins, Condition.le(100)), true));
            settles(model, Status.UNSATISFIABLE, 1);
        }
    }
}
