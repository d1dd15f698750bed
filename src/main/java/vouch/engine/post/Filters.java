package vouch.engine.post;

import vouch.domain.IntervalList;
import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.engine.filter.ArcConsistency;
import vouch.engine.filter.DistinctTerms;
import vouch.engine.filter.DistinctValues;
import vouch.engine.filter.Finders;
import vouch.engine.filter.ForwardChecking;
import vouch.engine.filter.HallSets;
import vouch.engine.filter.LexOrder;
import vouch.engine.filter.TimeTable;
import vouch.engine.filter.Unfixed;
import vouch.engine.filter.ValuePrecedence;
import vouch.engine.filter.Verifier;
import vouch.engine.term.Condition;
import vouch.engine.term.Definedness;
import vouch.engine.term.Lists;
import vouch.engine.term.Shapes;
import vouch.engine.term.Term;
import vouch.engine.term.Terms;
import vouch.network.AllDifferent;
import vouch.network.AllDifferentExcept;
import vouch.network.AllDifferentLists;
import vouch.network.Channel;
import vouch.network.Circuit;
import vouch.network.Constant;
import vouch.network.Constraint;
import vouch.network.Cumulative;
import vouch.network.Expression;
import vouch.network.Lex;
import vouch.network.NoOverlap;
import vouch.network.Precedence;
//@ model import vouch.network.Operands;

/** The propagators that follow from a global constraint. They only prune; a {@link Verifier} beside them accepts the leaves. */
final class Filters {
    /** A longer list would have too many pairs, and is left to forward checking. */
    private static final int MOST_TO_PAIR = 1200;
    /** A wider domain has too many values to seek a support for each. */
    private static final int MOST_TO_SUPPORT = 4096;

    private Filters() {
    }

    //@ normal_behavior ensures true; pure
    static boolean covers(Constraint c) {
        return c instanceof AllDifferent || c instanceof AllDifferentExcept || c instanceof AllDifferentLists || c instanceof Lex
            || c instanceof Precedence || c instanceof Channel || c instanceof Circuit || c instanceof Cumulative || c instanceof NoOverlap;
    }

    /** An allDifferent or a circuit keeps its progress in the store's hint of this number. */
    //@ normal_behavior ensures c.holds ==> \result.holds; pure
    static Batch of(Constraint c, Store store, int hint, Finders finders) {
        if (c instanceof AllDifferent) {
            return allDifferent(Shapes.allDifferent(c), store, hint, finders);
        }
        if (c instanceof AllDifferentExcept) {
            return allDifferentExcept(Shapes.allDifferentExcept(c));
        }
        if (c instanceof Lex) {
            return lex(Shapes.lex(c));
        }
        if (c instanceof Precedence) {
            return precedence(Shapes.precedence(c));
        }
        return c instanceof Cumulative ? cumulative(Shapes.cumulative(c), finders) : ofPairs(c, store, hint, finders);
    }

    /** Those that are about pairs of things. */
    //@ private normal_behavior ensures c.holds ==> \result.holds; pure
    private static Batch ofPairs(Constraint c, Store store, int hint, Finders finders) {
        if (c instanceof Channel) {
            return Permutations.channel(Shapes.channel(c));
        }
        if (c instanceof Circuit) {
            Circuit circuit = Shapes.circuit(c);
            return Permutations.circuit(circuit, keepHoles(circuit.successors, store) ? hint : -1, finders);
        }
        if (c instanceof NoOverlap && Shapes.noOverlap(c).origins.length <= MOST_TO_PAIR) {
            return Boxes.apart(Shapes.noOverlap(c));
        }
        if (c instanceof AllDifferentLists && Shapes.allDifferentLists(c).lists.length <= MOST_TO_PAIR) {
            return Rows.distinct(Shapes.allDifferentLists(c));
        }
        return trials(c, store);
    }

    /** Prunes by asking the constraint's own check about single values. */
    //@ normal_behavior ensures c.holds ==> \result.holds; pure
    static Batch trials(Constraint c, Store store) {
        int[] scope = c.scope();
        int x = Unfixed.first(store, scope);
        int y = Unfixed.besides(store, scope, x, x);
        if (x < 0 || y < 0 || Unfixed.besides(store, scope, x, y) >= 0) {
            return Batch.empty().and(new ForwardChecking(c));
        }
        return Batch.empty().and(arc(c, store, x, y)).and(arc(c, store, y, x));
    }

    //@ private normal_behavior ensures \result.holds == c.holds; pure
    private static Propagator arc(Constraint c, Store store, int x, int y) {
        long size = store.size(x);
        if (size < 0 || size > MOST_TO_SUPPORT || store.size(y) > MOST_TO_SUPPORT) {
            return new ForwardChecking(c);
        }
        // Slots that number one more than a multiple of 30 spread evenly spaced values, for the usual spacings.
        return new ArcConsistency(c, x, y, (int) size / 30 * 30 + 31);
    }

    /** Keeps the entries of a list defined. Most are anyway, and then the batch is empty. */
    /*@ normal_behavior
      @   requires \forall int i; 0 <= i && i < list.length; list[i] != null;
      @   ensures (\forall int i; 0 <= i && i < list.length; list[i].defined) ==> \result.holds;
      @ pure
      @*/
    static Batch defined(Expression[] list, int[] scope) {
        return Batch.empty().and(Definedness.ofAll(list, Terms.BUDGET), scope);
    }

