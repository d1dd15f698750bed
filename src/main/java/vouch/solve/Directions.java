package vouch.solve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vouch.model.Restarts;
import vouch.model.Var;
import vouch.search.heuristic.Phase;
import vouch.search.learning.Guidance;
import vouch.search.learning.RunLengths;

/** What the user has said of how to search, in the terms of the network. */
final class Directions {
    private Directions() { }

    static Guidance guidance(Task task, Layout layout) {
        Map<Integer, Integer> hint = new LinkedHashMap<>();
        task.model().hints().forEach((variable, value) -> hint.put(layout.places[variable.index()], value));
        Restarts asked = task.model().restarts().orElse(null);
        return new Guidance(phases(task, layout), task.options().freeSearch(), task.options().seed(), hint,
                asked == null ? null : new RunLengths(RunLengths.Growth.valueOf(asked.growth().name()), asked.scale(), asked.base()),
                layout.outputs, 0);
    }

    static List<Phase> phases(Task task, Layout layout) {
        List<Phase> phases = new ArrayList<>();
        if (task.options().branching() != null) {
            phases.add(new Phase(new BranchingAdapter(task.options().branching(), task.model(), layout)));
        }
        for (vouch.model.Search phase : task.model().search()) {
            List<Integer> variables = new ArrayList<>();
            for (Var variable : phase.variables()) {
                int place = layout.places[variable.index()];
                if (place != Layout.LEFT_OUT) {
                    variables.add(place);
                }
            }
            phases.add(new Phase(variables, Phase.Pick.valueOf(phase.pick().name()), Phase.Branch.valueOf(phase.branch().name())));
        }
        return phases;
    }

    /** Whether the solver chooses every decision itself. */
    static boolean isFree(Task task) {
        return task.options().freeSearch() || (task.options().branching() == null && task.model().search().isEmpty());
    }
}
