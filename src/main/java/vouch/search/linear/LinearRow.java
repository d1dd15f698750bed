package vouch.search.linear;

import java.nio.Buffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vouch.search.proof.Derivation;

/** A sum of columns that has an upper limit, a lower one, or both. Its columns are in ascending order. */
record LinearRow(int[] columns, long[] coefficients, @Nullable Limit low, @Nullable Limit high) {
    /**
     * A limit, and the inequality by which the kernel knows it. One that only ties a variable to its segments has no source, since the
     * kernel takes each variable value by value.
     *
     * @param size how large the terms of that inequality can be. It counts fixed terms too, which the row has folded into the limit
     */
    record Limit(long value, @Nullable Derivation source, boolean second, long divisor, double size) {
        /** For an inequality that has just the terms of the row. */
        Limit(long value, @Nullable Derivation source) {
            this(value, source, false, 1, 0);
        }

        Limit negated() {
            return new Limit(-value, source, second, divisor, size);
        }
    }

    /** The same inequalities, with a first coefficient that is positive. */
    LinearRow normalised() {
        if (coefficients.length == 0 || coefficients[0] > 0) {
            return this;
        }
        return new LinearRow(columns, Arrays.stream(coefficients).map(c -> -c).toArray(), high == null ? null : high.negated(),
            low == null ? null : low.negated());
    }

    /** The other row must have the same sum. */
    LinearRow and(LinearRow other) {
        return new LinearRow(columns, coefficients, low == null || (other.low != null && other.low.value > low.value) ? other.low : low,
            high == null || (other.high != null && other.high.value < high.value) ? other.high : high);
    }

    /** Whether its limits leave the sum no value. */
    boolean isAbsurd() {
        return low != null && high != null && low.value > high.value;
    }

    /** Rows with equal keys have the same sum. */
    List<Buffer> key() {
        return List.of(IntBuffer.wrap(columns), LongBuffer.wrap(coefficients));
    }

    long largestCoefficient() {
        return Arrays.stream(coefficients).map(Math::abs).max().orElse(1);
    }
}
