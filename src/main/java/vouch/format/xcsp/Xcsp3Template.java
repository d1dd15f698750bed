package vouch.format.xcsp;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vouch.format.text.Cursor;
import vouch.format.text.Place;
import vouch.format.xcsp.Xcsp3Lists.Entry;
import vouch.model.Expr;
import vouch.model.Var;

/** The constraint of a group or a slide. Its parameters are {@code %0} to {@code %(numbered - 1)}, and {@code %...} if open-ended. */
final class Xcsp3Template {
    final XmlNode node;
    int numbered;
    boolean openEnded;

    private final Xcsp3Names names;
    private final Xcsp3Tables tables;
    /** A set is read one way if its members are constants and another if they are not, so it is read anew each time. */
    private boolean mentionsSet;
    /** The expression of an intension, parsed once. Parameter i is the variable of index {@code Integer.MAX_VALUE - i}. */
    private @Nullable Expr shape;

    Xcsp3Template(XmlNode node, Xcsp3Names names, Xcsp3Tables tables) {
        this.node = node;
        this.names = names;
        this.tables = tables;
        scan(node);
    }

    private void scan(XmlNode part) {
        mentionsSet |= part.mentions("set");
        for (Cursor text = part.glance(); text.peek() != Cursor.END;) {
            boolean parameter = text.peek() == '%';
            text.advance();
            if (parameter && Place.isDigit(text.peek())) {
                numbered = Math.max(numbered, text.toInt(Math.min(text.integer(ExprParser.STOPS), Integer.MAX_VALUE) + 1));
            }
            openEnded |= parameter && text.peek() == '.';
        }
        part.children().forEach(this::scan);
    }

    void post(List<Entry> arguments, Place place) {
        place.require(openEnded ? arguments.size() >= numbered : arguments.size() == numbered, "the template takes {}{} arguments, not {}",
                numbered, openEnded ? " or more" : "", arguments.size());
        boolean plain = node.name.equals("intension") && !openEnded && !mentionsSet && arePlain(arguments);
        if (plain && shape != null) {
            place.reading.post(fill(shape, arguments, place));
            return;
        }
        Xcsp3Constraints.post(node, new Xcsp3Lists(names, arguments, numbered), tables);
        if (plain) {
            List<Entry> parameters = IntStream.range(0, numbered)
                    .<Entry>mapToObj(i -> new Xcsp3Lists.Term(new Var(Integer.MAX_VALUE - i, "%" + i))).toList();
            shape = new Xcsp3Lists(names, parameters, numbered).expression(node.childOrSelf("function"));
        }
    }

    /** Whether all arguments are numbers or integer variables. The parser treats those alike, so the template need not be parsed again. */
    private boolean arePlain(List<Entry> arguments) {
        for (Entry argument : arguments) {
            if (!(argument instanceof Xcsp3Lists.Term term) || term.expression() instanceof Expr.Call
                    || term.expression() instanceof Expr.In || names.isSymbolic(term.expression())) {
                return false;
            }
        }
        return true;
    }

    private Expr fill(Expr term, List<Entry> arguments, Place place) {
        if (term instanceof Expr.Call call) {
            Expr[] operands = new Expr[call.operands().size()];
            for (int i = 0; i < operands.length; i++) {
                operands[i] = fill(call.operands().get(i), arguments, place);
            }
            return new Expr.Call(call.operator(), List.of(operands));
        } else if (term instanceof Expr.In in) {
            return new Expr.In(fill(in.operand(), arguments, place), in.set(), in.negated());
        }
        place.reserveEntries(1);
        int parameter = term instanceof Var variable ? Integer.MAX_VALUE - variable.index() : numbered;
        return parameter < numbered ? Xcsp3Lists.term(arguments.get(parameter), place) : term;
    }
}
