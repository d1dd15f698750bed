package vouch.reference;

import vouch.domain.Domain;
import vouch.network.binary.BinaryNetwork;
import vouch.network.binary.Link;
import vouch.network.normal.Domains;
//@ model import vouch.network.binary.Links;

/** The fixpoint loop that AC3, AC2001 and HAC share. */
public final class ArcConsistency {
    /** The domains only shrink, and lose neither a solution nor any arc-consistent part. */
    /*@ public normal_behavior
      @   ensures \result <==> BinaryNetwork.declare(after, n.domains.length)
      @       && (\forall int x, v; ; 0 <= x < after.length && after[x].members[v] ==> before[x].members[v])
      @       && (BinaryNetwork.solves(n.witness, n) && BinaryNetwork.inside(n.witness, before) ==> BinaryNetwork.inside(n.witness, after))
      @       && (Core.arcConsistent(n) && Core.inside(before) ==> Core.inside(after));
      @ public model static pure helper boolean narrows(BinaryNetwork n, Domain[] before, Domain[] after);
      @
      @ public normal_behavior
      @   ensures \result <==> (\forall int g, k; 0 <= g && g < n.groups.length && 0 <= k && k < n.groups[g].length;
      @       (State.settled(n.groups[g][k], false, before) ==> State.settled(n.groups[g][k], false, after))
      @       && (State.settled(n.groups[g][k], true, before) ==> State.settled(n.groups[g][k], true, after)));
      @ public model static pure helper boolean unsettlesNothing(BinaryNetwork n, State before, State after);
      @
      @ public normal_behavior
      @   ensures \result <==> (link.right == y ==> State.settled(link, false, s)) && (link.left == y ==> State.settled(link, true, s));
      @ public model static pure helper boolean settledAgainst(int y, nullable Link link, State s);
      @*/

    //@ private normal_behavior pure
    private ArcConsistency() {
    }

    /** Ends with an empty domain, or with the greatest arc-consistent domains inside the given ones. */
    /*@ public normal_behavior
      @   requires BinaryNetwork.wellFormed(n) && State.wellFormed(n, start) && State.allSettled(n, start);
      @   ensures State.wellFormed(n, \result) && narrows(n, start.domains, \result.domains);
      @   ensures \result.failed || BinaryNetwork.arcConsistent(n, \result.domains);
      @ pure
      @*/
    public static State enforce(BinaryNetwork n, State start, Guide guide) {
        guide.propagating(start);
        State s = start;
        /*@ maintaining s != null && State.wellFormed(n, s) && narrows(n, start.domains, s.domains) && (s.failed || State.allSettled(n, s));
          @ loop_writes s;
          @*/
        while (!s.failed && !s.pending.isEmpty()) {
            s = step(n, s, guide);
        }
        guide.propagated(s);
        return s;
    }

    /*@ private normal_behavior
      @   requires BinaryNetwork.wellFormed(n) && State.wellFormed(n, s) && State.allSettled(n, s);
      @   ensures State.wellFormed(n, \result) && narrows(n, s.domains, \result.domains) && (\result.failed || State.allSettled(n, \result));
      @ pure
      @*/
    private static State step(BinaryNetwork n, State s, Guide guide) {
        int y = smallestPending(n, s);
        State rest = State.of(s.domains, s.pending.remove(y), false);
        guide.dequeued(y, rest);
        return reviseAgainst(y, n, rest, guide);
    }

    /** Small domains first: they prune the most and cost the least. */
    /*@ private normal_behavior
      @   requires State.wellFormed(n, s);
      @   ensures 0 <= \result <= Integer.MAX_VALUE;
      @ pure
      @*/
    private static int smallestPending(BinaryNetwork n, State s) {
        int[] pending = s.pending.values();
        int best = 0;
        long least = Long.MAX_VALUE;
        //@ maintaining 0 <= i <= pending.length && 0 <= best;
        //@ loop_writes i, best, least;
        //@ decreases pending.length - i;
        for (int i = 0; i < pending.length; i++) {
            long size = s.domains[pending[i]].size();
            if (size < least) {
                best = pending[i];
                least = size;
            }
        }
        return best;
    }

