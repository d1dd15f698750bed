package vouch.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vouch.model.Condition;
import vouch.model.Constraint;
import vouch.model.Evaluator;
import vouch.model.Expr;
import vouch.model.Model;
import vouch.model.Operator;
import vouch.model.Var;

/**
 * FlatZinc tells solutions apart by their output variables, and XCSP by all. So a hidden variable that has a choice would multiply the
 * solutions of a converted file. Most are functions of the others. For each small group of the rest, a table keeps one choice.
 */
final class HiddenVariables {
    /** The tables to add to the model. */
    final List<Constraint> tables = new ArrayList<>();
    /** The hidden variables that may still have a choice. */
    final List<Var> loose = new ArrayList<>();

    private final Model model;
    private final BitSet determined = new BitSet();
    private final List<Set<Var>> scopes = new ArrayList<>();
    private final Map<Var, List<Integer>> constraintsOn = new HashMap<>();
    private long budget = Limits.HIDDEN_CHECKS;

    HiddenVariables(Model model) {
        this.model = model;
        // An optimum does not depend on how solutions are counted.
        if (model.objective().isPresent() || model.outputs().size() == model.variables().size()) {
            return;
        }
        model.outputs().forEach(variable -> determined.set(variable.index()));
        model.variables().stream().filter(variable -> model.domain(variable).size() < 2).forEach(v -> determined.set(v.index()));
        for (Constraint constraint : model.constraints()) {
            Set<Var> scope = ModelWriter.scope(constraint.operands());
            scope.forEach(variable -> constraintsOn.computeIfAbsent(variable, key -> new ArrayList<>()).add(scopes.size()));
            scopes.add(scope);
        }
        followDefinitions();
        BitSet grouped = new BitSet();
        int[] assignment = new int[model.variables().size()];
        for (Var variable : model.variables()) {
            if (!determined.get(variable.index()) && !grouped.get(variable.index())) {
                settleGroupOf(variable, grouped, assignment);
            }
        }
    }

    private void followDefinitions() {
        int[] unknowns = new int[scopes.size()];
        Deque<Integer> ready = new ArrayDeque<>();
        for (int position = 0; position < unknowns.length; position++) {
            unknowns[position] = unknownsOf(position).size();
            ready.add(position);
        }
        while (!ready.isEmpty()) {
            int position = ready.remove();
            Var unknown = unknowns[position] == 1 ? unknownsOf(position).get(0) : null;
            if (unknown != null && defines(model.constraints().get(position), unknown)) {
                determined.set(unknown.index());
                for (int other : constraintsOn.getOrDefault(unknown, List.of())) {
                    unknowns[other]--;
                    ready.add(other);
                }
            }
        }
    }

    private List<Var> unknownsOf(int position) {
        return scopes.get(position).stream().filter(variable -> !determined.get(variable.index())).toList();
    }

    /** Whether the constraint leaves the variable at most one value once its other variables have theirs. */
    private boolean defines(Constraint constraint, Var variable) {
        boolean isBoolean = model.domain(variable).min() == 0 && model.domain(variable).max() == 1;
        List<Expr> operands = constraint.operands();
        List<Expr> results = new ArrayList<>();
        if (constraint instanceof Constraint.Intension c && c.expression() instanceof Expr.Call call) {
            operands = call.operands();
            if (call.operator() == Operator.EQ || (isBoolean && call.operator() == Operator.IFF)
                    || (isBoolean && call.operator() == Operator.NE && operands.stream().allMatch(this::isBit))) {
                results = operands;
            }
        } else if (constraint instanceof Constraint.Sum c && c.isReified()) {
            results = isBoolean ? List.of(c.truth()) : List.of();
        } else if (constraint instanceof Constraint.Sum c && !resultOf(c.condition()).isEmpty()) {
            int position = c.terms().indexOf(variable);
            results = position >= 0 && c.coefficients()[position] != 0 ? c.terms() : resultOf(c.condition());
        } else if (constraint instanceof Constraint.Element c) {
            results = resultOf(c.condition());
        } else if (constraint instanceof Constraint.Count c) {
            results = resultOf(c.condition());
        }
        return results.contains(variable)
                && operands.stream().filter(operand -> ModelWriter.scope(List.of(operand)).contains(variable)).count() == 1;
    }

    private boolean isBit(Expr term) {
        return term instanceof Var variable && Range.of(model.domain(variable)).hull(Range.BOOLEAN).equals(Range.BOOLEAN);
    }

    private static List<Expr> resultOf(Condition condition) {
        return condition instanceof Condition.Compare c && c.operator() == Operator.EQ ? List.of(c.operand()) : List.of();
    }

    /** A group is the hidden variables that constraints link. Its border is the other variables of those constraints. */
    private void settleGroupOf(Var first, BitSet grouped, int[] assignment) {
        List<Var> group = new ArrayList<>(List.of(first));
        Set<Var> border = new LinkedHashSet<>();
        Map<Integer, Constraint> constraints = new LinkedHashMap<>();
        grouped.set(first.index());
        for (int i = 0; i < group.size(); i++) {
            for (int position : constraintsOn.getOrDefault(group.get(i), List.of())) {
                if (constraints.put(position, model.constraints().get(position)) != null) {
                    continue;
                }
                for (Var variable : scopes.get(position)) {
                    if (determined.get(variable.index())) {
                        border.add(variable);
                    } else if (!grouped.get(variable.index())) {
                        grouped.set(variable.index());
                        group.add(variable);
                    }
                }
            }
        }
        List<Var> columns = new ArrayList<>(border);
        columns.addAll(group);
        double checks = constraints.size();
        for (Var column : columns) {
            checks *= model.domain(column).size();
        }
        if (constraints.isEmpty()) {
            tables.add(new Constraint.Intension(first.eq(model.domain(first).min())));
        } else if (checks > budget) {
            loose.addAll(group);
        } else if (checks > 0) {
            budget -= (long) checks;
            tabulate(columns, border.size(), List.copyOf(constraints.values()), assignment);
        }
    }

    /** For each assignment of the border, which comes first among the columns, keeps the least one of the group that works. */
    private void tabulate(List<Var> columns, int borderSize, List<Constraint> constraints, int[] assignment) {
        List<int[]> values = columns.stream().map(column -> model.domain(column).values()).toList();
        int perBorder = values.subList(borderSize, values.size()).stream().mapToInt(domain -> domain.length).reduce(1, Math::multiplyExact);
        int total = values.stream().mapToInt(domain -> domain.length).reduce(1, Math::multiplyExact);
        List<long[]> rows = new ArrayList<>();
        boolean hadChoice = false;
        int lastBorder = -1;
        for (int number = 0; number < total; number++) {
            int rest = number;
            for (int i = columns.size() - 1; i >= 0; i--) {
                assignment[columns.get(i).index()] = values.get(i)[rest % values.get(i).length];
                rest /= values.get(i).length;
            }
            if (constraints.stream().allMatch(constraint -> Evaluator.holds(constraint, assignment))) {
                if (number / perBorder == lastBorder) {
                    hadChoice = true;
                } else {
                    rows.add(columns.stream().mapToLong(column -> assignment[column.index()]).toArray());
                }
                lastBorder = number / perBorder;
            }
        }
        if (hadChoice) {
            tables.add(new Constraint.Table(List.copyOf(columns), rows.toArray(new long[0][]), true));
        }
    }
}
