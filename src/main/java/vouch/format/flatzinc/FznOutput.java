package vouch.format.flatzinc;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vouch.model.Expr;
import vouch.model.Var;

/** An item that FlatZinc prints: one value if there are no index ranges, else an array. */
public record FznOutput(String name, List<FznValue.Span> ranges, List<FznValue> items) {
    public String line(int[] assignment) {
        if (ranges.isEmpty()) {
            return name + " = " + text(items.get(0), assignment) + ";";
        }
        StringJoiner values = new StringJoiner(",");
        for (FznValue item : items) {
            values.add(text(item, assignment));
        }
        return name + " = array" + ranges.size() + "d(" + rangesText() + ",[" + values + "]);";
    }

    public String rangesText() {
        StringJoiner text = new StringJoiner(",");
        for (FznValue.Span range : ranges) {
            text.add(range.low() + ".." + range.high());
        }
        return text.toString();
    }

    public static String text(FznValue item, int[] assignment) {
        if (item instanceof FznValue.Scalar scalar) {
            long value = value(scalar.term(), assignment);
            return scalar.isBoolean() ? Boolean.toString(value != 0) : Long.toString(value);
        }
        FznValue.Members set = (FznValue.Members) item;
        return IntStream.of(set.possible().values()).filter(member -> value(set.has(member), assignment) != 0).mapToObj(Integer::toString)
                .collect(Collectors.joining(",", "{", "}"));
    }

    private static long value(Expr term, int[] assignment) {
        return term instanceof Var variable ? assignment[variable.index()] : ((Expr.Const) term).value();
    }

    /** Appends the variables that a value is made of. */
    static void collect(FznValue value, List<Var> into) {
        if (value instanceof FznValue.Scalar scalar && scalar.term() instanceof Var variable) {
            into.add(variable);
        } else if (value instanceof FznValue.SetVar set) {
            into.addAll(set.term().flags());
        } else if (value instanceof FznValue.Array array) {
            for (FznValue item : array.items()) {
                collect(item, into);
            }
        }
    }
}
