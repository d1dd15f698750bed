package vouch.domain;

/** One step of a fold over intervals. The proofs assume that it changes nothing and returns no null. */
@FunctionalInterface
public interface IntervalFolder<R> {
    /** Combines the interval {@code low..high} with the result for all higher intervals. */
    //@ public normal_behavior ensures Induction.yields(this, low, high, rest, \result); pure
    R apply(int low, int high, R rest);
}
