import vouch.domain.IntervalList;

/** Lesson 3. The first two contracts are published theorems, and the code under them is nonsense. */
public final class Weak {
    /** Ledein and Dubois's interval_correct. */
    //@ public normal_behavior ensures \forall int v; ; \result.members[v] ==> low <= v && v <= high; pure
    public static IntervalList interval(int low, int high) {
        return IntervalList.empty();
    }

    /** Their remove_correct_1 and remove_correct_2. */
    /*@ public normal_behavior
      @   ensures !\result.members[value];
      @   ensures \forall int v; ; v != value && domain.members[v] ==> \result.members[v];
      @ pure
      @*/
    public static IntervalList remove(IntervalList domain, int value) {
        return domain.add(42).remove(value);
    }

    /** What a solver needs of a removal: that the domain does not grow. */
    //@ public normal_behavior ensures \forall int v; ; \result.members[v] ==> domain.members[v]; pure
    public static IntervalList prune(IntervalList domain, int value) {
        return remove(domain, value);
    }
}
