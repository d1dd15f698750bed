package vouch.domain;

/** The four ways to store a domain. */
public enum Representation {
    /** An {@link IntervalList}. Holds any domain. */
    INTERVALS,
    /** A bit for each value between the bounds. */
    BITSET,
    /** The members, and for each value between the bounds its place among them. */
    SPARSE,
    /** A search tree of the missing intervals. Holds any domain. */
    GAPS;

    /** The most values, members or not, that may lie from the minimum to the maximum: 2^27 in a bit vector, 2^24 in a sparse set. */
    //@ public normal_behavior ensures \result == (this == BITSET ? 134217728L : this == SPARSE ? 16777216L : 4294967296L); pure helper
    public long maxSpan() {
        if (this == BITSET) {
            return 134_217_728L;
        }
        return this == SPARSE ? 16_777_216L : 4_294_967_296L;
    }

    /** Whether the domain is narrow enough for {@link #convert}. Allocates nothing. */
    /*@ public normal_behavior
      @   ensures \result <==> (\forall int u, v; ; domain.members[u] && domain.members[v] ==> v - u < maxSpan());
      @ pure
      @*/
    public boolean fits(Domain domain) {
        return domain.isEmpty() || (long) domain.max() - domain.min() < maxSpan();
    }

    /** The same members, stored this way. Throws {@link IllegalArgumentException} unless the domain {@link #fits}. */
    /*@ public normal_behavior
      @   requires \forall int u, v; ; domain.members[u] && domain.members[v] ==> v - u < maxSpan();
      @   ensures \forall \bigint v; ; \result.members[v] <==> domain.members[v];
      @   ensures Sets.onlyInts(domain.members);
      @ pure
      @*/
    public Domain convert(Domain domain) {
        if (!fits(domain)) {
            throw new IllegalArgumentException("the domain spans more values than this representation holds");
        }
        IntervalList list = IntervalList.copyOf(domain);
        if (this == BITSET) {
            return new BitVector(list);
        }
        if (this == SPARSE) {
            return new SparseSet(list);
        }
        return this == GAPS ? new GapTree(list) : list;
    }
}
