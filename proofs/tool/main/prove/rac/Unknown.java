package prove.rac;

import java.util.List;

/** A value that could not be computed, and why. */
record Unknown(String reason) {
    static final Unknown OFF_SHIFT = new Unknown("it needs a ghost statement that was skipped to save time");

    /** Null if all the values are known. */
    static Unknown firstAmong(List<Object> values) {
        for (Object value : values) {
            if (value instanceof Unknown unknown) {
                return unknown;
            }
        }
        return null;
    }

    /** Three-valued conjunction. */
    static Object and(Object left, Object right) {
        return Boolean.FALSE.equals(left) || Boolean.FALSE.equals(right) ? Boolean.FALSE : left instanceof Unknown ? left : right;
    }

    static Object not(Object value) {
        return value instanceof Boolean known ? (Object) !known : value;
    }
}
