package prove.rac;

/** A value that could not be computed, and why. */
record Unknown(String reason) {
    /** Three-valued conjunction. */
    static Object and(Object left, Object right) {
        return Boolean.FALSE.equals(left) || Boolean.FALSE.equals(right) ? Boolean.FALSE : left instanceof Unknown ? left : right;
    }

    static Object not(Object value) {
        return value instanceof Boolean known ? (Object) !known : value;
    }
}
