package vouch.format.xcsp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import vouch.domain.IntervalList;
import vouch.format.term.OperatorNames;
import vouch.format.term.SetBuilder;
import vouch.format.text.Cursor;
import vouch.format.text.Place;
import vouch.model.Condition;
import vouch.model.Expr;
import vouch.model.Operator;
import vouch.model.Var;

/** Parses the text inside XCSP3 elements: lists, matrices, conditions and expressions, with any {@code %i} bound to its argument. */
final class Xcsp3Lists implements ExprParser.Leaves {
    /** One item of a list. */
    sealed interface Entry { }

    record Term(Expr expression) implements Entry { }

    /** A range or a set. */
    record ValueSet(IntervalList set) implements Entry { }

    record Star() implements Entry { }

    private final Xcsp3Names names;
    private final List<Entry> arguments;
    private final int numbered;

    /** For text outside any template. */
    Xcsp3Lists(Xcsp3Names names) {
        this(names, List.of(), -1);
    }

    /** For a template that mentions {@code %0} up to {@code %(numbered - 1)}. */
    Xcsp3Lists(Xcsp3Names names, List<Entry> arguments, int numbered) {
        this.names = names;
        this.arguments = arguments;
        this.numbered = numbered;
    }

    @Override
    public void resolve(String word, Place place, List<Expr> into) {
        if (word.startsWith("%")) {
            for (Entry argument : bound(word, place)) {
                into.add(term(argument, place));
            }
        } else if (startsLikeNumber(word)) {
            into.add(Expr.of(place.toLong(word)));
        } else {
            names.resolve(word, place, into);
        }
    }

    @Override
    public boolean isSymbolic(Expr leaf) {
        return names.isSymbolic(leaf);
    }

    @Override
    public @Nullable IntervalList asSet(String word, Place place) {
        List<Entry> meaning = word.startsWith("%") ? bound(word, place)
                : startsLikeNumber(word) ? List.of(literal(word, place)) : List.of();
        return meaning.size() == 1 && meaning.get(0) instanceof ValueSet values ? values.set() : null;
    }

    private static boolean startsLikeNumber(String word) {
        return Place.isDigit(word.charAt(0)) || word.charAt(0) == '-' || word.charAt(0) == '+';
    }

    private List<Entry> bound(String word, Place place) {
        place.require(numbered >= 0, "the parameter '{}' stands outside any group or slide", word);
        if (word.equals("%...")) {
            place.reserveEntries(arguments.size() - numbered);
            return arguments.subList(numbered, arguments.size());
        }
        long position = Place.isInteger(word.substring(1)) ? place.toLong(word.substring(1)) : -1;
        place.require(position >= 0 && position < numbered, "'{}' is not a parameter", word);
        return List.of(arguments.get((int) position));
    }

    Expr expression(XmlNode node) {
        return requireNumbers(List.of(new ExprParser(node.text(), this, false).whole()), node).get(0);
    }

    List<Entry> entries(XmlNode node) {
        List<Entry> entries = new ArrayList<>();
        for (Cursor text = node.text(); !text.atEnd();) {
            read(text, entries);
        }
        return entries;
    }

    /** Appends what the next word, call or set stands for. */
    private void read(Cursor text, List<Entry> into) {
        if (text.accept('{')) {
            into.add(new ValueSet(set(text, '}')));
            return;
        }
        String word = text.word(ExprParser.STOPS);
        int times = word.indexOf('x');
        if (text.skipSpace() == '(') {
            into.add(word.equals("set") && text.accept('(') ? new ValueSet(set(text, ')'))
                    : new Term(new ExprParser(text, this, false).startingWith(word)));
        } else if (word.startsWith("%")) {
            into.addAll(bound(word, text));
        } else if (word.equals("*")) {
            into.add(new Star());
        } else if (times > 0 && (startsLikeNumber(word) || word.startsWith("*x")) && Place.isInteger(word.substring(times + 1))) {
            long count = text.toLong(word.substring(times + 1));
            text.require(count >= 0, "'{}' repeats a value a negative number of times", word);
            text.reserveEntries(count);
            into.addAll(Collections.nCopies((int) count, literal(word.substring(0, times), text)));
        } else if (startsLikeNumber(word)) {
            into.add(literal(word, text));
        } else {
            readName(word, text, into);
        }
    }

