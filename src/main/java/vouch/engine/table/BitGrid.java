package vouch.engine.table;

import vouch.engine.Bits;
import vouch.engine.Fault;

/** A {@link Grid} as one array, with a run of words for each i. */
final class BitGrid implements Grid {
    private static final int MOST_WORDS = 1_000_000_000;

    //@ spec_public
    private final int first;
    //@ spec_public
    private final int width;
    /** Where the run for the least i would start if that for 0 started at 0. */
    //@ spec_public
    private final long origin;
    //@ spec_public
    private final long[] words; //@ maps words[*] \into state;

    /* The product of i and width. It has a name so that only the two methods that reveal it meet non-linear arithmetic. */
    /*@ public normal_behavior
      @   ensures true;
      @ public model static pure helper heap_free \bigint start(int i, int width);
      @
      @ private normal_behavior
      @   ensures \result && (\forall int i; ; start(i, width) == (\bigint) i * width);
      @ private model static pure helper heap_free boolean revealed(int width);
      @
      @ private normal_behavior
      @   requires width >= 0;
      @   ensures \result && (\forall int p; ; p < i ==> start(p, width) + width <= start(i, width));
      @   ensures \forall int p; ; p > i ==> start(i, width) + width <= start(p, width);
      @ private model static pure helper heap_free boolean apart(int i, int width) {
      @     return revealed(width);
      @ }
      @*/

    /*@ public invariant 0 <= width <= 1000000000 && -3000000000000000000L <= origin <= 3000000000000000000L;
      @ public invariant \forall int i, j; ; pairs[Grid.key(i, j)] <==> 0 <= Bits.wordOf(j) - first && Bits.wordOf(j) - first < width
      @     && 0 <= start(i, width) - origin + Bits.wordOf(j) - first && start(i, width) - origin + Bits.wordOf(j) - first < words.length
      @     && Bits.has(words[start(i, width) - origin + Bits.wordOf(j) - first], j);
      @*/

    //@ normal_behavior ensures \forall \bigint k; ; !pairs[k]; pure
    BitGrid(int low, long height, int first, long width) {
        Fault.limit(0 <= height && height <= MOST_WORDS && 0 <= width && width <= MOST_WORDS, "a table is too large");
        long size = times((int) height, (int) width);
        Fault.limit(0 <= size && size <= MOST_WORDS, "a table is too large");
        this.first = first;
        this.width = (int) width;
        origin = times(low, (int) width);
        words = new long[(int) size];
        //@ set pairs = intset.intset();
    }

    @Override
    public void add(int i, int j) {
        long place = (long) Bits.wordOf(j) - first;
        long k = times(i, width) - origin + place;
        Fault.unless(0 <= place && place < width && 0 <= k && k < words.length, "no room for a pair");
        //@ assert apart(i, width);
        words[(int) k] = Bits.or(words[(int) k], Bits.only(j));
        //@ set pairs[Grid.key(i, j)] = true;
    }

    @Override
    public long word(int i, int w) {
        long place = (long) w - first;
        long k = times(i, width) - origin + place;
        return 0 <= place && place < width && 0 <= k && k < words.length ? words[(int) k] : 0;
    }

    /*@ private normal_behavior
      @   requires 0 <= width <= 1000000000;
      @   ensures \result == start(i, width) && -3000000000000000000L <= \result <= 3000000000000000000L;
      @ pure helper heap_free
      @*/
    private static long times(int i, int width) {
        //@ assert revealed(width);
        return (long) i * width;
    }
}
