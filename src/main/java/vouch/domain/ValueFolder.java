package vouch.domain;

/** One step of a fold over values. The proofs assume that it changes nothing and returns no null. */
@FunctionalInterface
public interface ValueFolder<R> {
    /** Combines a value with the result for all higher values. */
    //@ public normal_behavior ensures Induction.yields(this, value, value, rest, \result); pure
    R apply(int value, R rest);
}
