package vouch.solve;

import java.util.Optional;
import vouch.kernel.Part;
import vouch.model.Model;
import vouch.search.learning.Payoff;

/** Chooses the search that suits a task. */
final class Backends {
    private Backends() { }

    static Backend open(Task task) {
        return task.options().preprocessing().isEmpty() ? withoutPreprocessing(task) : PreprocessedBackend.open(task);
    }

    static Backend withoutPreprocessing(Task task) {
        return switch (task.options().kind()) {
            case FAST -> remembered(task).orElseGet(() -> fast(task));
            case REFERENCE -> reference(task);
            case BOTH -> new BothBackend(task, fast(task), reference(task));
        };
    }

    private static Optional<Backend> remembered(Task task) {
        NogoodMemory memory = task.options().memory();
        return memory == null || task.enumerates() || task.options().certificate() != null ? Optional.empty() : memory.open(task);
    }

    /** An enumeration needs the theorem of depth-first search, "each solution exactly once". Any other run learns. */
    private static Backend fast(Task task) {
        Options options = task.options();
        Model model = task.model();
        FastProblem problem = new FastProblem(task);
        task.stopwatch().check();
        // The depth-first search can neither certify, nor restart as it is told, nor share what it finds.
        boolean restarts = model.restarts().isPresent() && !options.freeSearch();
        if (options.certificate() != null || (!task.enumerates() && (restarts || options.threads() > 1))) {
            return new LearningBackend(problem, Directions.guidance(task, problem.layout));
        }
        if (task.enumerates() && !model.hints().isEmpty()) {
            task.steps().notes.add("the hint is not used, since all solutions are wanted");
        }
        if (task.goal() == Goal.COUNT && options.threads() > 1 && options.kind() == Solver.Kind.FAST) {
            return new SplitCount(problem);
        }
        boolean hopeless = options.tuning().mayGiveWay() && model.hints().isEmpty() && Payoff.isHopeless(problem.network);
        return task.enumerates() || hopeless ? new DepthFirstBackend(problem, task.stopwatch(), new Part()) : new TakingTurns(problem);
    }

    private static Backend reference(Task task) {
        if (task.optimises()) {
            return new ReferenceOptimiser(task);
        }
        return task.enumerates() && task.model().outputs().size() < task.model().variables().size()
                ? new ReferenceProjection(task) : new ReferenceEnumerator(task);
    }
}
