package vouch.domain;

/** Statements about interval lists that are not simply the postcondition of one method. */
final class IntervalLemmas {
    //@ private normal_behavior ensures true; pure
    private IntervalLemmas() {
    }

    /** Coq's boolean_correct. */
    //@ normal_behavior ensures true; pure
    static void booleanCorrect() {
        Domain bool = IntervalList.bool();
        hasSizeOfRange(bool, 0, 1);
        int[] values = bool.values();
        //@ assert values.length == 2;
        //@ assert values[0] < values[1];
        //@ assert values[0] == 0 && values[1] == 1;
    }

    /** Coq's interval_correct, made strong: the empty domain, which stands for None, comes just when the bounds cross. */
    //@ normal_behavior ensures true; pure
    static void intervalCorrect(int low, int high, int value) {
        Domain range = IntervalList.range(low, high);
        boolean empty = range.isEmpty();
        boolean member = range.contains(value);
        //@ assert range.members[low] <==> low <= high;
        //@ assert (empty <==> low > high) && (member <==> low <= value <= high);
    }

    /** The count that {@link Sets} defines gives a range, and so a singleton, the size one expects. */
    /*@ normal_behavior
      @   requires low <= high && (\forall int v; ; range.members[v] <==> low <= v && v <= high);
      @   ensures Sets.count(range.members) == high - low + 1;
      @ pure
      @*/
    static void hasSizeOfRange(Domain range, int low, int high) {
        //@ ghost intset none = intset.intset();
        //@ assert Sets.countBetween(none, Sets.FIRST, Sets.END);
        //@ assert Sets.countAdded(none, range.members, low, high);
    }

    /** Coq's size_elt_list_values: the lengths of the intervals add up to the count, which is size() and the length of values(). */
    //@ normal_behavior ensures \result == Sets.count(list.members); pure
    static long sumOfLengths(IntervalList list) {
        long sum = 0;
        //@ ghost intset seen = intset.intset();
        //@ assert Sets.countBetween(seen, Sets.FIRST, Sets.END);
        /*@ maintaining 0 <= i <= list.lows.length && sum == Sets.count(seen) && 0 <= sum <= Sets.END - Sets.FIRST;
          @ maintaining \forall \bigint v; ; seen[v] <==> list.members[v] && i > 0 && v <= list.highs[i - 1];
          @ loop_writes i, sum, seen;
          @ decreases list.lows.length - i;
          @*/
        for (int i = 0; i < list.lows.length; i++) {
            sum += list.highs[i] + 1L - list.lows[i];
            //@ ghost intset more = Sets.join(seen, list.lows[i], list.highs[i], seen);
            //@ assert Sets.countAdded(seen, more, list.lows[i], list.highs[i]) && Sets.countBetween(more, Sets.FIRST, Sets.END);
            //@ set seen = more;
        }
        //@ assert Sets.countAdded(seen, list.members, 0, -1);
        return sum;
    }

    /** The part of Coq's Inv_t that ties the minimum and the maximum to the intervals. */
    //@ normal_behavior requires list.lows.length > 0; pure
    static void boundsOfIntervals(IntervalList list) {
        //@ assert list.members[list.lows[0]] && list.members[list.highs[list.lows.length - 1]];
        int min = list.min();
        int max = list.max();
        //@ assert min == list.lows[0] && max == list.highs[list.lows.length - 1];
    }

    /** Lists with the same members have the same intervals. */
    /*@ normal_behavior
      @   requires Sets.same(a.members, b.members);
      @   ensures a.lows.length == b.lows.length;
      @   ensures \forall int i; 0 <= i && i < a.lows.length; a.lows[i] == b.lows[i] && a.highs[i] == b.highs[i];
      @ pure
      @*/
    static void canonicalForm(IntervalList a, IntervalList b) {
        /*@ maintaining 0 <= k <= a.lows.length && k <= b.lows.length;
          @ maintaining \forall int i; 0 <= i && i < k; a.lows[i] == b.lows[i] && a.highs[i] == b.highs[i];
          @ loop_writes k;
          @ decreases a.lows.length - k;
          @*/
        for (int k = 0; k < a.lows.length || k < b.lows.length; k++) {
            sameInterval(a, b, k);
        }
    }

    /*@ private normal_behavior
      @   requires Sets.same(a.members, b.members) && 0 <= k <= a.lows.length && k <= b.lows.length;
      @   requires (k < a.lows.length || k < b.lows.length) && (k > 0 ==> a.highs[k - 1] == b.highs[k - 1]);
      @   ensures k < a.lows.length && k < b.lows.length && a.lows[k] == b.lows[k] && a.highs[k] == b.highs[k];
      @ pure
      @*/
    private static void sameInterval(IntervalList a, IntervalList b, int k) {
        //@ assert k < a.lows.length ==> a.members[a.lows[k]] && !a.members[a.highs[k] + 1];
        //@ assert k < b.lows.length ==> b.members[b.lows[k]] && !b.members[b.highs[k] + 1];
    }
}