    private void readName(String word, Place place, List<Entry> into) {
        Expr cell = names.singleCell(word);
        if (cell != null) {
            into.add(new Term(cell));
            return;
        }
        List<Expr> named = new ArrayList<>();
        names.resolve(word, place, named);
        for (Expr term : named) {
            into.add(new Term(term));
        }
    }

    /** A star, a range or an integer. */
    private static Entry literal(String word, Place place) {
        if (word.equals("*")) {
            return new Star();
        }
        return word.contains("..") ? new ValueSet(XcspSets.word(word, place)) : new Term(Expr.of(place.toLong(word)));
    }

    private IntervalList set(Cursor text, char closing) {
        List<Entry> members = new ArrayList<>();
        while (!text.accept(closing)) {
            if (!members.isEmpty()) {
                text.expect(',');
            }
            String word = text.word(ExprParser.STOPS);
            members.addAll(word.startsWith("%") ? bound(word, text) : List.of(new ValueSet(XcspSets.word(word, text))));
        }
        return union(members, text);
    }

    /** Integers and ranges, as one set. */
    IntervalList union(List<Entry> entries, Place place) {
        return union(entries, false, place);
    }

    private IntervalList union(List<Entry> entries, boolean symbolic, Place place) {
        SetBuilder set = new SetBuilder();
        for (Entry entry : entries) {
            // The number that stands for a symbol is Vouch's own, and must never meet one of the file's.
            place.require(symbolic == (entry instanceof Term term && isSymbolic(term.expression())),
                    symbolic ? "expected a symbol but found a number" : "expected a number but found a symbol");
            if (entry instanceof ValueSet values) {
                set.add(values.set());
            } else {
                set.add(place.toInt(constant(term(entry, place), place)));
            }
        }
        return set.build();
    }

    /** The values in the {@code <except>} of a constraint, which are of the type of its list. */
    IntervalList except(XmlNode constraint, List<Expr> list) {
        XmlNode except = constraint.optional("except");
        return except == null ? IntervalList.empty() : union(entries(except), !list.isEmpty() && isSymbolic(list.get(0)), except);
    }

    static Expr term(Entry entry, Place place) {
        if (entry instanceof Term term) {
            return term.expression();
        }
        throw place.broken("expected a variable, an integer or an expression but found {}", entry instanceof Star ? "'*'" : "a set");
    }

    Expr number(Entry entry, XmlNode node) {
        return requireNumbers(List.of(term(entry, node)), node).get(0);
    }

    /** Variables, constants and expressions of any type. A range stands for its members. */
    List<Expr> values(XmlNode node) {
        List<Expr> terms = new ArrayList<>();
        for (Entry entry : entries(node)) {
            if (entry instanceof ValueSet values) {
                node.reserveEntries(4 * values.set().size());
                IntStream.of(values.set().values()).forEach(value -> terms.add(Expr.of(value)));
            } else {
                terms.add(term(entry, node));
            }
        }
        return terms;
    }

    /** Drops the stars that a solution holds for the cells of {@code list} that do not exist. */
    List<Entry> withoutGaps(XmlNode list, List<Entry> values) {
        List<Entry> kept = new ArrayList<>();
        int next = 0;
        for (Cursor text = list.text(); !text.atEnd();) {
            for (boolean exists : names.existence(text.word(""), text)) {
                if (next < values.size() && (exists || !(values.get(next) instanceof Star))) {
                    kept.add(values.get(next));
                }
                next++;
            }
        }
        return next == values.size() ? kept : values;
    }

    /** Variables, constants and expressions that are numbers. */
    List<Expr> terms(XmlNode node) {
        return requireNumbers(values(node), node);
    }

    /** Terms that are only compared with each other, and so may all be symbolic. */
    List<Expr> comparable(XmlNode node) {
        List<Expr> terms = values(node);
        for (Expr term : terms) {
            node.require(isSymbolic(term) == isSymbolic(terms.get(0)), "{} mixes symbolic values and numbers", node);
        }
        return terms;
    }

