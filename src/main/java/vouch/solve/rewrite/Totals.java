package vouch.solve.rewrite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import vouch.domain.IntervalList;
import vouch.network.Comparison;
import vouch.network.Constant;
import vouch.network.Constraint;
import vouch.network.Count;
import vouch.network.Expression;
import vouch.network.Intension;
import vouch.network.Relation;
import vouch.network.Sum;
import vouch.network.Variable;

/**
 * Cardinality and binPacking arrive as one count, or one sum, for each value. What none of them sees is that each item goes to one bin
 * only, so that the loads add up to the weight of all items.
 */
final class Totals {
    /** Variable i of the list adds weight i to the bin that it names. */
    private record Items(List<Integer> variables, List<Integer> weights) {
    }

    /** What is in a bin equals a limit, or is at most that. */
    private record Bin(Expression load, Expression limit, boolean exact) {
    }

    private static final String STEP = "the total of all counts or loads";

    /** The bins by their value, for each pair of lists that makes {@link Items}. */
    private final Map<List<List<Integer>>, Map<Integer, Bin>> groups = new LinkedHashMap<>();

    /** Takes note of the constraint if it limits the load of a bin. */
    void note(Constraint constraint) {
        if (constraint instanceof Intension c && c.expression instanceof Comparison test && test.left instanceof Count count) {
            if (count.targets.length == 1) {
                List<Integer> variables = new ArrayList<>();
                for (Expression entry : count.list) {
                    variables.add(entry.variable());
                }
                note(new Items(variables, Collections.nCopies(variables.size(), 1)), count.targets[0], count, test.relation, test.right);
            }
        } else if (constraint instanceof Sum sum && sum.total.terms.length > 0 && sum.total.terms[0] instanceof Comparison first) {
            Items items = new Items(new ArrayList<>(), new ArrayList<>());
            for (int i = 0; i < sum.total.terms.length; i++) {
                items.variables.add(sum.total.terms[i] instanceof Comparison test && test.relation == Relation.EQ
                    && test.right.constant() == first.right.constant() && sum.total.coefficients[i] >= 0 ? test.left.variable() : -1);
                items.weights.add(sum.total.coefficients[i]);
            }
            note(items, first.right, sum.total, sum.relation, sum.limit);
        }
    }

    private void note(Items items, Expression value, Expression load, int relation, Expression limit) {
        boolean plain = Draft.fitsInt(value.constant()) && Draft.isPlain(limit);
        if (plain && (relation == Relation.EQ || relation == Relation.LE) && !items.variables.contains(-1)) {
            List<List<Integer>> key = List.of(items.variables, items.weights);
            Map<Integer, Bin> bins = groups.getOrDefault(key, new TreeMap<>());
            bins.putIfAbsent((int) value.constant(), new Bin(load, limit, relation == Relation.EQ));
            groups.put(key, bins);
        }
    }

    void post(Draft draft) {
        for (Map.Entry<List<List<Integer>>, Map<Integer, Bin>> group : groups.entrySet()) {
            if (group.getValue().size() > 2) {
                post(new Items(group.getKey().get(0), group.getKey().get(1)), group.getValue(), draft);
            }
        }
    }

    private static void post(Items items, Map<Integer, Bin> bins, Draft draft) {
        int[] ascending = new int[bins.size()];
        int filled = 0;
        for (int value : bins.keySet()) {
            ascending[filled++] = value;
        }
        IntervalList values = IntervalList.of(ascending);
        long total = 0;
        boolean covered = true;
        for (int i = 0; i < items.variables.size(); i++) {
            total += items.weights.get(i);
            covered &= draft.values(new Variable(items.variables.get(i))).isSubsetOf(values);
        }
        List<Expression> limits = new ArrayList<>();
        boolean exact = true;
        boolean open = false;
        for (Bin bin : bins.values()) {
            limits.add(bin.limit);
            exact &= bin.exact;
            open |= bin.limit.variable() >= 0;
        }
        if (open && (covered || exact)) {
            draft.took(STEP);
            draft.post(new Sum(Draft.total(limits), !exact ? Relation.GE : covered ? Relation.EQ : Relation.LE, new Constant(total)));
        } else if (covered && !exact) {
            postLeastLoads(bins, total, draft);
        }
    }

    /** Under fixed limits, no bin can leave more room unused than all of them have to spare. */
    private static void postLeastLoads(Map<Integer, Bin> bins, long total, Draft draft) {
        long spare = -total;
        for (Bin bin : bins.values()) {
            spare += bin.limit.constant();
        }
        for (Bin bin : bins.values()) {
            if (!bin.exact && bin.limit.constant() > spare) {
                draft.took(STEP);
                draft.post(new Intension(new Comparison(new Constant(bin.limit.constant() - spare), Relation.LE, bin.load)));
            }
        }
    }
}
