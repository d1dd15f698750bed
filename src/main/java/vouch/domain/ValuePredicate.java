package vouch.domain;

/** A test of one value. The proofs assume that it changes nothing and always gives a value the same answer. */
@FunctionalInterface
public interface ValuePredicate {
    /** The values that pass. */
    //@ public ghost instance intset accepted;

    //@ public normal_behavior ensures \result <==> accepted[value]; pure
    boolean test(int value);
}
