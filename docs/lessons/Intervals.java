/** Lesson 2. A set of integers as the intervals lows[i]..highs[i]. One method is wrong. */
public final class Intervals {
    private final int[] lows;
    private final int[] highs;

    //@ private invariant lows.length == highs.length;
    //@ private invariant \forall int i; 0 <= i && i < lows.length; lows[i] <= highs[i];
    //@ private invariant \forall int i, j; 0 <= i && i < j && j < lows.length; highs[i] + 1 < lows[j];

    /** The values a..b and c..d. */
    //@ private normal_behavior requires a <= b && b + 1 < c && c <= d; pure
    private Intervals(int a, int b, int c, int d) {
        lows = new int[] {a, c};
        highs = new int[] {b, d};
    }

    /** Looks no further than the first interval that reaches the value. */
    /*@ private normal_behavior
      @   ensures \result <==> (\exists int k; 0 <= k && k < lows.length; lows[k] <= value && value <= highs[k]);
      @ pure
      @*/
    private boolean contains(int value) {
        int i = 0;
        //@ maintaining 0 <= i <= lows.length && (\forall int k; 0 <= k && k < i; highs[k] < value);
        //@ loop_writes i;
        //@ decreases lows.length - i;
        while (i < lows.length && highs[i] < value) {
            i++;
        }
        return i < lows.length && lows[i] <= value;
    }

    /** Whether an interval that starts at low must be fused with one that ends at high. */
    //@ private normal_behavior ensures \result <==> low <= high + 1; pure
    private static boolean touches(int high, int low) {
        return low <= high + 1;
    }
}
