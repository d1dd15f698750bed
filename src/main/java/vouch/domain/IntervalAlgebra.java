package vouch.domain;

/** The operations that make new interval lists. Each sweeps its operands from left to right and appends to a {@link Chain}. */
final class IntervalAlgebra {
    //@ private normal_behavior ensures true; pure
    private IntervalAlgebra() {
    }

    //@ normal_behavior ensures \forall int v; ; \result.members[v] <==> a.members[v] || b.members[v]; pure
    static IntervalList union(IntervalList a, IntervalList b) {
        Chain chain = new Chain();
        int i = 0;
        int j = 0;
        /*@ maintaining chain != null && \invariant_for(chain) && 0 <= i <= a.lows.length && 0 <= j <= b.lows.length;
          @ maintaining (i < a.lows.length ==> chain.low <= a.lows[i]) && (j < b.lows.length ==> chain.low <= b.lows[j]);
          @ maintaining \forall int v; chain.covered[v]; a.members[v] || b.members[v];
          @ maintaining \forall int v; a.members[v] && !chain.covered[v]; i < a.lows.length && a.lows[i] <= v;
          @ maintaining \forall int v; b.members[v] && !chain.covered[v]; j < b.lows.length && b.lows[j] <= v;
          @ loop_writes chain, i, j;
          @ decreases (long) a.lows.length - i + b.lows.length - j;
          @*/
        while (i < a.lows.length || j < b.lows.length) {
            if (j == b.lows.length || (i < a.lows.length && a.lows[i] < b.lows[j])) {
                //@ assert \forall int v; a.members[v] && a.highs[i] < v; i + 1 < a.lows.length && a.lows[i + 1] <= v;
                chain = chain.append(a.lows[i], a.highs[i]);
                i++;
            } else {
                //@ assert \forall int v; b.members[v] && b.highs[j] < v; j + 1 < b.lows.length && b.lows[j + 1] <= v;
                chain = chain.append(b.lows[j], b.highs[j]);
                j++;
            }
        }
        return new IntervalList(chain);
    }

    //@ normal_behavior ensures \forall int v; ; \result.members[v] <==> a.members[v] && b.members[v]; pure
    static IntervalList intersection(IntervalList a, IntervalList b) {
        Chain chain = new Chain();
        int i = 0;
        int j = 0;
        /*@ maintaining chain != null && \invariant_for(chain) && 0 <= i <= a.lows.length && 0 <= j <= b.lows.length;
          @ maintaining i < a.lows.length && j < b.lows.length ==> chain.low <= a.lows[i] || chain.low <= b.lows[j];
          @ maintaining \forall int v; chain.covered[v]; a.members[v] && b.members[v];
          @ maintaining \forall int v; a.members[v] && b.members[v] && !chain.covered[v];
          @     i < a.lows.length && j < b.lows.length && a.lows[i] <= v && b.lows[j] <= v;
          @ loop_writes chain, i, j;
          @ decreases (long) a.lows.length - i + b.lows.length - j;
          @*/
        while (i < a.lows.length && j < b.lows.length) {
            //@ assert \forall int v; a.members[v] && a.highs[i] < v; i + 1 < a.lows.length && a.lows[i + 1] <= v;
            //@ assert \forall int v; b.members[v] && b.highs[j] < v; j + 1 < b.lows.length && b.lows[j + 1] <= v;
            chain = chain.append(Math.max(a.lows[i], b.lows[j]), Math.min(a.highs[i], b.highs[j]));
            if (a.highs[i] < b.highs[j]) {
                i++;
            } else {
                j++;
            }
        }
        return new IntervalList(chain);
    }

    //@ normal_behavior ensures \forall int v; ; \result.members[v] <==> !list.members[v]; pure
    static IntervalList complement(IntervalList list) {
        Chain chain = new Chain();
        long from = Sets.FIRST;
        /*@ maintaining chain != null && \invariant_for(chain) && 0 <= i <= list.lows.length && chain.low <= from;
          @ maintaining from == (i == 0 ? Sets.FIRST : list.highs[i - 1] + 1);
          @ maintaining \forall int v; ; chain.covered[v] <==> !list.members[v] && v < from;
          @ loop_writes chain, from, i;
          @ decreases list.lows.length - i;
          @*/
        for (int i = 0; i < list.lows.length; i++) {
            chain = chain.append(from, list.lows[i] - 1L);
            from = list.highs[i] + 1L;
        }
        return new IntervalList(chain.append(from, Integer.MAX_VALUE));
    }

