package vouch.search.linear;

import java.nio.Buffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import vouch.engine.Propagation;
import vouch.kernel.SeparableSum;
import vouch.search.finder.Origins;
import vouch.search.proof.Derivation;
import vouch.search.proof.ProofLog;
import vouch.search.trail.EventStore;
import vouch.search.trail.PackedLiteral;

/**
 * The linear relaxation of a flat problem: its inequalities, with fractions allowed for values. What cannot be done with fractions cannot
 * be done at all, and the multipliers that show it make a sum that the kernel can check.
 */
public final class Relaxation {
    /** Which constraints give rows. The sums alone make a weaker relaxation, which is often solved many times as fast. */
    public enum Extent { SUMS, EVERYTHING }

    private static final double FRACTIONAL = 1e-4;
    /** Cuts may add this many entries to those of the problem, and as many again as it has. */
    private static final int ROOM_FOR_CUTS = 30_000;

    public final ConflictGraph conflicts;
    final LinearProgram program;
    private final EventStore store;
    private final ColumnMap map;
    private final RowSum sum;
    private final WeightedRows weighted;
    private final Deductions deductions;
    private final GomoryCuts gomory;
    private final long mostEntries;
    /** A row of the problem whose own limits contradict each other, or -1. */
    private final int absurd;
    private DualSimplex.Outcome outcome = DualSimplex.Outcome.UNFINISHED;
    /** How many pivots there had been when the rows were last added up on this branch. */
    private long summedAt = -1;
    private long ticks;

    /** The store must be at the root. The objective is a variable, or -1. */
    public Relaxation(EventStore store, Propagation propagation, Origins origins, ProofLog log, int objective, boolean minimises,
            Extent extent) {
        this.store = store;
        List<Linearisation.Inequality> inequalities = new Linearisation(store, propagation, origins, log, extent).found;
        map = new ColumnMap(store, inequalities.stream().map(Linearisation.Inequality::sum).toList());
        sum = new RowSum(map);
        Map<List<Buffer>, LinearRow> rows = new LinkedHashMap<>();
        for (Linearisation.Inequality inequality : inequalities) {
            if (sum.read(inequality.sum()) && sum.most() > 0) {
                LinearRow row = sum.toRow(inequality.source().get(), inequality.second(), inequality.divisor());
                rows.merge(row.key(), row, LinearRow::and);
            }
        }
        map.links().forEach(row -> rows.merge(row.key(), row, LinearRow::and));
        program = new LinearProgram(map, rows.values(), objective, minimises);
        absurd = IntStream.range(0, rows.size()).filter(i -> program.rows.get(i).isAbsurd()).findFirst().orElse(-1);
        mostEntries = 2 * program.entries + ROOM_FOR_CUTS;
        weighted = new WeightedRows(program);
        deductions = new Deductions(sum);
        gomory = new GomoryCuts(program, sum, log);
        conflicts = new ConflictGraph(program, log);
        ticks = 100 * program.entries;
    }

    /** Whether the sums are so small a part of the problem that a relaxation of their own is worth a try. */
    public static boolean hasFewSums(Propagation propagation) {
        return 2 * IntStream.range(0, propagation.size()).filter(p -> Linearisation.isSum(propagation.get(p))).count() < propagation.size();
    }

    /** A measure of the work done that does not depend on the machine. */
    public long ticks() {
        return ticks + program.simplex.ticks();
    }

    /** Whether it has no row, or more tight ones than the simplex can take. */
    public boolean isUseless() {
        return program.rows.isEmpty() || program.simplex.basis.size >= DualSimplex.LARGEST_BASIS;
    }

    public boolean isSolved() {
        return outcome == DualSimplex.Outcome.OPTIMAL;
    }

    /** It has not heard of changes for a while. */
    public void catchUp() {
        program.changedAll();
        restored();
        ticks += map.size();
    }

    public void changed(int x) {
        program.changed(x);
    }

    /** Levels have been undone. */
    public void restored() {
        summedAt = -1;
    }

