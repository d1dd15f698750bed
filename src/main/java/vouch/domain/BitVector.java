package vouch.domain;

/** A domain stored as one bit for each value between its bounds. A lookup takes O(1). A removal copies the bits. */
final class BitVector extends AbstractDomain {
    /*@ spec_public @*/ private final int firstWord;
    /*@ spec_public @*/ private final long[] words;

    /*@ public invariant Sets.FIRST <= 64L * firstWord && 64L * firstWord + 64L * words.length <= Sets.END;
      @ public invariant \forall int v; ; members[v]
      @     <==> 0 <= Words.wordOf(v) - firstWord < words.length && Words.has(words[Words.wordOf(v) - firstWord], v);
      @*/

    //@ normal_behavior ensures members == source.members; pure
    BitVector(Domain source) {
        super(source);
        firstWord = source.isEmpty() ? 0 : Words.wordOf(source.min());
        words = bitsOf(source, firstWord, source.isEmpty() ? 0 : Words.wordOf(source.max()) - firstWord + 1);
    }

    /*@ private normal_behavior
      @   requires source.members[removed] && Sets.FIRST <= 64L * firstWord && 64L * firstWord + 64L * words.length <= Sets.END;
      @   requires \forall int v; ; source.members[v] && v != removed
      @       <==> 0 <= Words.wordOf(v) - firstWord < words.length && Words.has(words[Words.wordOf(v) - firstWord], v);
      @   ensures members == Sets.without(source.members, removed);
      @ pure
      @*/
    private BitVector(Domain source, int removed, int firstWord, long[] words) {
        super(source, removed);
        this.firstWord = firstWord;
        this.words = words;
    }

    /*@ private normal_behavior
      @   requires 0 <= length && (\forall int v; ; source.members[v] ==> 0 <= Words.wordOf(v) - first < length);
      @   ensures \fresh(\result) && \result.length == length;
      @   ensures \forall int v; ; 0 <= Words.wordOf(v) - first < length
      @       ==> (Words.has(\result[Words.wordOf(v) - first], v) <==> source.members[v]);
      @ pure
      @*/
    private static long[] bitsOf(Domain source, int first, int length) {
        long[] bits = new long[length];
        /*@ maintaining value == Long.MAX_VALUE || Sets.FIRST <= value < Sets.END && source.members[value];
          @ maintaining \forall int w; 0 <= w && w < length; Long.MIN_VALUE <= bits[w] <= Long.MAX_VALUE;
          @ maintaining \forall int v; ; 0 <= Words.wordOf(v) - first < length
          @     ==> (Words.has(bits[Words.wordOf(v) - first], v) <==> source.members[v] && v < value);
          @ loop_writes value, bits[*];
          @ decreases Long.MAX_VALUE - (\bigint) value;
          @*/
        for (long value = source.first(); value != Long.MAX_VALUE; value = source.next(value)) {
            int index = Words.wordOf((int) value) - first;
            bits[index] = Words.with(bits[index], (int) value);
        }
        return bits;
    }

    @Override
    public boolean contains(int value) {
        int index = Words.wordOf(value) - firstWord;
        return 0 <= index && index < words.length && Words.has(words[index], value);
    }

    /** The least value that has a bit. */
    //@ private normal_behavior ensures \result == 64L * firstWord; pure
    private long start() {
        return 64L * firstWord;
    }

    /** One past the greatest value that has a bit. */
    //@ private normal_behavior ensures \result == 64L * firstWord + 64L * words.length; pure
    private long end() {
        return start() + 64L * words.length;
    }

    @Override
    public long next(long value) {
        long end = end();
        long candidate = Math.max(Math.min(value, end) + 1, start());
        /*@ maintaining 64L * firstWord <= candidate && (value < candidate || end <= candidate);
          @ maintaining \forall int v; ; value < v && v < candidate ==> !members[v];
          @ loop_writes candidate;
          @ decreases end - candidate;
          @*/
        while (candidate < end && !contains((int) candidate)) {
            int word = Words.wordOf((int) candidate);
            candidate = words[word - firstWord] == 0 ? 64L * word + 64 : candidate + 1;
        }
        return candidate < end ? candidate : Long.MAX_VALUE;
    }

    @Override
    public long previous(long value) {
        long start = start();
        long candidate = Math.min(Math.max(value, start), end()) - 1;
        /*@ maintaining candidate < 64L * firstWord + 64L * words.length && (candidate < value || candidate < start);
          @ maintaining \forall int v; ; candidate < v && v < value ==> !members[v];
          @ loop_writes candidate;
          @ decreases candidate - start;
          @*/
        while (candidate >= start && !contains((int) candidate)) {
            int word = Words.wordOf((int) candidate);
            candidate = words[word - firstWord] == 0 ? 64L * word - 1 : candidate - 1;
        }
        return candidate >= start ? candidate : Long.MIN_VALUE;
    }

    @Override
    public Domain remove(int value) {
        return contains(value) ? new BitVector(this, value, firstWord, cleared(words, Words.wordOf(value) - firstWord, value)) : this;
    }

    /*@ private normal_behavior
      @   requires 0 <= index < words.length;
      @   ensures \fresh(\result) && \result.length == words.length && \result[index] == Words.without(words[index], value);
      @   ensures \forall int w; 0 <= w && w < words.length && w != index; \result[w] == words[w];
      @ pure
      @*/
    private static long[] cleared(long[] words, int index, int value) {
        long[] copy = new long[words.length];
        /*@ maintaining 0 <= k <= copy.length && (\forall int w; 0 <= w && w < k; copy[w] == words[w]);
          @ loop_writes k, copy[*];
          @ decreases copy.length - k;
          @*/
        for (int k = 0; k < copy.length; k++) {
            copy[k] = words[k];
        }
        copy[index] = Words.without(words[index], value);
        return copy;
    }

    @Override
    public Domain retain(int[] values, int count) {
        return new BitVector(IntervalAlgebra.retain(this, values, count));
    }

    @Override
    public Domain within(long low, long high) {
        return new BitVector(Walks.byValues(this, Math.max(low, start()), Math.min(high, end() - 1)));
    }
}
