package vouch.solve.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import vouch.engine.Search;
import vouch.engine.finder.StandardFinders;
import vouch.engine.heuristic.Heuristics;
import vouch.engine.post.Searches;
import vouch.model.Condition;
import vouch.model.Constraint;
import vouch.model.Constraints;
import vouch.model.Evaluator;
import vouch.model.Expr;
import vouch.model.Model;
import vouch.model.Var;
import vouch.network.Network;
import vouch.solve.copy.Draws;
import vouch.solve.copy.NetworkCopy;
import vouch.solve.copy.RandomModels;

/** Each rewriting is named when it is used, and leaves the solutions as they were. */
class RewritingTest {
    @Test
    void tablesIntensionSumsAndAllDifferentAreLeftAlone() {
        Model model = new Model();
        Var[] x = model.intVars("x", 3, 0, 3);
        model.post(Constraints.allDifferent(x)).post(Constraints.sum(x, Condition.eq(4))).post(x[0].times(x[1]).ne(x[2]));
        model.post(Constraints.conflicts(x, new long[][] {{0, 1, 3}}));
        Network network = NetworkCopy.of(model).network();
        assertSame(network, Rewriting.of(network, null).network());
        assertEquals(List.of(), Rewriting.of(network, null).steps());
    }

    @Test
    void regular() {
        checkKind("regular as a chain of tables", RandomModels.Kind.REGULAR);
    }

    @Test
    void numberOfValues() {
        checkKind("nValues as a sum of flags", RandomModels.Kind.N_VALUES);
    }

    /** A union of all these domains, one at a time, would take minutes. */
    @Test
    @Timeout(20)
    void aLongListOfScatteredValuesIsLeftAlone() {
        Model model = new Model();
        Expr[] list = new Expr[200_000];
        Arrays.setAll(list, i -> variable(model, 3 * i, 3 * i + 1));
        Network network = NetworkCopy.of(model.post(Constraints.nValues(list, Condition.le(2)))).network();
        assertSame(network, Rewriting.of(network, null).network());
    }

    @Test
    void tableOnExpressions() {
        checkKind("table columns as variables", RandomModels.Kind.TABLE);
    }

    @Test
    void channel() {
        check("channel in both directions", (model, draws) -> model.post(new Constraint.Channel(
            List.of(model.intVars("x", 2, 0, 2)), draws.below(2), List.of(model.intVars("y", 2 + draws.below(2), 0, 2)), draws.below(2))));
    }

    @Test
    void orders() {
        check("noOverlap with a flag for each order", (model, draws) -> {
            Var[] starts = model.intVars("s", 3, -1, 2);
            Expr[] lengths = {Expr.of(1 + draws.below(2)), Expr.of(draws.below(3)), model.intVar("d", draws.below(2), 2)};
            model.post(Constraints.noOverlap(starts, lengths)).minimize(starts[0]);
        });
    }

    @Test
    void shadows() {
        check("noOverlap with a cumulative for each direction", (model, draws) -> {
            List<List<Expr>> origins = draws.list(3, () -> draws.list(2, () -> variable(model, draws.below(2) - 1, 1)));
            List<List<Expr>> sizes = draws.list(3, () -> draws.list(2, () -> Expr.of(draws.oneIn(20) ? -1 : draws.below(3))));
            model.post(new Constraint.NoOverlap(origins, sizes, draws.oneIn(2)));
        });
    }

    @Test
    void totals() {
        check("the total of all counts or loads", (model, draws) -> {
            List<Expr> items = List.of(model.intVars("x", 3, 0, 2 + draws.below(2)));
            long[] sizes = {draws.below(4) - 1, 1, 2};
            boolean counts = draws.oneIn(2);
            int style = draws.below(3);
            for (int bin = 0; bin < 3; bin++) {
                Expr value = Expr.of(bin);
                Expr limit = style == 0 || draws.oneIn(3) ? Expr.of(1 + draws.below(2)) : variable(model, 0, 2);
                Condition condition = style == 1 || draws.oneIn(4) ? Condition.eq(limit) : Condition.le(limit);
                model.post(counts ? new Constraint.Count(items, List.of(value), condition)
                    : new Constraint.Sum(sizes, items.stream().map(item -> item.eq(value)).toList(), condition));
            }
        });
    }

    private static Expr variable(Model model, int min, int max) {
        return model.intVar("v" + model.variables().size(), min, max);
    }

    private static void checkKind(String step, RandomModels.Kind kind) {
        checkAll(step, 300, draws -> {
            RandomModels random = new RandomModels(draws, 4, false);
            return random.model().post(random.constraint(kind));
        });
    }

    private static void check(String step, BiConsumer<Model, Draws> recipe) {
        checkAll(step, 60, draws -> {
            Model model = new Model();
            recipe.accept(model, draws);
            return model;
        });
    }

    private static void checkAll(String step, int cases, Function<Draws, Model> recipe) {
        int used = 0;
        for (int seed = 0; seed < cases; seed++) {
            Model model = recipe.apply(new Draws(new Random(7919L * seed)));
            NetworkCopy copy = NetworkCopy.of(model);
            Rewriting rewriting = Rewriting.of(copy.network(), copy.objective());
            used += rewriting.steps().contains(step) ? 1 : 0;
            int n = model.variables().size();
            Search search = Searches.solutions(rewriting.network(), n, new StandardFinders(true), Heuristics.free(0, () -> { }));
            Set<String> found = new HashSet<>();
            while (search.next()) {
                found.add(Arrays.toString(Arrays.copyOf(search.solution(), n)));
            }
            Stream<int[]> expected = RandomModels.assignments(model).stream().filter(values -> Evaluator.isSolution(model, values));
            assertEquals(expected.map(Arrays::toString).collect(Collectors.toSet()), found, model.constraints()::toString);
        }
        assertTrue(used >= 5, step + " was used " + used + " times");
    }
}