    /** Solves it in the current domains, with at most so much work. Returns one lemma that fails, or some that narrow, or none. */
    public List<Lemma> deduce(long allowance, Runnable clock) {
        weighted.clear();
        if (absurd >= 0) {
            weighted.add(absurd, 1);
            weighted.add(absurd, -1);
        } else {
            program.update();
            outcome = program.simplex.solve(allowance, () -> {
                clock.run();
                return program.slack() < -1;
            });
            if (outcome != DualSimplex.Outcome.INFEASIBLE && (program.objective < 0 || summedAt == program.simplex.pivots())) {
                return List.of();
            }
            summedAt = program.simplex.pivots();
            program.simplex.multipliers(outcome, (row, multiplier) -> weighted.add(row, -multiplier * program.rowScales[row]));
        }
        weighted.addUp(weighted.largestFactor(), false, sum);
        ticks += 20L * sum.variables.size() + 4L * program.simplex.basis.size;
        if (!deductions.seek(store.depth() == 0 ? -1 : program.objective)) {
            return List.of();
        }
        ticks += 20L * sum.variables.size();
        return deductions.lemmas(weighted.sources(), weighted.summands());
    }

    /** Adds cuts that the solution violates, and returns how many. It must have been solved at the root. */
    public int cut() {
        if (program.entries > mostEntries) {
            return 0;
        }
        ticks += 20L * map.size();
        int cliques = conflicts.separate();
        ticks += cliques > 0 ? 0 : 500L * program.simplex.basis.size;
        return cliques > 0 ? cliques : gomory.separate();
    }

    /** At the root, adds that the literals of a nogood are not all true. Returns whether it has kept the derivation. */
    public boolean add(long[] nogood, Derivation source) {
        SeparableSum clause = SeparableSum.zero().plus(1);
        for (long literal : nogood) {
            clause = clause.plus(-1, PackedLiteral.unpack(PackedLiteral.not(literal)));
        }
        return program.entries <= mostEntries && sum.read(clause) && sum.most() > 0 && program.add(sum.toRow(source, false, 1));
    }

    /** The value of x in the solution, or NaN if no row speaks of x. */
    public double value(int x) {
        return map.columnOf(x) == ColumnMap.NONE ? Double.NaN : program.value(map.columnOf(x));
    }

    /** The whole value that the solution suggests for x, or the given one. */
    public int suggestion(int x, int otherwise) {
        int first = map.columnOf(x);
        if (first == ColumnMap.NONE) {
            return otherwise;
        }
        int likeliest = first + Math.min(1, map.segments(x));
        for (int j = likeliest + 1; j <= first + map.segments(x); j++) {
            likeliest = program.value(j) > program.value(likeliest) ? j : likeliest;
        }
        return (int) Math.max(map.low(likeliest), Math.min(map.high(likeliest), Math.round(program.value(first))));
    }

    /** A literal that cuts the solution off whether it is true or false, or {@link PackedLiteral#NONE}. The best scored is taken. */
    public long fractional(LongToDoubleFunction score) {
        WorkingBasis basis = program.simplex.basis;
        long best = PackedLiteral.NONE;
        double highest = -1;
        for (int p = 0; p < basis.size; p++) {
            int j = basis.columns[p];
            double value = program.value(j);
            double fraction = value - Math.floor(value);
            long up = map.isSegment(j) ? map.literalOf(j)
                : PackedLiteral.of(map.variable(j), PackedLiteral.AT_LEAST, (int) Math.ceil(value));
            if (Math.min(fraction, 1 - fraction) > FRACTIONAL && map.variable(j) != program.objective && up != PackedLiteral.NONE
                    && !store.isTrue(up) && !store.isTrue(PackedLiteral.not(up))) {
                double merit = score.applyAsDouble(up) * Math.min(fraction, 1 - fraction);
                if (merit > highest) {
                    highest = merit;
                    best = fraction >= 0.5 ? up : PackedLiteral.not(up);
                }
            }
        }
        ticks += 4L * basis.size;
        return best;
    }
}
