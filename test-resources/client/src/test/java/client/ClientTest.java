package client;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import vouch.audit.Audit;
import vouch.audit.Generator;
import vouch.format.Format;
import vouch.model.Constraints;
import vouch.model.Model;
import vouch.solve.Solution;
import vouch.solve.Solver;

class ClientTest {
    private static final Generator CASES = Generator.of(Format.XCSP3).only("allDifferent*").withoutObjectives();

    private static List<int[]> solutions(Model model) {
        return new Solver(model).solutions().map(Solution::assignment).toList();
    }

    @Test
    void solvesAModel() {
        Model model = new Model();
        model.post(Constraints.allDifferent(model.intVars("x", 4, 1, 4)));
        assertEquals(24, solutions(model).size());
    }

    @Test
    void theAuditKitPassesARightSolverAndCatchesAWrongOne() {
        Audit.assertEnumerates(CASES, 20, ClientTest::solutions);
        assertThrows(AssertionError.class, () -> Audit.assertEnumerates(CASES, 20, model -> solutions(model).stream().skip(1).toList()));
    }
}
