package vouch.search.finder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vouch.flat.EquationFinder;
import vouch.network.Constraint;
import vouch.network.Expression;
import vouch.network.Relation;
import vouch.network.Sum;

/** Finds for each sum the longest earlier equation whose terms it has, all but one. MiniZinc makes these when it writes sums out. */
final class NamedParts implements EquationFinder {
    private record Equation(int position, Map<Integer, Long> terms) {
    }

    private record Proposal(int equation, int factor, int saved) {
    }

    private static final Proposal NONE = new Proposal(-1, 0, 0);
    private static final int SHORTEST = 3;

    private final Map<Integer, Proposal> proposals = new HashMap<>();
    /** Each equation is listed under two of its variables, since a sum that it fits lacks only one. */
    private final Map<Integer, List<Equation>> equations = new HashMap<>();
    /** What may still be spent, in terms compared. */
    private long effort = 3_000_000;

    NamedParts(Constraint[] constraints) {
        for (int k = 0; k < constraints.length && effort > 0; k++) {
            if (constraints[k] instanceof Sum sum && sum.total.terms.length >= SHORTEST - 1
                    && (sum.relation == Relation.EQ || !equations.isEmpty())) {
                read(sum, k);
            }
        }
    }

    private void read(Sum sum, int position) {
        Map<Integer, Long> terms = terms(sum);
        effort -= sum.total.terms.length;
        Proposal best = NONE;
        for (int x : terms.keySet()) {
            for (Equation equation : equations.getOrDefault(x, List.of())) {
                Proposal next = equation.terms().size() - 2 > best.saved() && effort-- > 0 ? fit(equation, terms, x) : NONE;
                best = next.saved() > best.saved() ? next : best;
            }
        }
        if (best.saved() > 0) {
            proposals.put(position, best);
        }
        if (sum.relation == Relation.EQ && terms.size() >= SHORTEST) {
            Equation equation = new Equation(position, terms);
            List<Integer> variables = new ArrayList<>(terms.keySet());
            for (int x : variables.subList(0, 2)) {
                equations.putIfAbsent(x, new ArrayList<>());
                equations.getOrDefault(x, List.of()).add(equation);
            }
        }
    }

    /** The coefficient of each variable, with the limit moved to the left. It is empty if a term is anything else. */
    private static Map<Integer, Long> terms(Sum sum) {
        Map<Integer, Long> terms = new HashMap<>();
        for (int i = 0; i <= sum.total.terms.length; i++) {
            Expression term = i < sum.total.terms.length ? sum.total.terms[i] : sum.limit;
            long coefficient = i < sum.total.terms.length ? sum.total.coefficients[i] : -1;
            if (term.variable() < 0 ? term.constant() == Expression.UNKNOWN
                    : coefficient != 0 && terms.put(term.variable(), coefficient) != null) {
                return Map.of();
            }
        }
        return terms;
    }

    /** The one term that is left over must have the coefficient 1 or -1. Its bounds then say as much as those of the others. */
    private Proposal fit(Equation equation, Map<Integer, Long> terms, int shared) {
        long factor = terms.getOrDefault(shared, 0L) / equation.terms().getOrDefault(shared, 1L);
        int lacking = 0;
        for (Map.Entry<Integer, Long> term : equation.terms().entrySet()) {
            Long coefficient = terms.get(term.getKey());
            effort--;
            if (coefficient == null ? ++lacking > 1 || Math.abs(term.getValue()) != 1 : coefficient != factor * term.getValue()) {
                return NONE;
            }
        }
        return lacking == 1 && factor == (int) factor ? new Proposal(equation.position(), (int) factor, equation.terms().size() - 2) : NONE;
    }

    @Override
    public int equation(int sum) {
        return proposals.isEmpty() ? -1 : proposals.getOrDefault(sum, NONE).equation();
    }

    @Override
    public int factor(int sum) {
        return proposals.getOrDefault(sum, NONE).factor();
    }
}
