package vouch.model;

import java.util.List;

/** One phase of the search that a model asks for. Phases run in order, and together they may miss variables. */
public record Search(List<Var> variables, Pick pick, Branch branch) {
    /** Which unfixed variable comes next, by FlatZinc's names. Ties go to the earliest. */
    public enum Pick {
        INPUT_ORDER, FIRST_FAIL, ANTI_FIRST_FAIL, SMALLEST, LARGEST, OCCURRENCE, MOST_CONSTRAINED, MAX_REGRET, DOM_W_DEG
    }

    /** Which part of its domain is tried first, by FlatZinc's names after {@code indomain_}. */
    public enum Branch { MIN, MAX, MIDDLE, MEDIAN, RANDOM, SPLIT, REVERSE_SPLIT, INTERVAL }

    public Search {
        variables = List.copyOf(variables);
    }
}
