package vouch.engine.post;

import vouch.engine.term.Condition;
import vouch.engine.term.Conditions;
import vouch.engine.term.Connectives;
import vouch.engine.term.Terms;
import vouch.network.Binary;
import vouch.network.Expression;
import vouch.network.NoOverlap;
import vouch.network.Relation;
import vouch.network.Scopes;
//@ model import vouch.network.Operands;

/** NoOverlap as one disjunction for each pair of boxes. */
final class Boxes {
    private Boxes() {
    }

    //@ normal_behavior ensures c.holds ==> \result.holds; pure
    static Batch apart(NoOverlap c) {
        Batch batch = Batch.empty();
        /*@ maintaining 0 <= b <= c.origins.length && batch != null && \invariant_for(batch) && (c.holds ==> batch.holds);
          @ loop_writes b, batch;
          @ decreases c.origins.length - b;
          @*/
        for (int b = 0; b < c.origins.length; b++) {
            batch = clearOfEarlier(batch, c, b);
        }
        return batch;
    }

    //@ private normal_behavior requires 0 <= b < c.origins.length; ensures c.holds && start.holds ==> \result.holds; pure
    private static Batch clearOfEarlier(Batch start, NoOverlap c, int b) {
        Batch batch = start;
        /*@ maintaining 0 <= a <= b && batch != null && \invariant_for(batch) && (c.holds && start.holds ==> batch.holds);
          @ loop_writes a, batch;
          @ decreases b - a;
          @*/
        for (int a = 0; a < b; a++) {
            batch = batch.and(pair(c, a, b), Scopes.join(scope(c, a), scope(c, b)));
        }
        return batch;
    }

    //@ private normal_behavior requires 0 <= box < c.origins.length; pure
    private static int[] scope(NoOverlap c, int box) {
        return Scopes.join(Scopes.of(c.origins[box]), Scopes.of(c.lengths[box]));
    }

    //@ private normal_behavior requires 0 <= a && a < b && b < c.origins.length; ensures c.holds ==> \result.holds; pure
    private static Condition pair(NoOverlap c, int a, int b) {
        Condition first = before(c.origins[a], c.lengths[a], c.origins[b]);
        Condition apart = Connectives.or(first, before(c.origins[b], c.lengths[b], c.origins[a]));
        return c.zeroIgnored ? Connectives.or(apart, Connectives.or(Filters.occurs(0, c.lengths[a]), Filters.occurs(0, c.lengths[b])))
            : apart;
    }

    /*@ private normal_behavior
      @   requires origin.length == length.length && origin.length == other.length;
      @   ensures Operands.defined(origin) && Operands.defined(length) && Operands.defined(other) && NoOverlap.before(origin, length, other)
      @       ==> \result.holds;
      @ pure
      @*/
    private static Condition before(Expression[] origin, Expression[] length, Expression[] other) {
        Condition some = Connectives.always(false);
        /*@ maintaining 0 <= k <= origin.length && some != null;
          @ maintaining \forall int d; 0 <= d && d < k; origin[d].defined && length[d].defined && other[d].defined
          @     && origin[d].value + length[d].value <= other[d].value ==> some.holds;
          @ loop_writes k, some;
          @ decreases origin.length - k;
          @*/
        for (int k = 0; k < origin.length; k++) {
            some = Connectives.or(some, endsBy(origin[k], length[k], other[k]));
        }
        return some;
    }

    /*@ private normal_behavior
      @   ensures origin.defined && length.defined && other.defined && origin.value + length.value <= other.value ==> \result.holds;
      @ pure
      @*/
    private static Condition endsBy(Expression origin, Expression length, Expression other) {
        return Conditions.compare(new Binary(Binary.ADD, origin, length), Relation.LE, other, Terms.BUDGET);
    }
}
