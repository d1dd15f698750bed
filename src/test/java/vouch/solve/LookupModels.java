package vouch.solve;

import java.util.Random;
import java.util.stream.IntStream;
import vouch.domain.IntervalList;
import vouch.model.Condition;
import vouch.model.Constraints;
import vouch.model.Expr;
import vouch.model.Model;
import vouch.model.Var;

/** Random assignment problems of the shapes that the learning search turns into clauses: permutations, lookups and addresses. */
final class LookupModels {
    private final Random random;
    private final Model model = new Model();
    private final Var[] x;

    private LookupModels(int seed) {
        random = new Random(32_452_843L * seed);
        x = model.intVars("x", 3 + random.nextInt(5), 0, 1 + random.nextInt(5));
    }

    static Model of(int seed) {
        LookupModels models = new LookupModels(seed);
        return models.model.minimize(IntStream.range(0, 14).mapToObj(k -> models.cost()).reduce(Expr.of(0), Expr::plus));
    }

    private Var any() {
        return x[random.nextInt(x.length)];
    }

    private int values() {
        return (int) model.domain(x[0]).size();
    }

    private Var fresh(int low, int high) {
        return model.intVar("y" + model.variables().size(), IntervalList.range(low, high));
    }

    private Expr cost() {
        return switch (random.nextInt(4)) {
            case 0 -> lookup(any(), values());
            case 1 -> lookup(address(), values() * values());
            case 2 -> lookup(partner(), values());
            default -> permutation();
        };
    }

    private Expr lookup(Expr index, int length) {
        int spread = new int[] {2, 20, 20, 100_000_000}[random.nextInt(4)];
        Var result = fresh(-spread, spread);
        model.post(Constraints.element(Constraints.constants(random.longs(length, -spread / 2, spread).toArray()), index, result));
        return result;
    }

    /** Now and then two pairs have one address. */
    private Var address() {
        Var z = fresh(0, values() * values() - 1);
        int far = random.nextInt(4) == 0 ? 50_000_000 : 1;
        Var column = far == 1 ? any() : model.intVar("y" + model.variables().size(), IntervalList.of(0, far));
        long[] coefficients = {far * (values() - random.nextInt(5) / 4L), 1, -far};
        model.post(Constraints.sum(coefficients, new Expr[] {any(), column, z}, Condition.eq(0)));
        return z;
    }

    private Var partner() {
        Var y = fresh(0, values() - 1);
        model.post(Constraints.table(new Expr[] {any(), y}, IntStream.range(0, 2 * values())
            .mapToObj(row -> new long[] {row / 2, random.nextInt(values())}).toArray(long[][]::new)));
        return y;
    }

    private Expr permutation() {
        Expr[] terms = IntStream.range(0, values()).mapToObj(k -> k == 0 ? any() : switch (random.nextInt(4)) {
            case 0 -> fresh(1 - values(), 0).neg();
            case 1 -> fresh(5, 4 + values()).minus(5);
            default -> fresh(0, values() - 1);
        }).toArray(Expr[]::new);
        model.post(Constraints.allDifferent(terms));
        return terms[1].times(random.nextInt(7) - 3).plus(terms[terms.length - 1].times(random.nextInt(7) - 3));
    }
}
