package vouch.engine.term;

import vouch.domain.Domain;
import vouch.engine.Store;
import vouch.network.Constraint;
//@ model import vouch.network.Membership;

/** A term lies in a set of values. */
public final class Member implements Condition {
    public final Term term;
    public final Domain choices;

    //@ public invariant holds <==> Membership.among(term.value, choices);

    //@ public normal_behavior ensures holds <==> Membership.among(term.value, choices); pure
    public Member(Term term, Domain choices) {
        this.term = term;
        this.choices = choices;
        //@ set holds = Membership.among(term.value, choices);
    }

    @Override
    public int status(Store store) {
        return !canLie(store, true) ? Constraint.FAILS : canLie(store, false) ? Constraint.UNDECIDED : Constraint.HOLDS;
    }

    @Override
    public boolean enforce(Store store, boolean truth) {
        if (truth) {
            term.narrow(store, Integer.MIN_VALUE, Integer.MAX_VALUE);
        }
        long last = Math.min(term.max(store), Integer.MAX_VALUE);
        long from = Math.max(term.min(store), Integer.MIN_VALUE);
        /*@ maintaining Integer.MIN_VALUE <= from <= Bounds.INFINITY;
          @ maintaining (store.inside ==> \old(store.inside)) && (\old(store.inside) && holds == truth ==> store.inside);
          @ loop_writes from, store.state, store.inside;
          @ decreases Bounds.INFINITY - from;
          @*/
        while (from <= last) {
            long to = endOfRun((int) from);
            if (choices.contains((int) from) != truth) {
                term.exclude(store, from, to);
            }
            from = Math.min(term.next(store, to), Bounds.INFINITY);
        }
        return !canLie(store, !truth);
    }

    /** False only if the term cannot lie on that side of the set. */
    //@ private normal_behavior ensures store.inside && holds == within ==> \result; pure
    private boolean canLie(Store store, boolean within) {
        long min = term.min(store);
        long max = term.max(store);
        if (!within && (min < Integer.MIN_VALUE || max > Integer.MAX_VALUE)) {
            return true;
        }
        long last = Math.min(max, Integer.MAX_VALUE);
        long from = Math.max(min, Integer.MIN_VALUE);
        /*@ maintaining Integer.MIN_VALUE <= from && (store.inside && holds == within ==> from <= term.value);
          @ loop_writes from;
          @ decreases (\bigint) Long.MAX_VALUE - from;
          @*/
        while (from <= last && choices.contains((int) from) != within) {
            from = term.next(store, endOfRun((int) from));
        }
        return from <= last;
    }

    /** The last of the numbers from v on that lie on v's side of the set. */
    /*@ private normal_behavior
      @   ensures v <= \result <= Integer.MAX_VALUE;
      @   ensures v <= term.value <= \result ==> holds == choices.members[v];
      @ pure
      @*/
    private long endOfRun(int v) {
        return choices.contains(v) ? choices.endOfRun(v) : Math.min(choices.next(v) - 1, Integer.MAX_VALUE);
    }
}
