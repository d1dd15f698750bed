package vouch.solve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import vouch.engine.FaultError;
import vouch.engine.Search;
import vouch.engine.finder.StandardFinders;
import vouch.engine.heuristic.Heuristics;
import vouch.engine.heuristic.Phase;
import vouch.engine.post.Searches;
import vouch.model.LimitException;
import vouch.model.Var;
import vouch.network.Network;
import vouch.network.Objective;
import vouch.solve.copy.NetworkCopy;
import vouch.solve.rewrite.Rewriting;

/** The fast solver at work on a model. */
final class FastBackend implements Backend {
    private final Layout layout;
    private final Heuristics heuristics;
    private final Search search;

    FastBackend(Task task) {
        layout = new Layout(task.model(), task.goal() == Goal.COUNT && !task.options().provedOnly());
        if (layout.leavesOut()) {
            task.steps().tookUnproved("multiplying the count by the values of variables that occur nowhere");
        }
        List<Phase> phases = task.options().freeSearch() ? List.of() : phases(task);
        heuristics = Heuristics.fixed(phases, task.options().seed(), task.stopwatch());
        Rewriting problem = problem(task);
        task.steps().took("the fast solver", Searches.class);
        try {
            search = start(task, problem, new StandardFinders(phases.isEmpty()));
        } catch (FaultError fault) {
            throw explain(fault);
        }
    }

    private Rewriting problem(Task task) {
        NetworkCopy copy = NetworkCopy.of(task.model(), layout.places());
        Objective objective = task.optimises() ? copy.objective() : null;
        task.stopwatch().check();
        if (task.options().provedOnly()) {
            return new Rewriting(copy.network(), objective, List.of());
        }
        Rewriting rewriting = Rewriting.of(copy.network(), objective);
        rewriting.steps().forEach(task.steps()::tookUnproved);
        return rewriting;
    }

    private Search start(Task task, Rewriting problem, StandardFinders finders) {
        Network network = problem.network();
        Objective objective = problem.objective();
        if (objective != null) {
            return Searches.optimum(network, objective, finders, heuristics);
        }
        // Outputs are decided first, which is a needless bond where one solution is enough.
        return Searches.solutions(network, task.enumerates() ? layout.outputs() : network.domains.length, finders, heuristics);
    }

    private List<Phase> phases(Task task) {
        List<Phase> phases = new ArrayList<>();
        for (vouch.model.Search phase : task.model().search()) {
            List<Integer> variables = new ArrayList<>();
            for (Var variable : phase.variables()) {
                int place = layout.places()[variable.index()];
                if (place != Layout.LEFT_OUT) {
                    variables.add(place);
                }
            }
            phases.add(new Phase(variables, Phase.Pick.valueOf(phase.pick().name()), Phase.Branch.valueOf(phase.branch().name())));
        }
        return phases;
    }

    private static RuntimeException explain(FaultError fault) {
        String why = String.valueOf(fault.getMessage());
        return fault.isLimit() ? new LimitException(why) : new ContradictionException("a check in the fast solver failed: " + why);
    }

    @Override
    public boolean advance() {
        try {
            return search.next();
        } catch (FaultError fault) {
            throw explain(fault);
        }
    }

    @Override
    public int[] solution() {
        return layout.assignment(search.solution());
    }

    @Override
    public BigInteger weight() {
        return layout.weight();
    }

    @Override
    public Effort effort() {
        return new Effort(heuristics.nodes(), heuristics.failures(), heuristics.restarts(), heuristics.propagations());
    }
}
