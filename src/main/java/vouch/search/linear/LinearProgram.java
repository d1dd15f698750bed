package vouch.search.linear;

import java.nio.Buffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import vouch.search.trail.EventStore;
import vouch.search.trail.IntStack;

/** Rows of integers, and their scaled copy in a simplex. It keeps the bounds of the columns in step with the domains. */
final class LinearProgram {
    private static final double PERTURBATION = 1e-6;

    final ColumnMap map;
    final List<LinearRow> rows = new ArrayList<>();
    final DualSimplex simplex;
    /** The variable to minimise or maximise, or -1. */
    final int objective;
    /** A column's value is that in the simplex times its scale, and a row's is that in the simplex over its scale. */
    final double[] columnScales;
    double[] rowScales = new double[16];
    /** The most that each row can be from 0. */
    double[] magnitudes = new double[16];
    long entries;

    private final EventStore store;
    private final boolean minimises;
    private final Set<List<Buffer>> known = new HashSet<>();
    private final IntStack stale = new IntStack();
    private final boolean[] isStale;

    LinearProgram(ColumnMap map, Collection<LinearRow> first, int objective, boolean minimises) {
        this.map = map;
        this.objective = objective >= 0 && map.columnOf(objective) != ColumnMap.NONE ? objective : -1;
        this.minimises = minimises;
        store = map.store;
        isStale = new boolean[store.variables()];
        columnScales = scales(first);
        simplex = new DualSimplex(costs());
        changedAll();
        update();
        first.forEach(this::append);
    }

    /** After scaling, each column has an entry that is the largest of its row. */
    private double[] scales(Collection<LinearRow> first) {
        double[] largest = new double[map.size()];
        for (LinearRow row : first) {
            double size = (double) row.largestCoefficient();
            for (int k = 0; k < row.columns().length; k++) {
                largest[row.columns()[k]] = Math.max(largest[row.columns()[k]], Math.abs(row.coefficients()[k] / size));
            }
        }
        return IntStream.range(0, largest.length)
            .mapToDouble(j -> largest[j] == 0 || map.isSegment(j) ? 1 : Math.min(1 / largest[j], range(j))).toArray();
    }

    private double range(int j) {
        return map.isSegment(j) ? 1 : (double) map.high(j) - map.low(j);
    }

    /** Nearly all columns cost nothing, and the simplex would stall among their ties. */
    private double[] costs() {
        SplittableRandom random = new SplittableRandom(0);
        double[] costs = new double[map.size()];
        Arrays.setAll(costs, j -> PERTURBATION * (0.5 + random.nextDouble()) * columnScales[j] / range(j));
        if (objective >= 0) {
            costs[map.columnOf(objective)] = minimises ? 1 : -1;
        }
        return costs;
    }

    /** Returns false if there is one just like it. */
    boolean add(LinearRow row) {
        LinearRow.Limit limit = Objects.requireNonNull(row.high() != null ? row.high() : row.low());
        boolean fresh = known.add(List.of(row.key().get(0), row.key().get(1), LongBuffer.wrap(new long[] {limit.value()})));
        if (fresh) {
            append(row);
        }
        return fresh;
    }

    private void append(LinearRow row) {
        int i = rows.size();
        if (i == rowScales.length) {
            rowScales = Arrays.copyOf(rowScales, 2 * i);
            magnitudes = Arrays.copyOf(magnitudes, 2 * i);
        }
        double[] scaled = new double[row.columns().length];
        double largest = 1;
        for (int k = 0; k < scaled.length; k++) {
            scaled[k] = row.coefficients()[k] * columnScales[row.columns()[k]];
            largest = Math.max(largest, Math.abs(scaled[k]));
            magnitudes[i] += Math.abs((double) row.coefficients()[k]) * (1 + map.magnitude(row.columns()[k]));
        }
        for (int k = 0; k < scaled.length; k++) {
            scaled[k] /= largest;
        }
        double low = row.low() == null ? Double.NEGATIVE_INFINITY : row.low().value();
        double high = row.high() == null ? Double.POSITIVE_INFINITY : row.high().value();
        magnitudes[i] += Math.max(Double.isFinite(low) ? Math.abs(low) : 0, Double.isFinite(high) ? Math.abs(high) : 0);
        rowScales[i] = 1 / largest;
        rows.add(row);
        entries += scaled.length;
        simplex.addRow(row.columns(), scaled, low / largest, high / largest);
    }

    void changedAll() {
        for (int j = 0; j < map.size(); j++) {
            changed(map.variable(j));
        }
    }

    void changed(int x) {
        if (!isStale[x] && map.columnOf(x) != ColumnMap.NONE) {
            isStale[x] = true;
            stale.push(x);
        }
    }

    /** The objective keeps its first bounds, and some room. At a bound of its own it would hide what the rows say of it. */
    void update() {
        while (stale.size() > 0) {
            int x = stale.pop();
            isStale[x] = false;
            int first = map.columnOf(x);
            double low = x == objective ? map.low(first) - range(first) : store.min(x);
            double high = x == objective ? map.high(first) + range(first) : store.max(x);
            simplex.setBounds(first, low / columnScales[first], high / columnScales[first]);
            for (int j = first + 1; j <= first + map.segments(x); j++) {
                simplex.setBounds(j, 0, map.isLive(j) ? 1 : 0);
            }
        }
    }

    double value(int column) {
        return simplex.value(column) * columnScales[column];
    }

    /** How far the objective's value in the simplex is from the worst that its domain allows. It is negative if it is past that. */
    double slack() {
        if (objective < 0) {
            return Double.POSITIVE_INFINITY;
        }
        return minimises ? store.max(objective) - value(map.columnOf(objective)) : value(map.columnOf(objective)) - store.min(objective);
    }
}
