package vouch.domain;

/** What the four representations share: they know their size, and two with the same members are equal. */
abstract class AbstractDomain implements Domain {
    /*@ spec_public @*/ private final long size;

    //@ public invariant size == Sets.count(members) && Sets.onlyInts(members);

    /** The contract of Object ties toString to a model string unless this is false. */
    //@ public represents toStringDefined = false;

    //@ normal_behavior ensures members == chain.covered; pure
    AbstractDomain(Chain chain) {
        size = chain.size;
        //@ set members = chain.covered;
    }

    //@ normal_behavior ensures members == source.members; pure
    AbstractDomain(Domain source) {
        size = source.size();
        //@ set members = source.members;
    }

    //@ normal_behavior requires source.members[removed]; ensures members == Sets.without(source.members, removed); pure
    AbstractDomain(Domain source, int removed) {
        size = source.size() - 1;
        //@ set members = Sets.without(source.members, removed);
        //@ assert Sets.countAdded(members, source.members, removed, removed);
    }

    @Override
    public final long size() {
        //@ assert Sets.countBetween(members, Sets.FIRST, Sets.END);
        return size;
    }

    /*@ also public normal_behavior
      @   ensures \result <==> other instanceof Domain && (\forall int v; ; members[v] <==> ((Domain) other).members[v]);
      @ pure
      @*/
    @Override
    public final boolean equals(/*@ nullable @*/ @Nullable Object other) {
        return other instanceof Domain && isSubsetOf((Domain) other) && ((Domain) other).isSubsetOf(this);
    }

    //@ public represents theHashCode = Walks.hash(this);

    @Override
    public final int hashCode() {
        return Walks.hash(this);
    }

    /** The intervals in braces, as in <code>{0..3, 5}</code>. */
    //@ also public normal_behavior ensures true; pure
    @Override
    public final String toString() {
        return Walks.text(this);
    }
}
