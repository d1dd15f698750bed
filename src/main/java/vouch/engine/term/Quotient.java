package vouch.engine.term;

import vouch.engine.Store;

/** Division that truncates towards zero, and gives 0 by a zero divisor. It narrows the dividend when the divisor is positive. */
final class Quotient implements Term {
    public final Term dividend;
    public final Term divisor;

    //@ public invariant value == (divisor.value == 0 ? 0 : dividend.value / divisor.value);

    //@ public normal_behavior ensures value == (divisor.value == 0 ? 0 : dividend.value / divisor.value); pure
    public Quotient(Term dividend, Term divisor) {
        this.dividend = dividend;
        this.divisor = divisor;
        //@ set value = divisor.value == 0 ? 0 : dividend.value / divisor.value;
    }

    /** Where the divisor is negative, both operands change sign, and the quotient stays. */
    //@ normal_behavior ensures divisor.value != 0 ==> \result.value == dividend.value / divisor.value; pure
    static Term ofAnySign(Term dividend, Term divisor) {
        return new Choice(divisor.between(-Bounds.INFINITY, -1), of(negated(dividend), negated(divisor)), of(dividend, divisor));
    }

    //@ private normal_behavior ensures divisor.value != 0 ==> \result.value == dividend.value / divisor.value; pure
    private static Term of(Term dividend, Term divisor) {
        return new Quotient(dividend, divisor);
    }

    //@ private normal_behavior ensures \result.value == -term.value; pure
    private static Term negated(Term term) {
        return new LinearSum().plus(-1, term);
    }

    @Override
    public long min(Store store) {
        long a = dividend.min(store);
        long b = a < 0 ? divisor.min(store) : divisor.max(store);
        if (divisor.min(store) <= 0 || b <= 0) {
            return Math.min(0, Math.min(a, -dividend.max(store)));
        }
        return a == -Bounds.INFINITY ? a : b == Bounds.INFINITY ? Math.min(a, 0) : a / b;
    }

    @Override
    public long max(Store store) {
        long a = dividend.max(store);
        long b = a > 0 ? divisor.min(store) : divisor.max(store);
        if (divisor.min(store) <= 0 || b <= 0) {
            return Math.max(0, Math.max(a, -dividend.min(store)));
        }
        return a == Bounds.INFINITY ? a : b == Bounds.INFINITY ? Math.max(a, 0) : a / b;
    }

    /** A quotient of at least q needs a dividend of at least q b, or above (q - 1) b where truncation rounds up. */
    @Override
    public void atLeast(Store store, long low) {
        if (low > -Bounds.INFINITY && divisor.min(store) > 0) {
            long least = Scaling.min(store, low > 0 ? low : low - 1, divisor);
            dividend.atLeast(store, low > 0 ? least : Bounds.addLow(least, 1));
        }
    }

    @Override
    public void atMost(Store store, long high) {
        if (high < Bounds.INFINITY && divisor.min(store) > 0) {
            long most = Scaling.max(store, high < 0 ? high : high + 1, divisor);
            dividend.atMost(store, high < 0 ? most : Bounds.addHigh(most, -1));
        }
    }

    @Override
    public boolean seesHoles() {
        return dividend.seesHoles() || divisor.seesHoles();
    }
}
