package vouch.format.flatzinc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vouch.format.term.SetBuilder;
import vouch.format.text.Place;
import vouch.format.text.Reading;
import vouch.model.Expr;
import vouch.model.Var;
import vouch.model.origin.FileItems;
import vouch.model.origin.Provenance;

/** Takes from a FlatZinc file what does not bear on its solutions: names for cores and messages, items for certificates, and search. */
final class FznRemarks {
    private final Reading reading;
    private final FznBuilder builder;
    private final FileItems file;
    private final FznDefinitions definitions;
    private boolean named;

    FznRemarks(Reading reading, FznBuilder builder) {
        this.reading = reading;
        this.builder = builder;
        file = Provenance.of(reading.model).file;
        definitions = new FznDefinitions(reading.model);
    }

    /** Notes whether the compiler made up a variable that was just declared. */
    void declared(FznValue value, List<FznValue> notes) {
        if (find(notes, "var_is_introduced") != null && value instanceof FznValue.Scalar scalar && scalar.term() instanceof Var variable) {
            definitions.introduce(variable);
        }
    }

    /** A name has been declared with a value. */
    void alias(String name, FznBuilder.FznType type, FznValue value) {
        if (type.isVariable() && value instanceof FznValue.Scalar scalar) {
            if (scalar.term() instanceof Var variable) {
                file.aliases.put(name, variable.index());
            } else {
                file.constants.put(name, ((Expr.Const) scalar.term()).value());
            }
        }
    }

    /** Returns where the constraints of this item will begin. */
    int beforeConstraint(String predicate, List<FznValue> notes, Place place) {
        String name = text(notes, "mzn_constraint_name", place);
        name = name.isEmpty() ? text(notes, "mzn_expression_name", place) : name;
        reading.giveName(name);
        named = !name.isEmpty();
        file.items.add(reading.model.constraints().size());
        file.predicates.add(predicate);
        return reading.model.constraints().size();
    }

    void afterConstraint(List<FznValue> notes, int from) {
        if (!named && argument(notes, "defines_var") instanceof FznValue.Note defined
                && builder.lookUp(defined.name()) instanceof FznValue.Scalar scalar && scalar.term() instanceof Var variable) {
            definitions.define(variable, from);
        }
    }

    void search(List<FznValue> notes, Place place) {
        for (FznValue note : notes) {
            FznSearch.read(note, builder, place);
        }
    }

    void finish() {
        definitions.passNamesDown();
    }

    /** A set in an annotation. One that has more than integers of 32 bits is of no use to any, and becomes a note without a name. */
    static FznValue set(List<FznValue> members) {
        SetBuilder set = new SetBuilder();
        for (FznValue member : members) {
            if (!(member instanceof FznValue.Scalar scalar && scalar.term() instanceof Expr.Const number
                    && number.value() == (int) number.value())) {
                return new FznValue.Note("", List.of());
            }
            set.add((int) number.value());
        }
        return new FznValue.FixedSet(set.build());
    }

    /** The first annotation of this name. */
    private static FznValue.@Nullable Note find(List<FznValue> notes, String name) {
        for (FznValue annotation : notes) {
            if (annotation instanceof FznValue.Note note && note.name().equals(name)) {
                return note;
            }
        }
        return null;
    }

    private static @Nullable FznValue argument(List<FznValue> notes, String name) {
        FznValue.Note note = find(notes, name);
        return note != null && note.arguments().size() == 1 ? note.arguments().get(0) : null;
    }

    /** The string in the first annotation of this name, or the empty one. */
    private String text(List<FznValue> notes, String name, Place place) {
        if (argument(notes, name) instanceof FznValue.Quoted text) {
            return text.content();
        }
        if (find(notes, name) != null) {
            reading.warn(place, "ignored {}, which takes one string", name);
        }
        return "";
    }
}
