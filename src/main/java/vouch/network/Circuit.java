package vouch.network;

/**
 * Node i leads to node {@code successors[i] - offset}. The nodes that do not lead to themselves, of which there are some, form one
 * cycle: each reaches each.
 */
public final class Circuit implements Constraint {
    public final Expression[] successors;
    public final int offset;

    /** The {@link Series} of the nodes that the nodes lead to. */
    //@ public ghost \bigint next;

    /** Where k steps from a node lead. */
    /*@ public normal_behavior
      @   ensures k <= 0 ==> \result == node;
      @   ensures k > 0 ==> \result == Series.item(next, walk(next, node, k - 1));
      @ public model static pure helper heap_free \bigint walk(\bigint next, int node, int k);
      @*/

    /** Within n steps, node a reaches every node that does not lead to itself. */
    /*@ public normal_behavior
      @   ensures \result <==> (\forall int b; 0 <= b && b < n && Series.item(next, b) != b;
      @       (\exists int k; 0 <= k && k < n; walk(next, a, k) == b));
      @ public model static pure helper heap_free boolean tours(\bigint next, int n, int a);
      @*/

    /*@ public normal_behavior
      @   ensures \forall int i; 0 <= i && i < successors.length; Series.item(\result, i) == successors[i].value - offset;
      @ public model static pure helper \bigint nextOf(Expression[] successors, int offset) {
      @     \bigint series = 0;
      @     maintaining 0 <= k <= successors.length;
      @     maintaining \forall int i; 0 <= i && i < k; Series.item(series, i) == successors[i].value - offset;
      @     loop_writes k, series;
      @     decreases successors.length - k;
      @     for (int k = 0; k < successors.length; k++) {
      @         series = Series.with(series, k, successors[k].value - offset);
      @     }
      @     return series;
      @ }
      @*/

    /*@ public invariant \forall int i; 0 <= i && i < successors.length; successors[i] != null;
      @ public invariant \forall int i; 0 <= i && i < successors.length; Series.item(next, i) == successors[i].value - offset;
      @ public invariant holds <==> Operands.defined(successors)
      @     && (\forall int i; 0 <= i && i < successors.length; 0 <= Series.item(next, i) < successors.length)
      @     && (\forall int i, j; 0 <= i && i < j && j < successors.length; successors[i].value != successors[j].value)
      @     && (\exists int i; 0 <= i && i < successors.length; Series.item(next, i) != i)
      @     && (\forall int a; 0 <= a && a < successors.length; Series.item(next, a) != a ==> tours(next, successors.length, a));
      @*/

    /*@ public normal_behavior
      @   requires \forall int i; 0 <= i && i < successors.length; successors[i] != null;
      @   ensures this.successors == successors && this.offset == offset;
      @ pure
      @*/
    public Circuit(Expression[] successors, int offset) {
        this.successors = successors;
        this.offset = offset;
        //@ set next = nextOf(successors, offset);
        /*@ set holds = Operands.defined(successors)
          @     && (\exists int i; 0 <= i && i < successors.length; Series.item(next, i) != i)
          @     && (\forall int i; 0 <= i && i < successors.length; 0 <= Series.item(next, i) < successors.length)
          @     && (\forall int i, j; 0 <= i && i < j && j < successors.length; successors[i].value != successors[j].value)
          @     && (\forall int a; 0 <= a && a < successors.length; Series.item(next, a) != a ==> tours(next, successors.length, a));
          @*/
    }

    @Override
    public int[] scope() {
        return Scopes.of(successors);
    }

    @Override
    public int check(Assignment values) {
        int permutes = Verdict.and(new AllDifferent(successors).check(values), inRange(values));
        if (permutes != HOLDS) {
            return permutes;
        }
        int[] leads = new int[successors.length];
        boolean known = true;
        /*@ maintaining 0 <= k <= leads.length;
          @ maintaining \forall int i; 0 <= i && i < leads.length; 0 <= leads[i] < leads.length;
          @ maintaining values.agrees && known ==> (\forall int i; 0 <= i && i < k; leads[i] == Series.item(next, i));
          @ loop_writes k, known, leads[*];
          @ decreases leads.length - k;
          @*/
        for (int k = 0; k < leads.length; k++) {
            long node = successors[k].evaluate(values);
            known = known && offset <= node && node < (long) offset + leads.length;
            leads[k] = known ? (int) (node - offset) : 0;
        }
        return known ? Verdict.of(isOneCycle(leads)) : UNDECIDED;
    }

