package vouch.domain;

/**
 * An immutable AVL tree of intervals that neither touch nor overlap. A leaf has height 0, holds no interval and is its own child.
 * Each recursive call goes down one level. The order of the tree is proved; its balance is only tested.
 */
final class GapNode implements Covering {
    /** No AVL tree of {@code int} intervals is this high. The cap spares the proof an argument about overflow. */
    public static final int MAX_HEIGHT = 64;

    public final GapNode left;
    public final long low;
    public final long high;
    public final GapNode right;
    public final int height;

    /*@ // Whether low..high is an interval of ints that lies between two sets and touches neither.
      @ public normal_behavior
      @   ensures \result <==> Sets.FIRST <= low <= high < Sets.END
      @       && (\forall int v; below[v]; Sets.FIRST <= v < low - 1) && (\forall int v; above[v]; high + 1 < v < Sets.END);
      @ public model static pure helper heap_free boolean parts(intset below, long low, long high, intset above);
      @
      @ public invariant 0 <= height <= MAX_HEIGHT;
      @ public invariant height == 0 ==> (\forall \bigint v; ; !covered[v]);
      @ public invariant height > 0 ==> covered[low] && covered[high] && parts(left.covered, low, high, right.covered);
      @ public invariant height > 0 ==> (\forall \bigint v; ; covered[v] <==> left.covered[v] || low <= v <= high || right.covered[v]);
      @*/

    //@ normal_behavior ensures height == 0; pure
    GapNode() {
        left = this;
        low = 0;
        high = 0;
        right = this;
        height = 0;
        //@ set covered = intset.intset();
    }

    /*@ private normal_behavior
      @   requires parts(left.covered, low, high, right.covered) && \invariant_for(left) && \invariant_for(right);
      @   ensures \forall \bigint v; ; covered[v] <==> left.covered[v] || low <= v <= high || right.covered[v];
      @   ensures height > 0 && \invariant_for(this);
      @ pure helper
      @*/
    private GapNode(GapNode left, long low, long high, GapNode right) {
        this.left = left;
        this.low = low;
        this.high = high;
        this.right = right;
        height = Math.min(Math.max(left.height, right.height), MAX_HEIGHT - 1) + 1;
        //@ set covered = Sets.join(left.covered, low, high, right.covered);
    }

    /*@ private normal_behavior
      @   requires parts(left.covered, low, high, right.covered);
      @   ensures \forall \bigint v; ; \result.covered[v] <==> left.covered[v] || low <= v <= high || right.covered[v];
      @   ensures \result.height > 0;
      @ pure
      @*/
    private static GapNode node(GapNode left, long low, long high, GapNode right) {
        return new GapNode(left, low, high, right);
    }

    /** A balanced tree of the intervals of {@code left}, then {@code low..high}, then those of {@code right}. */
    /*@ normal_behavior
      @   requires parts(left.covered, low, high, right.covered);
      @   ensures \forall \bigint v; ; \result.covered[v] <==> left.covered[v] || low <= v <= high || right.covered[v];
      @ pure
      @*/
    static GapNode join(GapNode left, long low, long high, GapNode right) {
        if (left.height > right.height + 1) {
            return joinRight(left, low, high, right);
        }
        return right.height > left.height + 1 ? joinLeft(left, low, high, right) : node(left, low, high, right);
    }

    /*@ private normal_behavior
      @   requires parts(left.covered, low, high, right.covered) && left.height > 0;
      @   ensures \forall \bigint v; ; \result.covered[v] <==> left.covered[v] || low <= v <= high || right.covered[v];
      @ pure
      @*/
    private static GapNode joinRight(GapNode left, long low, long high, GapNode right) {
        return balance(left.left(), left.low, left.high, join(left.right(), low, high, right));
    }

    /*@ private normal_behavior
      @   requires parts(left.covered, low, high, right.covered) && right.height > 0;
      @   ensures \forall \bigint v; ; \result.covered[v] <==> left.covered[v] || low <= v <= high || right.covered[v];
      @ pure
      @*/
    private static GapNode joinLeft(GapNode left, long low, long high, GapNode right) {
        return balance(join(left, low, high, right.left()), right.low, right.high, right.right());
    }

