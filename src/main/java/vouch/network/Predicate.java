package vouch.network;

/** A test written by a user. The proofs assume that its answer depends on the tuple alone, and that it changes nothing. */
public interface Predicate {
    /*@ public normal_behavior
      @   ensures \forall \bigint series; (\forall int i; 0 <= i && i < tuple.length; tuple[i] == Series.item(series, i));
      @       \result == Custom.accepts(this, series, tuple.length);
      @ pure
      @*/
    boolean test(int[] tuple);
}
