package vouch.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import vouch.domain.Representation;
import vouch.kernel.Conclusion;
import vouch.kernel.Part;
import vouch.model.Condition;
import vouch.model.Constraint;
import vouch.model.Model;
import vouch.model.Search;
import vouch.model.Var;
import vouch.search.learning.Tuning;

/** Each test plays a driver that makes a mistake, and the mistake must not become an answer. */
class FindingsTest {
    private final Model model = new Model();
    private final Var x = model.intVar("x", 1, 4);

    private static Findings findings(Model model, Goal goal) {
        Options options = new Options(Solver.Kind.FAST, Solver.ArcConsistency.AC3, Solver.Encoding.HIDDEN, Representation.INTERVALS, 0,
                false, false, Set.of(), Tuning.standard(), null, null, null, 1);
        return new Findings(model, goal, options, new Stopwatch(Long.MAX_VALUE), new RunListener() { });
    }

    private static DepthFirst search(FastProblem problem, Part part) {
        return new DepthFirstBackend(problem, () -> { }, part).authority();
    }

    private static DepthFirst atFirstSolution(Findings findings) {
        DepthFirst search = search(new FastProblem(findings.task), new Part());
        assertTrue(search.next());
        findings.accept(search);
        return search;
    }

    private static PartCount counted(FastProblem problem, Part part) {
        DepthFirst search = search(problem, part);
        while (search.next()) {
            assertTrue(search.subtotal().count > 0);
        }
        return PartCount.of(search);
    }

    private static Result result(Findings findings) {
        return findings.result(List.of(), new Statistics(Backend.Effort.NONE, Duration.ZERO));
    }

    private static void assertRefused(String why, Executable mistake) {
        String message = assertThrows(ContradictionException.class, mistake).getMessage();
        assertTrue(message.contains(why), message);
    }

    @Test
    void aRefutationOfAnotherModelIsRefused() {
        Findings findings = findings(model, Goal.BEST);
        DepthFirst other = search(new FastProblem(findings(model.copy().post(x.gt(9)), Goal.BEST).task), new Part());
        assertFalse(other.next());
        assertRefused("another question", () -> findings.conclude(other));
    }

    @Test
    void aPartWithNoSolutionIsNoRefutation() {
        Findings findings = findings(model, Goal.BEST);
        DepthFirst above = search(new FastProblem(findings.task), new Part(new Part(), 0, 4, true));
        assertFalse(above.next());
        findings.conclude(above);
        assertEquals(Status.UNKNOWN, result(findings).status());
    }

    @Test
    void theBestOfAPartIsNoOptimum() {
        Findings findings = findings(model.minimize(x), Goal.BEST);
        DepthFirst upper = search(new FastProblem(findings.task), new Part(new Part(), 0, 2, true));
        while (upper.next()) {
            findings.accept(upper);
            findings.passOn();
        }
        findings.conclude(upper);
        assertEquals(Status.SATISFIABLE, result(findings).status());
        assertEquals(Optional.empty(), result(findings).bound());
    }

    @Test
    void aListCannotRepeatASolution() {
        Findings findings = findings(model, Goal.ALL);
        DepthFirst search = atFirstSolution(findings);
        findings.passOn();
        assertRefused("count", () -> findings.accept(search));
    }

    @Test
    void aListCannotSkipASolution() {
        Findings findings = findings(model, Goal.ALL);
        DepthFirst search = atFirstSolution(findings);
        findings.passOn();
        assertTrue(search.next() && search.next());
        assertRefused("count", () -> findings.accept(search));
    }

    @Test
    void aSolutionCannotBeKeptFromTheCaller() {
        Findings findings = findings(model, Goal.ALL);
        DepthFirst search = atFirstSolution(findings);
        assertTrue(search.next());
        assertRefused("not passed on", () -> findings.accept(search));
    }

    @Test
    void twoSearchesCannotShareAList() {
        Findings findings = findings(model, Goal.ALL);
        atFirstSolution(findings);
        findings.passOn();
        DepthFirst second = search(new FastProblem(findings.task), new Part());
        assertTrue(second.next() && second.next());
        assertRefused("took turns", () -> findings.accept(second));
    }

    @Test
    void anOptimumMustBeTheLastSolutionGiven() {
        model.addSearch(new Search(List.of(x), Search.Pick.INPUT_ORDER, Search.Branch.MIN));
        Findings findings = findings(model.maximize(x), Goal.BEST);
        DepthFirst search = atFirstSolution(findings);
        while (search.next()) {
            assertTrue(search.solution()[0] > 1);
        }
        assertRefused("optimum", () -> findings.conclude(search));
    }

    @Test
    void aSearchThatWasCutOffCannotGoOn() {
        for (int k = 0; k < 200; k++) {
            model.boolVar("b" + k);
        }
        AtomicBoolean armed = new AtomicBoolean();
        DepthFirst search = new DepthFirstBackend(new FastProblem(findings(model, Goal.ALL).task), () -> {
            if (armed.getAndSet(false)) {
                throw new Stopwatch.Stopped("planted");
            }
        }, new Part()).authority();
        armed.set(true);
        assertThrows(Stopwatch.Stopped.class, search::next);
        assertRefused("cut off", search::next);
        assertRefused("no solution", search::solution);
    }

    @Test
    void aCountIsExactOnlyIfBothHalvesWereSearched() {
        FastProblem problem = new FastProblem(findings(model.post(x.ne(2)), Goal.COUNT).task);
        Part whole = new Part();
        Part upper = new Part(whole, 0, 2, true);
        PartCount lower = counted(problem, new Part(whole, 0, 2, false));
        Conclusion both = lower.plus(counted(problem, upper)).conclusion(1);
        assertTrue(both.countIsExact && both.count == 3);
        assertFalse(lower.conclusion(1).countIsExact || lower.plus(PartCount.unsearched(problem, upper)).conclusion(1).countIsExact);
        assertRefused("belong together", () -> lower.plus(lower));
        assertRefused("belong together", () -> lower.plus(PartCount.unsearched(new FastProblem(problem.task), upper)));
    }

    @Test
    void aJudgeTakesOnlySolutionsAndWorksOutTheirCost() {
        Judge judge = new Judge(new FastProblem(findings(model.post(x.ne(2)).maximize(x.times(5)), Goal.BEST).task));
        assertFalse(judge.confirms(new int[] {2}) || judge.confirms(new int[] {5}) || judge.confirms(new int[0]));
        assertTrue(judge.confirms(new int[] {3}));
        assertEquals(OptionalLong.of(-15), judge.cost());
        assertEquals(Conclusion.SATISFIABLE, judge.conclusion(1).status);
    }

    @Test
    void aLearnedSolutionIsConfirmedThoughANumberPasses64Bits() {
        Var y = model.intVar("y", 2_000_000_000, 2_000_000_003);
        model.post(new Constraint.Sum(new long[] {1L << 40, -(1L << 40)}, List.of(y, y.minus(x)), Condition.eq(3L << 40))).maximize(y);
        assertFalse(new Judge(new FastProblem(findings(model, Goal.BEST).task)).confirms(new int[] {3, 2_000_000_003}));
        Result result = new Solver(model).threads(2).solve();
        assertEquals(Status.OPTIMUM, result.status());
        assertEquals("x = 3, y = 2000000003", result.solution().orElseThrow().toString());
    }
}
