package vouch.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import vouch.flat.Flattening;
import vouch.kernel.Census;
import vouch.model.Expr;
import vouch.model.LimitException;
import vouch.model.Model;
import vouch.model.Var;
import vouch.network.CartesianProduct;

/** An intermediate value is exact up to 64 bits. Past them its sign and size count, and it does not wrap. */
class LargeNumbersTest {
    /** 4 to the power x leaves 1 when divided by 3, for every x. Wrapped to 64 bits it would leave 0 at x = 32. */
    private static Solver powersOfFour(int greatest, Solver.Kind kind) {
        Model model = new Model();
        model.post(Expr.of(4).pow(model.intVar("x", 0, greatest)).mod(3).eq(1));
        return new Solver(model).use(kind);
    }

    @ParameterizedTest
    @EnumSource(Solver.Kind.class)
    void aPowerThatFitsIsExact(Solver.Kind kind) {
        assertEquals(BigInteger.valueOf(32), powersOfFour(31, kind).count().count());
    }

    @ParameterizedTest
    @EnumSource(Solver.Kind.class)
    void aPowerThatDoesNotFitIsRefused(Solver.Kind kind) {
        LimitException refusal = assertThrows(LimitException.class, () -> powersOfFour(32, kind).count());
        assertTrue(refusal.getMessage().contains("too large"), refusal::getMessage);
    }

    @Test
    void theRefusalNamesTheConstraint() {
        Model model = new Model();
        Var x = model.intVar("x", 0, 32);
        Var y = model.intVar("y", 0, 32);
        model.post(x.le(y)).post(Expr.of(4).pow(x).mod(3).eq(1)).post(x.plus(y).ge(3));
        LimitException refusal = assertThrows(LimitException.class, () -> new Solver(model).count());
        assertTrue(refusal.getMessage().startsWith("constraint #2: "), refusal::getMessage);
    }

    @Test
    void unusedVariablesMultiplyTheCountWithAProof() {
        Model model = new Model();
        Var[] x = model.intVars("x", 40, 1, 10);
        Result result = new Solver(model.post(x[0].lt(x[1]))).provedOnly(true).count();
        assertEquals(BigInteger.TEN.pow(38).multiply(BigInteger.valueOf(45)), result.count());
        assertEquals(Ledger.bundled().gaps(Flattening.class, Census.class, CartesianProduct.class).isEmpty(),
                result.assurance().isProved());
    }

    @ParameterizedTest
    @EnumSource(Solver.Kind.class)
    void aPowerPastSixtyFourBitsIsPlainlyTooLarge(Solver.Kind kind) {
        Model model = new Model();
        model.post(model.intVar("x", 0, 20).pow(model.intVar("y", 0, 20)).eq(64));
        model.post(Expr.of(2).pow(model.intVar("n", 0, 100)).le(1000));
        model.post(Expr.of(-2).pow(model.intVar("m", 60, 70)).lt(0));
        assertEquals(BigInteger.valueOf(3 * 10 * 5), new Solver(model).use(kind).count().count());
    }
}
