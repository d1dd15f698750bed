package vouch.solve;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vouch.engine.Cost;
import vouch.engine.Schedule;
import vouch.engine.view.Literal;
import vouch.engine.view.LiteralList;
import vouch.engine.view.View;
import vouch.flat.FlatProblem;
import vouch.flat.Flattening;
import vouch.flat.LinearCost;
import vouch.kernel.Conclusion;
import vouch.kernel.Kernel;
import vouch.model.Model;
import vouch.search.finder.StandardFinders;
import vouch.search.learning.LearningSearch;
import vouch.search.learning.Team;
import vouch.search.learning.Tuning;
import vouch.search.proof.Replay;

/**
 * A learning search that answers one question after another. The last constraints of a model, and the demand for a better solution, are
 * only its first decisions. So each nogood holds of the model without them, and is kept.
 *
 * <p>The kernel takes no solution. A run is over when it admits that the assumptions, with that demand, cannot all be true. The method is
 * that of Eén and Sörensson, "Temporal induction by incremental SAT solving", 2003.
 */
final class AssumingSearch {
    /** The model without its assumptions. */
    private final Model base;
    private final FastProblem problem;
    private final StandardFinders finders;
    private final Replay replay;
    private final LearningSearch search;
    private Runnable clock;
    private @Nullable Kernel kernel;
    private @Nullable View kernelCost;

    AssumingSearch(Task task) {
        Model model = task.model();
        int size = model.constraints().size();
        while (size > 0 && Assumption.of(model.constraints().get(size - 1), model).isPresent()) {
            size--;
        }
        base = model.withSameVariables();
        IntStream.range(0, size).forEach(k -> base.post(model.constraints().get(k), model.source(k).name(), model.source(k).line()));
        model.search().forEach(base::addSearch);
        model.objective().ifPresent(base::optimize);
        clock = task.stopwatch();
        problem = new FastProblem(new Task(base, task.goal(), task.options(), task.stopwatch(), task.steps(), task.bounds()));
        finders = StandardFinders.forLearning(Directions.isFree(task));
        Tuning tuning = task.options().tuning().persistent();
        replay = new Replay(this::openKernel, this::poll, tuning.exactSteps());
        search = Faults.explaining(base, finders.origins()::current, () -> new LearningSearch(problem.network, problem.objective,
                finders, Directions.guidance(task, problem.layout), new Team(replay, tuning, 1), this::poll));
    }

    private void poll() {
        clock.run();
    }

    private Kernel openKernel(Schedule schedule) {
        FlatProblem flat = problem.flatten(finders.forKernel());
        kernelCost = viewOf(flat.cost);
        kernel = Kernel.of(flat.store, flat.propagation, flat.cost, schedule);
        return kernel;
    }

    /** Null if the cost is not that of one variable. With no objective, no literal speaks of it. */
    private @Nullable View viewOf(Cost cost) {
        return base.objective().isEmpty() ? View.constant(0) : cost instanceof LinearCost linear ? linear.form.view() : null;
    }

    /** Whether a model is the base with assumptions. The same objects are compared, which is quick and cannot err. */
    @SuppressWarnings("ReferenceEquality")
    boolean serves(Model model) {
        int size = base.constraints().size();
        return model.variables().size() == base.variables().size() && model.constraints().size() >= size
                && model.objective().orElse(null) == base.objective().orElse(null) && model.outputs().equals(base.outputs())
                && model.variables().stream().allMatch(x -> x == base.variables().get(x.index()) && model.domain(x) == base.domain(x))
                && IntStream.range(0, size).allMatch(k -> model.constraints().get(k) == base.constraints().get(k))
                && model.constraints().stream().skip(size).allMatch(constraint -> Assumption.of(constraint, model).isPresent());
    }

    /** Empty if an assumption or the cost has no literal that the search could decide. The listener hears when the search is at rest. */
    Optional<Backend> ask(Task task, Consumer<Boolean> rest) {
        Model model = task.model();
        Question question = new Question(task, rest, model.constraints().stream().skip(base.constraints().size())
                .map(constraint -> Assumption.of(constraint, model).orElseThrow()).toList());
        View cost = viewOf(search.objective());
        rest.accept(true);
        if (cost == null) {
            return Optional.empty();
        }
        clock = task.stopwatch();
        task.steps().took("the kernel", Flattening.class, Kernel.class);
        search.startAgain(Directions.guidance(task, problem.layout).hint());
        return Optional.of(question);
    }

    final class Question extends CountingBackend {
        private final Consumer<Boolean> rest;
        private final List<Assumption> assumptions;
        private final Effort before = effortSoFar();
        private int[] latest = {};
        private OptionalLong best = OptionalLong.empty();

        private Question(Task task, Consumer<Boolean> rest, List<Assumption> assumptions) {
            super(task);
            this.rest = rest;
            this.assumptions = assumptions;
        }

        /** All are true of just the solutions that are still wanted. */
        List<Literal> literals(View cost) {
            return Stream.concat(best.stream().mapToObj(least -> cost.isAtMost(least - 1)),
                    assumptions.stream().flatMap(assumption -> assumption.literals(problem.layout, cost))).toList();
        }

        @Override
        boolean findNext() {
            rest.accept(false);
            boolean found = Faults.explaining(base, () -> finders.origins().constraintOf(search.running()), this::seek);
            rest.accept(true);
            return found;
        }

        private boolean seek() {
            int[] values = search.nextAssuming(literals(Objects.requireNonNull(viewOf(search.objective()))));
            if (values != null) {
                latest = problem.layout.assignment(values);
                best = OptionalLong.of(search.cost());
                return true;
            }
            if (kernel == null || kernelCost == null || !isRefuted(kernel, literals(kernelCost))) {
                throw new ContradictionException("the search ended, but the kernel has not been shown that it is over");
            }
            return false;
        }

        private boolean isRefuted(Kernel judge, List<Literal> literals) {
            LiteralList clause = LiteralList.empty();
            for (Literal literal : literals) {
                clause = clause.or(literal.not());
            }
            return clause.satisfied || judge.isRefuted() || judge.admit(clause, -1) != Kernel.REFUSED;
        }

        @Override
        int[] solution() {
            return latest.clone();
        }

        /** The cost that the kernel has shown cannot be beaten. {@link Findings} compares it with the objective of the last solution. */
        @Override
        OptionalLong bound() {
            return conclusion(0).status == Conclusion.OPTIMUM ? best : OptionalLong.empty();
        }

        @Override
        public Effort effort() {
            return effortSoFar().minus(before);
        }
    }

    private Backend.Effort effortSoFar() {
        return new Backend.Effort(search.nodes(), search.conflicts(), search.restarts(), search.propagations(), replay.nanos());
    }
}
