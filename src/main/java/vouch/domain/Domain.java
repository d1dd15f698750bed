package vouch.domain;

import java.util.NoSuchElementException;

/**
 * An immutable set of {@code int} values. Every contract speaks of {@code members}, never of a representation.
 * Two domains are equal when they have the same members. {@link IntervalList} makes domains and combines them,
 * and {@link Representation} stores them in other ways. The proofs cover no implementation from outside this package.
 */
public interface Domain {
    /** The set itself: {@code members[v]} says that v is in it. */
    //@ public ghost instance intset members;

    //@ public normal_behavior ensures \result <==> members[value]; pure
    boolean contains(int value);

    /** The number of members, which can be as high as 2 to the 32. */
    /*@ public normal_behavior
      @   ensures \result == Sets.count(members) && 0 <= \result <= 4294967296L && Sets.onlyInts(members);
      @   ensures \result == 0 <==> (\forall int v; ; !members[v]);
      @ pure
      @*/
    long size();

    /** The least member above {@code value}, or {@code Long.MAX_VALUE} if there is none. */
    /*@ public normal_behavior
      @   ensures \result == Long.MAX_VALUE || value < \result && Integer.MIN_VALUE <= \result <= Integer.MAX_VALUE && members[\result];
      @   ensures \forall int v; members[v] && value < v; \result <= v;
      @   ensures Sets.onlyInts(members);
      @ pure
      @*/
    long next(long value);

    /** The greatest member below {@code value}, or {@code Long.MIN_VALUE} if there is none. */
    /*@ public normal_behavior
      @   ensures \result == Long.MIN_VALUE || \result < value && Integer.MIN_VALUE <= \result <= Integer.MAX_VALUE && members[\result];
      @   ensures \forall int v; members[v] && v < value; v <= \result;
      @   ensures Sets.onlyInts(members);
      @ pure
      @*/
    long previous(long value);

    /** This domain without {@code value}, in the same representation. */
    /*@ public normal_behavior
      @   ensures \forall int v; ; \result.members[v] <==> members[v] && v != value;
      @   ensures Sets.onlyInts(members) && Sets.onlyInts(\result.members);
      @ pure
      @*/
    Domain remove(int value);

    /** The members among the first {@code count} of {@code values}, which may be unsorted and may repeat. Keeps the representation. */
    /*@ public normal_behavior
      @   requires 0 <= count <= values.length;
      @   ensures \forall int v; \result.members[v]; members[v] && (\exists int i; 0 <= i && i < count; values[i] == v);
      @   ensures \forall int i; 0 <= i && i < count; \result.members[values[i]] <==> members[values[i]];
      @ pure
      @*/
    Domain retain(int[] values, int count);

    /** The members from {@code low} to {@code high}, both included, in the same representation. */
    /*@ public normal_behavior
      @   ensures \forall int v; ; \result.members[v] <==> members[v] && low <= v && v <= high;
      @   ensures Sets.onlyInts(members) && Sets.onlyInts(\result.members);
      @ pure
      @*/
    Domain within(long low, long high);

    //@ public normal_behavior ensures \result <==> (\forall int v; ; !members[v]); pure
    default boolean isEmpty() {
        return size() == 0;
    }

    //@ public normal_behavior ensures \result <==> Sets.count(members) == 1; pure
    default boolean isSingleton() {
        return size() == 1;
    }

    /** The least member, or {@code Long.MAX_VALUE} if the domain is empty. */
    /*@ public normal_behavior
      @   ensures \result == Long.MAX_VALUE || Integer.MIN_VALUE <= \result <= Integer.MAX_VALUE && members[\result];
      @   ensures (\forall int v; members[v]; \result <= v) && Sets.onlyInts(members);
      @ pure
      @*/
    default long first() {
        return next(Long.MIN_VALUE);
    }

