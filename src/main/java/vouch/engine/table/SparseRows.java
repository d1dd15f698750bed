package vouch.engine.table;

import vouch.engine.Bits;
import vouch.engine.BitsOwner;
import vouch.engine.Fault;
import vouch.engine.Store;

/** {@link LiveRows} in two sets of the store: the rows, and the words of that set that are not zero. */
final class SparseRows implements LiveRows {
    //@ spec_public
    private final BitsOwner rowKey;
    //@ spec_public
    private final BitsOwner wordKey;
    private final int rowHandle;
    private final int wordHandle;
    //@ spec_public
    private final long[] words; //@ maps words[*] \into state;
    //@ spec_public
    private final long[] mask; //@ maps mask[*] \into state;
    /** The first {@code size} entries name the words that are not zero. */
    //@ spec_public
    private final int[] index; //@ maps index[*] \into state;
    //@ spec_public
    private int size; //@ in state;
    /** Where the index names the member's word. */
    //@ public ghost int at; in state;
    //@ spec_public
    private final int[] residues; //@ maps residues[*] \into state;

    /*@ public invariant rowKey.member == member && wordKey.member == (member < 0 ? -1 : Bits.wordOf(member));
      @ public invariant words != mask && index != residues && mask.length == words.length && index.length == words.length;
      @ public invariant member < Integer.MAX_VALUE && Bits.wordOf(member) < words.length && words.length <= 33554432;
      @ public invariant 0 <= size <= index.length && (\forall int k; 0 <= k && k < index.length; 0 <= index[k] < words.length);
      @ public invariant kept ==> member >= 0 && 0 <= at < size && size <= index.length && index[at] == Bits.wordOf(member);
      @ public invariant kept ==> 0 <= Bits.wordOf(member) < words.length && mask.length == words.length
      @     && Bits.has(words[Bits.wordOf(member)], member) && (marked <==> Bits.has(mask[Bits.wordOf(member)], member));
      @*/

    /*@ private normal_behavior
      @   requires wordKey.member == (rowKey.member < 0 ? -1 : Bits.wordOf(rowKey.member));
      @   requires rowKey.member < Integer.MAX_VALUE && Bits.wordOf(rowKey.member) < length && 0 < length <= 33554432 && slots >= 0;
      @   ensures member == rowKey.member;
      @ pure
      @*/
    private SparseRows(BitsOwner rowKey, int rowHandle, BitsOwner wordKey, int wordHandle, int length, int slots) {
        this.rowKey = rowKey;
        this.rowHandle = rowHandle;
        this.wordKey = wordKey;
        this.wordHandle = wordHandle;
        words = new long[length];
        mask = new long[length];
        index = new int[length];
        residues = new int[slots];
        //@ set member = rowKey.member;
        //@ set kept = false;
    }

    /** All the rows of a table, with room for so many residues. */
    /*@ normal_behavior
      @   requires -1 <= rowKey.member < rows && rows >= 0 && slots >= 0;
      @   assignable store.state;
      @   ensures \result.member == rowKey.member;
      @*/
    static LiveRows of(BitsOwner rowKey, int rows, int slots, Store store) {
        int length = Bits.wordOf(rows) + 1;
        BitsOwner wordKey = new WordOfMember(rowKey);
        int rowHandle = newSet(store, rowKey, rows);
        int wordHandle = newSet(store, wordKey, length);
        return new SparseRows(rowKey, rowHandle, wordKey, wordHandle, length, slots);
    }

    /** The set of the numbers from 0 up to, and without, {@code end}. */
    //@ private normal_behavior requires key.member < end && end >= 0; assignable store.state; helper
    private static int newSet(Store store, BitsOwner key, int end) {
        int handle = store.newBits(key, Bits.wordOf(end) + 1);
        store.clearBits(key, handle, Bits.wordOf(end), Bits.from(end));
        return handle;
    }

    @Override
    public void load(Store store) {
        //@ set kept = false;
        size = 0;
        int last = Bits.wordOf(words.length);
        /*@ maintaining 0 <= u <= last + 1 && \invariant_for(this);
          @ maintaining store.inside && member >= 0 && Bits.wordOf(wordKey.member) < u ==> kept;
          @ loop_writes u, words[*], index[*], size, at, kept, marked;
          @ decreases last - u;
          @*/
        for (int u = 0; u <= last; u++) {
            loadAll(store, u);
        }
    }

    /*@ private normal_behavior
      @   requires 0 <= u < 33554432;
      @   assignable words[*], index[*], size, at, kept, marked;
      @   ensures store.inside && member >= 0 && (\old(kept) || Bits.wordOf(wordKey.member) == u) ==> kept;
      @*/
    private void loadAll(Store store, int u) {
        long left = store.bits(wordKey, wordHandle, u);
        /*@ maintaining \invariant_for(this) && (store.inside && \old(kept) ==> kept);
          @ maintaining store.inside && member >= 0 && Bits.wordOf(wordKey.member) == u ==> kept || Bits.has(left, wordKey.member);
          @ loop_writes left, words[*], index[*], size, at, kept, marked;
          @ decreases Bits.unsigned(left);
          @*/
        while (left != 0) {
            loadWord(store, Bits.lowest(u, left));
            left = Bits.withoutLowest(u, left);
        }
    }

