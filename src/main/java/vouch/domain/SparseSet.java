package vouch.domain;

/**
 * A domain stored as its members in any order, and a map from each value between the bounds to its place among them.
 * A lookup takes O(1). A removal moves the last member into the freed place, in a copy of both arrays.
 */
final class SparseSet extends AbstractDomain {
    /** The place of a value that is no member. */
    public static final int ABSENT = -1;

    /*@ spec_public @*/ private final int offset;
    /*@ spec_public @*/ private final int[] dom;
    /*@ spec_public @*/ private final int[] map;

    /*@ public normal_behavior
      @   ensures \result <==> offset + map.length <= Sets.END
      @       && (\forall int i; 0 <= i && i < dom.length; offset <= dom[i] < offset + map.length)
      @       && (\forall int k; 0 <= k && k < map.length; ABSENT <= map[k] < dom.length)
      @       && (\forall int i, k; 0 <= i && i < dom.length && 0 <= k && k < map.length; dom[i] == offset + k <==> map[k] == i);
      @ public model static pure helper boolean inverse(int[] dom, int[] map, int offset);
      @
      @ public invariant dom != null && map != null && inverse(dom, map, offset);
      @ public invariant \forall int v; ; members[v] <==> 0 <= v - offset < map.length && map[v - offset] != ABSENT;
      @*/

    //@ normal_behavior ensures members == source.members; pure
    SparseSet(Domain source) {
        super(source);
        dom = source.values();
        offset = dom.length == 0 ? 0 : dom[0];
        map = placesOf(dom, offset, dom.length == 0 ? 0 : dom[dom.length - 1] + 1L - offset);
    }

    /*@ private normal_behavior
      @   requires source.members[removed] && inverse(dom, map, offset);
      @   requires \forall int v; ; source.members[v] && v != removed <==> 0 <= v - offset < map.length && map[v - offset] != ABSENT;
      @   ensures members == Sets.without(source.members, removed);
      @ pure
      @*/
    private SparseSet(Domain source, int removed, int[] dom, int[] map, int offset) {
        super(source, removed);
        this.offset = offset;
        this.dom = dom;
        this.map = map;
    }

    /*@ private normal_behavior
      @   requires 0 <= span && (\forall int i; 0 <= i && i < values.length; offset <= values[i] < offset + span);
      @   requires \forall int i, j; 0 <= i && i < j && j < values.length; values[i] < values[j];
      @   ensures \fresh(\result) && \result.length == span && (\forall int k; 0 <= k && k < span; ABSENT <= \result[k] < values.length);
      @   ensures \forall int k; 0 <= k && k < span && \result[k] != ABSENT; values[\result[k]] == offset + k;
      @   ensures \forall int i, k; 0 <= i && i < values.length && 0 <= k && k < span; values[i] == offset + k <==> \result[k] == i;
      @ pure
      @*/
    private static int[] placesOf(int[] values, int offset, long span) {
        int[] places = Walks.newArray(span);
        int next = 0;
        /*@ maintaining 0 <= slot <= span && 0 <= next <= values.length;
          @ maintaining \forall int i; 0 <= i && i < values.length; i < next <==> values[i] < offset + slot;
          @ maintaining \forall int k; 0 <= k && k < slot; ABSENT <= places[k] < next;
          @ maintaining \forall int i, k; 0 <= i && i < values.length && 0 <= k && k < slot; values[i] == offset + k <==> places[k] == i;
          @ loop_writes slot, next, places[*];
          @ decreases span - slot;
          @*/
        for (int slot = 0; slot < places.length; slot++) {
            if (next < values.length && values[next] == (long) offset + slot) {
                places[slot] = next;
                next++;
            } else {
                places[slot] = ABSENT;
            }
        }
        return places;
    }

    @Override
    public boolean contains(int value) {
        long slot = (long) value - offset;
        return 0 <= slot && slot < map.length && map[(int) slot] != ABSENT;
    }

    /** One past the greatest value that the map knows. */
    //@ private normal_behavior ensures \result == offset + map.length; pure
    private long end() {
        return (long) offset + map.length;
    }

    @Override
    public long next(long value) {
        long end = end();
        long candidate = Math.max(Math.min(value, end) + 1, offset);
        /*@ maintaining offset <= candidate && (value < candidate || end <= candidate);
          @ maintaining \forall int v; ; value < v && v < candidate ==> !members[v];
          @ loop_writes candidate;
          @ decreases end - candidate;
          @*/
        while (candidate < end && !contains((int) candidate)) {
            candidate++;
        }
        return candidate < end ? candidate : Long.MAX_VALUE;
    }

    @Override
    public long previous(long value) {
        long candidate = Math.min(Math.max(value, offset), end()) - 1;
        /*@ maintaining candidate < offset + map.length && (candidate < value || candidate < offset);
          @ maintaining \forall int v; ; candidate < v && v < value ==> !members[v];
          @ loop_writes candidate;
          @ decreases candidate - offset;
          @*/
        while (candidate >= offset && !contains((int) candidate)) {
            candidate--;
        }
        return candidate >= offset ? candidate : Long.MIN_VALUE;
    }

    @Override
    public Domain remove(int value) {
        if (!contains(value)) {
            return this;
        }
        int place = map[value - offset];
        int last = dom[dom.length - 1];
        int[] newDom = copyWith(dom, dom.length - 1, place, last);
        int[] newMap = copyWith(map, map.length, last - offset, place);
        newMap[value - offset] = ABSENT;
        return new SparseSet(this, value, newDom, newMap, offset);
    }

    /** The first {@code length} elements, with {@code element} at {@code index} if that is among them. */
    /*@ private normal_behavior
      @   requires 0 <= length <= array.length && 0 <= index;
      @   ensures \fresh(\result) && \result.length == length;
      @   ensures \forall int i; 0 <= i && i < length; \result[i] == (i == index ? element : array[i]);
      @ pure
      @*/
    private static int[] copyWith(int[] array, int length, int index, int element) {
        int[] copy = new int[length];
        /*@ maintaining 0 <= k <= length && (\forall int i; 0 <= i && i < k; copy[i] == array[i]);
          @ loop_writes k, copy[*];
          @ decreases length - k;
          @*/
        for (int k = 0; k < length; k++) {
            copy[k] = array[k];
        }
        if (index < length) {
            copy[index] = element;
        }
        return copy;
    }

    @Override
    public Domain retain(int[] values, int count) {
        return new SparseSet(IntervalAlgebra.retain(this, values, count));
    }

    @Override
    public Domain within(long low, long high) {
        return new SparseSet(Walks.byValues(this, Math.max(low, offset), Math.min(high, end() - 1)));
    }
}