    /** The least member. The empty domain has none, and throws {@link NoSuchElementException}. */
    /*@ public normal_behavior
      @   requires \exists int v; ; members[v];
      @   ensures members[\result] && (\forall int v; members[v]; \result <= v);
      @ pure
      @*/
    default int min() {
        long least = first();
        if (least == Long.MAX_VALUE) {
            throw new NoSuchElementException("the empty domain has no minimum");
        }
        return (int) least;
    }

    /** The greatest member. The empty domain has none, and throws {@link NoSuchElementException}. */
    /*@ public normal_behavior
      @   requires \exists int v; ; members[v];
      @   ensures members[\result] && (\forall int v; members[v]; v <= \result);
      @ pure
      @*/
    default int max() {
        long greatest = previous(Long.MAX_VALUE);
        if (greatest == Long.MIN_VALUE) {
            throw new NoSuchElementException("the empty domain has no maximum");
        }
        return (int) greatest;
    }

    /** The last of the consecutive members that follow {@code value}; {@code value} itself if {@code value + 1} is no member. */
    /*@ public normal_behavior
      @   ensures value <= \result && (\forall int v; value < v && v <= \result; members[v]);
      @   ensures \result == Integer.MAX_VALUE || !members[\result + 1];
      @ pure
      @*/
    default int endOfRun(int value) {
        int end = value;
        //@ maintaining value <= end && (\forall int v; value < v && v <= end; members[v]);
        //@ loop_writes end;
        //@ decreases Sets.END - end;
        while (end < Integer.MAX_VALUE && contains(end + 1)) {
            end++;
        }
        return end;
    }

    /** The members in ascending order. The caller sees to it that they fit in memory. */
    /*@ public normal_behavior
      @   ensures \fresh(\result) && \result.length == Sets.count(members);
      @   ensures \forall int i; 0 <= i && i < \result.length; Integer.MIN_VALUE <= \result[i] <= Integer.MAX_VALUE && members[\result[i]];
      @   ensures \forall int v; members[v]; (\exists int i; 0 <= i && i < \result.length; \result[i] == v);
      @   ensures \forall int i, j; 0 <= i && i < j && j < \result.length; \result[i] < \result[j];
      @ pure
      @*/
    default int[] values() {
        return Walks.values(this);
    }

    /*@ public normal_behavior
      @   ensures \result <==> (\forall int v; ; members[v] ==> other.members[v]);
      @ pure
      @*/
    default boolean isSubsetOf(Domain other) {
        return Walks.isSubset(this, other);
    }

    /** Whether some member passes the test. Tries them in ascending order and stops at the first that does. */
    //@ public normal_behavior ensures \result <==> (\exists int v; members[v]; predicate.accepted[v]); pure
    default boolean anyMatch(ValuePredicate predicate) {
        return Walks.anyMatch(this, predicate);
    }

    /** For members a &lt; b &lt; c, gives {@code folder.apply(a, folder.apply(b, folder.apply(c, initial)))}. */
    /*@ public normal_behavior
      @   ensures Induction.claim(Long.MAX_VALUE, initial) && Induction.overValues(members, folder)
      @       ==> (\forall long least; ; Sets.follows(members, Long.MIN_VALUE, least) ==> Induction.claim(least, \result));
      @ pure
      @*/
    default <R> R foldRight(ValueFolder<R> folder, R initial) {
        R result = initial;
        long done = Long.MAX_VALUE;
        long value = previous(done);
        /*@ maintaining done == Long.MAX_VALUE || Sets.FIRST <= done < Sets.END && members[done];
          @ maintaining value == Long.MIN_VALUE || Sets.FIRST <= value < Sets.END && members[value];
          @ maintaining result != null && Sets.onlyInts(members) && Sets.follows(members, value, done);
          @ maintaining Induction.claim(Long.MAX_VALUE, initial) && Induction.overValues(members, folder) ==> Induction.claim(done, result);
          @ loop_writes result, done, value;
          @ decreases value - Long.MIN_VALUE;
          @*/
        while (value != Long.MIN_VALUE) {
            result = folder.apply((int) value, result);
            done = value;
            value = previous(done);
        }
        return result;
    }
}
