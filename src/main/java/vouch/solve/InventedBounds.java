package vouch.solve;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import vouch.kernel.Conclusion;
import vouch.model.LimitException;
import vouch.model.Model;
import vouch.model.Objective;
import vouch.model.origin.Provenance;
import vouch.solve.copy.BoundsCopy;
import vouch.solve.copy.NetworkCopy;

/** Decides whether a search that has ended within invented bounds could have missed anything outside them. */
final class InventedBounds {
    private InventedBounds() { }

    /**
     * Whether no solution over all integers is left: none better than the best or, if none was found, none at all. Either the constraints
     * and that demand keep each variable within the bounds that were searched, or they fail even without the variables that they do not.
     */
    static boolean wereHarmless(Task task, @Nullable Solution best) {
        Model model = task.model();
        Model rest = model.withSameVariables();
        model.constraints().forEach(rest::post);
        if (best != null) {
            // Only FlatZinc has invented bounds, and its objective is one variable.
            Objective goal = model.objective().orElseThrow();
            if (goal.aggregate() != Objective.Aggregate.SUM || !Arrays.equals(goal.coefficients(), new long[] {1})) {
                return false;
            }
            long value = best.objective().orElseThrow().longValueExact();
            rest.post(goal.minimize() ? goal.terms().get(0).lt(value) : goal.terms().get(0).gt(value));
        }
        try {
            BoundsCopy.derive(rest);
        } catch (LimitException outside) {
            return false;
        }
        BitSet open = Provenance.of(rest).invented;
        return (open.isEmpty() && model.variables().stream().allMatch(x -> rest.domain(x).isSubsetOf(model.domain(x))))
                || failsWithout(open, rest, task);
    }

    private static boolean failsWithout(BitSet variables, Model model, Task task) {
        Model relaxed = model.withSameVariables();
        Provenance.of(relaxed).invented.clear();
        model.constraints().stream().filter(constraint -> Mentions.avoids(constraint, variables)).forEach(relaxed::post);
        // The copy fails if a constraint still reads one of those variables.
        NetworkCopy.of(relaxed, new Layout(relaxed, variables).places);
        Task rest = new Task(relaxed, Goal.BEST, task.options().withoutPreprocessing(), task.stopwatch(), task.steps(), bound -> { });
        Backend search = Backends.open(rest);
        return !search.advance() && rest.believed(search.authority()).conclusion(0).status == Conclusion.UNSATISFIABLE;
    }
}
