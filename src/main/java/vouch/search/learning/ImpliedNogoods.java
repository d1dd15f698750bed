package vouch.search.learning;

import static vouch.search.trail.PackedLiteral.AT_LEAST;
import static vouch.search.trail.PackedLiteral.AT_MOST;
import static vouch.search.trail.PackedLiteral.EQUAL;
import static vouch.search.trail.PackedLiteral.NOT_EQUAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import vouch.engine.propagator.ElementPropagator;
import vouch.engine.propagator.Linear;
import vouch.engine.view.View;
import vouch.network.Table;
import vouch.search.trail.EventStore;
import vouch.search.trail.LongStack;
import vouch.search.trail.PackedLiteral;

/**
 * Nogoods that a propagator refutes by itself, and that together do its work or a part of it. As clauses they are quicker to run and to
 * explain, and give the search literals to branch on. Most say that a value needs one of its supports, as in Gent, "Arc consistency
 * in SAT", ECAI 2002. The store must be at the root's fixpoint, and must keep the holes of each variable.
 *
 * @param calls how many calls of the propagator the kernel may need for one of them
 */
record ImpliedNogoods(List<long[]> nogoods, Strength strength, int calls) {
    /** How unit propagation on them compares with the propagator. */
    enum Strength { PARTIAL, SAME, GREATER }

    static final ImpliedNogoods NONE = new ImpliedNogoods(List.of(), Strength.PARTIAL, 0);
    private static final int MOST_ROWS = 4096;
    private static final int LONGEST_PERMUTATION = 128;

    /** If terms that differ have no more values than there are terms, some term takes each value. */
    static ImpliedNogoods ofPermutation(View[] terms, EventStore store) {
        int[] variables = Arrays.stream(terms).mapToInt(View::variable).filter(x -> x >= 0).toArray();
        if (terms.length > LONGEST_PERMUTATION || Arrays.stream(variables).distinct().count() < variables.length
                || !Arrays.stream(terms).allMatch(term -> Math.abs(term.scale()) <= 1 && isSmall(term, terms.length, store))) {
            return NONE;
        }
        Map<Long, LongStack> untaken = new TreeMap<>();
        List<Long> taken = new ArrayList<>();
        for (View term : terms) {
            for (long v = term.min(store); v <= term.max(store); v = term.next(store, v)) {
                LongStack literals = untaken.computeIfAbsent(v, absent -> new LongStack());
                if (term.variable() < 0) {
                    taken.add(v);
                } else {
                    literals.push(PackedLiteral.of(term.isEqualTo(v).not()));
                }
            }
        }
        if (untaken.size() != terms.length) {
            return NONE;
        }
        taken.forEach(untaken::remove);
        List<long[]> nogoods = untaken.values().stream().filter(nogood -> nogood.size() > 1).map(LongStack::toArray).toList();
        return new ImpliedNogoods(nogoods, Strength.PARTIAL, 1);
    }

    private static boolean isSmall(View view, int most, EventStore store) {
        return view.variable() < 0 || store.size(view.variable()) <= most;
    }

