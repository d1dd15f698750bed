package vouch.format.xcsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vouch.domain.IntervalList;
import vouch.format.term.OperatorNames;
import vouch.format.text.Cursor;
import vouch.model.Condition;
import vouch.model.Constraint;
import vouch.model.Expr;
import vouch.model.Operator;
import vouch.model.Var;

/** Reads the parameters of the four global constraints of XCSP 2.1. */
final class Xcsp2Globals {
    private static final String STOPS = "[]{}";

    private final Cursor text;
    private final Map<String, Var> variables;

    private Xcsp2Globals(XmlNode constraint, Map<String, Var> variables) {
        text = Xcsp2Reader.abridged(constraint.child("parameters"));
        this.variables = variables;
    }

    static void post(String name, XmlNode node, List<Expr> scope, Map<String, Var> variables) {
        String kind = name.toLowerCase(Locale.ROOT);
        node.support(List.of("alldifferent", "weightedsum", "element", "cumulative").contains(kind),
                "the global constraint '{}' is not supported", name);
        XmlNode parameters = node.optional("parameters");
        if (kind.equals("alldifferent") && (parameters == null || !parameters.hasText())) {
            node.reading.post(new Constraint.AllDifferent(scope, IntervalList.empty()));
            return;
        }
        Xcsp2Globals reader = new Xcsp2Globals(node, variables);
        node.reading.post(switch (kind) {
            case "alldifferent" -> new Constraint.AllDifferent(reader.list(), IntervalList.empty());
            case "weightedsum" -> reader.weightedSum();
            case "element" -> reader.element();
            default -> reader.cumulative();
        });
        reader.text.expectEnd();
    }

    private Constraint weightedSum() {
        List<Long> weights = new ArrayList<>();
        List<Expr> terms = new ArrayList<>();
        text.expect('[');
        while (!text.accept(']')) {
            text.expect('{');
            weights.add(text.integer(STOPS));
            terms.add(operand());
            text.expect('}');
        }
        String word = text.word(STOPS);
        Operator operator = text.present(OperatorNames.comparison(word.length() == 5 && word.startsWith("<") ? word.substring(1, 3) : ""),
                "expected one of <eq/> <ne/> <ge/> <gt/> <le/> <lt/> but found '{}'", word);
        long[] coefficients = weights.stream().mapToLong(Long::longValue).toArray();
        return new Constraint.Sum(coefficients, terms, new Condition.Compare(operator, operand()));
    }

    private Constraint element() {
        Expr index = operand();
        return new Constraint.Element(list(), index, 1, Condition.eq(operand()));
    }

    private Constraint cumulative() {
        List<Expr> origins = new ArrayList<>();
        List<Expr> lengths = new ArrayList<>();
        List<Expr> heights = new ArrayList<>();
        text.expect('[');
        while (!text.accept(']')) {
            text.expect('{');
            Expr origin = operandOrNil();
            Expr length = operandOrNil();
            Expr end = operandOrNil();
            if (origin != null && length != null && end != null) {
                text.reading.post(origin.plus(length).eq(end));
            }
            origins.add(origin == null ? given(end).minus(given(length)) : origin);
            lengths.add(length == null ? given(end).minus(given(origin)) : length);
            heights.add(operand());
            text.expect('}');
        }
        return new Constraint.Cumulative(origins, lengths, heights, operand());
    }

    private Expr given(@Nullable Expr part) {
        return text.present(part, "a task may leave out only one of its origin, duration and end");
    }

    private List<Expr> list() {
        List<Expr> list = new ArrayList<>();
        text.expect('[');
        while (!text.accept(']')) {
            list.add(operand());
        }
        return list;
    }

    private Expr operand() {
        return Xcsp2Reader.operand(text.word(STOPS), variables, text);
    }

    private @Nullable Expr operandOrNil() {
        String word = text.word(STOPS);
        return word.equals("<nil/>") ? null : Xcsp2Reader.operand(word, variables, text);
    }
}
