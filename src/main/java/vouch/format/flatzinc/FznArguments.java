package vouch.format.flatzinc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vouch.domain.IntervalList;
import vouch.format.term.Terms;
import vouch.format.text.Place;
import vouch.model.Constraint;
import vouch.model.Expr;

/**
 * The arguments of one FlatZinc constraint, checked for type as they are taken. The last one of a {@code _reif} or {@code _imp} call is
 * set apart as the control, which the {@code post} methods then apply.
 */
final class FznArguments {
    private static final String FIXED_INTEGERS = "an array of fixed integers";

    final Place place;
    private final List<FznValue> values;
    private final Expr control;
    private final boolean onlyImplied;
    private final int setApart;

    FznArguments(Place place, List<FznValue> values) {
        this(place, values, Expr.Const.TRUE, false, 0);
    }

    private FznArguments(Place place, List<FznValue> values, Expr control, boolean onlyImplied, int setApart) {
        this.place = place;
        this.values = values;
        this.control = control;
        this.onlyImplied = onlyImplied;
        this.setApart = setApart;
    }

    /** These arguments with the last one as the control. */
    FznArguments controlled(boolean implied) {
        place.require(!values.isEmpty(), "the arguments are missing");
        return new FznArguments(place, values.subList(0, values.size() - 1), bool(values.size() - 1), implied, 1);
    }

    int count() {
        return values.size();
    }

    FznArguments exactly(int count) {
        place.require(values.size() == count, "expected {} arguments but found {}", count + setApart, values.size() + setApart);
        return this;
    }

    /** Whether the constraint simply has to hold. */
    private boolean isPlain() {
        return Terms.is(control, 1);
    }

    void post(Expr test) {
        place.reading.post(isPlain() ? test : onlyImplied ? control.implies(test) : control.iff(test));
    }

    void postWhole(Constraint constraint) {
        place.reading.post(isPlain() ? constraint : new Constraint.Controlled(control, constraint, onlyImplied));
    }

    void post(Constraint.Sum sum) {
        place.reading.post(onlyImplied && !isPlain() ? new Constraint.Controlled(control, sum, true)
                : new Constraint.Sum(sum.coefficients(), sum.terms(), sum.condition(), control));
    }

    /** An integer. A Boolean passes for 0 or 1. */
    Expr integer(int position) {
        return scalar(values.get(position), false, position, "an integer");
    }

    Expr bool(int position) {
        return scalar(values.get(position), true, position, "a Boolean");
    }

    long constant(int position) {
        return as(Expr.Const.class, integer(position), position, "a fixed integer").value();
    }

    int smallConstant(int position) {
        return place.toInt(constant(position));
    }

    List<Expr> integers(int position) {
        FznValue.Array array = array(position, "an array of integers");
        // The array is cached, but each use counts towards the limit, because a solver makes its own copy for each constraint.
        place.reserveEntries(array.items().size());
        if (array.asIntegers == null) {
            array.asIntegers = scalars(position, false, "an array of integers");
        }
        return array.asIntegers;
    }

    List<Expr> bools(int position) {
        place.reserveEntries(items(position, "an array of Booleans").size());
        return scalars(position, true, "an array of Booleans");
    }

    /** An array of integers as long as the first argument. */
    List<Expr> matching(int position) {
        List<Expr> list = integers(position);
        requireLength(position, list.size(), items(0, "an array").size());
        return list;
    }

    void requireLength(int position, long found, long needed) {
        place.require(found == needed, "argument {} has {} items where {} are needed", position + 1, found, needed);
    }

    long[] constants(int position) {
        FznValue.Array array = array(position, FIXED_INTEGERS);
        if (array.asConstants == null) {
            array.asConstants = new long[array.items().size()];
            fill(array.asConstants, array, 0, position);
        }
        return array.asConstants;
    }

    /** A table, which arrives flattened row by row. */
    long[][] rows(int position, int arity) {
        FznValue.Array array = array(position, FIXED_INTEGERS);
        int cells = array.items().size();
        place.require(cells % arity == 0, "the table has {} cells, which do not make rows of {}", cells, arity);
        if (array.asRows == null || array.asRows.length != cells / arity) {
            List<long[]> rows = new ArrayList<>(cells / arity);
            long[] row = new long[arity];
            for (int start = 0; start < cells; start += arity) {
                fill(row, array, start, position);
                for (long value : row) {
                    place.toInt(value);
                }
                rows.add(place.reading.rows.copyOf(row));
            }
            array.asRows = place.reading.rows.table(rows);
        }
        return array.asRows;
    }

    private void fill(long[] into, FznValue.Array array, int start, int position) {
        for (int i = 0; i < into.length; i++) {
            Expr item = scalar(array.items().get(start + i), false, position, FIXED_INTEGERS);
            into[i] = as(Expr.Const.class, item, position, FIXED_INTEGERS).value();
        }
    }

    FznValue.Members set(int position) {
        return as(FznValue.Members.class, values.get(position), position, "a set");
    }

    IntervalList fixedSet(int position) {
        return as(FznValue.FixedSet.class, values.get(position), position, "a fixed set").possible();
    }

    List<FznValue.Members> sets(int position) {
        String type = "an array of sets";
        return items(position, type).stream().map(item -> as(FznValue.Members.class, item, position, type)).toList();
    }

    private List<Expr> scalars(int position, boolean bool, String type) {
        List<FznValue> items = items(position, type);
        List<Expr> terms = new ArrayList<>(items.size());
        for (FznValue item : items) {
            terms.add(scalar(item, bool, position, type));
        }
        return List.copyOf(terms);
    }

    private List<FznValue> items(int position, String type) {
        return array(position, type).items();
    }

    private FznValue.Array array(int position, String type) {
        return as(FznValue.Array.class, values.get(position), position, type);
    }

    private Expr scalar(FznValue value, boolean bool, int position, String type) {
        boolean mistyped = bool && value instanceof FznValue.Scalar scalar && !scalar.isBoolean();
        return as(FznValue.Scalar.class, mistyped ? null : value, position, type).term();
    }

    /** A part of an argument, if it is of the kind that the type of that argument needs. */
    private <T> T as(Class<T> kind, @Nullable Object part, int position, String type) {
        if (!kind.isInstance(part)) {
            throw place.broken("argument {} must be {}", position + 1, type);
        }
        return kind.cast(part);
    }
}