    //@ private normal_behavior ensures c.holds ==> \result.holds; pure
    private static Batch allDifferent(AllDifferent c, Store store, int hint, Finders finders) {
        int[] scope = c.scope();
        return distinct(defined(c.terms, scope), Terms.of(c.terms, Terms.BUDGET), scope, keepHoles(c.terms, store) ? hint : -1, finders);
    }

    //@ private normal_behavior ensures true; pure
    private static boolean keepHoles(Expression[] list, Store store) {
        int i = 0;
        //@ maintaining 0 <= i <= list.length;
        //@ loop_writes i;
        //@ decreases list.length - i;
        while (i < list.length && Terms.of(list[i], Terms.BUDGET).keepsHoles(store)) {
            i++;
        }
        return i == list.length;
    }

    /** Adds the filters of an allDifferent. With a negative hint, it does not count on a removed value to stay away. */
    /*@ normal_behavior
      @   requires \forall int i; 0 <= i && i < terms.length; terms[i] != null;
      @   ensures batch.holds && (\forall int i, j; 0 <= i && i < j && j < terms.length; terms[i].value != terms[j].value)
      @       ==> \result.holds;
      @ pure
      @*/
    static Batch distinct(Batch batch, Term[] terms, int[] scope, int hint, Finders finders) {
        Batch values = batch.and(values(terms, scope, hint));
        return terms.length > 2 && finders.seeksHallSets() ? values.and(hallSets(terms, scope, finders)) : values;
    }

    /*@ private normal_behavior
      @   requires \forall int i; 0 <= i && i < terms.length; terms[i] != null;
      @   ensures (\forall int i, j; 0 <= i && i < j && j < terms.length; terms[i].value != terms[j].value) ==> \result.holds;
      @ pure
      @*/
    private static Propagator values(Term[] terms, int[] scope, int hint) {
        return hint >= 0 ? new DistinctValues(terms, scope, hint) : new DistinctTerms(terms, IntervalList.empty(), scope);
    }

    /*@ private normal_behavior
      @   requires \forall int i; 0 <= i && i < terms.length; terms[i] != null;
      @   ensures (\forall int i, j; 0 <= i && i < j && j < terms.length; terms[i].value != terms[j].value) ==> \result.holds;
      @ pure
      @*/
    private static Propagator hallSets(Term[] terms, int[] scope, Finders finders) {
        return new HallSets(terms, finders.hallSets(terms), scope);
    }

    //@ private normal_behavior ensures c.holds ==> \result.holds; pure
    private static Batch allDifferentExcept(AllDifferentExcept c) {
        int[] scope = c.scope();
        return defined(c.terms, scope).and(new DistinctTerms(Terms.of(c.terms, Terms.BUDGET), c.except, scope));
    }

    //@ private normal_behavior ensures c.holds ==> \result.holds; pure
    private static Batch lex(Lex c) {
        return Batch.empty().and(new LexOrder(Terms.of(c.left, Terms.BUDGET), Terms.of(c.right, Terms.BUDGET), c.strict, c.scope()));
    }

    //@ private normal_behavior ensures c.holds ==> \result.holds; pure
    private static Batch precedence(Precedence c) {
        int[] scope = c.scope();
        Batch batch = defined(c.list, scope);
        /*@ maintaining 1 <= k && batch != null && \invariant_for(batch) && (c.holds ==> batch.holds);
          @ loop_writes k, batch;
          @ decreases c.chain.length - k;
          @*/
        for (int k = 1; k < c.chain.length; k++) {
            batch = batch.and(precedes(c.chain[k - 1], c.chain[k], c.list, scope));
        }
        return c.covered && c.chain.length > 0 ? batch.and(occurs(c.chain[c.chain.length - 1], c.list), scope) : batch;
    }

    /*@ private normal_behavior
      @   requires \forall int i; 0 <= i && i < list.length; list[i] != null;
      @   ensures Operands.defined(list) && Precedence.precedes(first, second, list) ==> \result.holds;
      @ pure
      @*/
    private static Propagator precedes(int first, int second, Expression[] list, int[] scope) {
        return new ValuePrecedence(Terms.of(list, Terms.BUDGET), first, second, scope);
    }

    /*@ normal_behavior
      @   requires \forall int i; 0 <= i && i < list.length; list[i] != null;
      @   ensures Operands.defined(list) && Operands.occurs(value, list, list.length) ==> \result.holds;
      @ pure
      @*/
    static Condition occurs(int value, Expression[] list) {
        return Lists.occurs(new Constant(value), list, 0, list.length, Terms.BUDGET);
    }

    //@ private normal_behavior ensures c.holds ==> \result.holds; pure
    private static Batch cumulative(Cumulative c, Finders finders) {
        return Batch.empty().and(timeTable(c, finders));
    }

    //@ private normal_behavior ensures \result.holds == c.holds; pure
    private static Propagator timeTable(Cumulative c, Finders finders) {
        Term[] starts = Terms.of(c.origins, Terms.BUDGET);
        Term[] lengths = Terms.of(c.lengths, Terms.BUDGET);
        Term[] heights = Terms.of(c.heights, Terms.BUDGET);
        Term limit = Terms.of(c.limit, Terms.BUDGET);
        return new TimeTable(c, starts, lengths, heights, limit, finders.overloads(starts, lengths, heights, limit));
    }
}
