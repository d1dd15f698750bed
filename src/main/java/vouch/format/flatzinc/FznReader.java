package vouch.format.flatzinc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import vouch.format.BrokenFileException;
import vouch.format.UnsupportedException;
import vouch.format.flatzinc.FznBuilder.Base;
import vouch.format.flatzinc.FznBuilder.FznType;
import vouch.format.flatzinc.FznLexer.Kind;
import vouch.format.text.Cursor;
import vouch.format.text.Place;
import vouch.format.text.Reading;

/** Reads the items of a FlatZinc file in its text form. */
public final class FznReader {
    private static final List<String> TYPE_STARTS = List.of("var", "array", "int", "bool", "set", "float");

    private final FznLexer tokens;
    private final FznParser parser;
    private final Reading reading;
    private final FznBuilder builder;
    private final Set<String> predicates = new HashSet<>();

    private FznReader(Cursor text) {
        reading = text.reading;
        builder = new FznBuilder(reading);
        tokens = new FznLexer(text);
        parser = new FznParser(tokens, builder);
    }

    /** Returns the items to print. */
    public static List<FznOutput> read(Cursor text) {
        try {
            return new FznReader(text).items();
        } catch (BrokenFileException | UnsupportedException failure) {
            throw FznAdvice.forFile(text.reading.file, failure);
        }
    }

    private List<FznOutput> items() {
        for (boolean first = true; !tokens.is("solve"); first = false) {
            if (tokens.accept("constraint")) {
                constraint();
            } else if (tokens.accept("predicate")) {
                predicate();
            } else if (tokens.kind() == Kind.INTEGER || tokens.is("{") || TYPE_STARTS.contains(tokens.written())) {
                declaration();
            } else {
                throw tokens.unexpected(first ? "XCSP, FlatZinc or DIMACS" : "a declaration, a constraint or 'solve'");
            }
            tokens.expect(";");
            reading.leave();
        }
        solve();
        if (tokens.kind() != Kind.END) {
            throw tokens.unexpected("nothing after the solve item");
        }
        return builder.finish(tokens.place());
    }

    private void predicate() {
        predicates.add(tokens.name());
        tokens.expect("(");
        while (!tokens.accept(")")) {
            if (tokens.kind() == Kind.END || tokens.is(";")) {
                throw tokens.unexpected("')'");
            }
            tokens.advance();
        }
    }

    private void constraint() {
        Place place = tokens.place().here();
        String name = tokens.name().intern();
        builder.beginConstraint(name, place);
        tokens.expect("(");
        List<FznValue> arguments = new ArrayList<>();
        while (parser.more(arguments.isEmpty(), ")")) {
            arguments.add(parser.expression());
        }
        if (!builder.constraint(name, arguments, parser.annotations(), place)) {
            throw FznAdvice.onPredicate(name, predicates.contains(name), place);
        }
    }

    private void declaration() {
        long length = tokens.accept("array") ? arrayLength() : FznBuilder.SCALAR;
        FznType type = type();
        tokens.expect(":");
        Place place = tokens.place().here();
        String name = tokens.name();
        reading.enter("the declaration of", name, place.line);
        List<FznValue> notes = parser.annotations();
        if (!tokens.is("=") && !type.isVariable()) {
            throw tokens.unexpected("'=' and the value of this parameter");
        }
        FznValue value = tokens.accept("=") ? builder.define(name, type, length, parser.expression(), place)
                : builder.declare(name, type, length, notes, place);
        builder.output(name, value, notes, place);
    }

    private long arrayLength() {
        tokens.expect("[");
        Place place = tokens.place().here();
        long low = tokens.integer();
        tokens.expect("..");
        long length = tokens.integer();
        place.require(low == 1 && length >= 0, "the indices of an array must be 1..n, not {}..{}" + FznAdvice.MODEL_HINT, low, length);
        tokens.expect("]");
        tokens.expect("of");
        return length;
    }

    private FznType type() {
        boolean isVariable = tokens.accept("var");
        if (tokens.accept("bool")) {
            return new FznType(Base.BOOL, isVariable, null, null);
        }
        boolean isSet = tokens.accept("set");
        if (isSet) {
            tokens.expect("of");
        }
        if (tokens.is("float")) {
            throw tokens.floatsUnsupported();
        }
        if (isSet || tokens.kind() != Kind.INTEGER) {
            return new FznType(isSet ? Base.SET : Base.INT, isVariable, tokens.accept("int") ? null : parser.set(), null);
        }
        long low = tokens.integer();
        tokens.expect("..");
        return builder.range(isVariable, low, tokens.integer());
    }

    private void solve() {
        Place place = tokens.place().here();
        tokens.expect("solve");
        reading.enter("item", "solve", place.line);
        builder.remarks.search(parser.annotations(), place);
        if (!tokens.accept("satisfy")) {
            boolean minimize = tokens.accept("minimize");
            if (!minimize && !tokens.accept("maximize")) {
                throw tokens.unexpected("'satisfy', 'minimize' or 'maximize'");
            }
            builder.optimize(minimize, parser.expression(), place);
        }
        tokens.expect(";");
        reading.leave();
    }
}
