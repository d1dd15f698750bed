package prove.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A piece of JML that is not Java: a clause with its operand, or a modifier or heading with none. Synonyms have one keyword.
 * A quantifier in a ghost statement is a clause too, with the keyword {@link #QUANTIFIER}.
 */
public record Clause(String keyword, List<Token> operand, int start, int end) {
    public static final String QUANTIFIER = "quantifier";

    /** Clauses that speak of a class or a field, not of the method that follows them. */
    public static final Set<String> OF_CLASS = Set.of("invariant", "constraint", "initially", "axiom", "represents", "in", "maps");
    private static final Set<String> OF_CASE = Set.of("behavior", "normal_behavior", "exceptional_behavior", "requires", "ensures",
            "assignable", "signals", "signals_only", "old");

    static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("behaviour", "behavior"), Map.entry("normal_behaviour", "normal_behavior"),
            Map.entry("exceptional_behaviour", "exceptional_behavior"), Map.entry("assigns", "assignable"),
            Map.entry("writes", "assignable"), Map.entry("modifies", "assignable"), Map.entry("loop_invariant", "maintaining"),
            Map.entry("maintains", "maintaining"), Map.entry("loop_assigns", "loop_writes"), Map.entry("loop_modifies", "loop_writes"),
            Map.entry("decreasing", "decreases"), Map.entry("loop_decreases", "decreases"), Map.entry("function", "heap_free"));

    private static final Set<String> BINDERS = Set.of("\\forall", "\\exists", "\\sum", "\\product", "\\num_of", "\\max", "\\min",
            "\\choose", "\\let");

    /** Whether the token binds a variable. */
    public static boolean binds(Token token) {
        return BINDERS.contains(token.text());
    }

    public boolean is(String other) {
        return keyword.equals(other);
    }

    public boolean mentions(String word) {
        return operand.stream().anyMatch(token -> token.is(word));
    }

    /** The operand, split at its outermost commas. */
    public List<List<Token>> items() {
        return split(operand, ",");
    }

    /** Splits at each separator that stands in no bracket. */
    public static List<List<Token>> split(List<Token> tokens, String separator) {
        List<List<Token>> items = new ArrayList<>();
        int depth = 0;
        int from = 0;
        for (int i = 0; i < tokens.size(); i++) {
            depth += tokens.get(i).nesting();
            if (depth == 0 && tokens.get(i).is(separator)) {
                items.add(tokens.subList(from, i));
                from = i + 1;
            }
        }
        if (from < tokens.size()) {
            items.add(tokens.subList(from, tokens.size()));
        }
        return items;
    }

    /** The index of the bracket that matches the one at {@code index}, or of the token at that end if none does. */
    public static int partner(List<Token> tokens, int index) {
        int step = tokens.get(index).nesting();
        int at = index;
        for (int depth = step; depth != 0 && at + step >= 0 && at + step < tokens.size(); depth += tokens.get(at).nesting()) {
            at += step;
        }
        return at;
    }

    /** Splits a contract at each outermost {@code also}, leaving out modifiers. */
    public static List<List<Clause>> cases(List<Clause> spec) {
        List<List<Clause>> cases = new ArrayList<>(List.of(new ArrayList<>()));
        int depth = 0;
        for (Clause clause : spec) {
            depth += clause.is("{|") ? 1 : clause.is("|}") ? -1 : 0;
            if (clause.is("also") && depth == 0) {
                cases.add(new ArrayList<>());
            } else if (OF_CASE.contains(clause.keyword())) {
                cases.get(cases.size() - 1).add(clause);
            }
        }
        cases.removeIf(List::isEmpty);
        return cases;
    }
}
