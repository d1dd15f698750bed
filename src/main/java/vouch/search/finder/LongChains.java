package vouch.search.finder;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vouch.engine.Domains;
import vouch.flat.ChainFinder;
import vouch.network.Constraint;
import vouch.network.Expression;
import vouch.network.Relation;
import vouch.network.SetOrder;
import vouch.network.SetVariable;
import vouch.network.Sum;

/** Asks for ranks where so many sets over the same values are ordered that they may run out of candidates. */
final class LongChains implements ChainFinder {
    private static final int FEWEST_ORDERS = 4;
    private static final int MOST_VALUES = 29;
    /** With more candidates for each set than this, any reasonable choice leaves room for the rest. */
    private static final int MOST_CANDIDATES_EACH = 8;
    private static final int MOST_LISTED = 1_000_000;

    private final BitSet wanted = new BitSet();
    /** The size constraint to propose for each side of an order, by twice its position and 1 more for the right side. */
    private final Map<Integer, Integer> proposed = new HashMap<>();

    LongChains(Constraint[] constraints, Domains domains) {
        Map<List<Integer>, Integer> orders = new HashMap<>();
        for (Constraint c : constraints) {
            if (c instanceof SetOrder) {
                orders.merge(valuesOf(c), 1, Integer::sum);
            }
        }
        if (orders.isEmpty()) {
            return;
        }
        Map<List<Integer>, Integer> sizes = sizes(constraints);
        Map<Integer, Integer> firstUse = new HashMap<>();
        double listed = 0;
        for (int k = 0; k < constraints.length; k++) {
            int n = valuesOf(constraints[k]).size();
            int chain = orders.getOrDefault(valuesOf(constraints[k]), 0);
            if (n > 0 && chain >= FEWEST_ORDERS && constraints[k] instanceof SetOrder order) {
                int left = sizes.getOrDefault(sorted(order.left.scope()), -1);
                int right = sizes.getOrDefault(sorted(order.right.scope()), -1);
                double candidates = Math.max(candidates(n, constraints, left, domains), candidates(n, constraints, right, domains));
                if (candidates <= (double) MOST_CANDIDATES_EACH * chain && listed + candidates <= MOST_LISTED) {
                    listed += candidates;
                    wanted.set(k);
                    proposed.put(2 * k, firstUse.putIfAbsent(left, k) == null ? left : -1);
                    proposed.put(2 * k + 1, firstUse.putIfAbsent(right, k) == null ? right : -1);
                }
            }
        }
    }

    /** The values that two ordered variables share, or none for any other constraint. */
    private static List<Integer> valuesOf(Constraint c) {
        return c instanceof SetOrder order && order.left instanceof SetVariable left && order.right instanceof SetVariable right
            && left.values.length <= MOST_VALUES && Arrays.equals(left.values, right.values) ? sorted(left.values) : List.of();
    }

    private static List<Integer> sorted(int[] numbers) {
        return Arrays.stream(numbers).sorted().boxed().toList();
    }

    /** The position of a constraint that says how many of some flags are set, by those flags. */
    private static Map<List<Integer>, Integer> sizes(Constraint[] constraints) {
        Map<List<Integer>, Integer> sizes = new HashMap<>();
        for (int k = 0; k < constraints.length; k++) {
            if (constraints[k] instanceof Sum sum && sum.relation == Relation.EQ && sum.total.terms.length <= MOST_VALUES
                    && Arrays.stream(sum.total.coefficients).allMatch(weight -> weight == 1)) {
                sizes.putIfAbsent(sorted(sum.total.scope()), k);
            }
        }
        return sizes;
    }

    /** How many sets of n values have a size that the constraint at this position allows. */
    private static double candidates(int n, Constraint[] constraints, int size, Domains domains) {
        long least = 0;
        long most = n;
        if (size >= 0 && constraints[size] instanceof Sum sum) {
            int x = sum.limit.variable();
            boolean fixed = sum.limit.constant() != Expression.UNKNOWN;
            least = fixed ? sum.limit.constant() : x >= 0 ? domains.min(x) : least;
            most = fixed ? sum.limit.constant() : x >= 0 ? domains.max(x) : most;
        }
        double total = 0;
        double binomial = 1;
        for (int k = 0; k <= n; k++) {
            total += least <= k && k <= most ? binomial : 0;
            binomial = binomial * (n - k) / (k + 1);
        }
        return total;
    }

    @Override
    public boolean wantsRanks(int order) {
        return wanted.get(order);
    }

    @Override
    public int size(int order, boolean left) {
        return proposed.getOrDefault(2 * order + (left ? 0 : 1), -1);
    }
}
