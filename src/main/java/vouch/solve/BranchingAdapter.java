package vouch.solve;

import org.jspecify.annotations.Nullable;
import vouch.engine.Domains;
import vouch.model.Model;
import vouch.model.Var;
import vouch.search.heuristic.Phase;

/** Shows a user's rule the search in terms of the model, and refuses a choice that is none. */
record BranchingAdapter(BranchingRule rule, Model model, Layout layout) implements Phase.Rule {
    @Override
    public Phase.@Nullable Choice choose(Domains domains) {
        View now = new View(this, domains);
        BranchingRule.Choice choice = rule.choose(now).orElse(null);
        if (choice == null) {
            return null;
        }
        Var variable = choice.variable();
        if (!now.isOpen(variable)) {
            throw new IllegalArgumentException("the branching rule chose " + variable + ", which is fixed; choose an open variable");
        }
        if (!now.contains(variable, choice.value())) {
            throw new IllegalArgumentException("the branching rule chose " + variable + " = " + choice.value()
                    + ", which is no longer possible; choose a value that the node contains");
        }
        return new Phase.Choice(now.place(variable), choice.value());
    }

    /** A variable that a count has left out shows as fixed, so that no rule chooses it. */
    private record View(BranchingAdapter owner, Domains domains) implements BranchingRule.Node {
        /** Asking for the domain refuses a variable of another model. */
        int place(Var variable) {
            return owner.model.domain(variable).isEmpty() ? Layout.LEFT_OUT : owner.layout.places[variable.index()];
        }

        @Override
        public int min(Var variable) {
            return place(variable) == Layout.LEFT_OUT ? owner.model.domain(variable).min() : domains.min(place(variable));
        }

        @Override
        public int max(Var variable) {
            return place(variable) == Layout.LEFT_OUT ? min(variable) : domains.max(place(variable));
        }

        @Override
        public long size(Var variable) {
            return place(variable) == Layout.LEFT_OUT ? 1 : domains.size(place(variable));
        }

        @Override
        public boolean contains(Var variable, int value) {
            return place(variable) == Layout.LEFT_OUT ? value == min(variable)
                    : domains.contains(place(variable), value) && owner.model.domain(variable).contains(value);
        }
    }
}
