package vouch.domain;

/**
 * A domain stored as a search tree of its gaps: the longest intervals of {@code int} values that it lacks.
 * With k gaps, a lookup and a removal take O(log k), and the new tree shares all other nodes with the old.
 */
final class GapTree extends AbstractDomain {
    /*@ spec_public @*/ final GapNode gaps;

    //@ public invariant \forall int v; ; members[v] <==> !gaps.covered[v];

    //@ normal_behavior ensures members == source.members; pure
    GapTree(IntervalList source) {
        super(source);
        gaps = treeOf(source.complement());
    }

    /*@ private normal_behavior
      @   requires source.members[removed] && (\forall int v; ; source.members[v] && v != removed <==> !gaps.covered[v]);
      @   ensures members == Sets.without(source.members, removed);
      @ pure
      @*/
    private GapTree(Domain source, int removed, GapNode gaps) {
        super(source, removed);
        this.gaps = gaps;
    }

    //@ private normal_behavior ensures \forall int v; ; \result.covered[v] <==> list.members[v]; pure
    private static GapNode treeOf(IntervalList list) {
        GapNode leaf = new GapNode();
        GapNode tree = leaf;
        /*@ maintaining tree != null && \invariant_for(tree) && 0 <= i <= list.lows.length;
          @ maintaining \forall \bigint v; ; tree.covered[v] <==> list.members[v] && i > 0 && v <= list.highs[i - 1];
          @ loop_writes tree, i;
          @ decreases list.lows.length - i;
          @*/
        for (int i = 0; i < list.lows.length; i++) {
            tree = GapNode.join(tree, list.lows[i], list.highs[i], leaf);
        }
        return tree;
    }

    @Override
    public boolean contains(int value) {
        GapNode gap = gaps.find(value);
        return gap.height == 0 || value < gap.low;
    }

    @Override
    public long next(long value) {
        long from = Math.max(Math.min(value, Integer.MAX_VALUE) + 1, Integer.MIN_VALUE);
        GapNode gap = gaps.find(from);
        long member = gap.height == 0 || from < gap.low ? from : gap.high + 1;
        return member <= Integer.MAX_VALUE ? member : Long.MAX_VALUE;
    }

    @Override
    public long previous(long value) {
        long from = Math.min(Math.max(value, Integer.MIN_VALUE) - 1, Integer.MAX_VALUE);
        GapNode gap = gaps.find(from);
        long member = gap.height == 0 || from < gap.low ? from : gap.low - 1;
        return member >= Integer.MIN_VALUE ? member : Long.MIN_VALUE;
    }

    @Override
    public int endOfRun(int value) {
        GapNode gap = gaps.find(value + 1L);
        return gap.height == 0 ? Integer.MAX_VALUE : (int) Math.max(value, gap.low - 1);
    }

    /** The new gap reaches from one neighbouring member to the other, so it swallows up to two old gaps. */
    @Override
    public Domain remove(int value) {
        if (!contains(value)) {
            return this;
        }
        long before = Math.max(previous(value), Sets.FIRST - 1);
        long after = Math.min(next(value), Sets.END);
        return new GapTree(this, value, GapNode.join(gaps.below(before), before + 1, after - 1, gaps.above(after)));
    }

    @Override
    public Domain retain(int[] values, int count) {
        return new GapTree(IntervalAlgebra.retain(this, values, count));
    }

    @Override
    public Domain within(long low, long high) {
        return new GapTree(Walks.byIntervals(this, low, high));
    }
}
