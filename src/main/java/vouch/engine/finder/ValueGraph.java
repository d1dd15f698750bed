package vouch.engine.finder;

import vouch.engine.Store;
import vouch.engine.term.Bounds;
import vouch.engine.term.Term;
import vouch.engine.term.VariableTerm;

/** Which values each term of an allDifferent can take, as rows of bits. Value {@code base + v} is bit v. */
final class ValueGraph {
    private static final int MOST_WORDS = 1 << 18;

    final long base;
    /** The length of a row, or 0 if the values are spread too widely. */
    final int words;
    final long[] rows;
    /** Whether every term can lose any of its values. */
    final boolean keepsHoles;
    /** The first {@link #count} of these are the terms whose rows are in use. */
    final int[] active;
    int count;

    private final Term[] terms;

    /** Covers the values that the terms have now. */
    ValueGraph(Term[] terms, Store store) {
        this.terms = terms;
        long min = Bounds.INFINITY;
        long max = -Bounds.INFINITY;
        boolean holes = true;
        for (Term term : terms) {
            min = Math.min(min, term.min(store));
            max = Math.max(max, term.max(store));
            holes &= term.keepsHoles(store);
        }
        long needed = (max - min) / 64 + 1;
        base = min;
        words = min <= max && needed <= Math.min(1024, MOST_WORDS / terms.length) ? (int) needed : 0;
        keepsHoles = holes;
        rows = new long[terms.length * words];
        active = new int[terms.length];
    }

    /** Reads the domains. Where holes are kept, a fixed term has already taken its value from the others, and is left out. */
    void read(Store store) {
        count = 0;
        for (int i = 0; i < terms.length; i++) {
            if (terms[i] instanceof VariableTerm term) {
                if (!keepsHoles || !store.isFixed(term.variable)) {
                    readVariable(store, term, i * words);
                    active[count++] = i;
                }
            } else if (!keepsHoles) {
                readRange(terms[i].min(store) - base, terms[i].max(store) - base, i * words);
                active[count++] = i;
            }
        }
    }

    private void readVariable(Store store, VariableTerm term, int row) {
        long first = base - term.offset;
        int w = (int) (first >> 6);
        int shift = (int) (first & 63);
        long low = store.word(term.variable, w);
        for (int k = 0; k < words; k++) {
            long high = store.word(term.variable, w + k + 1);
            rows[row + k] = shift == 0 ? low : low >>> shift | high << (64 - shift);
            low = high;
        }
    }

    private void readRange(long from, long to, int row) {
        for (int k = 0; k < words; k++) {
            long low = Math.max(from - 64L * k, 0);
            long high = Math.min(to - 64L * k, 63);
            rows[row + k] = low > high ? 0 : -1L << low & -1L >>> (63 - high);
        }
    }

    boolean has(int term, int value) {
        return (rows[term * words + (value >> 6)] >>> value & 1) != 0;
    }

    /** The least value of the term that is not in the set, or -1. */
    int firstOutside(int term, long[] set) {
        for (int k = 0; k < words; k++) {
            long left = rows[term * words + k] & ~set[k];
            if (left != 0) {
                return 64 * k + Long.numberOfTrailingZeros(left);
            }
        }
        return -1;
    }

    /** Whether the term has a value in the set that starts at this place of an array. */
    boolean meets(int term, long[] sets, int place) {
        for (int k = 0; k < words; k++) {
            if ((rows[term * words + k] & sets[place + k]) != 0) {
                return true;
            }
        }
        return false;
    }
}
