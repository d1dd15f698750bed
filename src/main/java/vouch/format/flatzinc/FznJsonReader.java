package vouch.format.flatzinc;

import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vouch.format.flatzinc.FznBuilder.Base;
import vouch.format.flatzinc.FznBuilder.FznType;
import vouch.format.text.Place;
import vouch.format.text.Reading;

/** Reads the items of a FlatZinc file in its JSON form. Keys come in any order, so the model is built once the whole file is read. */
public final class FznJsonReader {
    private static final String OTHER_JSON = "this is JSON, but not FlatZinc's JSON form, which ";
    private static final String DECLARATION = "the declaration of";

    /** A variable, an array, a constraint or the solve item. */
    private static final class JsonItem {
        final Place place;
        /** Its type, predicate or method. */
        String kind = "";
        /** Its value, arguments or objective. */
        @Nullable FznValue value;
        @Nullable FznValue domain;
        final List<FznValue> notes = new ArrayList<>(0);
        boolean begun;

        JsonItem(Place place) {
            this.place = place;
        }
    }

    private final FznJsonParser parser;
    private final Reading reading;
    private final FznBuilder builder;
    private final Map<String, JsonItem> variables = new LinkedHashMap<>();
    private final Map<String, JsonItem> arrays = new LinkedHashMap<>();
    private final Deque<JsonItem> constraints = new ArrayDeque<>();
    private final Map<String, Place> printed = new LinkedHashMap<>();
    private @Nullable JsonItem solve;

    private FznJsonReader(Place start, Reader text) {
        parser = new FznJsonParser(start, text);
        reading = start.reading;
        builder = new FznBuilder(reading);
    }

    /** Returns the items to print. */
    public static List<FznOutput> read(Place start, Reader text) throws IOException {
        FznJsonReader reader = new FznJsonReader(start, text);
        List<String> sections;
        try {
            sections = reader.parser.fields("an object, as FlatZinc's JSON form is,", reader::section);
            reader.parser.expect(JsonToken.END_DOCUMENT, "nothing more");
        } catch (MalformedJsonException | EOFException failure) {
            throw FznAdvice.onJson(failure, reader.parser.place());
        }
        for (String section : List.of("variables", "constraints", "output", "solve")) {
            start.require(sections.contains(section), OTHER_JSON + "needs the key '{}'", section);
        }
        return reader.build();
    }

    private void section(String key) throws IOException {
        switch (key) {
            case "version" -> version();
            case "variables" -> declarations(variables, "type", "domain", "rhs", "introduced", "defined", "ann");
            case "arrays" -> declarations(arrays, "a", "type", "introduced", "defined", "ann");
            case "constraints" -> parser.list("a list of constraints", () -> constraints.add(item(2, "id", "args", "defines", "ann")));
            case "output" -> parser.list("a list of names", () -> printed.put(parser.string(), parser.place()));
            case "solve" -> solve = item(1, "method", "objective", "ann");
            default -> throw parser.place().broken(OTHER_JSON + "has no key '{}'", key);
        }
    }

    private void version() throws IOException {
        parser.place().require(parser.isString(), OTHER_JSON + "has a version such as \"1.0\"");
        String version = parser.string();
        parser.place().support(version.startsWith("1."), "only version 1 of FlatZinc's JSON form is supported, not '{}'", version);
    }

    private void declarations(Map<String, JsonItem> into, String... keys) throws IOException {
        parser.entries("an object of declarations", name -> {
            reading.enter(DECLARATION, parser.identifier(name), 0);
            JsonItem item = item(1, keys);
            item.place.require(into.putIfAbsent(name, item) == null, "the name '{}' is declared twice", name);
            reading.leave();
        });
    }

    /** An object that may have these keys, and must have the first so many. */
    private JsonItem item(int required, String... keys) throws IOException {
        parser.expect(JsonToken.BEGIN_OBJECT, "an object");
        JsonItem item = new JsonItem(parser.place());
        List<String> allowed = List.of(keys);
        List<String> found = parser.fields("an object", key -> {
            if (!allowed.contains(key)) {
                throw parser.unknown(key);
            }
            switch (key) {
                case "type", "id", "method" -> item.kind = parser.string().intern();
                case "rhs", "objective" -> item.value = parser.value();
                case "a", "args" -> item.value = new FznValue.Array(parser.values());
                case "domain" -> item.domain = parser.set();
                case "ann" -> item.notes.addAll(parser.values());
                case "defines" -> item.notes.add(new FznValue.Note("defines_var", List.of(parser.value())));
                case "introduced" -> item.notes.add(new FznValue.Note(parser.flag() ? "var_is_introduced" : "", List.of()));
                default -> parser.flag();
            }
        });
        for (String key : allowed.subList(0, required)) {
            item.place.require(found.contains(key), "this object needs the key '{}'", key);
        }
        return item;
    }

    private List<FznOutput> build() {
        variables.forEach((name, item) -> {
            if (item.value == null) {
                reading.enter(DECLARATION, name, item.place.line);
                builder.declare(name, type(item), FznBuilder.SCALAR, item.notes, item.place);
            }
        });
        variables.keySet().forEach(this::alias);
        arrays.forEach(this::array);
        printed.forEach(this::output);
        while (!constraints.isEmpty()) {
            constraint(constraints.remove());
        }
        solve(Objects.requireNonNull(solve));
        reading.leave();
        return builder.finish(parser.place());
    }

