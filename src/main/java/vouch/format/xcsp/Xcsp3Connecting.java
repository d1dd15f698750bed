package vouch.format.xcsp;

import java.util.List;
import java.util.stream.IntStream;
import vouch.format.term.Terms;
import vouch.format.text.Budget;
import vouch.model.Condition;
import vouch.model.Constraint;
import vouch.model.Expr;
import vouch.model.Operator;

/** Reads the XCSP3 constraints that connect values with positions. */
final class Xcsp3Connecting {
    private Xcsp3Connecting() { }

    static void extremum(XmlNode node, Xcsp3Lists lists) {
        List<Expr> list = lists.terms(node.child("list"));
        int start = node.child("list").intAttribute("startIndex", 0);
        Expr extremum = extremumOf(list, node);
        XmlNode index = node.optional("index");
        if (index != null) {
            postRanked(list, start, Condition.eq(extremum), Condition.eq(lists.single(index)), index);
        }
        if (index == null || node.optional("condition") != null) {
            node.reading.post(lists.condition(node.child("condition")).on(extremum));
        }
    }

    private static Expr extremumOf(List<Expr> list, XmlNode node) {
        node.require(!list.isEmpty(), "the list of {} is empty", node);
        return Expr.fold(node.name.startsWith("min") ? Operator.MIN : Operator.MAX, list);
    }

    /** Some position, of the rank asked for, holds the extremum and meets the condition. */
    static void extremumArg(XmlNode node, Xcsp3Lists lists) {
        List<Expr> list = lists.terms(node.child("list"));
        int start = node.child("list").intAttribute("startIndex", 0);
        postRanked(list, start, Condition.eq(extremumOf(list, node)), lists.condition(node.child("condition")), node);
    }

    private static void postRanked(List<Expr> list, int start, Condition entry, Condition index, XmlNode ranked) {
        String name = ranked.attribute("rank", "any");
        Constraint.Rank rank = switch (name) {
            case "any" -> Constraint.Rank.ANY;
            case "first" -> Constraint.Rank.FIRST;
            case "last" -> Constraint.Rank.LAST;
            default -> throw ranked.broken("the rank must be any, first or last, not '{}'", name);
        };
        if (rank == Constraint.Rank.ANY && index instanceof Condition.Compare at && at.operator() == Operator.EQ) {
            ranked.reading.post(new Constraint.Element(list, at.operand(), start, entry));
        } else {
            ranked.reserveEntries(Xcsp3Counting.TEST_ENTRIES * Budget.size(entry.on(Expr.of(0))) * list.size());
            ranked.reading.post(new Constraint.RankedElement(list, start, entry, index, rank));
        }
    }

    static void element(XmlNode node, Xcsp3Lists lists) {
        XmlNode value = node.optional("value");
        node.require(value != null || node.optional("condition") != null, "<element> needs a <value> or a <condition>");
        Condition condition = value == null ? lists.condition(node.child("condition")) : Condition.eq(lists.single(value));
        node.require(value == null || node.optional("condition") == null, "<element> has both a <value> and a <condition>");
        XmlNode matrix = node.optional("matrix");
        if (matrix != null) {
            List<Expr> at = lists.terms(node.child("index"), 2);
            Expr row = Terms.shifted(at.get(0), -(long) matrix.intAttribute("startRowIndex", 0));
            Expr column = Terms.shifted(at.get(1), -(long) matrix.intAttribute("startColIndex", 0));
            node.reading.post(new Constraint.MatrixElement(lists.matrix(matrix), row, column, condition));
            return;
        }
        List<Expr> list = lists.terms(node.child("list"));
        int start = node.child("list").intAttribute("startIndex", 0);
        XmlNode index = node.optional("index");
        if (index == null) {
            node.reading.post(new Constraint.RankedElement(list, start, condition, Xcsp3Hybrid.ANY, Constraint.Rank.ANY));
        } else {
            postRanked(list, start, condition, Condition.eq(lists.single(index)), index);
        }
    }

    static void channel(XmlNode node, Xcsp3Lists lists) {
        List<XmlNode> given = node.children().isEmpty() ? List.of(node) : node.all("list");
        node.require(!given.isEmpty() && given.size() <= 2, "<channel> needs one list or two");
        List<Expr> left = lists.terms(given.get(0));
        int start = given.get(0).intAttribute("startIndex", 0);
        XmlNode value = given.size() == 1 ? node.optional("value") : null;
        if (value == null) {
            XmlNode right = given.get(given.size() - 1);
            node.reading.post(new Constraint.Channel(left, start, lists.terms(right), right.intAttribute("startIndex", 0)));
            return;
        }
        Expr position = lists.single(value);
        node.reading.post(position.in(Terms.indices(start, left.size())));
        for (int i = 0; i < left.size(); i++) {
            node.reading.post(left.get(i).eq(1).iff(position.eq((long) start + i)));
        }
    }

    static void circuit(XmlNode node, Xcsp3Lists lists) {
        XmlNode list = node.childOrSelf("list");
        List<Expr> successors = lists.terms(list);
        int start = list.intAttribute("startIndex", 0);
        node.reading.post(new Constraint.Circuit(successors, start));
        XmlNode size = node.optional("size");
        if (size != null) {
            List<Expr> members = IntStream.range(0, successors.size()).mapToObj(i -> successors.get(i).ne((long) start + i)).toList();
            node.reading.post(new Constraint.Sum(Terms.ones(members.size()), members, Condition.eq(lists.single(size))));
        }
    }
}
