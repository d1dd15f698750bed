package vouch.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vouch.kernel.SeparableSum;
import vouch.search.proof.Arithmetic;
import vouch.search.proof.Derivation;
import vouch.search.proof.ProofLog;
import vouch.search.proof.Summands;

/**
 * Cuts off the solution of a relaxation at the root, by adding up tight rows, dividing and rounding. The multipliers come from the row of
 * the tableau of a column with a fractional value. Gomory, "Outline of an algorithm for integer solutions to linear programs", 1958.
 */
final class GomoryCuts {
    /** A cut, with the distance by which it cuts the solution off. */
    private record Candidate(int[] columns, long[] coefficients, long constant, long weight, Derivation[] sources, Summands summands,
            double depth) {
    }

    private static final int LARGEST_DENOMINATOR = 2000;
    private static final int MOST_TRIED = 60;
    private static final int MOST_ADDED = 20;
    private static final int LONGEST = 300;
    private static final double FRACTIONAL = 0.02;
    private static final double SHALLOWEST = 0.02;
    private static final double TOLERANCE = 1e-6;

    private final LinearProgram program;
    private final ColumnMap map;
    private final RowSum sum;
    private final WeightedRows weighted;
    private final ProofLog log;
    private final SplittableRandom random = new SplittableRandom(1);

    GomoryCuts(LinearProgram program, RowSum sum, ProofLog log) {
        this.program = program;
        this.sum = sum;
        this.log = log;
        map = program.map;
        weighted = new WeightedRows(program);
    }

    /** Returns how many it has added. */
    int separate() {
        WorkingBasis basis = program.simplex.basis;
        int[] places = IntStream.range(0, basis.size).filter(p -> distanceToInteger(program.value(basis.columns[p])) > FRACTIONAL)
            .toArray();
        List<Candidate> candidates = new ArrayList<>();
        for (int k = 0; k < Math.min(MOST_TRIED, places.length); k++) {
            int drawn = k + random.nextInt(places.length - k);
            int place = places[drawn];
            places[drawn] = places[k];
            double[] tableau = new double[basis.size];
            double scale = program.columnScales[basis.columns[place]];
            Arrays.setAll(tableau, t -> scale * basis.inverse[place][t] * program.rowScales[basis.rows[t]]);
            long weight = commonDenominator(tableau);
            if (weight > 1) {
                Stream.of(round(tableau, 1, weight), round(tableau, -1, weight)).flatMap(Optional::stream)
                    .max(Comparator.comparingDouble(Candidate::depth)).ifPresent(candidates::add);
            }
        }
        candidates.sort(Comparator.comparingDouble(candidate -> -candidate.depth()));
        return (int) candidates.stream().limit(MOST_ADDED).filter(this::add).count();
    }

    private static double distanceToInteger(double value) {
        return Math.abs(value - Math.rint(value));
    }

    /** 0 if it is too large. */
    private static long commonDenominator(double[] fractions) {
        long common = 1;
        for (int t = 0; t < fractions.length && common != 0; t++) {
            long multiple = common;
            while (multiple <= LARGEST_DENOMINATOR && distanceToInteger(fractions[t] * multiple) > TOLERANCE) {
                multiple += common;
            }
            common = multiple <= LARGEST_DENOMINATOR ? multiple : 0;
        }
        return common;
    }

    /** Each multiplier is the fraction of its entry in the tableau, so the basic columns get whole coefficients. */
    private Optional<Candidate> round(double[] tableau, int sign, long weight) {
        weighted.clear();
        for (int t = 0; t < tableau.length; t++) {
            int row = program.simplex.basis.rows[t];
            int side = program.simplex.isAtUpper(row) ? 1 : -1;
            long multiplier = Math.floorMod(Math.round(sign * side * tableau[t] * weight), weight);
            if (multiplier != 0) {
                weighted.add(row, (double) side * multiplier);
            }
        }
        if (weighted.largestFactor() < 4) {
            return Optional.empty();
        }
        weighted.addUp(1, true, sum);
        int[] columns = sum.support();
        long[] quotients = new long[columns.length];
        double value = 0;
        double norm = 0;
        int length = 0;
        for (int j : columns) {
            long quotient = isNearerItsUpperBound(j) ? -Math.floorDiv(-sum.coefficients[j], weight)
                : Math.floorDiv(sum.coefficients[j], weight);
            sum.add(-quotient * weight, j);
            value += quotient * program.value(j);
            norm += Math.pow(quotient * program.columnScales[j], 2);
            columns[length] = j;
            quotients[length] = quotient;
            length += quotient == 0 ? 0 : 1;
        }
        long constant = -Math.floorDiv(-sum.leastNow(), weight);
        double depth = (value + constant) / Math.sqrt(Math.max(1, norm));
        return length > LONGEST || depth < SHALLOWEST ? Optional.empty() : Optional.of(new Candidate(Arrays.copyOf(columns, length),
            Arrays.copyOf(quotients, length), constant, weight, weighted.sources(), weighted.summands(), depth));
    }

    private boolean isNearerItsUpperBound(int j) {
        int x = map.variable(j);
        return 2 * program.value(j) > (map.isSegment(j) ? 1 : (double) map.store.min(x) + map.store.max(x));
    }

    private boolean add(Candidate candidate) {
        SeparableSum cut = SeparableSum.zero().plus(candidate.constant());
        for (int k = 0; k < candidate.columns().length; k++) {
            cut = map.plus(cut, candidate.coefficients()[k], candidate.columns()[k]);
        }
        Derivation source = log.learn(new long[0], candidate.sources(), Arithmetic.rounding(cut, candidate.weight(), candidate.summands()));
        boolean added = program.add(new LinearRow(candidate.columns(), candidate.coefficients(), null,
            new LinearRow.Limit(-candidate.constant(), source)).normalised());
        if (!added) {
            log.forget(source);
        }
        return added;
    }
}
