package vouch.format.flatzinc;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vouch.domain.IntervalList;
import vouch.format.BrokenFileException;
import vouch.format.UnsupportedException;
import vouch.format.term.SetBuilder;
import vouch.format.text.Cursor;
import vouch.format.text.Limits;
import vouch.format.text.Place;
import vouch.model.Expr;

/** Parses the values of FlatZinc's JSON form. A name may come before its declaration, so all is read as annotations are in the text. */
final class FznJsonParser {
    /** Reads the value of one key. */
    interface ValueReader {
        void read(String key) throws IOException;
    }

    /** Reads one item of a list. */
    interface ItemReader {
        void read() throws IOException;
    }

    private final JsonReader json;
    private final Place start;
    /** One object for all the uses of a name. */
    private final Map<String, FznValue> names = new HashMap<>();

    FznJsonParser(Place start, Reader text) {
        this.start = start;
        json = new JsonReader(text);
        // Our own limit comes first, and a call takes two levels of JSON.
        json.setNestingLimit(3 * Limits.DEPTH);
    }

    Place place() {
        return FznAdvice.place(start, json);
    }

    void expect(JsonToken token, String expected) throws IOException {
        if (json.peek() != token) {
            throw unexpected(expected);
        }
    }

    private BrokenFileException unexpected(String expected) throws IOException {
        return place().broken("expected {} but found {}", expected, FznAdvice.nameOf(json.peek()));
    }

    void entries(String expected, ValueReader member) throws IOException {
        expect(JsonToken.BEGIN_OBJECT, expected);
        json.beginObject();
        while (json.hasNext()) {
            member.read(json.nextName());
        }
        json.endObject();
    }

    /** An object with a few fixed keys. Returns those that it has. */
    List<String> fields(String expected, ValueReader member) throws IOException {
        List<String> keys = new ArrayList<>();
        entries(expected, key -> {
            if (keys.contains(key)) {
                throw place().broken("the key '{}' is given twice", key);
            }
            keys.add(key);
            member.read(key);
        });
        return keys;
    }

    void list(String expected, ItemReader element) throws IOException {
        expect(JsonToken.BEGIN_ARRAY, expected);
        json.beginArray();
        while (json.hasNext()) {
            element.read();
        }
        json.endArray();
    }

    boolean flag() throws IOException {
        expect(JsonToken.BOOLEAN, "true or false");
        return json.nextBoolean();
    }

    boolean isString() throws IOException {
        return json.peek() == JsonToken.STRING;
    }

    String string() throws IOException {
        expect(JsonToken.STRING, "a string");
        return json.nextString();
    }

    List<FznValue> values() throws IOException {
        return values(0);
    }

    private List<FznValue> values(int depth) throws IOException {
        expect(JsonToken.BEGIN_ARRAY, "a list");
        json.beginArray();
        List<FznValue> items = json.peek() == JsonToken.NUMBER ? new FznIntegers() : new ArrayList<>();
        while (json.hasNext()) {
            items = FznIntegers.appended(items, value(depth + 1));
        }
        json.endArray();
        return items;
    }

    FznValue value() throws IOException {
        return value(0);
    }

    private FznValue value(int depth) throws IOException {
        if (depth >= Limits.DEPTH) {
            throw place().unsupported("annotations nest deeper than the limit of {}", Limits.DEPTH);
        }
        return switch (json.peek()) {
            case BEGIN_ARRAY -> new FznValue.Array(values(depth));
            case BEGIN_OBJECT -> object(depth);
            case STRING -> name(json.nextString());
            case BOOLEAN -> json.nextBoolean() ? FznParser.TRUE : FznParser.FALSE;
            case NUMBER -> number(json.nextString());
            default -> throw unexpected("a name, a number or a set");
        };
    }

    private FznValue name(String name) {
        return names.computeIfAbsent(identifier(name), key -> new FznValue.Note(key, List.of()));
    }

    /** A name is printed in solutions as it is, so it must be one that the text form allows. */
    String identifier(String name) {
        if (name.length() > Limits.TOKEN_LENGTH) {
            throw place().unsupported("'{}' is longer than the limit of {} characters", name, Limits.TOKEN_LENGTH);
        }
        if (name.isEmpty() || Place.isDigit(name.charAt(0)) || !name.chars().allMatch(FznLexer::isNamePart)) {
            throw place().broken("'{}' is not a name, which has letters, digits and '_', and no digit first", name);
        }
        return name;
    }

    private FznValue number(String written) {
        if (!Place.isInteger(written)) {
            return new FznValue.Decimal(Double.parseDouble(written));
        }
        // To find the place takes long, and only a long number can need it.
        return new FznValue.Scalar(Expr.of((written.length() > Cursor.SAFE_DIGITS ? place() : start).toLong(written)), false);
    }

    private FznValue object(int depth) throws IOException {
        Map<String, FznValue> parts = new HashMap<>();
        fields("an object", key -> parts.put(key, switch (key) {
            case "set" -> set();
            case "string" -> new FznValue.Quoted(string());
            case "id" -> name(string());
            case "args" -> new FznValue.Array(values(depth));
            default -> throw unknown(key);
        }));
        if (parts.size() == 2 && parts.get("id") instanceof FznValue.Note id && parts.get("args") instanceof FznValue.Array arguments) {
            return new FznValue.Note(id.name(), arguments.items());
        }
        if (parts.size() != 1 || parts.containsKey("args")) {
            throw place().broken("expected an object with 'set', with 'string', or with 'id' and 'args'");
        }
        return parts.values().iterator().next();
    }

    UnsupportedException unknown(String key) {
        return place().unsupported("the key '{}' is not supported here", key);
    }

    /** A list of ranges, as a span if there is at most one, and else as a fixed set. With a float among them it is that float. */
    FznValue set() throws IOException {
        List<FznValue.Span> ranges = new ArrayList<>();
        List<FznValue> floats = new ArrayList<>();
        list("a list of ranges", () -> {
            List<FznValue> ends = new ArrayList<>();
            list("a range such as [1, 5]", () -> {
                expect(JsonToken.NUMBER, "a number");
                ends.add(number(json.nextString()));
            });
            if (ends.size() != 2) {
                throw place().broken("a range has two ends, not {}", ends.size());
            }
            if (ends.get(0) instanceof FznValue.Scalar low && ends.get(1) instanceof FznValue.Scalar high) {
                ranges.add(new FznValue.Span(((Expr.Const) low.term()).value(), ((Expr.Const) high.term()).value()));
            } else {
                floats.add(ends.get(ends.get(0) instanceof FznValue.Decimal ? 0 : 1));
            }
        });
        if (!floats.isEmpty()) {
            return floats.get(0);
        }
        if (ranges.size() < 2) {
            return ranges.isEmpty() ? new FznValue.Span(1, 0) : ranges.get(0);
        }
        Place place = place();
        SetBuilder set = new SetBuilder();
        ranges.forEach(range -> set.add(IntervalList.range(place.toInt(range.low()), place.toInt(range.high()))));
        return new FznValue.FixedSet(start.reading.shared(set.build()));
    }
}
