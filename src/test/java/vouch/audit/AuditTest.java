package vouch.audit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import vouch.domain.IntervalList;
import vouch.format.Format;
import vouch.model.Constraints;
import vouch.model.Model;
import vouch.model.Var;
import vouch.solve.Solution;
import vouch.solve.Solver;

class AuditTest {
    private static final Generator LESS = Generator.of(Format.FLATZINC).only("int_lt", "int_lin_le");

    private static void assertFails(String start, Executable assertion) {
        String message = assertThrows(AssertionError.class, assertion).getMessage();
        assertTrue(message.startsWith(start), message);
    }

    private static List<int[]> all(Model model) {
        return new Solver(model).solutions().map(Solution::assignment).toList();
    }

    /** For a single constraint, arc consistency keeps exactly the values of the solutions. */
    private static Optional<List<int[]>> projections(Model model) {
        List<int[]> solutions = Oracle.of(model).solutions();
        return Optional.of(IntStream.range(0, model.variables().size())
                .mapToObj(i -> solutions.stream().mapToInt(solution -> solution[i]).distinct().toArray()).toList());
    }

    private static Optional<List<int[]>> untouched(Model model) {
        return Optional.of(model.variables().stream().map(variable -> model.domain(variable).values()).toList());
    }

    @Test
    void theOracleOfDomainsAgreesWithTheOracleOfSolutions() {
        Generator all = Generator.of(Format.XCSP3);
        Audit.assertArcConsistent(all, all.families().size(), AuditTest::projections);
        assertFails("unsupported value", () -> Audit.assertArcConsistent(LESS, 20, AuditTest::untouched));
    }

    @Test
    void aWeakPropagatorIsSoundAndAnEagerOneIsNot() {
        Audit.assertSound(LESS, 20, model -> Oracle.of(model).solutions().isEmpty() ? Optional.empty() : untouched(model));
        assertFails("false failure", () -> Audit.assertSound(LESS, 20, model -> Optional.empty()));
        assertFails("lost value", () -> Audit.assertSound(LESS, 20, model -> projections(model)
                .map(domains -> domains.stream().map(values -> IntStream.of(values).limit(1).toArray()).toList())));
    }

    @Test
    void solversAreHeldToEverySolutionAndToTheBest() {
        Audit.assertEnumerates(LESS, 20, AuditTest::all);
        Audit.assertSolves(LESS, 40, model -> new Solver(model).solve().solution().map(Solution::assignment));
        assertFails("lost solution", () -> Audit.assertEnumerates(LESS, 20, model -> all(model).stream().skip(1).toList()));
        assertFails("wrong optimum", () -> Audit.assertSolves(LESS, 100, model -> Oracle.of(model).solutions().stream().findFirst()));
        assertFails("crash with IllegalStateException", () -> Audit.assertEnumerates(LESS, 1, model -> {
            throw new IllegalStateException();
        }));
        assertFails("none of the 3 cases", () -> Audit.assertEnumerates(LESS, 3, model -> {
            throw new UnsupportedOperationException();
        }));
    }

    @Test
    void shrinkingKeepsOnlyWhatTheFailureNeeds() {
        Case large = Generator.of(Format.XCSP3).only("intension-mod").generate(0);
        Model small = Shrinker.shrink(large, each -> each.text().contains("mod(")).model();
        assertEquals(1, small.constraints().size());
        assertTrue(small.variables().stream().allMatch(variable -> small.domain(variable).isSingleton()));
    }

    /** Too many assignments to try, so the supports come from the solver. */
    @Test
    void aLargeConstraintIsMadeArcConsistentToo() {
        Model model = new Model();
        Var[] x = model.intVars("x", 9, 1, 9);
        model.post(Constraints.allDifferent(x)).post(x[0].le(2)).post(x[1].le(2));
        List<IntervalList> domains = Oracle.arcConsistent(model).orElseThrow();
        assertEquals(List.of(IntervalList.range(1, 2), IntervalList.range(3, 9)), List.of(domains.get(1), domains.get(8)));
    }
}