    /** Joins two trees whose heights differ by at most two. */
    /*@ private normal_behavior
      @   requires parts(left.covered, low, high, right.covered);
      @   ensures \forall \bigint v; ; \result.covered[v] <==> left.covered[v] || low <= v <= high || right.covered[v];
      @ pure
      @*/
    private static GapNode balance(GapNode left, long low, long high, GapNode right) {
        if (left.height > right.height + 1) {
            return rotateRight(left.leaningLeft(), low, high, right);
        }
        if (right.height > left.height + 1) {
            return rotateLeft(left, low, high, right.leaningRight());
        }
        return node(left, low, high, right);
    }

    /** The first half of a double rotation, where one is needed. */
    //@ private normal_behavior requires height > 0; ensures \result.height > 0 && Sets.same(\result.covered, covered); pure
    private GapNode leaningLeft() {
        return left.height < right.height ? rotateLeft(left, low, high, right) : this;
    }

    //@ private normal_behavior requires height > 0; ensures \result.height > 0 && Sets.same(\result.covered, covered); pure
    private GapNode leaningRight() {
        return left.height > right.height ? rotateRight(left, low, high, right) : this;
    }

    /*@ private normal_behavior
      @   requires parts(left.covered, low, high, right.covered) && left.height > 0;
      @   ensures \forall \bigint v; ; \result.covered[v] <==> left.covered[v] || low <= v <= high || right.covered[v];
      @   ensures \result.height > 0;
      @ pure
      @*/
    private static GapNode rotateRight(GapNode left, long low, long high, GapNode right) {
        return node(left.left(), left.low, left.high, node(left.right(), low, high, right));
    }

    /*@ private normal_behavior
      @   requires parts(left.covered, low, high, right.covered) && right.height > 0;
      @   ensures \forall \bigint v; ; \result.covered[v] <==> left.covered[v] || low <= v <= high || right.covered[v];
      @   ensures \result.height > 0;
      @ pure
      @*/
    private static GapNode rotateLeft(GapNode left, long low, long high, GapNode right) {
        return node(node(left, low, high, right.left()), right.low, right.high, right.right());
    }

    /** Unlike the field, a result comes with its invariants. */
    //@ private normal_behavior ensures \result == left; pure
    private GapNode left() {
        return left;
    }

    //@ private normal_behavior ensures \result == right; pure
    private GapNode right() {
        return right;
    }

    /** The intervals below {@code value}, which lies in none. */
    //@ normal_behavior requires !covered[value]; ensures \forall \bigint v; ; \result.covered[v] <==> covered[v] && v < value; pure
    GapNode below(long value) {
        if (height == 0) {
            return this;
        }
        return value < low ? left.below(value) : join(left, low, high, right.below(value));
    }

    /** The intervals above {@code value}, which lies in none. */
    //@ normal_behavior requires !covered[value]; ensures \forall \bigint v; ; \result.covered[v] <==> covered[v] && v > value; pure
    GapNode above(long value) {
        if (height == 0) {
            return this;
        }
        return value > high ? right.above(value) : join(left.above(value), low, high, right);
    }

    /** The node of the first interval that ends at or above {@code value}, or a leaf if there is none. */
    /*@ normal_behavior
      @   ensures \forall int v; covered[v] && value <= v; \result.height > 0 && \result.low <= v;
      @   ensures \result.height > 0 ==> value <= \result.high && !covered[\result.low - 1] && !covered[\result.high + 1];
      @   ensures \result.height > 0 ==> covered[\result.low] && covered[\result.high];
      @   ensures \result.height > 0 ==> (\forall int v; \result.low <= v && v <= \result.high; covered[v]);
      @ pure
      @*/
    GapNode find(long value) {
        if (height == 0) {
            return this;
        }
        if (value > high) {
            return right.find(value);
        }
        GapNode earlier = value < low ? left.find(value) : this;
        return earlier.height > 0 ? earlier : this;
    }
}
