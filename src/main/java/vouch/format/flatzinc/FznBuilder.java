package vouch.format.flatzinc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vouch.domain.IntervalList;
import vouch.format.text.Place;
import vouch.format.text.Quoting;
import vouch.format.text.Reading;
import vouch.model.Constraint;
import vouch.model.Expr;
import vouch.model.LimitException;
import vouch.model.Model;
import vouch.model.Objective;
import vouch.model.SetExpr;
import vouch.model.Var;
import vouch.model.origin.Provenance;
import vouch.solve.copy.BoundsCopy;

/** Builds a model from the items of a FlatZinc file, whether that is text or JSON, and knows what each declared name stands for. */
final class FznBuilder {
    /** The length of what is not an array. */
    static final long SCALAR = -1;

    enum Base { BOOL, INT, SET }

    /** The type of a scalar or of an array's items. It has a domain, or a range too wide for one, or neither. */
    record FznType(Base base, boolean isVariable, @Nullable IntervalList domain, FznValue.@Nullable Span wide) { }

    private final Reading reading;
    private final Model model;
    private final IntervalList bool = IntervalList.bool();
    private final Map<String, FznValue> declared = new HashMap<>();
    private final List<FznOutput> outputs = new ArrayList<>();
    private final List<Var> shown = new ArrayList<>();
    private final BitSet unbounded;
    final FznRemarks remarks;

    FznBuilder(Reading reading) {
        this.reading = reading;
        model = reading.model;
        unbounded = Provenance.of(model).derived;
        remarks = new FznRemarks(reading, this);
    }

    @Nullable FznValue lookUp(String name) {
        return declared.get(name);
    }

    /** What a name or a range stands for that was read as part of an annotation. Any other value stands for itself. */
    FznValue resolve(FznValue value, Place place) {
        if (value instanceof FznValue.Span range) {
            return new FznValue.FixedSet(reading.shared(IntervalList.range(place.toInt(range.low()), place.toInt(range.high()))));
        }
        if (!(value instanceof FznValue.Note note) || note.name().isEmpty()) {
            return value;
        }
        return place.present(declared.get(note.name()), "undefined name '{}'", note.name());
    }

    FznType range(boolean isVariable, long low, long high) {
        return low == (int) low && high == (int) high
                ? new FznType(Base.INT, isVariable, reading.shared(IntervalList.range((int) low, (int) high)), null)
                : new FznType(Base.INT, isVariable, null, new FznValue.Span(low, high));
    }

    /** Declares new variables. */
    FznValue declare(String name, FznType type, long length, List<FznValue> notes, Place place) {
        reading.budget.reserveVariables(place, length == SCALAR ? 1 : length);
        List<FznValue> items = new ArrayList<>();
        for (int i = 1; i <= length; i++) {
            items.add(fresh(name + "[" + i + "]", type, place));
        }
        FznValue value = length == SCALAR ? fresh(name, type, place) : new FznValue.Array(items);
        remarks.declared(value, notes);
        return enter(name, value, place);
    }

    /** Declares a name for a value. */
    FznValue define(String name, FznType type, long length, FznValue value, Place place) {
        List<FznValue> items = value instanceof FznValue.Array array ? array.items() : List.of(value);
        place.require(length != SCALAR || !(value instanceof FznValue.Array), "the value cannot be an array");
        place.require(length == SCALAR || (value instanceof FznValue.Array && items.size() == length),
                "the value must be an array of {} items", length);
        // An array of integer literals of plain type 'int' takes little memory and cannot break its type, so it needs no check.
        if (!(items instanceof FznIntegers && type.base() == Base.INT && type.domain() == null && type.wide() == null)) {
            place.reserveEntries(items.size());
            for (FznValue item : items) {
                bind(item, type, place);
            }
        }
        remarks.alias(name, type, value);
        return enter(name, value, place);
    }

    private FznValue enter(String name, FznValue value, Place place) {
        place.require(declared.putIfAbsent(name, value) == null, "the name '{}' is declared twice", name);
        return value;
    }

    private FznValue fresh(String name, FznType type, Place place) {
        IntervalList domain = type.domain();
        if (type.base() == Base.BOOL) {
            return new FznValue.Scalar(model.intVar(name, bool), true);
        }
        if (type.base() == Base.INT) {
            Var variable = model.intVar(name, domain == null ? IntervalList.empty() : domain);
            unbounded.set(variable.index(), domain == null);
            confine(variable, type.wide());
            return new FznValue.Scalar(variable, false);
        }
        if (domain == null) {
            throw place.unsupported("a set variable needs a finite range of possible members");
        }
        reading.budget.reserveVariables(place, domain.size());
        return new FznValue.SetVar(model.setVar(name, domain), domain.values());
    }

