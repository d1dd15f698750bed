package vouch.format.xcsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vouch.domain.IntervalList;
import vouch.format.term.OperatorNames;
import vouch.format.term.SetBuilder;
import vouch.format.term.Terms;
import vouch.format.text.Budget;
import vouch.format.text.Cursor;
import vouch.format.text.Limits;
import vouch.format.text.Place;
import vouch.model.Expr;
import vouch.model.Operator;

/**
 * Parses the functional notation of both XCSP versions. It keeps its own stack, and flattens chains such as {@code add(add(a,b),c)},
 * because XCSP 2.1 can write a long sum in no other way.
 */
final class ExprParser {
    static final String STOPS = "(),{}";
    private static final Set<String> SET_WORDS = Set.of("in", "notin", "set");
    private static final Set<String> ONLY_XCSP3 = Set.of("sqr", "dist", "imp", "in", "notin", "set");
    private static final Set<String> OUTSIDE_CORE = Set.of("card", "union", "inter", "diff", "sdiff", "hull", "djoint", "subset", "subseq",
            "supseq", "supset", "convex", "fdiv", "fmod", "sqrt", "nroot", "exp", "ln", "log", "sin", "cos", "tan", "asin", "acos", "atan",
            "sinh", "cosh", "tanh");

    /** What the words between the operators mean. */
    interface Leaves {
        /** Appends the operands that a word stands for. */
        void resolve(String word, Place place, List<Expr> into);

        /** The set or range that a word stands for, if it stands for one. */
        default @Nullable IntervalList asSet(String word, Place place) {
            return null;
        }

        default boolean isSymbolic(Expr leaf) {
            return false;
        }
    }

    /** A call whose closing parenthesis is still to come. Its operands so far lie on the stack from {@code start} on. */
    private static final class Open {
        final String name;
        final Place place;
        final int start;
        int written;
        int depth;
        boolean maybeUndefined;
        boolean hasSet;
        /** A set that came as one word, so that its members are not on the stack. */
        IntervalList named = IntervalList.empty();

        Open(String name, Place place, int start) {
            this.name = name;
            this.place = place;
            this.start = start;
        }
    }

    private final Cursor text;
    private final Leaves leaves;
    private final boolean xcsp2;
    private final List<Open> open = new ArrayList<>();
    private final List<Expr> stack = new ArrayList<>();

    ExprParser(Cursor text, Leaves leaves, boolean xcsp2) {
        this.text = text;
        this.leaves = leaves;
        this.xcsp2 = xcsp2;
    }

    /** Parses the one expression that makes up the whole text. */
    Expr whole() {
        Expr expression = startingWith(text.word(STOPS));
        text.expectEnd();
        return expression;
    }

    /** Parses one expression, whose first word was just read. */
    Expr startingWith(String first) {
        Open top = new Open("", text.here(), 0);
        open.add(top);
        for (String word = first; ; word = text.word(STOPS)) {
            if (text.skipSpace() == '(') {
                openCall(word);
                if (text.skipSpace() != ')') {
                    continue;
                }
            } else {
                leaf(word);
            }
            while (open.size() > 1 && text.accept(')')) {
                closeCall();
            }
            if (open.size() == 1) {
                break;
            }
            if (!text.accept(',')) {
                throw text.unexpected("',' or ')'");
            }
        }
        top.place.require(stack.size() == 1, "'{}' stands for {} operands where one is needed", first, stack.size());
        return stack.get(0);
    }

    private void openCall(String name) {
        text.support(!OUTSIDE_CORE.contains(name) || xcsp2, "the operator '{}' is outside XCSP3-core", name);
        boolean known = OperatorNames.find(name) != null || SET_WORDS.contains(name);
        text.require(known && !(xcsp2 && ONLY_XCSP3.contains(name)), "unknown operator '{}'", name);
        text.support(open.size() <= Limits.WRITTEN_DEPTH, "parentheses nest deeper than the limit of {}", Limits.WRITTEN_DEPTH);
        open.add(new Open(name, text.here(), stack.size()));
        text.expect('(');
    }

