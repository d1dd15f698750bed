package vouch.format.xcsp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vouch.domain.IntervalList;
import vouch.format.term.Terms;
import vouch.model.Condition;
import vouch.model.Constraint;
import vouch.model.Expr;
import vouch.model.Operator;

/** Reads the XCSP3 constraints on tasks, boxes and shifts. */
final class Xcsp3Scheduling {
    private Xcsp3Scheduling() { }

    static void noOverlap(XmlNode node, Xcsp3Lists lists) {
        XmlNode origins = node.child("origins");
        XmlNode lengths = node.child("lengths");
        boolean boxes = origins.glance().skipSpace() == '(' || lengths.glance().skipSpace() == '(';
        List<List<Expr>> corners = boxes ? lists.matrix(origins) : Terms.transpose(List.of(lists.terms(origins)));
        List<List<Expr>> sizes = boxes ? lists.matrix(lengths) : Terms.transpose(List.of(lists.terms(lengths)));
        Xcsp3Lists.requireCount(sizes.size(), corners.size(), lengths);
        if (!corners.isEmpty() && corners.get(0).size() != sizes.get(0).size()) {
            throw lengths.broken("the lengths have {} dimensions, but the origins {}", sizes.get(0).size(), corners.get(0).size());
        }
        node.reading.post(new Constraint.NoOverlap(corners, sizes, node.flag("zeroIgnored", true)));
    }

    static void cumulative(XmlNode node, Xcsp3Lists lists) {
        node.support(node.optional("machines") == null, "<cumulative> with <machines> is outside XCSP3-core");
        List<Expr> origins = lists.terms(node.child("origins"));
        List<Expr> lengths = lists.terms(node.child("lengths"), origins.size());
        List<Expr> heights = lists.terms(node.child("heights"), origins.size());
        XmlNode given = node.optional("ends");
        List<Expr> ends = given == null ? List.of() : lists.terms(given, origins.size());
        for (int task = 0; task < ends.size(); task++) {
            node.reading.post(origins.get(task).plus(lengths.get(task)).eq(ends.get(task)));
        }
        if (!(lists.condition(node.child("condition")) instanceof Condition.Compare compare)
                || (compare.operator() != Operator.LE && compare.operator() != Operator.LT)) {
            throw node.child("condition").unsupported("<cumulative> is supported only with the operators le and lt");
        }
        Expr limit = compare.operand();
        if (compare.operator() == Operator.LT) {
            limit = limit instanceof Expr.Const constant ? Expr.of(Math.max(constant.value(), 0) - 1) : limit.minus(1);
        }
        node.reading.post(new Constraint.Cumulative(origins, lengths, heights, limit));
    }

    /** Each entry is one of the values, the stretches of each value have their widths, and two neighbours that differ are a pattern. */
    static void stretch(XmlNode node, Xcsp3Lists lists) {
        List<Expr> list = lists.terms(node.child("list"));
        int[] values = lists.integers(node.child("values"));
        List<Xcsp3Lists.Entry> written = lists.entries(node.child("widths"));
        Xcsp3Lists.requireCount(written.size(), values.length, node.child("widths"));
        node.reserveEntries((long) Xcsp3Counting.TEST_ENTRIES * values.length * list.size());
        Map<Integer, IntervalList> widths = new LinkedHashMap<>();
        for (int k = 0; k < values.length; k++) {
            widths.merge(values[k], lists.union(written.subList(k, k + 1), node), IntervalList::union);
        }
        IntervalList listed = IntervalList.of(values);
        list.forEach(entry -> node.reading.post(entry.in(listed)));
        widths.forEach((value, lengths) -> node.reading.post(new Constraint.Stretch(list, value, lengths)));
        XmlNode patterns = node.optional("patterns");
        if (patterns != null) {
            Stream<long[]> repeats = widths.keySet().stream().map(value -> new long[] {value, value});
            long[][] pairs = Stream.concat(Stream.of(lists.tuples(patterns, 2)), repeats).toArray(long[][]::new);
            for (int i = 1; i < list.size(); i++) {
                node.reading.post(new Constraint.Table(list.subList(i - 1, i + 1), pairs, true));
            }
        }
    }
}
