package vouch.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import vouch.engine.Clause;
import vouch.engine.Propagation;
import vouch.engine.Propagator;
import vouch.engine.propagator.DistinctValues;
import vouch.engine.propagator.ElementPropagator;
import vouch.engine.propagator.Equal;
import vouch.engine.propagator.HalfReified;
import vouch.engine.propagator.Inverse;
import vouch.engine.propagator.LessOrEqual;
import vouch.engine.propagator.Linear;
import vouch.engine.view.Literal;
import vouch.engine.view.View;
import vouch.kernel.Combination;
import vouch.kernel.Inequalities;
import vouch.kernel.LeastValue;
import vouch.kernel.SeparableSum;
import vouch.network.Table;
import vouch.search.finder.Origins;
import vouch.search.proof.Arithmetic;
import vouch.search.proof.Derivation;
import vouch.search.proof.ProofLog;
import vouch.search.trail.EventStore;
import vouch.search.trail.PackedLiteral;

/** Gathers the inequalities of a flat problem, the most telling first, until they are as many as a relaxation can take. */
final class Linearisation {
    private record Span(long min, long max) {
        Span hull(Span other) {
            return new Span(Math.min(min, other.min), Math.max(max, other.max));
        }
    }

    /** A sum that is at most 0, and how the kernel comes by it. The derivation is made only if the sum is kept. */
    record Inequality(SeparableSum sum, Supplier<Derivation> source, boolean second, long divisor) {
    }

    private static final int MOST_TERMS = 200_000;
    /** The kernel's check of a cut by cases takes time in step with the square of their number. */
    private static final int MOST_CASES = 300;
    private static final int RANKS = 4;

    final List<Inequality> found = new ArrayList<>();
    private final EventStore store;
    private final Propagation propagation;
    private final Origins origins;
    private final ProofLog log;
    private long terms;

    /** The store must be at the root. */
    Linearisation(EventStore store, Propagation propagation, Origins origins, ProofLog log, Relaxation.Extent extent) {
        this.store = store;
        this.propagation = propagation;
        this.origins = origins;
        this.log = log;
        for (int rank = 0; rank < (extent == Relaxation.Extent.SUMS ? 1 : RANKS); rank++) {
            for (int p = 0; p < propagation.size() && terms < MOST_TERMS; p++) {
                if (rank(propagation.get(p)) == rank) {
                    read(p);
                    readByCases(p);
                }
            }
        }
    }

    private static int rank(Propagator propagator) {
        return propagator instanceof HalfReified ? 3 : propagator instanceof Clause ? 2 : isSum(propagator) ? 0 : 1;
    }

    static boolean isSum(Propagator propagator) {
        return propagator instanceof Linear || propagator instanceof Equal || propagator instanceof LessOrEqual;
    }

    private void read(int p) {
        Propagator propagator = propagation.get(p);
        for (boolean second : new boolean[] {false, true}) {
            SeparableSum sum = Inequalities.of(propagator, second, store);
            if (sum.exact && !isEntailed(sum)) {
                // The kernel's big M may be another, and have other divisors.
                long divisor = propagator instanceof HalfReified ? 1 : Divisors.ofOpenTerms(sum, store);
                add(new Inequality(Combination.rounded(sum, divisor, store), () -> Derivation.ofPropagator(p), second, divisor));
            }
        }
    }

    /** The domains may show a clause to be satisfied before its literals are all known. */
    private boolean isEntailed(SeparableSum sum) {
        return sum.length <= MOST_CASES && LeastValue.of(sum.negated(), store) >= 0;
    }

    private void add(Inequality inequality) {
        found.add(inequality);
        terms += inequality.sum().length;
    }

    private void readByCases(int p) {
        Propagator propagator = propagation.get(p);
        Table table = origins.tableOf(p);
        if (propagator instanceof DistinctValues distinct) {
            atMostOnce(p, distinct);
        } else if (propagator instanceof Inverse inverse) {
            matched(p, inverse);
        } else if (propagator instanceof ElementPropagator element) {
            View[] list = element.list;
            bounded(p, element.index, element.result, i -> 0 <= i && i < list.length
                ? new Span(list[(int) i].min(store), list[(int) i].max(store)) : null);
        } else if (table != null && table.supports && table.columns.length == 2 && table.columns[0] != table.columns[1]) {
            int key = store.size(table.columns[0]) >= store.size(table.columns[1]) ? 0 : 1;
            bounded(p, View.of(table.columns[key]), View.of(table.columns[1 - key]), supports(table, key)::get);
        }
    }

