package vouch.solve;

import java.util.List;
import vouch.engine.FaultError;
import vouch.kernel.Part;
import vouch.search.finder.StandardFinders;
import vouch.search.heuristic.Heuristics;
import vouch.search.heuristic.Phase;

/** The depth-first search with its heuristics. */
final class DepthFirstBackend implements Backend {
    private final Heuristics heuristics;
    private final StandardFinders finders;
    private final DepthFirst search;

    /** The clock is polled, and stops the search by throwing. */
    DepthFirstBackend(FastProblem problem, Runnable clock, Part part) {
        Task task = problem.task;
        List<Phase> phases = Directions.isFree(task) ? List.of() : Directions.phases(task, problem.layout);
        heuristics = Heuristics.fixed(phases, task.options().seed(), clock);
        finders = new StandardFinders(phases.isEmpty());
        try {
            search = new DepthFirst(problem, part, finders, heuristics);
        } catch (FaultError fault) {
            throw Faults.explain(fault, task.model(), finders.origins().current());
        }
    }

    @Override
    public boolean advance() {
        try {
            return search.next();
        } catch (FaultError fault) {
            throw Faults.explain(fault, search.task.model(), finders.origins().constraintOf(heuristics.culprit()));
        }
    }

    @Override
    public DepthFirst authority() {
        return search;
    }

    double explored() {
        return heuristics.explored();
    }

    @Override
    public Effort effort() {
        return new Effort(heuristics.nodes(), heuristics.failures(), heuristics.restarts(), heuristics.propagations(), 0);
    }
}
