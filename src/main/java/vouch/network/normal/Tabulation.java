package vouch.network.normal;

import vouch.domain.Domain;
import vouch.domain.Nullable;
import vouch.network.Constraint;

/** Lists the tuples that a constraint allows: the paper's {@code expand}, filtered by the domains and without repeats. */
public final class Tabulation {
    public static final int MAX_ROWS = 1048576;
    public static final int MAX_CELLS = 33554432;
    public static final int MAX_ARITY = 1000;
    /** How many values, summed over the tuples tried and rejected, an expansion may waste. */
    public static final int MAX_WASTE = 60000000;

    //@ private normal_behavior pure
    private Tabulation() {
    }

    /** The constraint as a table on the given scope, or null if it is past a limit or cannot be decided on that scope. */
    /*@ public normal_behavior
      @   requires Extension.isScope(scope, domains.length) && (\forall int x; 0 <= x && x < domains.length; domains[x] != null);
      @   ensures \result != null ==> Extension.wellFormed(\result, domains.length) && \result.scope == scope && \fresh(\result.rows);
      @   ensures \result != null ==> (\result.witnessRow >= 0 <==> constraint.holds && Extension.inside(domains, scope, 0));
      @ pure
      @*/
    @Nullable
    public static /*@ nullable @*/ Extension expand(Constraint constraint, int[] scope, Domain[] domains, Clock clock) {
        clock.expanding(constraint);
        return scope.length > MAX_ARITY ? null : list(Region.whole(constraint, scope, domains), scope, domains.length, clock);
    }

    /*@ private normal_behavior
      @   requires Extension.isScope(scope, variables) && whole.columns == scope && 0 <= whole.hits <= 1;
      @   ensures \result != null ==> Extension.wellFormed(\result, variables) && \result.scope == scope && \fresh(\result.rows);
      @   ensures \result != null ==> (\result.witnessRow >= 0 <==> whole.hits == 1);
      @ pure
      @*/
    @Nullable
    private static /*@ nullable @*/ Extension list(Agenda whole, int[] scope, int variables, Clock clock) {
        int room = Math.min(MAX_ROWS, share(MAX_CELLS, scope.length));
        int patience = share(MAX_WASTE, scope.length);
        /*@ nullable @*/ Agenda open = whole;
        int[][] rows = new int[1][];
        int count = 0;
        //@ ghost int witnessRow = -1;
        /*@ maintaining rows != null && \fresh(rows) && \typeof(rows) == \type(int[][]);
          @ maintaining -1 <= witnessRow < count <= rows.length && rows.length > 0 && count <= room + 1 && 0 <= steps;
          @ maintaining open != null ==> open.columns == scope && open.hits >= 0;
          @ maintaining (open == null ? 0 : open.hits) + (witnessRow >= 0 ? 1 : 0) == whole.hits;
          @ maintaining \forall int r; 0 <= r && r < count;
          @     rows[r] != null && rows[r].length == scope.length && (Extension.isWitness(rows[r], scope) <==> r == witnessRow);
          @ loop_writes steps, open, patience, rows, rows[*], count, witnessRow;
          @ decreases steps;
          @*/
        for (long steps = Long.MAX_VALUE; steps > 0 && open != null && patience > 0 && count <= room; steps--) {
            clock.tick();
            /*@ nullable @*/ Agenda rest = open.next();
            patience -= open.waste();
            int /*@ nullable @*/ [] row = open.row();
            if (row != null) {
                //@ set witnessRow = open.takes ? count : witnessRow;
                rows = count < rows.length ? rows : Tuples.resize(rows, count, 2 * count);
                rows[count] = row;
                count++;
            }
            open = rest;
        }
        if (open != null || count > room) {
            return null;
        }
        Extension table = new Extension(scope, Tuples.resize(rows, count, count));
        //@ set table.witnessRow = witnessRow;
        return table;
    }

    //@ private normal_behavior requires total >= 0; ensures \result >= 0; pure helper heap_free
    private static int share(int total, int arity) {
        return arity > 0 ? total / arity : total;
    }
}
