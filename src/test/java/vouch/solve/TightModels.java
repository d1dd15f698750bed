package vouch.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import vouch.domain.IntervalList;
import vouch.model.Condition;
import vouch.model.Constraint;
import vouch.model.Constraints;
import vouch.model.Expr;
import vouch.model.Model;
import vouch.model.SetExpr;
import vouch.model.Var;

/** Random models of one constraint that leaves little room, so that counting and energy have something to find. */
public final class TightModels {
    public static final int KINDS = 9;

    private final Random random;
    private final Model model = new Model();
    /** About how many tasks, items or entries there are. */
    private final int size;

    private TightModels(int seed, int size) {
        random = new Random(15_485_863L * seed);
        this.size = size;
    }

    public static Model of(int seed, int size) {
        TightModels models = new TightModels(seed, size);
        switch (seed % KINDS) {
            case 0 -> models.disjunctive();
            case 1 -> models.cumulative();
            case 2 -> models.cardinality();
            case 3 -> models.binPacking();
            case 4 -> models.nValues();
            case 5 -> models.division();
            case 6 -> models.rectangles();
            case 7 -> models.distinctLists();
            default -> models.setChain();
        }
        return models.model;
    }

    private boolean oneIn(int odds) {
        return random.nextInt(odds) == 0;
    }

    private Var variable(IntervalList domain) {
        return model.intVar("x" + model.variables().size(), domain);
    }

    /** Mostly a new variable, and now and then an old one, a view or a number. */
    private Expr operand(IntervalList domain) {
        return switch (random.nextInt(24)) {
            case 0 -> model.variables().isEmpty() ? variable(domain) : model.variables().get(random.nextInt(model.variables().size()));
            case 1 -> Expr.of(domain.min());
            case 2 -> variable(IntervalList.range(-domain.max(), -domain.min())).neg();
            case 3 -> variable(IntervalList.range(domain.min() - 70, domain.max() - 70)).plus(70);
            case 4 -> variable(IntervalList.range(domain.min() / 2, domain.max() / 2)).times(2);
            default -> variable(domain);
        };
    }

    private Expr about(int number) {
        return oneIn(6) ? operand(IntervalList.range(number - (oneIn(3) ? 1 : 0), number + 1)) : Expr.of(number);
    }

    private <T> List<T> list(int length, Supplier<T> item) {
        return Stream.generate(item).limit(length).toList();
    }

    private Expr start(int horizon) {
        int first = oneIn(2) ? 0 : random.nextInt(horizon / 2 + 1);
        return operand(IntervalList.range(first, Math.max(first + 1, horizon - (oneIn(2) ? 0 : random.nextInt(horizon / 2 + 1)))));
    }

    private Expr place(int values) {
        return operand(IntervalList.of(random.ints(2 + random.nextInt(3), 0, values).toArray()));
    }

    private void disjunctive() {
        model.post(new Constraint.NoOverlap(list(size, () -> List.of(start(2 * size - 1))),
            list(size, () -> List.of(about(1 + random.nextInt(3)))), oneIn(2)));
    }

    private void cumulative() {
        model.post(new Constraint.Cumulative(list(size, () -> start(size + 1)), list(size, () -> about(1 + random.nextInt(3))),
            list(size, () -> about(1 + random.nextInt(2))), about(2 + random.nextInt(2))));
    }

    private void rectangles() {
        int count = size / 2 + 1;
        model.post(new Constraint.NoOverlap(list(count, () -> List.of(start(size - 1), start(size / 3))),
            list(count, () -> List.of(about(1 + random.nextInt(2)), about(1 + random.nextInt(2)))), oneIn(2)));
    }

    private void distinctLists() {
        model.post(new Constraint.AllDifferentLists(list(size, () -> List.of(place(size / 2), place(2))), new long[0][]));
    }

    private Condition load(int kind, int typical) {
        return switch (kind) {
            case 0 -> Condition.le(about(typical + random.nextInt(2)));
            case 1 -> Condition.lt(about(typical + 1 + random.nextInt(2)));
            case 2 -> Condition.gt(about(typical - 1 - random.nextInt(2)));
            case 3 -> Condition.eq(operand(IntervalList.range(typical - random.nextInt(2), typical + random.nextInt(2))));
            default -> Condition.in(IntervalList.range(typical - random.nextInt(2), typical + random.nextInt(2)));
        };
    }

    private List<Integer> labels(int count) {
        List<Integer> labels = new ArrayList<>(IntStream.range(0, count + (oneIn(3) ? 1 : 0)).boxed().toList());
        Collections.shuffle(labels, random);
        return labels.subList(0, count);
    }

    private void cardinality() {
        int values = size - random.nextInt(2);
        int kind = random.nextInt(5);
        int spread = values + (oneIn(3) ? 1 : 0);
        model.post(new Constraint.Cardinality(list(size + 1, () -> place(spread)), labels(values).stream().<Expr>map(Expr::of).toList(),
            list(values, () -> load(kind, 1)), oneIn(3)));
    }

    private void binPacking() {
        int bins = size / 2 + 1;
        int kind = random.nextInt(5);
        long[] sizes = random.longs(size + 1, oneIn(2) ? 0 : 3, 6).toArray();
        int typical = (int) LongStream.of(sizes).sum() / bins + (kind < 2 ? 1 : 0);
        model.post(new Constraint.BinPacking(list(sizes.length, () -> place(bins)), sizes,
            labels(bins).stream().mapToInt(label -> label).toArray(), list(bins, () -> load(kind, typical)), oneIn(3)));
    }

    private void nValues() {
        List<Expr> entries = new ArrayList<>(list(size + 1, () -> place(size + 1)));
        if (oneIn(3)) {
            // Too wide for a flag for each value.
            entries.set(0, variable(IntervalList.of(0, 1, 5000)));
        }
        int wanted = oneIn(3) ? 2 : size - random.nextInt(2);
        model.post(new Constraint.NValues(entries, oneIn(4) ? IntervalList.singleton(1) : IntervalList.empty(), load(3, wanted)));
    }

    private void division() {
        Expr dividend = operand(range(10 * size, oneIn(2) ? 1 : size));
        Expr divisor = variable(range(2 * size, 4 * size));
        model.post((oneIn(2) ? dividend.mod(divisor) : dividend.div(divisor)).eq(operand(range(size, 3))));
    }

    private IntervalList range(int reach, int width) {
        int first = random.nextInt(2 * reach) - reach - width / 2;
        return IntervalList.range(first, first + random.nextInt(width));
    }

    private void setChain() {
        IntervalList values = size < 6 ? IntervalList.of(1, 4) : IntervalList.of(-1, 1, 2, 5);
        Constraint.SetTest order = size < 6 || oneIn(3) ? Constraint.SetTest.LE : Constraint.SetTest.LT;
        SetExpr.Flagged last = null;
        for (int k = 0; k < Math.max(5, size - 2); k++) {
            SetExpr.Flagged set = model.setVar("s" + k, values);
            if (!oneIn(4)) {
                model.post(Constraints.sum(set.flags().toArray(new Expr[0]), Condition.eq(about((int) values.size() / 2))));
            }
            if (last != null) {
                model.post(new Constraint.SetComparison(last, oneIn(3) ? Constraint.SetTest.LT : order, set));
            }
            last = set;
        }
    }

    /** The same model, with a random sum to minimise. */
    public static Model withObjective(int seed, int size) {
        Model model = of(seed, size);
        Random random = new Random(seed);
        return model.minimize(model.variables().stream().map(x -> x.times(random.nextInt(7) - 2)).reduce(Expr.of(0), Expr::plus));
    }
}
