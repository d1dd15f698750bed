package vouch.engine.table;

import vouch.engine.Bits;
import vouch.engine.Propagator;
import vouch.engine.Store;
//@ model import vouch.network.Witness;

/** Arc consistency on two distinct variables, 64 values at a time. Domains of several words keep a residue for each value. */
final class BinaryTable implements Propagator {
    //@ spec_public
    private final int x;
    //@ spec_public
    private final int y;
    //@ spec_public
    private final Grid forward;
    //@ spec_public
    private final Grid backward;
    /** All ones if the grids list conflicts, and zero if they list supports. */
    //@ spec_public
    private final long flip;
    private final int[] scope;
    /** The word in which a partner was last found. It can only keep a value, so no proof rests on it. */
    private final int[] residues; //@ maps residues[*] \into scratch;
    private final int startOfX;
    private final int startOfY;

    /*@ public invariant flip == 0 || flip == -1;
      @ public invariant holds <==> forward.pairs[Grid.key(Witness.at(x), Witness.at(y))] == (flip == 0);
      @ public invariant holds <==> backward.pairs[Grid.key(Witness.at(y), Witness.at(x))] == (flip == 0);
      @
      @ public normal_behavior
      @   ensures \result <==> (holds <==> grid.pairs[Grid.key(Witness.at(from), Witness.at(to))] == (flip == 0));
      @ public model pure helper boolean says(Grid grid, int from, int to);
      @*/

    /*@ normal_behavior
      @   requires forward.pairs[Grid.key(Witness.at(x), Witness.at(y))] == backward.pairs[Grid.key(Witness.at(y), Witness.at(x))];
      @   ensures holds <==> forward.pairs[Grid.key(Witness.at(x), Witness.at(y))] == supports;
      @ pure
      @*/
    BinaryTable(int x, int y, Grid forward, Grid backward, boolean supports, Store store) {
        this.x = x;
        this.y = y;
        this.forward = forward;
        this.backward = backward;
        flip = supports ? 0 : -1;
        scope = new int[] {x, y};
        startOfX = store.min(x);
        startOfY = store.min(y);
        long span = Math.max((long) store.max(x) - startOfX, (long) store.max(y) - startOfY);
        residues = new int[0 <= span && span < Tables.MOST_VALUES && !(isNarrow(store, x) && isNarrow(store, y)) ? 2 * (int) span + 2 : 0];
        //@ set holds = forward.pairs[Grid.key(Witness.at(x), Witness.at(y))] == supports;
    }

    //@ private normal_behavior ensures true; pure helper
    private static boolean isNarrow(Store store, int variable) {
        return Bits.wordOf(store.min(variable)) == Bits.wordOf(store.max(variable));
    }

    @Override
    public boolean propagate(Store store) {
        if (!store.isFixed(x) && !store.isFixed(y)) {
            revise(store, x, y, forward, backward);
            revise(store, y, x, backward, forward);
        }
        return restrict(store, x, y, forward) || restrict(store, y, x, backward);
    }

    /** If {@code from} is fixed, leaves {@code to} only its partners, and that entails the constraint. */
    /*@ private normal_behavior
      @   requires says(grid, from, to);
      @   assignable store.state, store.inside;
      @   ensures (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
      @   ensures \result && store.inside ==> holds;
      @*/
    private boolean restrict(Store store, int from, int to, Grid grid) {
        int a = store.min(from);
        if (a != store.max(from)) {
            return false;
        }
        boolean exact = true;
        int last = Bits.wordOf(store.max(to));
        /*@ maintaining -33554432 <= w <= 33554432 && (exact && store.inside && Bits.wordOf(Witness.at(to)) < w ==> holds);
          @ maintaining (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
          @ loop_writes w, exact, store.state, store.inside;
          @ decreases last - w;
          @*/
        for (int w = Bits.wordOf(store.min(to)); w <= last; w++) {
            boolean removed = store.removeAll(to, w, Bits.minus(-1, partners(grid, a, w)));
            exact = exact && removed;
        }
        return exact;
    }

    /** Removes the values of {@code to} that have no partner in {@code from}. */
    /*@ private normal_behavior
      @   requires says(grid, from, to) && says(inverse, to, from);
      @   assignable store.state, store.inside, residues[*];
      @   ensures (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
      @*/
    private void revise(Store store, int from, int to, Grid grid, Grid inverse) {
        int first = Bits.wordOf(store.min(from));
        boolean narrow = first == Bits.wordOf(store.max(from));
        long values = store.word(from, first);
        int last = Bits.wordOf(store.max(to));
        /*@ maintaining -33554432 <= w <= 33554432;
          @ maintaining (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds ==> store.inside);
          @ loop_writes w, residues[*], store.state, store.inside;
          @ decreases last - w;
          @*/
        for (int w = Bits.wordOf(store.min(to)); w <= last; w++) {
            long lonely = unmatched(grid, first, values, w, store.word(to, w));
            if (lonely != 0) {
                store.removeAll(to, w, narrow ? lonely : unsupported(store, from, to, inverse, w, lonely));
            }
        }
    }