    private void leaf(String word) {
        Open call = open.get(open.size() - 1);
        IntervalList set = awaitsSet(call) ? leaves.asSet(word, text) : null;
        if (set != null) {
            call.named = set;
            call.hasSet = true;
            call.written++;
            return;
        }
        int before = stack.size();
        leaves.resolve(word, text, stack);
        for (int i = before; i < stack.size(); i++) {
            // A parameter may stand for a whole expression, which then counts once for each use.
            count(call, stack.get(i), text.reading.budget.reserveUse(text, stack.get(i)));
        }
    }

    private static boolean awaitsSet(Open call) {
        return call.written == 1 && (call.name.equals("in") || call.name.equals("notin"));
    }

    private static void count(Open call, Expr operand, int depth) {
        call.written++;
        call.depth = Math.max(call.depth, depth);
        call.maybeUndefined |= operand instanceof Expr.Call inner && !inner.operator().isBoolean();
    }

    private void closeCall() {
        Open call = open.remove(open.size() - 1);
        Open parent = open.get(open.size() - 1);
        Operator operator = OperatorNames.find(call.name);
        if (operator != null && !(xcsp2 ? call.written == operator.arity() : operator.accepts(call.written))) {
            String more = operator.isVariadic() && !xcsp2 ? " or more" : "";
            throw call.place.broken("'{}' takes {}{} operands, not {}", call.name, operator.arity(), more, call.written);
        }
        boolean isSet = call.name.equals("set");
        call.place.require(!isSet || awaitsSet(parent), "'set' may only be the second operand of 'in' or 'notin'");
        if (isSet || (parent.name.equals(call.name) && merges(call))) {
            parent.written++;
            parent.depth = Math.max(parent.depth, call.depth);
            parent.hasSet = isSet;
            return;
        }
        call.place.support(call.depth < Limits.DEPTH, "the expression nests deeper than the limit of {}", Limits.DEPTH);
        List<Expr> operands = stack.subList(call.start, stack.size());
        checkSymbols(call, operands);
        Expr result = operator == null ? membership(call, operands) : new Expr.Call(operator, operands);
        operands.clear();
        stack.add(result);
        count(parent, result, call.depth + 1);
    }

    /** An undefined operand falsifies only its own 'or', so such an 'or' has to stay apart. */
    private static boolean merges(Open call) {
        return switch (call.name) {
            case "add", "mul", "min", "max", "and" -> true;
            case "or" -> !call.maybeUndefined;
            default -> false;
        };
    }

    private void checkSymbols(Open call, List<Expr> operands) {
        int symbolic = 0;
        for (Expr operand : operands) {
            symbolic += leaves.isSymbolic(operand) ? 1 : 0;
        }
        boolean compares = call.name.equals("eq") || call.name.equals("ne") || call.hasSet;
        call.place.require(symbolic == 0 || compares, "'{}' takes no symbolic value", call.name);
        call.place.require(symbolic == 0 || (symbolic == operands.size() && call.named.isEmpty()), "'{}' mixes symbols and numbers",
                call.name);
    }

    private static Expr membership(Open call, List<Expr> operands) {
        call.place.require(call.hasSet && call.written == 2, "'{}' takes a value and a set(...)", call.name);
        boolean negated = call.name.equals("notin");
        Expr value = operands.get(0);
        SetBuilder constants = new SetBuilder();
        constants.add(call.named);
        List<Expr> tests = new ArrayList<>();
        for (Expr member : operands.subList(1, operands.size())) {
            if (member instanceof Expr.Const constant && constant.value() == (int) constant.value()) {
                constants.add((int) constant.value());
            } else {
                // Each test repeats the value, and nested tests would do so exponentially.
                call.place.reserveEntries(Budget.size(value));
                tests.add(negated ? value.ne(member) : value.eq(member));
            }
        }
        if (tests.size() < operands.size() - 1 || tests.isEmpty()) {
            tests.add(new Expr.In(value, constants.build(), negated));
        }
        return negated ? Terms.all(tests) : Terms.any(tests);
    }
}
