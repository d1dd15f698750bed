package vouch.domain;

/** A domain stored as ascending intervals that neither touch nor overlap. */
public final class IntervalList implements Domain {
    private final int[] lows;
    private final int[] highs;
    private final long size;

    private IntervalList(int[] lows, int[] highs, int count) {
        this.lows = java.util.Arrays.copyOf(lows, count);
        this.highs = java.util.Arrays.copyOf(highs, count);
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += (long) highs[i] - lows[i] + 1;
        }
        size = sum;
    }

    //@ public normal_behavior ensures \forall int v; ; !\result.members[v]; pure
    public static IntervalList empty() {
        return range(1, 0);
    }

    //@ public normal_behavior ensures \forall int v; ; \result.members[v] <==> v == value; pure
    public static IntervalList singleton(int value) {
        return range(value, value);
    }

    //@ public normal_behavior ensures \forall int v; ; \result.members[v] <==> v == 0 || v == 1; pure
    public static IntervalList bool() {
        return range(0, 1);
    }

    //@ public normal_behavior ensures \forall int v; ; \result.members[v] <==> low <= v && v <= high; pure
    public static IntervalList range(int low, int high) {
        return new IntervalList(new int[] {low}, new int[] {high}, low <= high ? 1 : 0);
    }

    /*@ public normal_behavior
      @   ensures \forall int v; \result.members[v]; (\exists int i; 0 <= i && i < values.length; values[i] == v);
      @   ensures \forall int i; 0 <= i && i < values.length; \result.members[values[i]];
      @ pure
      @*/
    public static IntervalList of(int... values) {
        int[] sorted = values.clone();
        java.util.Arrays.sort(sorted);
        int[] lows = new int[sorted.length];
        int[] highs = new int[sorted.length];
        int count = 0;
        for (int value : sorted) {
            if (count == 0 || value > highs[count - 1] + 1L) {
                lows[count++] = value;
            }
            highs[count - 1] = value;
        }
        return new IntervalList(lows, highs, count);
    }

    //@ public normal_behavior ensures \forall int v; ; \result.members[v] <==> members[v] || other.members[v]; pure
    public IntervalList union(IntervalList other) {
        int[] newLows = new int[lows.length + other.lows.length];
        int[] newHighs = new int[newLows.length];
        int count = 0;
        int i = 0;
        int j = 0;
        while (i + j < newLows.length) {
            boolean mine = j == other.lows.length || (i < lows.length && lows[i] <= other.lows[j]);
            int low = mine ? lows[i] : other.lows[j];
            int high = mine ? highs[i++] : other.highs[j++];
            if (count == 0 || low > newHighs[count - 1] + 1L) {
                newLows[count] = low;
                newHighs[count++] = high;
            }
            newHighs[count - 1] = Math.max(high, newHighs[count - 1]);
        }
        return new IntervalList(newLows, newHighs, count);
    }

    public IntervalList intersection(IntervalList other) {
        return complement().union(other.complement()).complement();
    }

    public IntervalList difference(IntervalList other) {
        return complement().union(other).complement();
    }

    public IntervalList complement() {
        int[] newLows = new int[lows.length + 1];
        int[] newHighs = new int[newLows.length];
        int count = 0;
        for (int i = 0; i <= lows.length; i++) {
            long low = i == 0 ? Integer.MIN_VALUE : highs[i - 1] + 1L;
            long high = i == lows.length ? Integer.MAX_VALUE : lows[i] - 1L;
            if (low <= high) {
                newLows[count] = (int) low;
                newHighs[count++] = (int) high;
            }
        }
        return new IntervalList(newLows, newHighs, count);
    }

    public int intervalCount() {
        return lows.length;
    }

    public int low(int index) {
        return lows[index];
    }

    public int high(int index) {
        return highs[index];
    }

    private int find(long value) {
        int from = 0;
        int to = lows.length;
        while (from < to) {
            int middle = from + (to - from) / 2;
            if (highs[middle] < value) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return from;
    }

    @Override
    public boolean contains(int value) {
        int i = find(value);
        return i < lows.length && lows[i] <= value;
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int min() {
        return lows[0];
    }

    @Override
    public int max() {
        return highs[highs.length - 1];
    }

    @Override
    public long next(long value) {
        int i = value >= Integer.MAX_VALUE ? lows.length : find(value + 1);
        return i == lows.length ? Long.MAX_VALUE : Math.max(lows[i], value + 1);
    }

    @Override
    public long previous(long value) {
        int i = find(value);
        return i < lows.length && lows[i] < value ? value - 1 : i == 0 ? Long.MIN_VALUE : highs[i - 1];
    }

    @Override
    public int[] values() {
        int[] values = new int[Math.toIntExact(size)];
        int count = 0;
        for (int i = 0; i < lows.length; i++) {
            for (long v = lows[i]; v <= highs[i]; v++) {
                values[count++] = (int) v;
            }
        }
        return values;
    }

    @Override
    public IntervalList remove(int value) {
        return difference(singleton(value));
    }

    @Override
    public IntervalList retain(int[] values, int count) {
        return intersection(of(java.util.Arrays.copyOf(values, count)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntervalList that
            && java.util.Arrays.equals(lows, that.lows) && java.util.Arrays.equals(highs, that.highs);
    }

    @Override
    public int hashCode() {
        return 31 * java.util.Arrays.hashCode(lows) + java.util.Arrays.hashCode(highs);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("{");
        for (int i = 0; i < lows.length; i++) {
            text.append(i == 0 ? "" : ", ").append(lows[i]).append(lows[i] == highs[i] ? "" : ".." + highs[i]);
        }
        return text.append('}').toString();
    }
}
