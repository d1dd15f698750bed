package vouch.format.xcsp;

import java.util.ArrayList;
import java.util.List;
import vouch.domain.IntervalList;
import vouch.format.term.Terms;
import vouch.format.text.Cursor;
import vouch.model.Condition;
import vouch.model.Constraint;
import vouch.model.Expr;
import vouch.model.Operator;

/** Reads the XCSP3 constraints that compare values with each other. */
final class Xcsp3Comparing {
    private Xcsp3Comparing() { }

    static void clause(XmlNode node, Xcsp3Lists lists) {
        List<Expr> positive = new ArrayList<>();
        List<Expr> negative = new ArrayList<>();
        for (Expr literal : lists.terms(node.childOrSelf("list"))) {
            if (literal instanceof Expr.Call call && call.operator() == Operator.NOT && !(call.operands().get(0) instanceof Expr.Call)) {
                negative.add(call.operands().get(0));
            } else {
                positive.add(literal);
            }
        }
        node.reading.post(new Constraint.Clause(positive, negative));
    }

    /** People check a solver's answer by pasting it among the constraints. */
    static boolean isPastedSolution(XmlNode node) {
        return node.name.equals("instantiation") && List.of("solution", "optimum").contains(node.attribute("type", ""));
    }

    static void instantiation(XmlNode node, Xcsp3Lists lists) {
        if (isPastedSolution(node) && node.has("cost")) {
            node.reading.warn(node, "ignored the cost '{}'", node.attribute("cost"));
        }
        List<Expr> list = lists.values(node.child("list"));
        List<Xcsp3Lists.Entry> values = lists.entries(node.child("values"));
        if (values.size() > list.size()) {
            values = lists.withoutGaps(node.child("list"), values);
        }
        Xcsp3Lists.requireCount(values.size(), list.size(), node.child("values"));
        for (int i = 0; i < list.size(); i++) {
            if (!(values.get(i) instanceof Xcsp3Lists.Star)) {
                Expr value = Xcsp3Lists.term(values.get(i), node);
                node.require(lists.isSymbolic(value) == lists.isSymbolic(list.get(i)), "the value for '{}' is not of its type",
                        list.get(i));
                node.reading.post(list.get(i).eq(value));
            }
        }
    }

    static void allDifferent(XmlNode node, Xcsp3Lists lists) {
        XmlNode matrix = node.optional("matrix");
        if (matrix != null) {
            List<List<Expr>> lines = new ArrayList<>(lists.matrix(matrix));
            lines.addAll(Terms.transpose(lines));
            IntervalList except = lists.except(node, lines.isEmpty() ? List.of() : lines.get(0));
            lines.forEach(line -> node.reading.post(new Constraint.AllDifferent(line, except)));
        } else if (node.all("list").size() > 1) {
            List<List<Expr>> tuples = equallyLong(node, lists);
            XmlNode except = node.optional("except");
            long[][] excepted = except == null ? new long[0][] : lists.tuples(except, tuples.get(0).size());
            node.reading.post(new Constraint.AllDifferentLists(tuples, excepted));
        } else {
            List<Expr> list = lists.comparable(node.childOrSelf("list"));
            node.reading.post(new Constraint.AllDifferent(list, lists.except(node, list)));
        }
    }

    private static List<List<Expr>> equallyLong(XmlNode node, Xcsp3Lists lists) {
        List<List<Expr>> all = new ArrayList<>();
        for (XmlNode list : node.all("list")) {
            all.add(all.isEmpty() ? lists.terms(list) : lists.terms(list, all.get(0).size()));
        }
        return all;
    }

    static void requireOneList(XmlNode node) {
        node.support(node.all("list").size() <= 1, "{} over several lists is outside XCSP3-core", node);
    }

    static void allEqual(XmlNode node, Xcsp3Lists lists) {
        requireOneList(node);
        List<Expr> list = lists.comparable(node.childOrSelf("list"));
        IntervalList except = lists.except(node, list);
        if (except.isEmpty() && list.size() > 1) {
            node.reading.post(new Expr.Call(Operator.EQ, list));
        } else {
            node.reading.post(new Constraint.NValues(list, except, Condition.le(1)));
        }
    }

    static void ordered(XmlNode node, Xcsp3Lists lists) {
        requireOneList(node);
        List<Expr> list = lists.terms(node.childOrSelf("list"));
        Operator operator = order(node);
        XmlNode given = node.optional("lengths");
        List<Expr> lengths = given == null ? List.of() : lists.terms(given, Math.max(list.size() - 1, 0));
        for (int i = 0; i + 1 < list.size(); i++) {
            node.reading.post(Expr.call(operator, given == null ? list.get(i) : list.get(i).plus(lengths.get(i)), list.get(i + 1)));
        }
    }

    private static Operator order(XmlNode node) {
        String name = node.has("case") ? node.attribute("case") : "";
        if (name.isEmpty()) {
            Cursor text = node.child("operator").text();
            name = text.word("");
            text.expectEnd();
        }
        return switch (name) {
            case "lt", "strictlyIncreasing" -> Operator.LT;
            case "le", "increasing" -> Operator.LE;
            case "ge", "decreasing" -> Operator.GE;
            case "gt", "strictlyDecreasing" -> Operator.GT;
            default -> throw node.broken("the operator must be lt, le, ge or gt, not '{}'", name);
        };
    }

    static void lex(XmlNode node, Xcsp3Lists lists) {
        XmlNode matrix = node.optional("matrix");
        List<List<Expr>> rows = matrix == null ? equallyLong(node, lists) : lists.matrix(matrix);
        node.require(matrix != null || rows.size() >= 2, "<lex> needs a <matrix>, or two or more lists");
        chain(rows, node);
        if (matrix != null) {
            chain(Terms.transpose(rows), node);
        }
    }

    private static void chain(List<List<Expr>> rows, XmlNode node) {
        Operator operator = order(node);
        boolean strict = operator == Operator.LT || operator == Operator.GT;
        boolean rising = operator == Operator.LT || operator == Operator.LE;
        for (int i = 0; i + 1 < rows.size(); i++) {
            node.reading.post(new Constraint.Lex(rows.get(rising ? i : i + 1), rows.get(rising ? i + 1 : i), strict));
        }
    }

    static void precedence(XmlNode node, Xcsp3Lists lists) {
        List<Expr> list = lists.terms(node.childOrSelf("list"));
        XmlNode given = node.optional("values");
        int[] values = given == null || !given.hasText() ? Xcsp3Lists.possibleValues(list, node) : lists.integers(given);
        node.reading.post(new Constraint.Precedence(list, values, given != null && given.flag("covered", false)));
    }
}