    /*@ private normal_behavior
      @   requires BinaryNetwork.wellFormed(n) && State.wellFormed(n, start);
      @   ensures State.wellFormed(n, \result) && narrows(n, start.domains, \result.domains) && unsettlesNothing(n, start, \result);
      @   ensures \result.failed || (\forall int g, k; 0 <= g && g < n.groups.length && 0 <= k && k < n.groups[g].length;
      @       settledAgainst(y, n.groups[g][k], \result));
      @ pure
      @*/
    private static State reviseAgainst(int y, BinaryNetwork n, State start, Guide guide) {
        State s = start;
        /*@ maintaining 0 <= g <= n.groups.length && s != null;
          @ maintaining State.wellFormed(n, s) && narrows(n, start.domains, s.domains) && unsettlesNothing(n, start, s);
          @ maintaining s.failed || (\forall int f, k; 0 <= f && f < g && 0 <= k && k < n.groups[f].length; settledAgainst(y, n.groups[f][k], s));
          @ loop_writes g, s;
          @ decreases n.groups.length - g;
          @*/
        for (int g = 0; g < n.groups.length && !s.failed; g++) {
            s = reviseGroup(y, n, g, s, guide);
        }
        return s;
    }

    /*@ private normal_behavior
      @   requires BinaryNetwork.wellFormed(n) && State.wellFormed(n, start) && 0 <= g < n.groups.length;
      @   ensures State.wellFormed(n, \result) && narrows(n, start.domains, \result.domains) && unsettlesNothing(n, start, \result);
      @   ensures \result.failed || (\forall int k; 0 <= k && k < n.groups[g].length; settledAgainst(y, n.groups[g][k], \result));
      @ pure
      @*/
    private static State reviseGroup(int y, BinaryNetwork n, int g, State start, Guide guide) {
        Link[] group = n.groups[g];
        State s = start;
        /*@ maintaining 0 <= k <= group.length && s != null;
          @ maintaining State.wellFormed(n, s) && narrows(n, start.domains, s.domains) && unsettlesNothing(n, start, s);
          @ maintaining s.failed || (\forall int j; 0 <= j && j < k; settledAgainst(y, group[j], s));
          @ loop_writes k, s;
          @ decreases group.length - k;
          @*/
        for (int k = 0; k < group.length && !s.failed; k++) {
            boolean backward = group[k].leftVariable() == y;
            if (backward || group[k].rightVariable() == y) {
                s = revise(n, g, k, backward, s, guide);
            }
        }
        return s;
    }

    /*@ private normal_behavior
      @   requires BinaryNetwork.wellFormed(n) && State.wellFormed(n, s) && 0 <= g < n.groups.length && 0 <= k < n.groups[g].length;
      @   ensures State.wellFormed(n, \result) && narrows(n, s.domains, \result.domains) && unsettlesNothing(n, s, \result);
      @   ensures State.settled(n.groups[g][k], backward, \result);
      @ pure
      @*/
    private static State revise(BinaryNetwork n, int g, int k, boolean backward, State s, Guide guide) {
        Link link = n.groups[g][k];
        int x = backward ? link.rightVariable() : link.leftVariable();
        int y = backward ? link.leftVariable() : link.rightVariable();
        Reviser outcome = guide.reviser(g, k, backward).revise(link, backward, s.domains[x], s.domains[y]);
        guide.revised(g, k, backward, outcome);
        Domain kept = outcome.kept;
        //@ assert BinaryNetwork.solves(n.witness, n) ==> Links.holds(link, n.witness);
        //@ assert BinaryNetwork.solves(n.witness, n) ==> Links.supports(link.pairs, backward, n.witness[x], n.witness[y]);
        //@ assert Core.arcConsistent(n) ==> Links.consistent(link.pairs, backward, Core.at(x), Core.at(y));
        //@ assert Core.arcConsistent(n) && Core.inside(s.domains) ==> (\forall int v; ; Core.at(x)[v] ==> kept.members[v]);
        return kept == s.domains[x] ? s : shrink(n, s, x, kept);
    }

    /** Gives a variable a part of its domain, and queues it. */
    /*@ normal_behavior
      @   requires BinaryNetwork.wellFormed(n) && State.wellFormed(n, s) && 0 <= x < n.domains.length;
      @   requires \forall int v; ; part.members[v] ==> s.domains[x].members[v];
      @   ensures State.wellFormed(n, \result) && unsettlesNothing(n, s, \result) && \result.domains[x] == part;
      @   ensures \forall int z; 0 <= z && z < n.domains.length; z != x ==> \result.domains[z] == s.domains[z];
      @ pure
      @*/
    static State shrink(BinaryNetwork n, State s, int x, Domain part) {
        State shrunk = State.of(Domains.with(s.domains, x, part), s.pendingAnd(x), part.isEmpty());
        //@ assert shrunk.domains[x] == part;
        return shrunk;
    }
}