    /** For each value in one column, the least and the greatest in the other. It is empty if a row has a star. */
    private Map<Long, Span> supports(Table table, int key) {
        Map<Long, Span> ranges = new HashMap<>();
        for (long[] row : table.rows) {
            long other = row[1 - key];
            if (row[key] == Table.STAR || other == Table.STAR) {
                return Map.of();
            }
            if (store.contains(table.columns[1 - key], other)) {
                ranges.merge(row[key], new Span(other, other), Span::hull);
            }
        }
        return ranges;
    }

    /** The values of a view, or none if they are too many or cannot each be removed. */
    private long[] valuesOf(View view) {
        int x = view.variable();
        if (x >= 0 && (store.size(x) > MOST_CASES || !(store.isTwoValued(x) || store.hasValueEvents(x)))) {
            return new long[0];
        }
        return LongStream.iterate(view.min(store), value -> value <= view.max(store), value -> view.next(store, value)).toArray();
    }

    private void atMostOnce(int p, DistinctValues distinct) {
        Map<Long, List<Literal>> takers = new TreeMap<>();
        for (View term : distinct.terms.length <= MOST_CASES ? distinct.terms : new View[0]) {
            for (long value : valuesOf(term)) {
                if (value == (int) value && !distinct.except.contains((int) value)) {
                    takers.computeIfAbsent(value, absent -> new ArrayList<>()).add(term.isEqualTo(value));
                }
            }
        }
        for (List<Literal> cases : takers.values()) {
            SeparableSum sum = SeparableSum.zero().plus(-1);
            for (Literal taker : cases) {
                sum = sum.plus(1, taker);
            }
            addByCases(p, sum, cases);
        }
    }

    private void matched(int p, Inverse inverse) {
        for (int i = 0; i < inverse.left.length && terms < MOST_TERMS; i++) {
            for (long j : valuesOf(inverse.left[i])) {
                if (0 <= j && j < inverse.right.length) {
                    Literal points = inverse.left[i].isEqualTo(j);
                    addByCases(p, SeparableSum.zero().plus(1, points).plus(-1, inverse.right[(int) j].isEqualTo(i)), List.of(points));
                }
            }
        }
    }

    /** Each value of a key gives a range in which a result lies. The result is then between two sums over the key's values. */
    private void bounded(int p, View key, View result, LongFunction<@Nullable Span> ranges) {
        long[] values = valuesOf(key);
        if (values.length < 2 || Arrays.stream(values).anyMatch(value -> ranges.apply(value) == null)) {
            return;
        }
        long min = result.min(store);
        long max = result.max(store);
        SeparableSum above = SeparableSum.of(result.form()).plus(-max);
        SeparableSum below = SeparableSum.of(result.form()).negated().plus(min);
        for (long value : values) {
            Span range = Objects.requireNonNull(ranges.apply(value));
            above = range.max() < max ? above.plus(max - range.max(), key.isEqualTo(value)) : above;
            below = range.min() > min ? below.plus(range.min() - min, key.isEqualTo(value)) : below;
        }
        List<Literal> cases = Arrays.stream(values).mapToObj(key::isEqualTo).toList();
        addByCases(p, above, cases);
        addByCases(p, below, cases);
    }

    private void addByCases(int p, SeparableSum sum, List<Literal> cases) {
        if (sum.exact && cases.stream().allMatch(literal -> literal.variable >= 0) && !isEntailed(sum)) {
            add(new Inequality(sum, () -> log.learn(cases.stream().mapToLong(literal -> PackedLiteral.of(literal.not())).toArray(),
                new Derivation[] {Derivation.ofPropagator(p)}, Arithmetic.byCases(sum)), false, 1));
        }
    }
}
