package vouch.engine.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import vouch.engine.TrailedStore;
import vouch.model.Expr;
import vouch.model.Model;
import vouch.model.Var;
import vouch.network.Expression;
import vouch.solve.copy.NetworkCopy;

/** Small domains for two variables, to hold a term or a condition against brute force. */
record Scene(int[] xs, int[] ys) {
    static final Var X = variables().variables().get(0);
    static final Var Y = variables().variables().get(1);

    private static Model variables() {
        Model model = new Model();
        model.intVar("x", -9, 9);
        model.intVar("y", -9, 9);
        return model;
    }

    static Expression copy(Expr expression) {
        return Objects.requireNonNull(NetworkCopy.of(variables().minimize(expression)).objective()).expression;
    }

    /** Each pair of intervals within -3..3. */
    static List<Scene> intervals() {
        List<int[]> domains = new ArrayList<>();
        for (int low = -3; low <= 3; low++) {
            for (int high = low; high <= 3; high++) {
                domains.add(IntStream.rangeClosed(low, high).toArray());
            }
        }
        return pairs(domains);
    }

    /** Each pair of subsets of -2..2. */
    static List<Scene> sets() {
        return pairs(IntStream.range(1, 32).mapToObj(bits -> IntStream.rangeClosed(-2, 2).filter(v -> (bits >> v + 2 & 1) == 1).toArray())
                .toList());
    }

    private static List<Scene> pairs(List<int[]> domains) {
        return domains.stream().flatMap(xs -> domains.stream().map(ys -> new Scene(xs, ys))).toList();
    }

    TrailedStore store() {
        TrailedStore store = TrailedStore.create();
        for (int[] values : List.of(xs, ys)) {
            int variable = store.newVariable(values[0], values[values.length - 1]);
            for (int v = values[0]; v < values[values.length - 1]; v++) {
                if (Arrays.binarySearch(values, v) < 0) {
                    store.remove(variable, v);
                }
            }
        }
        return store;
    }

    /** Takes a step again and again until the domains stay as they are. What is left has no values if the store has failed. */
    Scene fixpoint(TrailedStore store, Runnable step) {
        long before;
        do {
            before = store.size(0) + store.size(1);
            step.run();
        } while (!store.failed() && store.size(0) + store.size(1) < before);
        return new Scene(Arrays.stream(xs).filter(v -> !store.failed() && store.contains(0, v)).toArray(),
                Arrays.stream(ys).filter(v -> !store.failed() && store.contains(1, v)).toArray());
    }

    List<int[]> points() {
        List<int[]> points = new ArrayList<>();
        for (int x : xs) {
            for (int y : ys) {
                points.add(new int[] {x, y});
            }
        }
        return points;
    }

    /** The values that are part of a point that passes the test. */
    Scene supported(Predicate<int[]> test) {
        boolean[][] seen = new boolean[2][7];
        for (int[] point : points()) {
            if (test.test(point)) {
                seen[0][point[0] + 3] = true;
                seen[1][point[1] + 3] = true;
            }
        }
        return new Scene(Arrays.stream(xs).filter(v -> seen[0][v + 3]).toArray(), Arrays.stream(ys).filter(v -> seen[1][v + 3]).toArray());
    }

    boolean includes(Scene other) {
        return Arrays.stream(other.xs).allMatch(v -> Arrays.binarySearch(xs, v) >= 0)
                && Arrays.stream(other.ys).allMatch(v -> Arrays.binarySearch(ys, v) >= 0);
    }

    boolean hasBoundsOf(Scene other) {
        return bounds(xs).equals(bounds(other.xs)) && bounds(ys).equals(bounds(other.ys));
    }

    static List<Integer> bounds(int[] values) {
        return values.length == 0 ? List.of() : List.of(values[0], values[values.length - 1]);
    }

    int unfixed() {
        return (xs.length > 1 ? 1 : 0) + (ys.length > 1 ? 1 : 0);
    }

    static long valueAt(Expression expression, int[] point) {
        return expression.evaluate(variable -> point[variable]);
    }

    @Override
    public String toString() {
        return "x in " + Arrays.toString(xs) + ", y in " + Arrays.toString(ys);
    }
}