    /** The candidates of word w that go with none of the given values of word u. */
    /*@ private normal_behavior
      @   requires -33554432 <= u < 33554432;
      @   ensures \forall int a, b; ; Bits.wordOf(a) == u && Bits.wordOf(b) == w && Bits.has(values, a) && Bits.has(\result, b)
      @       ==> grid.pairs[Grid.key(a, b)] != (flip == 0);
      @ pure
      @*/
    private long unmatched(Grid grid, int u, long values, int w, long candidates) {
        long lonely = candidates;
        /*@ maintaining \forall int a, b; ; Bits.wordOf(a) == u && Bits.wordOf(b) == w && Bits.has(values, a) && Bits.has(lonely, b)
          @     ==> Bits.has(left, a) || grid.pairs[Grid.key(a, b)] != (flip == 0);
          @ loop_writes left, lonely;
          @ decreases Bits.unsigned(left);
          @*/
        for (long left = values; left != 0 && lonely != 0; left = Bits.withoutLowest(u, left)) {
            lonely = Bits.minus(lonely, partners(grid, Bits.lowest(u, left), w));
        }
        return lonely;
    }

    /** The candidates of word w that have no partner in any word of {@code from}. */
    /*@ private normal_behavior
      @   requires says(inverse, to, from) && -33554432 <= w < 33554432;
      @   assignable residues[*];
      @   ensures store.inside && holds && Bits.wordOf(Witness.at(to)) == w ==> !Bits.has(\result, Witness.at(to));
      @*/
    private long unsupported(Store store, int from, int to, Grid inverse, int w, long candidates) {
        long lonely = 0;
        /*@ maintaining store.inside && holds && Bits.wordOf(Witness.at(to)) == w ==> !Bits.has(lonely, Witness.at(to));
          @ loop_writes left, lonely, residues[*];
          @ decreases Bits.unsigned(left);
          @*/
        for (long left = candidates; left != 0; left = Bits.withoutLowest(w, left)) {
            int b = Bits.lowest(w, left);
            if (!isSupported(store, from, inverse, b, to == x ? 2 * ((long) b - startOfX) : 2 * ((long) b - startOfY) + 1)) {
                lonely = Bits.or(lonely, Bits.only(b));
            }
        }
        return lonely;
    }

    /*@ private normal_behavior
      @   assignable residues[*];
      @   ensures store.inside && inverse.pairs[Grid.key(b, Witness.at(from))] == (flip == 0) ==> \result;
      @*/
    private boolean isSupported(Store store, int from, Grid inverse, int b, long slot) {
        if (slot < 0 || slot >= residues.length || meets(store, from, inverse, b, residues[(int) slot])) {
            return true;
        }
        int u = Bits.wordOf(store.min(from));
        int last = Bits.wordOf(store.max(from));
        /*@ maintaining u <= 33554432;
          @ maintaining store.inside && inverse.pairs[Grid.key(b, Witness.at(from))] == (flip == 0) ==> u <= Bits.wordOf(Witness.at(from));
          @ loop_writes u;
          @ decreases last - u;
          @*/
        while (u <= last && !meets(store, from, inverse, b, u)) {
            u++;
        }
        if (u <= last) {
            residues[(int) slot] = u;
        }
        return u <= last;
    }

    /*@ private normal_behavior
      @   ensures store.inside && inverse.pairs[Grid.key(b, Witness.at(from))] == (flip == 0) && Bits.wordOf(Witness.at(from)) == u
      @       ==> \result;
      @ pure
      @*/
    private boolean meets(Store store, int from, Grid inverse, int b, int u) {
        long partners = partners(inverse, b, u);
        return partners != 0 && Bits.and(partners, store.word(from, u)) != 0;
    }

    /*@ private normal_behavior
      @   ensures \forall int b; ; Bits.wordOf(b) == w ==> (Bits.has(\result, b) <==> grid.pairs[Grid.key(a, b)] == (flip == 0));
      @ pure
      @*/
    private long partners(Grid grid, int a, int w) {
        return Bits.xor(grid.word(a, w), flip);
    }

    @Override
    public int[] scope() {
        return scope;
    }

    @Override
    public int wakesOn() {
        return ON_DOMAIN;
    }

    @Override
    public boolean isIdempotent() {
        return true;
    }
}