    List<Expr> requireNumbers(List<Expr> terms, XmlNode node) {
        for (Expr term : terms) {
            node.support(!isSymbolic(term), "symbolic values are not supported in this {}", node);
        }
        return terms;
    }

    /** Exactly {@code count} numeric terms. */
    List<Expr> terms(XmlNode node, int count) {
        List<Expr> terms = terms(node);
        requireCount(terms.size(), count, node);
        return terms;
    }

    static void requireCount(int found, int needed, XmlNode node) {
        node.require(found == needed, "{} has {} entries where {} are needed", node, found, needed);
    }

    Expr single(XmlNode node) {
        return terms(node, 1).get(0);
    }

    static long constant(Expr term, Place place) {
        if (term instanceof Expr.Const constant) {
            return constant.value();
        }
        throw place.broken("expected an integer but found '{}'", term);
    }

    static long[] constants(List<Expr> terms, Place place) {
        return terms.stream().mapToLong(term -> constant(term, place)).toArray();
    }

    /** A list of integers that fit 32 bits. */
    int[] integers(XmlNode node) {
        return LongStream.of(constants(terms(node), node)).mapToInt(node::toInt).toArray();
    }

    /** Tuples of so many integers, which fit 32 bits. */
    long[][] tuples(XmlNode node, int arity) {
        return matrix(node).stream().map(tuple -> {
            requireCount(tuple.size(), arity, node);
            return LongStream.of(constants(tuple, node)).map(node::toInt).toArray();
        }).toArray(long[][]::new);
    }

    /** Every value that one of the variables and constants may take, ascending. */
    static int[] possibleValues(List<Expr> terms, XmlNode node) {
        SetBuilder all = new SetBuilder();
        for (Expr term : terms) {
            node.support(term instanceof Var || term instanceof Expr.Const, "expressions are not supported in this {}", node);
            all.add(term instanceof Var x ? node.reading.model.domain(x) : IntervalList.singleton(node.toInt(constant(term, node))));
        }
        IntervalList union = all.build();
        node.reserveEntries(union.size());
        return union.values();
    }

    /** Equally long tuples in parentheses, or a compact form with two free indices. */
    List<List<Expr>> matrix(XmlNode node) {
        Cursor text = node.text();
        List<List<Expr>> rows = text.atEnd() || text.peek() == '(' ? new ArrayList<>() : names.matrix(text.word(""), text);
        while (text.accept('(')) {
            List<Entry> entries = new ArrayList<>();
            do {
                read(text, entries);
            } while (text.accept(','));
            text.expect(')');
            rows.add(entries.stream().map(entry -> term(entry, text)).toList());
            text.require(entries.size() == rows.get(0).size(), "row {} has {} entries, but the first has {}", rows.size(), entries.size(),
                    rows.get(0).size());
        }
        text.expectEnd();
        rows.forEach(row -> requireNumbers(row, node));
        return rows;
    }

    Condition condition(XmlNode node) {
        List<Condition> conditions = conditions(node);
        requireCount(conditions.size(), 1, node);
        return conditions.get(0);
    }

    List<Condition> conditions(XmlNode node) {
        List<Condition> conditions = new ArrayList<>();
        for (Cursor text = node.text(); !text.atEnd();) {
            text.expect('(');
            String name = text.word(ExprParser.STOPS);
            boolean member = name.equals("in") || name.equals("notin");
            Operator operator = text.present(OperatorNames.comparison(member ? "eq" : name),
                    "expected one of lt, le, ge, gt, eq and ne but found '{}'", name);
            text.expect(',');
            List<Entry> operand = new ArrayList<>();
            read(text, operand);
            requireCount(operand.size(), 1, node);
            conditions.add(member ? new Condition.Member(union(operand, text), name.equals("notin"))
                    : new Condition.Compare(operator, requireNumbers(List.of(term(operand.get(0), text)), node).get(0)));
            text.expect(')');
        }
        return conditions;
    }
}
