package vouch.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vouch.search.proof.Derivation;
import vouch.search.proof.Summands;
import vouch.search.trail.IntStack;
import vouch.search.trail.LongStack;

/** Some rows of a program, each with a multiplier, on their way from floating point to the integers that the kernel adds up. */
final class WeightedRows {
    /** The sum of all terms stays below this, well within what the kernel can add up. */
    private static final double LARGEST_SUM = 1e17;

    private final LinearProgram program;
    private final IntStack rows = new IntStack();
    /** A multiplier is positive for the upper limit of its row, and negative for the lower. */
    private double[] multipliers = new double[16];
    private double size;
    private final List<LinearRow.Limit> limits = new ArrayList<>();
    private final LongStack integers = new LongStack();

    WeightedRows(LinearProgram program) {
        this.program = program;
    }

    void clear() {
        rows.truncate(0);
        size = 0;
    }

    /** A limit that the row does not have is passed over: its multiplier is an error of rounding. */
    void add(int row, double multiplier) {
        LinearRow.Limit limit = limitOf(row, multiplier);
        if (limit != null) {
            if (rows.size() == multipliers.length) {
                multipliers = Arrays.copyOf(multipliers, 2 * rows.size());
            }
            multipliers[rows.size()] = multiplier;
            rows.push(row);
            size += Math.abs(multiplier) * Math.max(program.magnitudes[row], limit.size());
        }
    }

    private LinearRow.@Nullable Limit limitOf(int row, double multiplier) {
        return multiplier > 0 ? program.rows.get(row).high() : program.rows.get(row).low();
    }

    /** The greatest factor for the multipliers with which no number grows too large. It is a multiple of all small denominators. */
    double largestFactor() {
        double most = LARGEST_SUM / size;
        double common = 720_720;
        return most < common ? Math.scalb(1.0, Math.getExponent(most))
            : common * Math.scalb(1.0, Math.min(20, Math.getExponent(most / common)));
    }

    /** Adds the rows up, each multiplier times a factor and rounded. The rows that have no source are left out unless asked for. */
    void addUp(double factor, boolean withLinks, RowSum sum) {
        sum.clear();
        limits.clear();
        integers.truncate(0);
        for (int k = 0; k < rows.size(); k++) {
            long multiplier = Math.round(multipliers[k] * factor);
            LinearRow.Limit limit = Objects.requireNonNull(limitOf(rows.get(k), multipliers[k]));
            if (multiplier != 0 && (withLinks || limit.source() != null)) {
                sum.add(program.rows.get(rows.get(k)), limit, multiplier);
            }
            if (multiplier != 0 && limit.source() != null) {
                limits.add(limit);
                integers.push(Math.abs(multiplier));
            }
        }
    }

    /** Of the rows last added up. */
    Derivation[] sources() {
        return limits.stream().map(LinearRow.Limit::source).toArray(Derivation[]::new);
    }

    Summands summands() {
        Summands summands = Summands.of(limits.size());
        for (int k = 0; k < limits.size(); k++) {
            summands.set(k, limits.get(k).second(), limits.get(k).divisor(), integers.get(k));
        }
        return summands;
    }
}
