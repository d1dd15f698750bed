package vouch.format.flatzinc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import vouch.model.Model;
import vouch.model.Var;
import vouch.model.origin.ExprWalk;

/**
 * MiniZinc names only the top of a constraint, and not the constraints that define the variables which it introduces for the parts.
 * Such a definition gets the name here, if nothing but constraints of that name use its variable.
 */
final class FznDefinitions {
    private record Definer(Var variable, int from, int to) { }

    private final Model model;
    private final BitSet introduced = new BitSet();
    private final List<Definer> definitions = new ArrayList<>();
    private final BitSet defining = new BitSet();
    /** The name that all the users of a variable have so far, which is empty if they differ or have none. */
    private final Map<Var, String> owners = new HashMap<>();

    FznDefinitions(Model model) {
        this.model = model;
    }

    void introduce(Var variable) {
        introduced.set(variable.index());
    }

    /** Says that the constraints from this position on, which have no name, define a variable. */
    void define(Var variable, int from) {
        if (introduced.get(variable.index())) {
            introduced.clear(variable.index());
            definitions.add(new Definer(variable, from, model.constraints().size()));
            defining.set(from, model.constraints().size());
        }
    }

    /** Names each definition once those that use its variable are settled. */
    void passNamesDown() {
        int count = model.constraints().size();
        if (definitions.isEmpty() || IntStream.range(0, count).allMatch(c -> model.name(c).isEmpty())) {
            return;
        }
        model.outputs().forEach(variable -> use(variable, ""));
        model.objective().ifPresent(goal -> ExprWalk.forEachVariable(goal.terms(), variable -> use(variable, "")));
        for (int c = defining.nextClearBit(0); c < count; c = defining.nextClearBit(c + 1)) {
            String name = model.name(c).orElse("");
            ExprWalk.forEachVariable(model.constraints().get(c).operands(), variable -> use(variable, name));
        }
        Map<Var, Definer> definers = new HashMap<>();
        Map<Var, Integer> unsettledUsers = new HashMap<>();
        for (Definer definition : definitions) {
            definers.put(definition.variable(), definition);
            inputs(definition).forEach(input -> unsettledUsers.merge(input, 1, Integer::sum));
        }
        Deque<Definer> ready = new ArrayDeque<>(definitions);
        ready.removeIf(definition -> unsettledUsers.containsKey(definition.variable()));
        while (!ready.isEmpty()) {
            Definer definition = ready.remove();
            String name = owners.getOrDefault(definition.variable(), "");
            if (!name.isEmpty()) {
                IntStream.range(definition.from(), definition.to()).forEach(c -> model.setName(c, name));
            }
            for (Var input : inputs(definition)) {
                use(input, name);
                if (unsettledUsers.merge(input, -1, Integer::sum) == 0 && definers.containsKey(input)) {
                    ready.add(definers.get(input));
                }
            }
        }
    }

    private void use(Var variable, String name) {
        owners.merge(variable, name, (known, other) -> known.equals(other) ? known : "");
    }

    private Set<Var> inputs(Definer definition) {
        Set<Var> inputs = new HashSet<>();
        model.constraints().subList(definition.from(), definition.to())
                .forEach(part -> ExprWalk.forEachVariable(part.operands(), inputs::add));
        inputs.remove(definition.variable());
        return inputs;
    }
}
