package vouch.format.xcsp;

import java.util.List;
import vouch.format.term.Terms;
import vouch.model.Condition;
import vouch.model.Constraint;
import vouch.model.Expr;
import vouch.model.Operator;

/** Reads the XCSP3 constraints on tasks and boxes. */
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
            throw lengths.broken("the lengths have " + sizes.get(0).size() + " dimensions, but the origins " + corners.get(0).size());
        }
        node.reading.post(new Constraint.NoOverlap(corners, sizes, node.flag("zeroIgnored", true)));
    }

    static void cumulative(XmlNode node, Xcsp3Lists lists) {
        if (node.optional("machines") != null) {
            throw node.unsupported("<cumulative> with <machines> is outside XCSP3-core");
        }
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
}