    private FznType type(JsonItem item) {
        FznValue domain = item.domain;
        item.place.support(!item.kind.equals("float"), "float variables are not supported");
        Base base = switch (item.kind) {
            case "bool" -> Base.BOOL;
            case "int" -> Base.INT;
            case "set of int" -> Base.SET;
            default -> throw item.place.broken("the type must be 'bool', 'int' or 'set of int', not '{}'", item.kind);
        };
        if (domain == null) {
            return new FznType(base, true, null, null);
        }
        item.place.require(base != Base.BOOL, "a Boolean takes no domain");
        return base == Base.INT && domain instanceof FznValue.Span range ? builder.range(true, range.low(), range.high())
                : new FznType(base, true, ((FznValue.FixedSet) literal(domain, item.place)).possible(), null);
    }

    /** Declares a variable that has a value, after the chain of such variables that it stands for. */
    private void alias(String first) {
        Deque<Map.Entry<String, JsonItem>> chain = new ArrayDeque<>();
        String name = first;
        for (JsonItem item = variables.get(name); item != null && builder.lookUp(name) == null; item = variables.get(name)) {
            if (item.begun) {
                reading.leave();
                throw item.place.broken("the value of '{}' leads back to it", name);
            }
            item.begun = true;
            chain.push(Map.entry(name, item));
            name = item.value instanceof FznValue.Note next ? next.name() : "";
        }
        for (Map.Entry<String, JsonItem> link : chain) {
            JsonItem item = link.getValue();
            reading.enter(DECLARATION, link.getKey(), item.place.line);
            builder.define(link.getKey(), type(item), FznBuilder.SCALAR, expression(item), item.place);
        }
    }

    /** An array has the type of its first item. */
    private void array(String name, JsonItem item) {
        reading.enter(DECLARATION, name, item.place.line);
        FznValue.Array array = (FznValue.Array) expression(item);
        Base base = array.items().isEmpty() ? Base.INT
                : array.items().get(0) instanceof FznValue.Scalar scalar ? (scalar.isBoolean() ? Base.BOOL : Base.INT) : Base.SET;
        builder.define(name, new FznType(base, true, null, null), array.items().size(), array, item.place);
    }

    /** An array is printed with indices from 1, unless it has an annotation that says otherwise. */
    private void output(String name, Place place) {
        reading.enter("the output of", name, place.line);
        FznValue value = builder.resolve(new FznValue.Note(parser.identifier(name), List.of()), place);
        JsonItem declaration = arrays.get(name);
        List<FznValue> notes = new ArrayList<>(declaration == null ? List.of() : declaration.notes);
        notes.add(value instanceof FznValue.Array array
                ? new FznValue.Note("output_array", List.of(new FznValue.Array(List.of(new FznValue.Span(1, array.items().size())))))
                : new FznValue.Note("output_var", List.of()));
        builder.output(name, value, notes, place);
    }

    private void constraint(JsonItem item) {
        builder.beginConstraint(item.kind, item.place);
        List<FznValue> arguments = new ArrayList<>();
        for (FznValue argument : ((FznValue.Array) Objects.requireNonNull(item.value)).items()) {
            arguments.add(expression(argument, item.place));
        }
        // This form declares no predicates, so one of another solver cannot be told from a slip.
        item.place.support(builder.constraint(item.kind, arguments, item.notes, item.place),
                "unknown predicate '{}'; compile the model for Vouch", item.kind);
    }

    private void solve(JsonItem item) {
        reading.enter("item", "solve", item.place.line);
        builder.remarks.search(item.notes, item.place);
        item.place.require(List.of("satisfy", "minimize", "maximize").contains(item.kind),
                "the method must be 'satisfy', 'minimize' or 'maximize', not '{}'", item.kind);
        item.place.require(item.kind.equals("satisfy") == (item.value == null), "the method '{}' takes {} objective", item.kind,
                item.value == null ? "an" : "no");
        if (item.value != null) {
            builder.optimize(item.kind.equals("minimize"), expression(item), item.place);
        }
    }

    private FznValue expression(JsonItem item) {
        return expression(Objects.requireNonNull(item.value), item.place);
    }

    private FznValue expression(FznValue value, Place place) {
        if (!(value instanceof FznValue.Array array)) {
            return literal(value, place);
        }
        if (array.items() instanceof FznIntegers) {
            return array;
        }
        List<FznValue> items = new ArrayList<>(array.items().size());
        for (FznValue written : array.items()) {
            FznValue item = literal(written, place);
            place.require(!(item instanceof FznValue.Array), "an array cannot hold an array");
            items.add(item);
        }
        return new FznValue.Array(items);
    }

    private FznValue literal(FznValue value, Place place) {
        if (value instanceof FznValue.Decimal decimal) {
            throw place.unsupported("float values are not supported, and here is '{}'", decimal.value());
        }
        boolean isCall = value instanceof FznValue.Note note && !note.arguments().isEmpty();
        place.require(!isCall && !(value instanceof FznValue.Quoted), "only an annotation may hold a string or a call");
        return builder.resolve(value, place);
    }
}
