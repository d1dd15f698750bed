package vouch.solve;

import java.math.BigInteger;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import vouch.engine.Heuristic;
import vouch.engine.SolutionSearch;
import vouch.flat.Finders;
import vouch.flat.FlatProblem;
import vouch.flat.Flattening;
import vouch.kernel.Census;
import vouch.kernel.Conclusion;
import vouch.kernel.Part;
import vouch.kernel.Subtotal;

/** The proved depth-first search of a problem, or of a part of it. */
final class DepthFirst extends Authority {
    final FastProblem problem;
    private final Part part;
    private final SolutionSearch search;
    private final Census census;
    /** The calls of the search that have not returned. One that throws never does, and the contract then says nothing. */
    private final AtomicInteger calls = new AtomicInteger();
    private boolean found;

    DepthFirst(FastProblem problem, Part part, Finders finders, Heuristic heuristic) {
        super(problem.task);
        this.problem = problem;
        this.part = part;
        task.steps().took("the fast solver", Flattening.class, Census.class, Part.class);
        FlatProblem flat = problem.flatten(finders);
        // To list each assignment of the outputs once, they are decided first. If one solution is enough, any order will do.
        int outputs = task.enumerates() ? problem.layout.outputs : flat.store.variables();
        part.confine(flat.store, outputs);
        search = task.optimises() ? SolutionSearch.optimum(flat.store, flat.propagation, heuristic, flat.cost)
                : SolutionSearch.solutions(flat.store, flat.propagation, heuristic, outputs);
        census = new Census(search, task.optimises());
    }

    /** Moves to the next solution, if there is one. */
    boolean next() {
        ContradictionException.unless(calls.getAndIncrement() == 0, "a search went on after it was cut off, or on two threads");
        found = census.next();
        calls.decrementAndGet();
        return found;
    }

    Subtotal subtotal() {
        return new Subtotal(part, census);
    }

    /** A part shows nothing of the rest. When optimising, another search may have found some of the solutions that were reported. */
    @Override
    Conclusion conclusion(long reported) {
        Conclusion own = part.depth == 0 ? census.conclusion() : subtotal().conclusion();
        return task.enumerates() ? own : own.counting(reported);
    }

    @Override
    OptionalLong bound() {
        return conclusion(1).status == Conclusion.OPTIMUM ? OptionalLong.of(census.best()) : OptionalLong.empty();
    }

    @Override
    BigInteger weight() {
        return problem.layout.weight;
    }

    @Override
    OptionalLong cost() {
        return OptionalLong.of(search.cost());
    }

    @Override
    int[] solution() {
        ContradictionException.unless(found && calls.get() == 0, "the search is at no solution");
        return problem.layout.assignment(search.solution());
    }
}
