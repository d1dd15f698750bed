package vouch.model;

/**
 * The operators of expressions. Arithmetic is exact. A Boolean operator gives 0 or 1, and a logical one reads any value but 0 as true.
 *
 * <p>Dividing by zero is undefined. Arithmetic on an undefined operand is undefined; a Boolean operator with one gives 0.
 */
public enum Operator {
    NEG(1, false, false),
    ABS(1, false, false),
    SQR(1, false, false),
    ADD(2, true, false),
    SUB(2, false, false),
    MUL(2, true, false),
    /** Truncates towards zero. */
    DIV(2, false, false),
    /** Takes the sign of the dividend. */
    MOD(2, false, false),
    /** 0 to the power 0 is 1; x to a negative power y is {@code 1 div x^-y}. */
    POW(2, false, false),
    /** The absolute difference. */
    DIST(2, false, false),
    MIN(2, true, false),
    MAX(2, true, false),
    /** Looks only at the branch it takes, and is undefined if its test is. */
    IF(3, false, false),
    LT(2, false, true),
    LE(2, false, true),
    GE(2, false, true),
    GT(2, false, true),
    /** All equal. */
    EQ(2, true, true),
    /** Pairwise different. */
    NE(2, true, true),
    NOT(1, false, true),
    AND(2, true, true),
    OR(2, true, true),
    /** An odd number are true. */
    XOR(2, true, true),
    /** All true or all false. */
    IFF(2, true, true),
    IMP(2, false, true);

    private final int arity;
    private final boolean variadic;
    private final boolean bool;

    Operator(int arity, boolean variadic, boolean bool) {
        this.arity = arity;
        this.variadic = variadic;
        this.bool = bool;
    }

    /** The least number of operands. */
    public int arity() {
        return arity;
    }

    /** Whether it also takes more operands than its arity. */
    public boolean isVariadic() {
        return variadic;
    }

    /** Whether a call may have so many operands. */
    public boolean accepts(int operands) {
        return operands == arity || (variadic && operands > arity);
    }

    /** Whether the result is always 0 or 1, and never undefined. */
    public boolean isBoolean() {
        return bool;
    }

    /** Whether it is one of LT, LE, GE, GT, EQ and NE. */
    public boolean isComparison() {
        return this == LT || this == LE || this == GE || this == GT || this == EQ || this == NE;
    }
}
