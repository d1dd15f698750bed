package vouch.format.flatzinc;

import java.util.ArrayList;
import java.util.List;
import vouch.domain.IntervalList;
import vouch.format.flatzinc.FznLexer.Kind;
import vouch.format.term.SetBuilder;
import vouch.format.text.Limits;
import vouch.format.text.Place;
import vouch.model.Expr;

/** Parses the expressions and annotations of FlatZinc. */
final class FznParser {
    static final FznValue TRUE = new FznValue.Scalar(Expr.Const.TRUE, true);
    static final FznValue FALSE = new FznValue.Scalar(Expr.Const.FALSE, true);

    private final FznLexer tokens;
    private final FznBuilder names;

    FznParser(FznLexer tokens, FznBuilder names) {
        this.tokens = tokens;
        this.names = names;
    }

    FznValue expression() {
        if (!tokens.accept("[")) {
            return basic();
        }
        List<FznValue> items = tokens.kind() == Kind.INTEGER ? new FznIntegers() : new ArrayList<>();
        while (more(items.isEmpty(), "]")) {
            Place place = tokens.kind() == Kind.NAME ? tokens.place().here() : tokens.place();
            FznValue item = basic();
            place.require(!(item instanceof FznValue.Array), "an array cannot hold an array");
            items = FznIntegers.appended(items, item);
        }
        return new FznValue.Array(items);
    }

    /** Steps over the comma before an item of a list, or over the end of the list. A last comma is allowed. */
    boolean more(boolean first, String closing) {
        if (!first && !tokens.accept(",") && !tokens.is(closing)) {
            throw tokens.unexpected("',' or '" + closing + "'");
        }
        return !tokens.accept(closing);
    }

    private FznValue basic() {
        if (tokens.kind() == Kind.NAME) {
            Place place = tokens.place().here();
            return named(tokens.name(), place);
        }
        if (tokens.is("{")) {
            return new FznValue.FixedSet(set());
        }
        if (tokens.kind() != Kind.INTEGER && tokens.kind() != Kind.FLOAT) {
            throw tokens.unexpected("a name, a number or a set");
        }
        long value = tokens.integer();
        return tokens.is("..") ? new FznValue.FixedSet(rangeFrom(value)) : new FznValue.Scalar(Expr.of(value), false);
    }

    private FznValue named(String name, Place place) {
        FznValue value = name.equals("true") ? TRUE : name.equals("false") ? FALSE : names.lookUp(name);
        if (value == null) {
            throw place.broken("undefined name '{}'" + FznAdvice.afterName(tokens.written()), name);
        }
        if (!tokens.accept("[")) {
            return value;
        }
        long index = tokens.integer();
        tokens.expect("]");
        if (!(value instanceof FznValue.Array array) || index < 1 || index > array.items().size()) {
            throw place.broken("'{}' has no item at index {}", name, index);
        }
        return array.items().get((int) index - 1);
    }

    /** A range or a set in braces. */
    IntervalList set() {
        if (!tokens.accept("{")) {
            return rangeFrom(tokens.integer());
        }
        SetBuilder set = new SetBuilder();
        for (boolean first = true; more(first, "}"); first = false) {
            set.add(tokens.place().toInt(tokens.integer()));
        }
        return set.build();
    }

    private IntervalList rangeFrom(long low) {
        Place place = tokens.place().here();
        tokens.expect("..");
        return place.reading.shared(IntervalList.range(place.toInt(low), place.toInt(tokens.integer())));
    }

    List<FznValue> annotations() {
        List<FznValue> notes = new ArrayList<>(0);
        while (tokens.accept("::")) {
            notes.add(annotation(0));
        }
        return notes;
    }

    private FznValue annotation(int depth) {
        tokens.place().support(depth < Limits.DEPTH, "annotations nest deeper than the limit of {}", Limits.DEPTH);
        if (tokens.accept("[")) {
            return new FznValue.Array(annotationList("]", depth));
        }
        if (tokens.accept("{")) {
            List<FznValue> members = annotationList("}", depth);
            return members.isEmpty() ? new FznValue.Span(1, 0) : FznRemarks.set(members);
        }
        if (tokens.kind() == Kind.NAME) {
            Place place = tokens.place().here();
            String name = tokens.name();
            if (tokens.is("[") || name.equals("true") || name.equals("false")) {
                return named(name, place);
            }
            return new FznValue.Note(name, tokens.accept("(") ? annotationList(")", depth) : List.of());
        }
        if (tokens.kind() == Kind.INTEGER) {
            long value = tokens.integer();
            return tokens.accept("..") ? new FznValue.Span(value, tokens.integer()) : new FznValue.Scalar(Expr.of(value), false);
        }
        if (tokens.kind() != Kind.FLOAT && tokens.kind() != Kind.STRING) {
            throw tokens.unexpected("an annotation");
        }
        FznValue literal = tokens.kind() == Kind.STRING
                ? new FznValue.Quoted(tokens.content()) : new FznValue.Decimal(Double.parseDouble(tokens.written()));
        tokens.advance();
        return tokens.accept("..") ? annotation(depth + 1) : literal;
    }

    private List<FznValue> annotationList(String closing, int depth) {
        List<FznValue> items = new ArrayList<>();
        while (more(items.isEmpty(), closing)) {
            items.add(annotation(depth + 1));
        }
        return items;
    }
}
