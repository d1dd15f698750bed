package vouch.search.explain;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vouch.engine.Propagation;
import vouch.engine.SolutionSearch;
import vouch.engine.TrailedStore;
import vouch.flat.FlatProblem;
import vouch.flat.Flattening;
import vouch.model.Model;
import vouch.network.Network;
import vouch.search.finder.StandardFinders;
import vouch.search.heuristic.Heuristics;
import vouch.search.trail.EventStore;
import vouch.search.trail.Events;
import vouch.search.trail.LongStack;
import vouch.search.trail.PackedLiteral;
import vouch.solve.PlantedModels;
import vouch.solve.TightModels;
import vouch.solve.copy.Draws;
import vouch.solve.copy.NetworkCopy;

/**
 * One property for every explainer, on random branches of random constraints. An explanation was true before its event, no solution of
 * the constraint contradicts it, and the kernel's propagator follows it in one call. {@code -Dvouch.draws=N} tries more cases.
 */
class ExplanationsTest {
    private static final int DRAWS = Integer.getInteger("vouch.draws", 1500);
    private static final int BRANCHES = 12;

    @Test
    void eachIsTrueFollowsAndCanBeReplayed() {
        Set<String> explained = new TreeSet<>();
        for (int seed = 0; seed < DRAWS; seed++) {
            Draws draws = new Draws(new Random(104_729L * seed));
            PlantedModels random = new PlantedModels(draws, 5, 4 + draws.below(2), seed % 7 == 0);
            random.post(seed % random.families());
            try {
                new Trial(random.model(), StandardFinders.forLearning(true), draws, explained).run();
            } catch (AssertionError e) {
                throw new AssertionError("seed " + seed + ": " + e.getMessage() + " in " + random.model().constraints(), e);
            }
        }
        assertTrue(explained.containsAll(List.of("Linear", "LinearNotEqual", "LessOrEqual", "Equal", "NotEqual", "Equation", "HalfReified",
                "ElementPropagator", "CountPropagator", "DistinctValues", "HallSets", "Inverse", "Subtours", "TimeTable", "LexOrder",
                "ValuePrecedence", "BinaryTable", "CompactTable", "ConflictTable", "ForwardChecking", "MinimumDistance")),
                    explained::toString);
    }

    @Test
    void soIsEachOfTheFilters() {
        Set<String> explained = new TreeSet<>();
        for (int seed = 0; seed < DRAWS / 4; seed++) {
            Model model = TightModels.of(seed, 4 + seed % 3 / 2);
            StandardFinders finders = StandardFinders.forLearning(true);
            try {
                new Trial(model, seed % 2 == 0 ? finders : finders.withoutParts(), new Draws(new Random(seed)), explained).run();
            } catch (AssertionError e) {
                throw new AssertionError("seed " + seed + ": " + e.getMessage() + " in " + model.constraints() + " on "
                    + model.variables().stream().map(model::domain).toList(), e);
            }
        }
        assertTrue(explained.containsAll(List.of("EdgeFinding", "BinLoads", "ValueCount", "Sweep", "Equation")), explained::toString);
    }

    private static final class Trial implements EventStore.Listener {
        private final Draws draws;
        private final Set<String> explained;
        private final EventStore store = new EventStore();
        private final StandardFinders finders;
        private final Propagation propagators;
        private final FlatProblem kernel;
        private final List<int[]> solutions = new ArrayList<>();
        private long changes;

        Trial(Model model, StandardFinders finders, Draws draws, Set<String> explained) {
            this.finders = finders;
            this.draws = draws;
            this.explained = explained;
            Network network = NetworkCopy.of(model).network();
            propagators = Flattening.into(store, network, null, finders).propagation;
            store.start(this);
            kernel = Flattening.into(TrailedStore.create(), network, null, finders.forKernel());
            FlatProblem flat = Flattening.into(TrailedStore.create(), network, null, finders.forKernel());
            SolutionSearch all = SolutionSearch.solutions(flat.store, flat.propagation, Heuristics.free(0, () -> { }),
                flat.store.variables());
            while (all.next()) {
                solutions.add(all.solution());
            }
        }

        void run() {
            propagate(true);
            for (int branch = 0; branch < BRANCHES && !store.failed(); branch++) {
                while (!store.failed() && decide()) {
                    propagate(false);
                }
                explainAll();
                store.backjump(0);
            }
        }

