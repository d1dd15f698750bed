package vouch.format.xcsp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import vouch.format.term.Terms;
import vouch.model.Condition;
import vouch.model.Constraint;
import vouch.model.Expr;

/** Reads the XCSP3 constraints that add up or count. */
final class Xcsp3Counting {
    /** What a solver spends on one test such as {@code eq(x,3)}, in list entries. */
    static final int TEST_ENTRIES = 8;

    private Xcsp3Counting() { }

    /** The constant coefficients. A coefficient that is not constant is multiplied into its term instead. */
    static long[] weigh(List<Expr> terms, @Nullable XmlNode given, Xcsp3Lists lists) {
        long[] coefficients = Terms.ones(terms.size());
        List<Expr> weights = given == null ? List.of() : lists.terms(given, terms.size());
        for (int i = 0; i < weights.size(); i++) {
            if (weights.get(i) instanceof Expr.Const constant) {
                coefficients[i] = constant.value();
            } else {
                terms.set(i, terms.get(i).times(weights.get(i)));
            }
        }
        return coefficients;
    }

    static void sum(XmlNode node, Xcsp3Lists lists) {
        node.reading.post(sumOf(node, node.optional("coeffs"), lists.condition(node.child("condition")), lists));
    }

    private static Constraint.Sum sumOf(XmlNode node, @Nullable XmlNode weights, Condition condition, Xcsp3Lists lists) {
        List<Expr> terms = lists.terms(node.child("list"));
        long[] coefficients = weigh(terms, weights, lists);
        return new Constraint.Sum(coefficients, terms, condition);
    }

    static void knapsack(XmlNode node, Xcsp3Lists lists) {
        List<Condition> conditions = new ArrayList<>();
        // Before the weights had a condition of their own, they had a limit.
        XmlNode limit = node.optional("limit");
        if (limit != null) {
            conditions.add(limit.glance().skipSpace() == '(' ? lists.condition(limit) : Condition.le(lists.single(limit)));
        }
        node.all("condition").forEach(condition -> conditions.add(lists.condition(condition)));
        node.require(conditions.size() == 2, "<knapsack> needs one condition on the weights and one on the profits");
        node.reading.post(new Constraint.Knapsack(sumOf(node, node.child("weights"), conditions.get(0), lists),
                sumOf(node, node.child("profits"), conditions.get(1), lists)));
    }

    static void count(XmlNode node, Xcsp3Lists lists) {
        List<Expr> list = lists.terms(node.child("list"));
        node.reading.post(new Constraint.Count(list, lists.terms(node.child("values")), lists.condition(node.child("condition"))));
    }

    static void distinctValues(XmlNode node, Xcsp3Lists lists) {
        Xcsp3Comparing.requireOneList(node);
        List<Expr> list = lists.comparable(node.child("list"));
        node.reading.post(new Constraint.NValues(list, lists.except(node, list), lists.condition(node.child("condition"))));
    }

    static void cardinality(XmlNode node, Xcsp3Lists lists) {
        List<Expr> list = lists.terms(node.child("list"));
        List<Expr> values = lists.terms(node.child("values"));
        List<Xcsp3Lists.Entry> occurs = lists.entries(node.child("occurs"));
        Xcsp3Lists.requireCount(occurs.size(), values.size(), node.child("occurs"));
        node.reserveEntries((long) list.size() * values.size());
        List<Condition> conditions = occurs.stream().map(entry -> entry instanceof Xcsp3Lists.ValueSet range
                ? Condition.in(range.set()) : Condition.eq(lists.number(entry, node))).toList();
        node.reading.post(new Constraint.Cardinality(list, values, conditions, node.child("values").flag("closed", false)));
    }

    /** One condition binds every bin that is used. Otherwise there is one for each bin, and the items have no other bins. */
    static void binPacking(XmlNode node, Xcsp3Lists lists) {
        List<Expr> items = lists.terms(node.child("list"));
        long[] sizes = Xcsp3Lists.constants(lists.terms(node.child("sizes"), items.size()), node.child("sizes"));
        XmlNode common = node.optional("condition");
        int[] bins;
        List<Condition> loads;
        if (common != null) {
            bins = Xcsp3Lists.possibleValues(items, node);
            loads = Collections.nCopies(bins.length, lists.condition(common));
        } else {
            XmlNode each = node.optional("conditions");
            loads = each == null ? capacities(node, lists) : lists.conditions(each);
            long first = each == null ? 0 : each.intAttribute("startIndex", 0);
            bins = LongStream.range(first, first + loads.size()).mapToInt(node::toInt).toArray();
        }
        node.reserveEntries(TEST_ENTRIES * (items.size() + 1L) * bins.length);
        node.reading.post(new Constraint.BinPacking(items, sizes, bins, loads, common != null));
    }

    private static List<Condition> capacities(XmlNode node, Xcsp3Lists lists) {
        XmlNode limits = node.optional("limits");
        XmlNode given = node.present(limits == null ? node.optional("loads") : limits,
                "<binPacking> needs a <condition>, <limits>, <loads> or <conditions>");
        return lists.terms(given).stream().map(capacity -> limits == null ? Condition.eq(capacity) : Condition.le(capacity)).toList();
    }
}
