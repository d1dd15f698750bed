package vouch.model;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An integer, which may be too large to write down. Unless it is {@code exact}, it has the sign of {@code bound}, which is not 0, and is at
 * least as far from 0. An operation that these two facts do not settle throws {@link LimitException}.
 */
record Quantity(BigInteger bound, boolean exact) {
    static final Quantity ZERO = of(BigInteger.ZERO);
    static final Quantity ONE = of(BigInteger.ONE);

    /** Numbers with more bits than this are not computed exactly, as a tower of powers would fill any memory. */
    private static final int MAX_BITS = 1 << 20;

    static Quantity of(BigInteger number) {
        return new Quantity(number, true);
    }

    static Quantity of(long number) {
        return of(BigInteger.valueOf(number));
    }

    /** Stands for a product or a power that may pass the limit, and so has at least half as many bits. */
    private static Quantity huge(int sign) {
        return new Quantity(BigInteger.valueOf(sign).shiftLeft(MAX_BITS / 2), false);
    }

    private static void require(boolean settled) {
        if (!settled) {
            throw new LimitException("an expression has a value of more than " + MAX_BITS + " bits");
        }
    }

    BigInteger number() {
        require(exact);
        return bound;
    }

    int sign() {
        return bound.signum();
    }

    boolean fitsInt() {
        require(exact || bound.bitLength() >= Integer.SIZE);
        return bound.bitLength() < Integer.SIZE;
    }

    int compareTo(Quantity other) {
        return exact && other.exact ? bound.compareTo(other.bound) : plus(other.negate()).sign();
    }

    Quantity negate() {
        return new Quantity(bound.negate(), exact);
    }

    Quantity abs() {
        return new Quantity(bound.abs(), exact);
    }

    Quantity plus(Quantity other) {
        if (sign() == 0) {
            return other;
        }
        BigInteger sum = bound.add(other.bound);
        require((exact || sum.signum() == sign()) && (other.exact || sum.signum() == other.sign()));
        return new Quantity(sum, exact && other.exact);
    }

    Quantity min(Quantity other) {
        if (!exact && !other.exact) {
            return new Quantity(bound.min(other.bound), false);
        }
        return compareTo(other) <= 0 ? this : other;
    }

    Quantity times(Quantity other) {
        if (sign() == 0 || other.sign() == 0) {
            return ZERO;
        }
        return (long) bound.bitLength() + other.bound.bitLength() > MAX_BITS
                ? huge(sign() * other.sign()) : new Quantity(bound.multiply(other.bound), exact && other.exact);
    }

    /** The divisor is not 0. */
    Quantity divide(Quantity divisor) {
        BigInteger quotient = bound.divide(divisor.bound);
        require(quotient.signum() == 0 ? exact : divisor.exact);
        return new Quantity(quotient, exact);
    }

    /** The divisor is not 0. */
    Quantity remainder(Quantity divisor) {
        require(exact && (divisor.exact || bound.abs().compareTo(divisor.bound.abs()) < 0));
        return of(bound.remainder(divisor.bound));
    }

    /** Null for a negative power of 0. */
    @Nullable Quantity power(Quantity exponent) {
        if (exponent.sign() == 0) {
            return ONE;
        }
        if (sign() == 0) {
            return exponent.sign() < 0 ? null : ZERO;
        }
        boolean unit = abs().compareTo(ONE) == 0;
        if (exponent.sign() < 0 && !unit) {
            return ZERO;
        }
        int sign = sign() < 0 && exponent.number().testBit(0) ? -1 : 1;
        if (unit) {
            return of(sign);
        }
        return exponent.fitsInt() && bound.abs().bitLength() * exponent.bound.longValue() <= MAX_BITS
                ? new Quantity(bound.pow(exponent.bound.intValue()), exact) : huge(sign);
    }
}
