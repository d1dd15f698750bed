package vouch.engine.table;

import vouch.engine.Bits;
import vouch.engine.Fault;

/** A {@link Grid} as one array, with a run of words for each i. */
final class BitGrid implements Grid {
    private static final int MOST_WORDS = 1 << 30;

    //@ spec_public
    private final int low;
    //@ spec_public
    private final int height;
    //@ spec_public
    private final int first;
    //@ spec_public
    private final int width;
    //@ spec_public
    private final long[] words; //@ maps words[*] \into state;

    /*@ public invariant 0 <= height && 0 <= width && words.length == height * width;
      @ public invariant \forall int i, j; ; pairs[Grid.key(i, j)]
      @     <==> low <= i < low + height && first <= Bits.wordOf(j) < first + width && bit(words, (i - low) * width - first, j);
      @
      @ public normal_behavior
      @   ensures \result <==> 0 <= start + Bits.wordOf(j) < words.length && Bits.has(words[start + Bits.wordOf(j)], j);
      @ public model static pure helper boolean bit(long[] words, \bigint start, int j);
      @*/

    //@ normal_behavior ensures \forall \bigint k; ; !pairs[k]; pure
    BitGrid(int low, long height, int first, long width) {
        Fault.limit(0 <= height && height <= MOST_WORDS && 0 <= width && width <= MOST_WORDS, "a table is too large");
        Fault.limit(height * width <= MOST_WORDS, "a table is too large");
        this.low = low;
        this.height = (int) height;
        this.first = first;
        this.width = (int) width;
        words = new long[(int) (height * width)];
        //@ set pairs = intset.intset();
    }

    @Override
    public void add(int i, int j) {
        long line = (long) i - low;
        long place = (long) Bits.wordOf(j) - first;
        Fault.unless(0 <= line && line < height && 0 <= place && place < width, "no room for a pair");
        //@ assert \forall int p; ; (p < i ==> (p - low) * width + width <= line * width) && (p > i ==> line * width + width <= (p - low) * width);
        int k = cell((int) line, (int) place, height, width);
        words[k] = Bits.or(words[k], Bits.only(j));
        //@ set pairs[Grid.key(i, j)] = true;
    }

    @Override
    public long word(int i, int w) {
        long line = (long) i - low;
        long place = (long) w - first;
        return 0 <= line && line < height && 0 <= place && place < width ? words[cell((int) line, (int) place, height, width)] : 0;
    }

    /*@ private normal_behavior
      @   requires 0 <= line < height && 0 <= place < width && height * width <= Integer.MAX_VALUE;
      @   ensures \result == line * width + place && 0 <= \result < height * width;
      @ pure helper heap_free
      @*/
    private static int cell(int line, int place, int height, int width) {
        return line * width + place;
    }
}
