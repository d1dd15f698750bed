package vouch.audit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import vouch.format.Format;
import vouch.model.Constraint;
import vouch.model.Var;

/** The kit on Choco's propagators, as the manual shows it. */
class ChocoTest {
    private static final Generator ALL_DIFFERENT = Generator.of(Format.XCSP3).only("allDifferent");

    /** Posts the one constraint of a case on its operands, and propagates. */
    private static Audit.Propagator choco(BiConsumer<Model, IntVar[]> post) {
        return model -> {
            Model choco = new Model();
            List<IntVar> vars = model.variables().stream().map(v -> choco.intVar(model.domain(v).values())).toList();
            post.accept(choco, model.constraints().get(0).operands().stream().map(v -> vars.get(((Var) v).index())).toArray(IntVar[]::new));
            try {
                choco.getSolver().propagate();
            } catch (ContradictionException failure) {
                return Optional.empty();
            }
            return Optional.of(vars.stream().map(v -> v.stream().toArray()).toList());
        };
    }

    @Test
    void allDifferentIsSound() {
        Audit.assertSound(ALL_DIFFERENT, 200, choco((choco, x) -> choco.allDifferent(x, "AC").post()));
    }

    @Test
    void allDifferentIsArcConsistentOnDistinctVariables() {
        Audit.assertArcConsistent(ALL_DIFFERENT, 200, choco((choco, x) -> {
            if (Stream.of(x).distinct().count() < x.length) {
                throw new UnsupportedOperationException();
            }
            choco.allDifferent(x, "AC").post();
        }));
    }

    @Test
    void lexHasAWrongSolutionWhenAVariableRepeats() {
        AssertionError fault = assertThrows(AssertionError.class, () -> Audit.assertEnumerates(
                Generator.of(Format.XCSP3).only("lex").singleConstraint(), 2000, model -> {
                    Model choco = new Model();
                    IntVar[] vars = model.variables().stream().map(v -> choco.intVar(model.domain(v).values())).toArray(IntVar[]::new);
                    for (Constraint each : model.constraints()) {
                        Constraint.Lex lex = (Constraint.Lex) each;
                        IntVar[] left = lex.left().stream().map(v -> vars[((Var) v).index()]).toArray(IntVar[]::new);
                        IntVar[] right = lex.right().stream().map(v -> vars[((Var) v).index()]).toArray(IntVar[]::new);
                        (lex.strict() ? choco.lexChainLess(left, right) : choco.lexChainLessEq(left, right)).post();
                    }
                    return choco.getSolver().streamSolutions().map(found -> Stream.of(vars).mapToInt(IntVar::getValue).toArray()).toList();
                }));
        // With assertions on, Choco checks the solution itself and throws.
        assertTrue(fault.getMessage().matches("(?s)(invalid solution|crash with InvalidSolution).*<lex>.*"), fault.getMessage());
    }
}
