package vouch.domain;

/** Walks over the members of any domain. They see its contract alone, so one proof serves all four representations. */
/*@ spec_public @*/ final class Walks {
    //@ private normal_behavior ensures true; pure
    private Walks() {
    }

    /** Asking for more than Java allows ends in the JVM's own OutOfMemoryError. The test tells the prover so. */
    /*@ behavior
      @   requires 0 <= length;
      @   ensures \fresh(\result) && \result.length == length;
      @   signals_only \nothing;
      @ pure
      @*/
    static int[] newArray(long length) {
        int[] array = new int[(int) Math.min(length, Integer.MAX_VALUE)];
        if (array.length != length) {
            throw new Error("a domain is too large for an array");
        }
        return array;
    }

    /*@ normal_behavior
      @   ensures \fresh(\result) && \result.length == Sets.count(domain.members);
      @   ensures \forall int i; 0 <= i && i < \result.length; Sets.FIRST <= \result[i] < Sets.END && domain.members[\result[i]];
      @   ensures \forall int v; domain.members[v]; (\exists int i; 0 <= i && i < \result.length; \result[i] == v);
      @   ensures \forall int i, j; 0 <= i && i < j && j < \result.length; \result[i] < \result[j];
      @ pure
      @*/
    static int[] values(Domain domain) {
        //@ ghost intset s = domain.members;
        int[] values = newArray(domain.size());
        long value = Math.min(domain.first(), Sets.END);
        //@ assert Sets.countBetween(s, Sets.FIRST, value);
        /*@ maintaining Sets.FIRST <= value <= Sets.END && (value < Sets.END ==> s[value]);
          @ maintaining 0 <= k <= values.length && k == Sets.rank(s, value);
          @ maintaining \forall int i; 0 <= i && i < k; Sets.FIRST <= values[i] < value && s[values[i]];
          @ maintaining \forall int v; s[v] && v < value; 0 <= Sets.rank(s, v) < k && values[Sets.rank(s, v)] == v;
          @ maintaining \forall int i, j; 0 <= i && i < j && j < k; values[i] < values[j];
          @ loop_writes k, value, values[*];
          @ decreases Sets.END - value;
          @*/
        for (int k = 0; value < Sets.END; k++) {
            long next = Math.min(domain.next(value), Sets.END);
            //@ assert Sets.countStep(s, value, next);
            values[k] = (int) value;
            value = next;
        }
        return values;
    }

    //@ normal_behavior ensures \result <==> (\forall int v; ; part.members[v] ==> whole.members[v]); pure
    static boolean isSubset(Domain part, Domain whole) {
        long value = part.first();
        /*@ maintaining value == Long.MAX_VALUE || Sets.FIRST <= value < Sets.END && part.members[value];
          @ maintaining \forall int v; part.members[v] && v < value; whole.members[v];
          @ loop_writes value;
          @ decreases Long.MAX_VALUE - (\bigint) value;
          @*/
        while (value != Long.MAX_VALUE && whole.contains((int) value)) {
            value = part.next(whole.endOfRun((int) value));
        }
        return value == Long.MAX_VALUE;
    }

    //@ normal_behavior ensures \result <==> (\exists int v; domain.members[v]; predicate.accepted[v]); pure
    static boolean anyMatch(Domain domain, ValuePredicate predicate) {
        long value = domain.first();
        /*@ maintaining value == Long.MAX_VALUE || Sets.FIRST <= value < Sets.END && domain.members[value];
          @ maintaining \forall int v; domain.members[v] && v < value; !predicate.accepted[v];
          @ loop_writes value;
          @ decreases Long.MAX_VALUE - (\bigint) value;
          @*/
        while (value != Long.MAX_VALUE && !predicate.test((int) value)) {
            value = domain.next(value);
        }
        return value != Long.MAX_VALUE;
    }

    /** The members in {@code from..to}, found interval by interval. */
    /*@ normal_behavior
      @   ensures \forall int v; ; \result.members[v] <==> domain.members[v] && from <= v && v <= to;
      @   ensures Sets.onlyInts(domain.members);
      @ pure
      @*/
    static IntervalList byIntervals(Domain domain, long from, long to) {
        Chain chain = new Chain();
        long last = Math.min(to, Integer.MAX_VALUE);
        long low = domain.next(Math.max(from, Sets.FIRST) - 1);
        /*@ maintaining low == Long.MAX_VALUE || Sets.FIRST <= low < Sets.END && from <= low && domain.members[low];
          @ maintaining chain != null && \invariant_for(chain) && chain.low <= low;
          @ maintaining \forall int v; ; chain.covered[v] <==> domain.members[v] && from <= v && v <= to && v < low;
          @ loop_writes chain, low;
          @ decreases Long.MAX_VALUE - (\bigint) low;
          @*/
        while (low <= last) {
            int high = domain.endOfRun((int) low);
            chain = chain.append(low, Math.min(high, last));
            low = domain.next(high);
        }
        return new IntervalList(chain);
    }

    /** The members in {@code from..to}, found by trying each value there and no other. */
    /*@ normal_behavior
      @   requires Sets.FIRST <= from && to < Sets.END;
      @   ensures \forall int v; ; \result.members[v] <==> domain.members[v] && from <= v && v <= to;
      @ pure
      @*/
    static IntervalList byValues(Domain domain, long from, long to) {
        Chain chain = new Chain();
        /*@ maintaining chain != null && \invariant_for(chain) && chain.low <= value && from <= value;
          @ maintaining \forall int v; ; chain.covered[v] <==> domain.members[v] && from <= v && v <= to && v < value;
          @ loop_writes chain, value;
          @ decreases to - (\bigint) value;
          @*/
        for (long value = from; value <= to; value++) {
            if (domain.contains((int) value)) {
                chain = chain.append(value, value);
            }
        }
        return new IntervalList(chain);
    }

    /** Mixes the bounds of all intervals, so that it does not depend on the representation. */
    //@ public normal_behavior ensures true; pure helper
    public static int hash(Domain domain) {
        long hash = 0;
        long low = domain.first();
        /*@ maintaining (low == Long.MAX_VALUE || Sets.FIRST <= low < Sets.END) && Sets.FIRST <= hash < Sets.END;
          @ loop_writes hash, low;
          @ decreases Long.MAX_VALUE - (\bigint) low;
          @*/
        while (low != Long.MAX_VALUE) {
            int high = domain.endOfRun((int) low);
            hash = ((hash * 8191 + low) * 8191 + high + 1) % 2147483629;
            low = domain.next(high);
        }
        return (int) hash;
    }

    //@ normal_behavior ensures true; pure
    static String text(Domain domain) {
        StringBuilder text = new StringBuilder();
        String separator = "";
        long low = domain.first();
        /*@ maintaining (low == Long.MAX_VALUE || Sets.FIRST <= low < Sets.END) && separator != null && \invariant_for(text);
          @ loop_writes separator, low, text._value, text.charArray;
          @ decreases Long.MAX_VALUE - (\bigint) low;
          @*/
        while (low != Long.MAX_VALUE) {
            int high = domain.endOfRun((int) low);
            text.append(separator).append(low);
            if (low < high) {
                text.append("..").append(high);
            }
            separator = ", ";
            low = domain.next(high);
        }
        return "{" + text.toString() + "}";
    }
}