    //@ normal_behavior ensures \forall int v; ; \result.members[v] <==> list.members[v] && v != value; pure
    static IntervalList remove(IntervalList list, int value) {
        Chain chain = new Chain();
        /*@ maintaining chain != null && \invariant_for(chain) && 0 <= i <= list.lows.length;
          @ maintaining i < list.lows.length ==> chain.low <= list.lows[i];
          @ maintaining \forall int v; ; chain.covered[v] <==> list.members[v] && v != value && (i < list.lows.length ==> v < list.lows[i]);
          @ loop_writes chain, i;
          @ decreases list.lows.length - i;
          @*/
        for (int i = 0; i < list.lows.length; i++) {
            chain = chain.append(list.lows[i], Math.min(list.highs[i], value - 1L));
            chain = chain.append(Math.max(list.lows[i], value + 1L), list.highs[i]);
        }
        return new IntervalList(chain);
    }

    /** The members of any domain among the first {@code count} values. */
    /*@ normal_behavior
      @   requires 0 <= count <= values.length;
      @   ensures \forall int v; \result.members[v]; domain.members[v] && (\exists int i; 0 <= i && i < count; values[i] == v);
      @   ensures \forall int i; 0 <= i && i < count; Sets.FIRST <= values[i] < Sets.END;
      @   ensures \forall int i; 0 <= i && i < count; \result.members[values[i]] <==> domain.members[values[i]];
      @ pure
      @*/
    static IntervalList retain(Domain domain, int[] values, int count) {
        if (count < 0 || count > values.length) {
            throw new IllegalArgumentException("count must lie between 0 and the number of values");
        }
        return collect(domain, values, 0, count);
    }

    /** A merge sort whose merge is {@link #union}, and which stops splitting at a slice that ascends. Each call halves the slice. */
    /*@ private normal_behavior
      @   requires 0 <= from <= to <= values.length;
      @   ensures \forall int v; \result.members[v]; domain.members[v] && (\exists int i; from <= i && i < to; values[i] == v);
      @   ensures \forall int i; from <= i && i < to; Sets.FIRST <= values[i] < Sets.END;
      @   ensures \forall int i; from <= i && i < to; \result.members[values[i]] <==> domain.members[values[i]];
      @ pure
      @*/
    private static IntervalList collect(Domain domain, int[] values, int from, int to) {
        if (ascends(values, from, to)) {
            return collectAscending(domain, values, from, to);
        }
        int middle = from + (to - from) / 2;
        //@ assert from < middle < to;
        return union(collect(domain, values, from, middle), collect(domain, values, middle, to));
    }

    /*@ private normal_behavior
      @   requires 0 <= from <= to <= values.length;
      @   ensures \result <==> (\forall int i, j; from <= i && i < j && j < to; values[i] <= values[j]);
      @ pure
      @*/
    private static boolean ascends(int[] values, int from, int to) {
        int k = from;
        /*@ maintaining from <= k <= to && (\forall int i, j; from <= i && i < j && j < k; values[i] <= values[j]);
          @ loop_writes k;
          @ decreases to - k;
          @*/
        while (k < to && (k == from || values[k - 1] <= values[k])) {
            k++;
        }
        return k == to;
    }

    /*@ private normal_behavior
      @   requires 0 <= from <= to <= values.length && (\forall int i, j; from <= i && i < j && j < to; values[i] <= values[j]);
      @   ensures \forall int v; \result.members[v]; domain.members[v] && (\exists int i; from <= i && i < to; values[i] == v);
      @   ensures \forall int i; from <= i && i < to; Sets.FIRST <= values[i] < Sets.END;
      @   ensures \forall int i; from <= i && i < to; \result.members[values[i]] <==> domain.members[values[i]];
      @ pure
      @*/
    private static IntervalList collectAscending(Domain domain, int[] values, int from, int to) {
        Chain chain = new Chain();
        /*@ maintaining chain != null && \invariant_for(chain) && from <= k <= to;
          @ maintaining chain.low <= (k == from ? Sets.FIRST : values[k - 1]);
          @ maintaining \forall int v; chain.covered[v]; domain.members[v] && (\exists int i; from <= i && i < k; values[i] == v);
          @ maintaining \forall int i; from <= i && i < k; Sets.FIRST <= values[i] < Sets.END;
          @ maintaining \forall int i; from <= i && i < k && domain.members[values[i]]; chain.covered[values[i]];
          @ loop_writes chain, k;
          @ decreases to - k;
          @*/
        for (int k = from; k < to; k++) {
            int value = valueAt(values, k);
            if (domain.contains(value)) {
                chain = chain.append(value, value);
            }
        }
        return new IntervalList(chain);
    }

    /** The prover knows that a method's result lies in the range of {@code int}, but not that an array's element does. */
    //@ private normal_behavior requires 0 <= index < values.length; ensures \result == values[index]; pure
    private static int valueAt(int[] values, int index) {
        return values[index];
    }
}