    /** A declaration with a value makes no variable, but its type still binds. */
    private void bind(FznValue item, FznType type, Place place) {
        IntervalList domain = type.domain();
        boolean fits = item instanceof FznValue.Scalar scalar
                ? type.base() == (scalar.isBoolean() ? Base.BOOL : Base.INT) : type.base() == Base.SET;
        place.require(fits, "a value is not of the declared type");
        boolean varies = item instanceof FznValue.SetVar || (item instanceof FznValue.Scalar scalar && scalar.term() instanceof Var);
        place.require(type.isVariable() || !varies, "a parameter cannot take a variable as its value");
        if (domain != null && item instanceof FznValue.Members set && !set.possible().isSubsetOf(domain)) {
            FznSets.afford(set.possible().size(), place);
            reading.post(new Constraint.SetComparison(set.term(), Constraint.SetTest.SUBSET, new SetExpr.Fixed(domain)));
        } else if (domain != null && item instanceof FznValue.Scalar scalar && !isWithin(scalar.term(), domain)) {
            reading.post(scalar.term().in(domain));
        } else if (item instanceof FznValue.Scalar scalar) {
            confine(scalar.term(), type.wide());
        }
    }

    /** MiniZinc gives a product the bounds of its factors' product, which may pass 32 bits though no solution does. */
    private void confine(Expr term, FznValue.@Nullable Span wide) {
        if (wide != null) {
            reading.post(term.ge(wide.low()));
            reading.post(term.le(wide.high()));
        }
    }

    private boolean isWithin(Expr term, IntervalList domain) {
        if (term instanceof Var variable) {
            return !unbounded.get(variable.index()) && model.domain(variable).difference(domain).isEmpty();
        }
        long value = ((Expr.Const) term).value();
        return value == (int) value && domain.contains((int) value);
    }

    /** Makes a declaration an output item if one of its annotations says so. */
    void output(String name, FznValue value, List<FznValue> notes, Place place) {
        for (FznValue annotation : notes) {
            if (annotation instanceof FznValue.Note note && (note.name().equals("output_var") || note.name().equals("output_array"))) {
                place.require(note.name().equals("output_array") == (value instanceof FznValue.Array),
                        "an array takes output_array, and anything else takes output_var");
                FznOutput output = value instanceof FznValue.Array array
                        ? new FznOutput(name, ranges(note, array.items().size(), place), array.items())
                        : new FznOutput(name, List.of(), List.of(value));
                for (FznValue item : output.items()) {
                    place.reserveEntries(item instanceof FznValue.Members set ? set.possible().size() : 0);
                }
                outputs.add(output);
                FznOutput.collect(value, shown);
                return;
            }
        }
    }

    private List<FznValue.Span> ranges(FznValue.Note note, int length, Place place) {
        List<FznValue.Span> ranges = new ArrayList<>();
        List<FznValue> given = note.arguments().size() == 1 && note.arguments().get(0) instanceof FznValue.Array array
                ? array.items() : List.of();
        double cells = 1;
        for (FznValue item : given) {
            if (item instanceof FznValue.Span range) {
                ranges.add(range);
                cells *= Math.max(0, (double) range.high() - range.low() + 1);
            }
        }
        place.require(!ranges.isEmpty() && ranges.size() == given.size() && cells == length,
                "output_array needs a list of ranges that span the {} items", length);
        return ranges;
    }

    /** Call before reading the arguments, so that a float among them is not blamed first. */
    void beginConstraint(String predicate, Place place) {
        reading.enter("constraint", predicate, place.line);
        place.support(!predicate.startsWith("float_") && !predicate.contains("_float") && !predicate.equals("int2float"),
                "float constraints are not supported");
    }

    /** Whether the predicate is known. */
    boolean constraint(String predicate, List<FznValue> arguments, List<FznValue> notes, Place place) {
        int from = remarks.beforeConstraint(predicate, notes, place);
        boolean known = FznBuiltins.post(predicate, new FznArguments(place, arguments));
        remarks.afterConstraint(notes, from);
        return known;
    }

    void optimize(boolean minimize, FznValue objective, Place place) {
        if (!(objective instanceof FznValue.Scalar goal)) {
            throw place.broken("the objective must be an integer");
        }
        model.optimize(new Objective(minimize, goal.term()));
    }

    /** Completes the model, and returns the items to print. */
    List<FznOutput> finish(Place end) {
        model.setOutputs(shown);
        remarks.finish();
        try {
            BoundsCopy.derive(model);
        } catch (LimitException tooWide) {
            throw end.unsupported(Quoting.visible(String.valueOf(tooWide.getMessage())));
        }
        return outputs;
    }
}
