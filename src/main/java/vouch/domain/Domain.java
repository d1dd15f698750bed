package vouch.domain;

/** An immutable set of {@code int} values. Every contract speaks of {@code members}, never of a representation. */
public interface Domain {
    /** The set itself: {@code members[v]} says that v is in it. */
    //@ public ghost instance intset members;

    //@ public normal_behavior ensures \result <==> members[value]; pure
    boolean contains(int value);

    //@ public normal_behavior ensures \result <==> (\forall int v; ; !members[v]); pure
    boolean isEmpty();

    /*@ public normal_behavior
      @   ensures 0 <= \result <= 4294967296L;
      @   ensures \result == 0 <==> (\forall int v; ; !members[v]);
      @ pure
      @*/
    long size();

    /*@ public normal_behavior
      @   requires \exists int v; ; members[v];
      @   ensures members[\result] && (\forall int v; members[v]; \result <= v);
      @ pure
      @*/
    int min();

    /*@ public normal_behavior
      @   requires \exists int v; ; members[v];
      @   ensures members[\result] && (\forall int v; members[v]; v <= \result);
      @ pure
      @*/
    int max();

    /** The least member above {@code value}, or {@code Long.MAX_VALUE} if there is none. */
    /*@ public normal_behavior
      @   ensures \result == Long.MAX_VALUE || value < \result && Integer.MIN_VALUE <= \result <= Integer.MAX_VALUE && members[\result];
      @   ensures \forall int v; members[v] && value < v; \result <= v;
      @ pure
      @*/
    long next(long value);

    /** The greatest member below {@code value}, or {@code Long.MIN_VALUE} if there is none. */
    /*@ public normal_behavior
      @   ensures \result == Long.MIN_VALUE || \result < value && Integer.MIN_VALUE <= \result <= Integer.MAX_VALUE && members[\result];
      @   ensures \forall int v; members[v] && v < value; v <= \result;
      @ pure
      @*/
    long previous(long value);

    /** The members in ascending order. The caller sees to it that they fit in memory. */
    /*@ public normal_behavior
      @   ensures \fresh(\result);
      @   ensures \forall int i; 0 <= i && i < \result.length; Integer.MIN_VALUE <= \result[i] <= Integer.MAX_VALUE && members[\result[i]];
      @   ensures \forall int v; members[v]; (\exists int i; 0 <= i && i < \result.length; \result[i] == v);
      @   ensures \forall int i, j; 0 <= i && i < j && j < \result.length; \result[i] < \result[j];
      @ pure
      @*/
    int[] values();

    //@ public normal_behavior ensures \forall int v; ; \result.members[v] <==> members[v] && v != value; pure
    Domain remove(int value);

    /** The members among the first {@code count} of {@code values}, which may be unsorted and may repeat. */
    /*@ public normal_behavior
      @   requires 0 <= count <= values.length;
      @   ensures \forall int v; \result.members[v]; members[v] && (\exists int i; 0 <= i && i < count; values[i] == v);
      @   ensures \forall int i; 0 <= i && i < count; \result.members[values[i]] <==> members[values[i]];
      @ pure
      @*/
    Domain retain(int[] values, int count);
}
