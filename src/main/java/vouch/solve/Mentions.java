package vouch.solve;

import java.util.BitSet;
import java.util.stream.IntStream;
import vouch.model.Constraint;
import vouch.model.Model;
import vouch.model.Var;
import vouch.model.origin.ExprWalk;

/** Which variables occur where. Nothing rests on it: the copy into a network refuses a variable that was wrongly left out. */
final class Mentions {
    private Mentions() { }

    /** The variables that have a choice of values and occur nowhere. */
    static BitSet freeVariables(Model model) {
        BitSet occurs = new BitSet();
        model.constraints().forEach(constraint -> ExprWalk.forEachVariable(constraint.operands(), x -> occurs.set(x.index())));
        model.objective().ifPresent(objective -> ExprWalk.forEachVariable(objective.terms(), x -> occurs.set(x.index())));
        BitSet free = new BitSet();
        for (Var variable : model.variables()) {
            if (!occurs.get(variable.index()) && model.domain(variable).size() > 1) {
                free.set(variable.index());
            }
        }
        return free;
    }

    /** Whether the constraint reads none of these variables. */
    static boolean avoids(Constraint constraint, BitSet variables) {
        IntStream.Builder scope = IntStream.builder();
        ExprWalk.forEachVariable(constraint.operands(), x -> scope.add(x.index()));
        return scope.build().noneMatch(variables::get);
    }
}
