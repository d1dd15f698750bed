package vouch.engine.propagator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vouch.engine.view.Bounds.INFINITY;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import vouch.domain.IntervalList;
import vouch.engine.FaultError;
import vouch.engine.TrailedStore;
import vouch.engine.view.LinearForm;
import vouch.engine.view.View;

/** Propagators where the small scenes do not reach: at the limits of {@code int}, with no operands, and in a single call. */
class EdgesTest {
    private final TrailedStore store = TrailedStore.create();

    private View variable(int min, int max) {
        return View.of(store.newVariable(min, max));
    }

    private List<Long> bounds(Operation operation) {
        return List.of(operation.min(store), operation.max(store));
    }

    private boolean fails(Consumer<TrailedStore> step) {
        store.push();
        step.accept(store);
        boolean failed = store.failed();
        store.pop();
        return failed;
    }

    @Test
    void theEmptySumIsZero() {
        assertTrue(fails(new Linear(LinearForm.constant(0), -INFINITY, -1)::propagate));
        assertTrue(fails(new Linear(LinearForm.constant(0), 1, INFINITY)::propagate));
        assertTrue(new Linear(LinearForm.constant(0), 0, 0).propagate(store));
    }

    @Test
    void aLimitOutsideAllValuesFailsAtOnce() {
        View x = variable(0, 3);
        assertTrue(fails(s -> new Square(x).atMost(s, -1)));
        assertTrue(fails(new LexOrder(new View[0], new View[0], true)::propagate));
    }

    @Test
    void allDifferentRemembersHowManyTermsItHasDealtWith() {
        View[] terms = {variable(0, 3), variable(1, 1), variable(2, 2)};
        int done = store.newCell(0);
        new DistinctValues(terms, IntervalList.empty(), done).propagate(store);
        assertEquals(2, store.cell(done));
    }

    @Test
    void allDifferentCanExceptTheEndsOfTheIntRange() {
        for (int end : List.of(Integer.MIN_VALUE, Integer.MAX_VALUE)) {
            View[] twice = {variable(end, end), variable(end, end)};
            assertFalse(fails(new DistinctValues(twice, IntervalList.of(end), store.newCell(0))::propagate));
        }
    }

    @Test
    void aSetCanHoldTheEndsOfTheIntRange() {
        for (int end : List.of(Integer.MIN_VALUE, Integer.MAX_VALUE)) {
            assertTrue(new Member(variable(end, end), IntervalList.of(end), true).propagate(store));
            assertFalse(store.failed());
        }
    }

    @Test
    void anEqualityPassesHolesOnUnlessItsNumbersAreHuge() {
        for (int base : List.of(900_000_000, -999_999_999, 999_999_998, -1_000_000_000)) {
            View x = variable(base, base + 2);
            View y = variable(base, base + 2);
            x.exclude(store, base + 1, base + 1);
            new Equal(x, y).propagate(store);
            assertEquals(base == 999_999_998 || base == -1_000_000_000, y.contains(store, base + 1));
        }
    }

    @Test
    void aDivisorOfUnknownSignMayNegateTheDividend() {
        View divisor = variable(-1, 1);
        assertEquals(List.of(-5L, 5L), bounds(new Quotient(variable(2, 5), divisor)));
        assertEquals(List.of(-5L, 5L), bounds(new Quotient(variable(-5, -2), divisor)));
        assertEquals(List.of(0L, 5L), bounds(new Quotient(variable(2, 5), variable(0, 1))));
    }

    @Test
    void aRemainderIsSmallerThanItsDivisorAndHasTheSignOfItsDividend() {
        View dividend = variable(-3, 3);
        Operation remainder = new Remainder(dividend, variable(-2, 3));
        assertEquals(List.of(-2L, 2L), bounds(remainder));
        assertTrue(fails(s -> remainder.atLeast(s, 3)));
        assertTrue(fails(s -> remainder.atMost(s, -3)));
        for (int limit = 0; limit <= 2; limit++) {
            long least = limit == 0 ? -3 : limit;
            store.push();
            remainder.atLeast(store, limit);
            assertEquals(least, dividend.min(store));
            store.pop();
            store.push();
            remainder.atMost(store, -limit);
            assertEquals(-least, dividend.max(store));
            store.pop();
        }
    }

    @Test
    void aNegativeProductHasNoZeroFactor() {
        View factor = variable(-2, 2);
        new Product(factor, variable(-2, 2)).atMost(store, -1);
        assertFalse(factor.contains(store, 0));
    }

    @Test
    void anElementLeavesItsResultOnlyTheEntries() {
        View result = variable(0, 256);
        new ElementPropagator(new View[] {View.constant(1), View.constant(256)}, variable(0, 1), result, true).propagate(store);
        assertEquals(2, store.size(result.variable()));
    }

    @Test
    void numbersGatherIntoOneWhileTheyFit() {
        for (long sign : List.of(1L, -1L)) {
            assertEquals(sign * (LinearForm.LIMIT - 1), LinearForm.constant(sign).plus(sign * (LinearForm.LIMIT - 2)).constant);
            assertFalse(LinearForm.constant(sign).plus(sign * (LinearForm.LIMIT - 1)).exact);
        }
    }

    @Test
    void aSumThatDoesNotFitLinearIsRefusedThere() {
        int x = store.newVariable(0, 1_000_000_000);
        for (long sign : List.of(1L, -1L)) {
            LinearForm huge = LinearForm.constant(0).plus(sign * 1_000_000_000, x);
            assertFalse(huge.fits(store));
            assertTrue(assertThrows(FaultError.class, () -> new Linear(huge, 0, 1).propagate(store)).isLimit());
        }
    }
}
