package vouch.engine;

//@ model import vouch.network.Witness;

/**
 * The domains, as a propagator sees them. Every contract speaks of one ghost boolean, {@code inside}.
 *
 * <p>No domain is ever empty: a change that would empty one marks the store {@link #failed} instead, so a propagator may
 * simply run on. A huge domain keeps its bounds alone and ignores holes. An unknown variable is a {@link Fault}.
 */
public interface Store {
    /** Stands for the representation in frames. */
    //@ public model instance Object state;

    /** Whether the store has not failed and each domain holds the witness's value. */
    //@ public ghost instance boolean inside;

    /** The number of variables so far. */
    //@ public ghost instance int count;

    //@ public normal_behavior ensures \result == count && \result >= 0; pure
    int variables();

    /** Adds a variable, before the search starts. An empty range fails the store. */
    /*@ public normal_behavior
      @   assignable state, inside, count;
      @   ensures \result == \old(count) && count == \result + 1;
      @   ensures inside <==> \old(inside) && min <= Witness.at(\result) <= max;
      @*/
    int newVariable(int min, int max);

    //@ public normal_behavior ensures \result ==> !inside; pure
    boolean failed();

    /*@ public normal_behavior
      @   ensures Integer.MIN_VALUE <= \result <= Integer.MAX_VALUE;
      @   ensures inside ==> \result <= Witness.at(x);
      @ pure
      @*/
    int min(int x);

    /*@ public normal_behavior
      @   ensures Integer.MIN_VALUE <= \result <= Integer.MAX_VALUE;
      @   ensures inside ==> Witness.at(x) <= \result;
      @ pure
      @*/
    int max(int x);

    /** A hint. A proof compares {@link #min} with {@link #max} instead. */
    //@ public normal_behavior ensures true; pure
    boolean isFixed(int x);

    /** A hint: how many values are left. */
    //@ public normal_behavior ensures true; pure
    long size(int x);

    /** A hint: whether x can lose values between its bounds. */
    //@ public normal_behavior ensures true; pure
    boolean keepsHoles(int x);

    //@ public normal_behavior ensures inside && Witness.at(x) == value ==> \result; pure
    boolean contains(int x, long value);

    /** The least value above {@code value}, or {@code Long.MAX_VALUE} if there is none. */
    /*@ public normal_behavior
      @   ensures \result == Long.MAX_VALUE || value < \result && Integer.MIN_VALUE <= \result <= Integer.MAX_VALUE;
      @   ensures inside && value < Witness.at(x) ==> \result <= Witness.at(x);
      @ pure
      @*/
    long next(int x, long value);

    /** Which of the values from 64 w to 64 w + 63 are left, as bits. */
    //@ public normal_behavior ensures inside && Bits.wordOf(Witness.at(x)) == w ==> Bits.has(\result, Witness.at(x)); pure
    long word(int x, int w);

    //@ public normal_behavior assignable state, inside; ensures !inside;
    void fail();

    //@ public normal_behavior assignable state, inside; ensures inside <==> \old(inside) && Witness.at(x) >= bound;
    void raiseMin(int x, long bound);

    //@ public normal_behavior assignable state, inside; ensures inside <==> \old(inside) && Witness.at(x) <= bound;
    void lowerMax(int x, long bound);

    //@ public normal_behavior assignable state, inside; ensures inside <==> \old(inside) && Witness.at(x) == value;
    void fix(int x, long value);

    /** Removes a value. Returns false, and does nothing, if that would make a hole in a domain that keeps none. */
    //@ public normal_behavior assignable state, inside; ensures inside <==> \old(inside) && !(\result && Witness.at(x) == value);
    boolean remove(int x, long value);

    /** Removes the values of word w whose bits are set in {@code values}. Returns false if some may be left, as {@link #remove}. */
    /*@ public normal_behavior
      @   assignable state, inside;
      @   ensures inside ==> \old(inside);
      @   ensures \old(inside) && !(Bits.wordOf(Witness.at(x)) == w && Bits.has(values, Witness.at(x))) ==> inside;
      @   ensures \result && inside ==> !(Bits.wordOf(Witness.at(x)) == w && Bits.has(values, Witness.at(x)));
      @*/
    boolean removeAll(int x, int w, long values);

    /** Adds a number that backtracking restores, before the search starts. No proof can rest on its value. */
    //@ public normal_behavior assignable state;
    int newHint(long value);

    //@ public normal_behavior ensures true; pure
    long hint(int handle);

    //@ public normal_behavior assignable state;
    void setHint(int handle, long value);
}
