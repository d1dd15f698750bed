package vouch.audit.check;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import vouch.model.Evaluator;
import vouch.model.Model;
import vouch.model.Var;
import vouch.solve.Goal;
import vouch.solve.Result;
import vouch.solve.Run;
import vouch.solve.Solution;
import vouch.solve.Solver;
import vouch.solve.Status;

/** All the solutions of a small model, as found by brute force and confirmed by both solvers. */
public final class Enumerated implements Knowledge {
    public static final long MOST_ASSIGNMENTS = 1_000_000;
    /** A solver that needs this long for so small a model is stuck. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Model model;
    private final List<int[]> all = new ArrayList<>();
    private final Map<List<Integer>, int[]> distinct = new LinkedHashMap<>();

    /** Throws {@link IllegalStateException} if the three disagree. */
    public Enumerated(Model model) {
        if (!fits(model)) {
            throw new IllegalArgumentException("the oracle takes bounded models of at most " + MOST_ASSIGNMENTS + " assignments");
        }
        this.model = model;
        Models.anyAssignment(model.variables(), model::domain, new int[model.variables().size()], values -> {
            if (isSolution(values)) {
                all.add(values.clone());
                distinct.putIfAbsent(Models.output(model, values), all.get(all.size() - 1));
            }
            return false;
        });
        confirm(Solver.Kind.FAST);
        confirm(Solver.Kind.REFERENCE);
    }

    public static boolean fits(Model model) {
        return model.inventedBounds().isEmpty() && Models.size(model.variables(), model::domain) <= MOST_ASSIGNMENTS;
    }

    private boolean isSolution(int[] values) {
        return model.constraints().stream().allMatch(constraint -> Evaluator.holds(constraint, values))
                && (model.objective().isEmpty() || Evaluator.objective(model, values).isPresent());
    }

    private void confirm(Solver.Kind kind) {
        Run run = new Solver(model).use(kind).timeLimit(PATIENCE).start(Goal.ALL);
        List<List<Integer>> found = run.solutions().limit(all.size() + 1L).map(solution -> Models.output(model, solution.assignment()))
                .toList();
        Models.stopIfInterrupted();
        Result result = run.result();
        boolean agrees = model.objective().isPresent() && !all.isEmpty()
                ? result.status() == Status.OPTIMUM && result.solution().flatMap(Solution::objective).equals(optimum())
                : result.isCountExact() && found.size() == distinct.size() && Set.copyOf(found).equals(distinct.keySet());
        if (!agrees) {
            throw new IllegalStateException("brute force finds " + distinct.size() + " solutions"
                    + optimum().map(best -> " and the optimum " + best).orElse("") + ", but the " + kind + " solver finds " + found.size()
                    + " and ends with " + result + " " + result.notes());
        }
    }

    /** One solution for each output, in ascending order. */
    public List<int[]> solutions() {
        return List.copyOf(distinct.values());
    }

    /** A best solution, if there is an objective. */
    public Optional<int[]> best() {
        return model.objective().isEmpty() ? Optional.empty()
                : all.stream().reduce((a, b) -> Models.isBetter(model, Models.cost(model, b), Models.cost(model, a)) ? b : a);
    }

    public Optional<BigInteger> optimum() {
        return best().map(solution -> Models.cost(model, solution));
    }

    @Override
    public Optional<int[]> search(Map<Var, Integer> fixed, Predicate<int[]> wanted) {
        return Knowledge.among(all, fixed, wanted);
    }

    @Override
    public BigInteger count() {
        return BigInteger.valueOf(distinct.size());
    }
}