    /** A table of allowed pairs. */
    static ImpliedNogoods ofPairs(Table table, EventStore store) {
        int[] scope = table.columns;
        if (!table.supports || scope.length != 2 || scope[0] == scope[1] || table.rows.length > MOST_ROWS
                || Arrays.stream(table.rows).anyMatch(row -> row[0] == Table.STAR || row[1] == Table.STAR)) {
            return NONE;
        }
        List<long[]> nogoods = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            Map<Long, LongStack> unsupported = new TreeMap<>();
            int x = scope[side];
            int y = scope[1 - side];
            for (long[] row : table.rows) {
                if (store.contains(x, row[side]) && store.contains(y, row[1 - side])) {
                    unsupported.computeIfAbsent(row[side], v -> beginWith(x, v)).push(PackedLiteral.of(y, NOT_EQUAL, (int) row[1 - side]));
                }
            }
            if (unsupported.size() != store.size(x)) {
                return NONE;
            }
            // A value that goes with every value of the other needs no clause.
            unsupported.values().stream().map(literals -> Arrays.stream(literals.toArray()).distinct().toArray())
                .filter(nogood -> nogood.length <= store.size(y)).forEach(nogoods::add);
        }
        return new ImpliedNogoods(nogoods, Strength.SAME, 1);
    }

    private static LongStack beginWith(int x, long value) {
        LongStack literals = new LongStack();
        literals.push(PackedLiteral.of(x, EQUAL, (int) value));
        return literals;
    }

    /** An element of numbers. */
    static ImpliedNogoods ofLookup(ElementPropagator element, EventStore store) {
        View index = element.index;
        int y = element.y;
        if (y < 0 || index.variable() < 0 || index.variable() == y || !isSmall(index, MOST_ROWS, store)
                || index.min(store) < 0 || index.max(store) >= element.list.length) {
            return NONE;
        }
        NavigableMap<Long, LongStack> places = new TreeMap<>();
        for (long i = index.min(store); i <= index.max(store); i = index.next(store, i)) {
            View entry = element.list[(int) i];
            if (entry.min(store) != entry.max(store) || !store.contains(y, entry.min(store))) {
                return NONE;
            }
            places.computeIfAbsent(entry.min(store), absent -> new LongStack()).push(PackedLiteral.of(index.isEqualTo(i).not()));
        }
        List<long[]> nogoods = new ArrayList<>();
        places.forEach((number, unnamed) -> {
            int value = number.intValue();
            for (long literal : unnamed.toArray()) {
                nogoods.add(new long[] {PackedLiteral.not(literal), PackedLiteral.of(y, NOT_EQUAL, value)});
            }
            unnamed.push(PackedLiteral.of(y, EQUAL, value));
            nogoods.add(unnamed.toArray());
            Long next = places.higherKey(number);
            if (next != null && store.next(y, number) < next) {
                nogoods.add(new long[] {PackedLiteral.of(y, AT_LEAST, value + 1), PackedLiteral.of(y, AT_MOST, next.intValue() - 1)});
            }
        });
        boolean tight = places.firstKey() == store.min(y) && places.lastKey() == store.max(y);
        return tight ? new ImpliedNogoods(nogoods, Strength.GREATER, 1) : NONE;
    }

    /**
     * An equation such as z = 9·row + column, whose key z names one value of each other variable. Its propagator sees bounds alone, and the
     * clauses see each value.
     */
    static ImpliedNogoods ofAddress(Linear sum, int key, EventStore store) {
        int z = sum.variables[key];
        int[] parts = Arrays.stream(sum.variables).filter(x -> x != z).distinct().toArray();
        if (sum.low != sum.high || parts.length != sum.variables.length - 1 || sum.coefficients[key] == 0 || store.size(z) > MOST_ROWS
                || Arrays.stream(parts).mapToDouble(store::size).reduce(1, (a, b) -> a * b) > MOST_ROWS) {
            return NONE;
        }
        Map<Long, int[]> addresses = new TreeMap<>();
        if (!listAddresses(sum, key, 0, sum.low, new int[sum.variables.length], addresses, store)) {
            return NONE;
        }
        List<long[]> nogoods = new ArrayList<>();
        for (int k = 0; k < sum.variables.length; k++) {
            if (k != key) {
                addChannel(z, sum.variables[k], k, addresses, nogoods, store);
            }
        }
        return new ImpliedNogoods(nogoods, Strength.GREATER, 2 * (int) Arrays.stream(parts).mapToLong(store::size).max().orElse(0) + 2);
    }

    /** Tries all values from term k on. Returns false if two solutions have the same key. */
    private static boolean listAddresses(Linear sum, int key, int k, long rest, int[] values, Map<Long, int[]> into, EventStore store) {
        if (k == values.length) {
            long z = rest / sum.coefficients[key];
            return rest % sum.coefficients[key] != 0 || !store.contains(sum.variables[key], z) || into.put(z, values.clone()) == null;
        }
        if (k == key) {
            return listAddresses(sum, key, k + 1, rest, values, into, store);
        }
        boolean unique = true;
        for (long v = store.min(sum.variables[k]); v != Long.MAX_VALUE && unique; v = store.next(sum.variables[k], v)) {
            values[k] = (int) v;
            unique = listAddresses(sum, key, k + 1, rest - sum.coefficients[k] * v, values, into, store);
        }
        return unique;
    }

    /** Each value of z gives y the value in that column of its address, and each value of y needs such a z. */
    private static void addChannel(int z, int y, int column, Map<Long, int[]> addresses, List<long[]> nogoods, EventStore store) {
        Map<Long, LongStack> unsupported = new TreeMap<>();
        for (long v = store.min(y); v != Long.MAX_VALUE; v = store.next(y, v)) {
            unsupported.put(v, beginWith(y, v));
        }
        for (long v = store.min(z); v != Long.MAX_VALUE; v = store.next(z, v)) {
            int[] address = addresses.get(v);
            long taken = PackedLiteral.of(z, EQUAL, (int) v);
            if (address == null) {
                nogoods.add(new long[] {taken});
            } else {
                nogoods.add(new long[] {taken, PackedLiteral.of(y, NOT_EQUAL, address[column])});
                unsupported.computeIfAbsent((long) address[column], value -> beginWith(y, value)).push(PackedLiteral.not(taken));
            }
        }
        unsupported.values().forEach(literals -> nogoods.add(literals.toArray()));
    }
}