    /*@ private normal_behavior
      @   requires 0 <= w;
      @   assignable words[*], index[*], size, at, kept, marked;
      @   ensures store.inside && member >= 0 && (\old(kept) || Bits.wordOf(member) == w) ==> kept;
      @*/
    private void loadWord(Store store, int w) {
        long word = store.bits(rowKey, rowHandle, w);
        Fault.unless(w < words.length && size < index.length, "too many words");
        words[w] = word;
        if (word != 0) {
            //@ set at = Bits.wordOf(member) == w ? size : at;
            index[size++] = w;
        }
        //@ set kept = Bits.wordOf(member) == w ? Bits.has(word, member) : kept;
        //@ set marked = kept && Bits.has(mask[Bits.wordOf(member)], member);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int next(int from) {
        int w = Bits.wordOf(from);
        long word = w < words.length ? Bits.and(words[w], Bits.from(from)) : 0;
        /*@ maintaining Bits.wordOf(from) <= w && (word != 0 ==> w < words.length);
          @ maintaining kept && from <= member ==> w < Bits.wordOf(member) || w == Bits.wordOf(member) && Bits.has(word, member);
          @ loop_writes w, word;
          @ decreases words.length - w;
          @*/
        while (word == 0 && w < words.length - 1) {
            word = words[++w];
        }
        int row = word == 0 ? Integer.MAX_VALUE : Math.max(from, Bits.lowest(w, word));
        return row == Integer.MAX_VALUE ? -1 : row;
    }

    @Override
    public int any() {
        return size == 0 ? -1 : next(64 * index[0]);
    }

    @Override
    public long count(Grid grid, int i) {
        long total = 0;
        //@ maintaining 0 <= k <= size && 0 <= total <= 127L * k;
        //@ loop_writes k, total;
        //@ decreases size - k;
        for (int k = 0; k < size; k++) {
            total += Bits.count(Bits.and(words[index[k]], grid.word(i, index[k])));
        }
        return total;
    }

    @Override
    public long count() {
        long total = 0;
        //@ maintaining 0 <= k <= size && 0 <= total <= 127L * k;
        //@ loop_writes k, total;
        //@ decreases size - k;
        for (int k = 0; k < size; k++) {
            total += Bits.count(words[index[k]]);
        }
        return total;
    }

    @Override
    public void clearMask() {
        //@ maintaining 0 <= k <= size && (kept && at < k ==> mask[index[at]] == 0);
        //@ loop_writes k, mask[*];
        //@ decreases size - k;
        for (int k = 0; k < size; k++) {
            mask[index[k]] = 0;
        }
        //@ set marked = false;
    }

    @Override
    public void addToMask(Grid grid, int i) {
        //@ ghost boolean paired = grid.pairs[Grid.key(i, member)];
        /*@ maintaining 0 <= k <= size;
          @ maintaining kept && Bits.has(mask[index[at]], member) ==> marked || paired;
          @ maintaining kept && (marked || paired && at < k) ==> Bits.has(mask[index[at]], member);
          @ loop_writes k, mask[*];
          @ decreases size - k;
          @*/
        for (int k = 0; k < size; k++) {
            int w = index[k];
            mask[w] = Bits.or(mask[w], grid.word(i, w));
        }
        //@ set marked = marked || paired;
    }

    @Override
    public void addToMask(int row) {
        int w = Bits.wordOf(row);
        if (0 <= w && w < mask.length) {
            mask[w] = Bits.or(mask[w], Bits.only(row));
        }
        //@ set marked = marked || row == member;
    }

    @Override
    public void retain(Store store, boolean masked) {
        long flip = masked ? -1 : 0;
        /*@ maintaining -1 <= k < size && \invariant_for(this) && (store.inside && member >= 0 ==> kept && marked == masked);
          @ loop_writes k, words[*], index[*], size, at, kept, store.state;
          @ decreases k;
          @*/
        for (int k = size - 1; k >= 0; k--) {
            int w = index[k];
            long dead = Bits.and(words[w], Bits.xor(mask[w], flip));
            if (dead != 0) {
                kill(store, k, dead);
            }
        }
    }

    /*@ private normal_behavior
      @   requires 0 <= k < size && (store.inside && member >= 0 ==> kept && (index[k] != Bits.wordOf(member) || !Bits.has(dead, member)));
      @   assignable words[*], index[*], size, at, kept, store.state;
      @   ensures size >= \old(size) - 1 && (store.inside && member >= 0 ==> kept);
      @*/
    private void kill(Store store, int k, long dead) {
        int w = index[k];
        long left = Bits.minus(words[w], dead);
        words[w] = left;
        //@ set kept = kept && store.inside;
        if (left == 0) {
            // The store may keep the rows of a word that it knows to be empty, as nobody reads them.
            store.clearBits(wordKey, wordHandle, Bits.wordOf(w), Bits.only(w));
            index[k] = index[--size];
            //@ set at = at == size ? k : at;
        } else {
            store.clearBits(rowKey, rowHandle, w, dead);
        }
    }

    @Override
    public boolean meets(Grid grid, int i, long slot) {
        boolean remembered = 0 <= slot && slot < residues.length;
        int w = remembered ? residues[(int) slot] : -1;
        if (0 <= w && w < words.length && Bits.and(words[w], grid.word(i, w)) != 0) {
            return true;
        }
        int k = 0;
        //@ maintaining 0 <= k <= size && (kept && grid.pairs[Grid.key(i, member)] ==> k <= at);
        //@ loop_writes k;
        //@ decreases size - k;
        while (k < size && Bits.and(words[index[k]], grid.word(i, index[k])) == 0) {
            k++;
        }
        if (k < size && remembered) {
            residues[(int) slot] = index[k];
        }
        return k < size;
    }
}