    /*@ private normal_behavior
      @   ensures Verdict.tells(\result, values.agrees && Operands.defined(successors),
      @       (\forall int i; 0 <= i && i < successors.length; 0 <= Series.item(next, i) < successors.length));
      @ pure
      @*/
    private int inRange(Assignment values) {
        long end = (long) offset + successors.length;
        int verdict = HOLDS;
        /*@ maintaining 0 <= k <= successors.length;
          @ maintaining Verdict.tells(verdict, values.agrees && Operands.defined(successors),
          @     (\forall int i; 0 <= i && i < k; 0 <= Series.item(next, i) < successors.length));
          @ loop_writes k, verdict;
          @ decreases successors.length - k;
          @*/
        for (int k = 0; k < successors.length && verdict != FAILS; k++) {
            long node = successors[k].evaluate(values);
            verdict = Verdict.and(verdict, node == Expression.UNKNOWN ? UNDECIDED : Verdict.of(offset <= node && node < end));
        }
        return verdict;
    }

    /*@ private normal_behavior
      @   ensures \result <==> (\forall int i; 0 <= i && i < leads.length; leads[i] == Series.item(next, i));
      @ private model static pure helper boolean spells(int[] leads, \bigint next);
      @*/

    /*@ private normal_behavior
      @   requires \forall int i; 0 <= i && i < leads.length; 0 <= leads[i] < leads.length;
      @   ensures spells(leads, next) ==> (\result <==> (\exists int i; 0 <= i && i < leads.length; Series.item(next, i) != i)
      @       && (\forall int a; 0 <= a && a < leads.length; Series.item(next, a) != a ==> tours(next, leads.length, a)));
      @ pure helper
      @*/
    private boolean isOneCycle(int[] leads) {
        boolean some = false;
        boolean all = true;
        /*@ maintaining 0 <= k <= leads.length;
          @ maintaining spells(leads, next) ==> (some <==> (\exists int i; 0 <= i && i < k; Series.item(next, i) != i))
          @     && (all <==> (\forall int a; 0 <= a && a < k; Series.item(next, a) != a ==> tours(next, leads.length, a)));
          @ loop_writes k, some, all;
          @ decreases leads.length - k;
          @*/
        for (int k = 0; k < leads.length; k++) {
            if (leads[k] != k) {
                some = true;
                all = all && reachesAll(leads, k);
            }
        }
        return some && all;
    }

    /*@ private normal_behavior
      @   requires 0 <= a < leads.length;
      @   requires \forall int i; 0 <= i && i < leads.length; 0 <= leads[i] < leads.length;
      @   ensures spells(leads, next) ==> (\result <==> tours(next, leads.length, a));
      @ pure helper
      @*/
    private boolean reachesAll(int[] leads, int a) {
        return covers(visits(leads, a), leads);
    }

    /*@ private normal_behavior
      @   requires 0 <= a < leads.length;
      @   requires \forall int i; 0 <= i && i < leads.length; 0 <= leads[i] < leads.length;
      @   ensures \result.length == leads.length;
      @   ensures spells(leads, next) ==> (\forall int b; 0 <= b && b < leads.length;
      @       \result[b] <==> (\exists int k; 0 <= k && k < leads.length; walk(next, a, k) == b));
      @ pure helper
      @*/
    private boolean[] visits(int[] leads, int a) {
        boolean[] visited = new boolean[leads.length];
        int node = a;
        /*@ maintaining 0 <= steps <= leads.length;
          @ maintaining 0 <= node < leads.length && (spells(leads, next) ==> node == walk(next, a, steps));
          @ maintaining spells(leads, next) ==> (\forall int b; 0 <= b && b < leads.length;
          @     visited[b] <==> (\exists int k; 0 <= k && k < steps; walk(next, a, k) == b));
          @ loop_writes steps, node, visited[*];
          @ decreases leads.length - steps;
          @*/
        for (int steps = 0; steps < leads.length; steps++) {
            visited[node] = true;
            node = leads[node];
        }
        return visited;
    }

    /*@ private normal_behavior
      @   requires visited.length == leads.length;
      @   ensures \result <==> (\forall int b; 0 <= b && b < leads.length; leads[b] == b || visited[b]);
      @ pure
      @*/
    private static boolean covers(boolean[] visited, int[] leads) {
        boolean all = true;
        /*@ maintaining 0 <= k <= leads.length;
          @ maintaining all <==> (\forall int b; 0 <= b && b < k; leads[b] == b || visited[b]);
          @ loop_writes k, all;
          @ decreases leads.length - k;
          @*/
        for (int k = 0; k < leads.length && all; k++) {
            all = leads[k] == k || visited[k];
        }
        return all;
    }
}
