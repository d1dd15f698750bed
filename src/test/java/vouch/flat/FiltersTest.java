package vouch.flat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static vouch.model.Constraints.cardinality;
import static vouch.model.Constraints.constants;
import static vouch.model.Constraints.cumulative;
import static vouch.model.Constraints.nValues;
import static vouch.model.Constraints.noOverlap;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import vouch.domain.IntervalList;
import vouch.engine.propagator.BinLoads;
import vouch.engine.propagator.EdgeFinding;
import vouch.engine.propagator.Sweep;
import vouch.engine.propagator.ValueCount;
import vouch.model.Condition;
import vouch.model.Constraint;
import vouch.model.Expr;
import vouch.model.Model;
import vouch.model.Var;
import vouch.search.finder.StandardFinders;
import vouch.solve.TightModels;

/** Filtering by counting and by energy: that it loses nothing, and what it finds. {@code -Dvouch.draws=N} tries more cases. */
class FiltersTest {
    private static final int DRAWS = Integer.getInteger("vouch.draws", 270);
    /** A walk gives up on a search of more than 20,000 nodes. */
    private static final int MOST_ASSIGNMENTS = 5_000;
    private static final String ANY = "0123456789";

    @Test
    void noSolutionIsLostWithOrWithoutPartsOrWithFindersThatLie() {
        Set<Class<?>> posted = new HashSet<>();
        for (int seed = 0; seed < DRAWS; seed++) {
            Model model = TightModels.of(seed, 4);
            if (model.variables().stream().mapToDouble(x -> model.domain(x).size()).reduce(1, (a, b) -> a * b) > MOST_ASSIGNMENTS) {
                continue;
            }
            posted.addAll(PropagatorsTest.checkEveryWay(model, Strength.CHECK, false, seed));
            new Walk(model, Strength.CHECK, new Random(seed)).check(StandardFinders.tireless().withoutParts());
        }
        assertTrue(posted.containsAll(List.of(EdgeFinding.class, BinLoads.class, ValueCount.class)), posted::toString);
    }

    /** Without the filters, propagation must fall short of the result. */
    private static DynamicTest example(String before, String after, Function<Var[], Constraint> constraint) {
        return dynamicTest(before + " becomes " + after, () -> {
            Model model = new Model();
            for (String digits : before.split(" ")) {
                model.intVar("x" + model.variables().size(), IntervalList.of(digits.chars().map(digit -> digit - '0').toArray()));
            }
            model.post(constraint.apply(model.variables().toArray(new Var[0])));
            StandardFinders finders = new StandardFinders(true);
            assertEquals(after, new Root(model, finders).propagated());
            assertEquals(after, new Root(model, finders.withoutParts()).propagated());
            assertTrue(!after.equals(new Root(model, finders.filtered(false)).propagated()));
        });
    }

    private static Constraint counts(Var[] x, Condition each) {
        return new Constraint.Cardinality(List.of(x), List.of(constants(0, 1, 2)), List.of(each, each, each), false);
    }

    @TestFactory
    Stream<DynamicTest> edgeFinding() {
        return Stream.of(
            example("0123 0123 0123", "fails", x -> noOverlap(x, constants(2, 2, 2))),
            example("0123 0123 " + ANY, "0123 0123 456789", x -> noOverlap(x, constants(2, 2, 2))),
            example("6789 6789 " + ANY, "6789 6789 012345", x -> noOverlap(x, constants(2, 2, 2))),
            example("012 012 012 012 " + ANY, "012 012 012 012 456789",
                x -> cumulative(x, constants(2, 2, 2, 2, 3), constants(1, 1, 1, 1, 1), Expr.of(2))),
            // The first task lies partly outside the window, and counts with its compulsory part.
            example("01 1234 1234 123456789", "01 1234 1234 56789",
                x -> cumulative(x, constants(6, 2, 2, 2), constants(1, 1, 1, 1), Expr.of(2))));
    }

    @Test
    void aRectangleIsSweptPastAWallThatLeavesRoomOnlyInPieces() {
        Model model = new Model();
        Var x = model.intVar("x", 0, 9);
        Var y = model.intVar("y", 0, 3);
        model.post(new Constraint.NoOverlap(List.of(List.of(constants(0, 1)), List.of(constants(0, 3)), List.of(x, y)),
            List.of(List.of(constants(4, 1)), List.of(constants(3, 1)), List.of(constants(1, 2))), false));
        Root root = new Root(model, new StandardFinders(true).withoutParts());
        assertEquals("3456789 0123", root.propagated());
        assertTrue(root.posted().contains(Sweep.class.getSimpleName()), root::posted);
    }

    @Test
    void fiveListsCannotDifferIfThereAreFourTuples() {
        Model model = new Model();
        model.post(new Constraint.AllDifferentLists(
            IntStream.range(0, 5).mapToObj(k -> List.<Expr>of(model.intVars("x" + k, 2, 0, 1))).toList(), new long[0][]));
        assertEquals("fails", new Root(model, new StandardFinders(true)).propagated());
    }

    @TestFactory
    Stream<DynamicTest> counting() {
        return Stream.of(
            example("01 01 01 01 0123", "01 01 01 01 23", x -> counts(x, Condition.le(2))),
            example("01 01 01 01 01 23", "fails", x -> counts(x, Condition.le(2))),
            example("0123 0123 23 23", "01 01 23 23", x -> counts(x, Condition.ge(1))),
            example("01 01 01 01 0123 23 23 23", "01 01 01 01 23 23 23 23",
                x -> cardinality(x, new long[] {0, 1, 2, 3}, constants(2, 2, 2, 2))),
            example("012 012 012 012", "fails", x -> new Constraint.BinPacking(List.of(x), new long[] {6, 6, 7, 7}, new int[] {0, 1, 2},
                List.of(Condition.le(10), Condition.le(10), Condition.le(10)), true)),
            example("01 01 0123", "01 01 23", x -> new Constraint.BinPacking(List.of(x), new long[] {6, 7, 8}, new int[] {0, 1, 2, 3},
                Collections.nCopies(4, Condition.le(10)), true)));
    }

    @TestFactory
    Stream<DynamicTest> numberOfValues() {
        Function<Var[], Constraint> last = x -> nValues(Arrays.copyOf(x, x.length - 1), Condition.eq(x[x.length - 1]));
        return Stream.of(
            example("01 23 45 67 " + ANY, "01 23 45 67 4", last),
            example("01 01 01 " + ANY + " " + ANY, "01 01 01 " + ANY + " 123", last),
            example("01 01 01 01 0123 3", "01 01 01 01 23 3", last),
            example("01 01 0123 23 45 5", "01 01 23 23 45 5", last));
    }
}
