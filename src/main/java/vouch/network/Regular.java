package vouch.network;

/**
 * An automaton, which may be non-deterministic, accepts the list. Its states are 0 to {@code accepting.length - 1}. Transition t leads
 * from state {@code from[t]} to {@code to[t]} on reading {@code symbol[t]}. All entries are defined.
 */
public final class Regular implements Constraint {
    public final Expression[] list;
    public final int start;
    public final boolean[] accepting;
    public final int[] from;
    public final int[] symbol;
    public final int[] to;

    /** The {@link Series} of the values of the list. */
    //@ public ghost \bigint word;

    /** The {@link Series} of the states that transitions leave. */
    //@ public ghost \bigint sources;

    /** The {@link Series} of the symbols that they read. */
    //@ public ghost \bigint labels;

    /** The {@link Series} of the states that they enter. */
    //@ public ghost \bigint targets;

    /** Reading the first k symbols of the word can lead to state q. */
    /*@ public normal_behavior
      @   ensures k <= 0 ==> (\result <==> q == start);
      @   ensures k > 0 ==> (\result <==> (\exists int t; 0 <= t && t < transitions;
      @       Series.item(targets, t) == q && Series.item(labels, t) == Series.item(word, k - 1)
      @       && reaches(word, sources, labels, targets, transitions, start, k - 1, Series.item(sources, t))));
      @ public model static pure helper heap_free boolean reaches(\bigint word, \bigint sources, \bigint labels, \bigint targets,
      @     int transitions, int start, int k, \bigint q);
      @*/

    /*@ public invariant \forall int i; 0 <= i && i < list.length; list[i] != null;
      @ public invariant from.length == symbol.length && from.length == to.length && 0 <= start < accepting.length;
      @ public invariant \forall int t; 0 <= t && t < from.length; 0 <= from[t] < accepting.length && 0 <= to[t] < accepting.length;
      @ public invariant \forall int i; 0 <= i && i < list.length; Series.item(word, i) == list[i].value;
      @ public invariant \forall int i; 0 <= i && i < from.length; Series.item(sources, i) == from[i];
      @ public invariant \forall int i; 0 <= i && i < symbol.length; Series.item(labels, i) == symbol[i];
      @ public invariant \forall int i; 0 <= i && i < to.length; Series.item(targets, i) == to[i];
      @ public invariant holds <==> Operands.defined(list) && (\exists int q; 0 <= q && q < accepting.length;
      @     accepting[q] && reaches(word, sources, labels, targets, from.length, start, list.length, q));
      @*/

    /*@ public normal_behavior
      @   requires \forall int i; 0 <= i && i < list.length; list[i] != null;
      @   requires from.length == symbol.length && from.length == to.length && 0 <= start < accepting.length;
      @   requires \forall int t; 0 <= t && t < from.length; 0 <= from[t] < accepting.length && 0 <= to[t] < accepting.length;
      @   ensures this.list == list && this.start == start && this.accepting == accepting;
      @   ensures this.from == from && this.symbol == symbol && this.to == to;
      @ pure
      @*/
    public Regular(Expression[] list, int start, boolean[] accepting, int[] from, int[] symbol, int[] to) {
        this.list = list;
        this.start = start;
        this.accepting = accepting;
        this.from = from;
        this.symbol = symbol;
        this.to = to;
        //@ set word = Series.ofValues(list);
        //@ set sources = Series.ofInts(from);
        //@ set labels = Series.ofInts(symbol);
        //@ set targets = Series.ofInts(to);
        /*@ set holds = Operands.defined(list) && (\exists int q; 0 <= q && q < accepting.length;
          @     accepting[q] && reaches(word, sources, labels, targets, from.length, start, list.length, q));
          @*/
    }

    @Override
    public int[] scope() {
        return Scopes.of(list);
    }

    @Override
    public int check(Assignment values) {
        int[] states = initial();
        /*@ maintaining 0 <= k <= list.length;
          @ maintaining states != null && states.length == accepting.length;
          @ maintaining \forall int q; 0 <= q && q < accepting.length; Verdict.tells(states[q], values.agrees && Operands.defined(list),
          @     reaches(word, sources, labels, targets, from.length, start, k, q));
          @ loop_writes k, states;
          @ decreases list.length - k;
          @*/
        for (int k = 0; k < list.length; k++) {
            states = step(states, k, values);
        }
        return Verdict.and(Operands.checkDefined(list, values), accepts(states, values));
    }

    /** For each state, a verdict on whether it is reached. */
    /*@ private normal_behavior
      @   ensures \result.length == accepting.length;
      @   ensures \forall int q; 0 <= q && q < accepting.length; \result[q] == (q == start ? HOLDS : FAILS);
      @ pure
      @*/
    private int[] initial() {
        int[] states = new int[accepting.length];
        states[start] = HOLDS;
        return states;
    }

    /*@ private normal_behavior
      @   requires 0 <= k < list.length && states.length == accepting.length;
      @   requires \forall int q; 0 <= q && q < accepting.length; Verdict.tells(states[q], values.agrees && Operands.defined(list),
      @       reaches(word, sources, labels, targets, from.length, start, k, q));
      @   ensures \result.length == accepting.length;
      @   ensures \forall int q; 0 <= q && q < accepting.length; Verdict.tells(\result[q], values.agrees && Operands.defined(list),
      @       reaches(word, sources, labels, targets, from.length, start, k + 1, q));
      @ pure
      @*/
    private int[] step(int[] states, int k, Assignment values) {
        long read = list[k].evaluate(values);
        int[] after = new int[accepting.length];
        /*@ maintaining 0 <= t <= from.length;
          @ maintaining \forall int q; 0 <= q && q < after.length; Verdict.tells(after[q], values.agrees && Operands.defined(list),
          @     (\exists int u; 0 <= u && u < t; Series.item(targets, u) == q && Series.item(labels, u) == Series.item(word, k)
          @     && reaches(word, sources, labels, targets, from.length, start, k, Series.item(sources, u))));
          @ loop_writes t, after[*];
          @ decreases from.length - t;
          @*/
        for (int t = 0; t < from.length; t++) {
            int fits = read > Expression.UNDEFINED ? Verdict.of(read == symbol[t]) : UNDECIDED;
            after[to[t]] = Verdict.or(after[to[t]], Verdict.and(states[from[t]], fits));
        }
        return after;
    }

    /*@ private normal_behavior
      @   requires states.length == accepting.length;
      @   requires \forall int q; 0 <= q && q < accepting.length; Verdict.tells(states[q], values.agrees && Operands.defined(list),
      @       reaches(word, sources, labels, targets, from.length, start, list.length, q));
      @   ensures Verdict.tells(\result, values.agrees && Operands.defined(list), (\exists int q; 0 <= q && q < accepting.length;
      @       accepting[q] && reaches(word, sources, labels, targets, from.length, start, list.length, q)));
      @ pure
      @*/
    private int accepts(int[] states, Assignment values) {
        int verdict = FAILS;
        /*@ maintaining 0 <= k <= states.length;
          @ maintaining Verdict.tells(verdict, values.agrees && Operands.defined(list),
          @     (\exists int q; 0 <= q && q < k;
          @     accepting[q] && reaches(word, sources, labels, targets, from.length, start, list.length, q)));
          @ loop_writes k, verdict;
          @ decreases states.length - k;
          @*/
        for (int k = 0; k < states.length && verdict != HOLDS; k++) {
            verdict = Verdict.or(verdict, accepting[k] ? states[k] : FAILS);
        }
        return verdict;
    }
}