        private boolean decide() {
            List<Integer> open = IntStream.range(0, store.variables()).filter(x -> !store.isFixed(x)).boxed().toList();
            if (open.isEmpty()) {
                return false;
            }
            int x = draws.among(open);
            int value = (int) store.next(x, store.min(x) + (long) draws.below(store.max(x) - store.min(x)));
            store.push();
            store.because(Events.DECISION);
            long literal = PackedLiteral.of(x, store.hasValueEvents(x) && draws.oneIn(2)
                ? PackedLiteral.EQUAL : PackedLiteral.AT_LEAST, value);
            store.impose(draws.oneIn(2) ? literal : PackedLiteral.not(literal));
            return true;
        }

        /** At the root, the kernel's store keeps step. */
        private void propagate(boolean root) {
            for (long before = -1; before != changes && !store.failed();) {
                before = changes;
                for (int p = 0; p < propagators.size() && !store.failed(); p++) {
                    store.because(Events.FIRST_PROPAGATOR - p);
                    propagators.get(p).propagate(store);
                    if (root) {
                        kernel.propagation.get(p).propagate(kernel.store);
                    }
                }
            }
        }

        private void explainAll() {
            Events events = store.events();
            for (int event = 0; event < events.size(); event++) {
                long literal = events.literal(event);
                if (events.reason(event) <= Events.FIRST_PROPAGATOR) {
                    check(events.reason(event), event, literal, weakened(literal, events.oldBound(event)));
                }
            }
            long attempt = store.conflict();
            if (store.failed()) {
                int x = PackedLiteral.variable(attempt);
                check(store.reason(), events.size(), attempt, attempt == PackedLiteral.NONE ? attempt
                        : weakened(attempt, PackedLiteral.kind(attempt) == PackedLiteral.AT_LEAST ? store.max(x) : store.min(x)));
            }
        }

        /** A conflict may need any bound from just past the old one up to the event's own. */
        private long weakened(long literal, int oldBound) {
            int kind = PackedLiteral.kind(literal);
            int distance = (int) Math.min(1000, Math.abs((long) PackedLiteral.value(literal) - oldBound));
            return kind > PackedLiteral.AT_MOST ? literal
                    : PackedLiteral.of(PackedLiteral.variable(literal), kind, oldBound + (1 - 2 * kind) * (1 + draws.below(distance)));
        }

        private void check(int reason, int time, long own, long literal) {
            int p = Events.FIRST_PROPAGATOR - reason;
            LongStack gathered = new LongStack();
            Explanation why = new Explanation(store);
            why.begin(time, own, gathered);
            Explainer explainer = new Explainers().of(propagators.get(p), finders.origins().tableOf(p));
            assertTrue(literal == PackedLiteral.NONE ? explainer.explainFailure(why) : explainer.explain(literal, why));
            long[] premises = gathered.toArray();
            Supplier<String> text = () -> propagators.get(p).getClass().getSimpleName() + ": "
                    + Arrays.stream(premises).mapToObj(PackedLiteral::toString).toList() + " gives "
                    + (literal == PackedLiteral.NONE ? "failure" : PackedLiteral.toString(literal));
            assertTrue(Arrays.stream(premises).allMatch(premise -> store.isTrue(premise) && store.eventOf(premise) < time), text);
            assertFalse(solutions.stream().anyMatch(values -> Arrays.stream(premises).allMatch(premise -> holds(premise, values))
                    && (literal == PackedLiteral.NONE || !holds(literal, values))), () -> "false: " + text.get());
            assertTrue(replays(p, premises, literal), () -> "not replayed: " + text.get());
            explained.add(propagators.get(p).getClass().getSimpleName());
        }

        private static boolean holds(long literal, int[] values) {
            return PackedLiteral.holds(literal, values[PackedLiteral.variable(literal)]);
        }

        private boolean replays(int p, long[] premises, long literal) {
            kernel.store.push();
            Arrays.stream(premises).forEach(premise -> PackedLiteral.unpack(premise).impose(kernel.store, true));
            kernel.propagation.get(p).propagate(kernel.store);
            boolean follows = kernel.store.failed() || (literal != PackedLiteral.NONE
                && PackedLiteral.unpack(literal).isKnown(kernel.store, true));
            kernel.store.pop();
            return follows;
        }

        @Override
        public void happened(int event, long literal, int oldBound) {
            changes++;
        }

        @Override
        public void undone(int event, long literal, int oldBound) {
            changes++;
        }
    }
}
