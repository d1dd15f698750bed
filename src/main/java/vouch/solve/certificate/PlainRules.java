package vouch.solve.certificate;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import vouch.domain.IntervalList;
import vouch.model.Condition;
import vouch.model.Constraint;
import vouch.model.Expr;
import vouch.model.Model;
import vouch.model.Operator;
import vouch.model.Var;
import vouch.model.origin.Provenance;

/** Which FlatZinc files Pumpkin's checker knows, and the rule of each of their constraints. */
final class PlainRules {
    private static final Set<String> PREDICATES = Set.of("int_lin_le", "int_lin_eq", "pumpkin_cumulative", "pumpkin_all_different");
    /** The checker counts in 32 bits. This leaves room to add two numbers. */
    private static final int LARGEST = 1_000_000_000;
    /** Each hole of a declared domain needs an inference of its own. */
    private static final long MOST_HOLES = 100_000;

    private PlainRules() { }

    static boolean cover(Model model) {
        List<Integer> items = Provenance.of(model).file.items;
        return !items.isEmpty() && items.size() == model.constraints().size() && Provenance.of(model).derived.isEmpty()
                && IntStream.range(0, items.size()).allMatch(c -> items.get(c) == c
                        && PREDICATES.contains(Provenance.of(model).file.predicates.get(c)) && isPlain(model.constraints().get(c), model))
                && model.variables().stream().allMatch(x -> x.name().matches("[A-Za-z_]\\w{0,199}") && isSmall(model.domain(x)))
                && model.variables().stream().map(model::domain).mapToLong(d -> d.max() + 1L - d.min() - d.size()).sum() <= MOST_HOLES
                && model.objective().stream().allMatch(goal -> goal.terms().size() == 1 && goal.terms().get(0) instanceof Var
                        && goal.coefficients()[0] == 1 && goal.aggregate() == vouch.model.Objective.Aggregate.SUM);
    }

    private static boolean isSmall(IntervalList domain) {
        return !domain.isEmpty() && -LARGEST <= domain.min() && domain.max() <= LARGEST;
    }

    private static boolean isPlain(Constraint constraint, Model model) {
        if (constraint instanceof Constraint.Sum sum) {
            double reach = IntStream.range(0, sum.terms().size())
                    .mapToDouble(i -> Math.abs((double) sum.coefficients()[i]) * magnitude(sum.terms().get(i), model)).sum();
            return limitOf(sum) instanceof Expr.Const limit && magnitude(limit, model) <= LARGEST && reach < 0x1p60
                    && Arrays.stream(sum.coefficients()).allMatch(weight -> weight != 0) && areDistinct(sum.terms(), model);
        }
        if (constraint instanceof Constraint.Cumulative tasks) {
            return areDistinct(tasks.origins(), model) && areNatural(tasks.lengths()) && areNatural(tasks.heights())
                    && areNatural(List.of(tasks.limit()));
        }
        return constraint instanceof Constraint.AllDifferent different && areDistinct(different.list(), model);
    }

    private static double magnitude(Expr term, Model model) {
        if (term instanceof Var variable) {
            IntervalList domain = model.domain(variable);
            return domain.isEmpty() ? 0 : Math.max(Math.abs((double) domain.min()), Math.abs((double) domain.max()));
        }
        return Math.abs((double) number(term));
    }

    /** Whether no variable is there twice, and no number is large. */
    private static boolean areDistinct(List<Expr> terms, Model model) {
        List<Expr> variables = terms.stream().filter(Var.class::isInstance).toList();
        return Set.copyOf(variables).size() == variables.size() && terms.stream().allMatch(term -> magnitude(term, model) <= LARGEST);
    }

    private static boolean areNatural(List<Expr> terms) {
        return terms.stream().allMatch(term -> term instanceof Expr.Const number && 0 <= number.value() && number.value() <= LARGEST);
    }

    private static Expr limitOf(Constraint.Sum sum) {
        return ((Condition.Compare) sum.condition()).operand();
    }

    private static long number(Expr term) {
        return ((Expr.Const) term).value();
    }

    /** The model must be {@linkplain #cover covered}. */
    static InferenceRule of(Constraint constraint, int tag, Numbering numbering) {
        if (constraint instanceof Constraint.Sum sum) {
            List<Expr> terms = sum.terms();
            int[] open = IntStream.range(0, terms.size()).filter(i -> terms.get(i) instanceof Var).toArray();
            long fixed = IntStream.range(0, terms.size()).filter(i -> terms.get(i) instanceof Expr.Const)
                    .mapToLong(i -> sum.coefficients()[i] * number(terms.get(i))).sum();
            return new LinearRule(tag, new PlainOperands(terms, numbering).scope(),
                    Arrays.stream(open).mapToLong(i -> sum.coefficients()[i]).toArray(), number(limitOf(sum)) - fixed,
                    ((Condition.Compare) sum.condition()).operator() == Operator.EQ);
        }
        if (constraint instanceof Constraint.Cumulative tasks) {
            int[] busy = IntStream.range(0, tasks.origins().size())
                    .filter(i -> number(tasks.lengths().get(i)) > 0 && number(tasks.heights().get(i)) > 0).toArray();
            return new TimeTableRule(tag, new PlainOperands(Arrays.stream(busy).mapToObj(tasks.origins()::get).toList(), numbering),
                    Arrays.stream(busy).mapToLong(i -> number(tasks.lengths().get(i))).toArray(),
                    Arrays.stream(busy).mapToLong(i -> number(tasks.heights().get(i))).toArray(), number(tasks.limit()));
        }
        return new HallSetRule(tag, new PlainOperands(((Constraint.AllDifferent) constraint).list(), numbering));
    }
}
