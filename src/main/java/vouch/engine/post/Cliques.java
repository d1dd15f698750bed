package vouch.engine.post;

import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.engine.filter.CliqueFinder;
import vouch.engine.filter.Finders;
import vouch.engine.filter.HallSets;
import vouch.engine.term.Probe;
import vouch.engine.term.Term;
import vouch.engine.term.Terms;
import vouch.network.Constraint;
//@ model import vouch.network.Witness;

/** Checks proposed cliques of disequalities. Their pairs already remove single values, so a clique adds only its Hall sets. */
final class Cliques {
    private Cliques() {
    }

    /*@ normal_behavior
      @   ensures store.inside && (\forall int c; 0 <= c && c < constraints.length; constraints[c].holds) ==> \result.holds;
      @ pure
      @*/
    static Batch of(Constraint[] constraints, Store store, Finders finders) {
        CliqueFinder finder = finders.cliques(constraints, store);
        Batch batch = Batch.empty();
        int count = finder.count();
        /*@ maintaining 0 <= k && batch != null && \invariant_for(batch);
          @ maintaining store.inside && (\forall int c; 0 <= c && c < constraints.length; constraints[c].holds) ==> batch.holds;
          @ loop_writes k, batch;
          @ decreases (\bigint) count - k;
          @*/
        for (int k = 0; k < count; k++) {
            int[] clique = finder.clique(k);
            if (isClique(clique, constraints, store, finder)) {
                batch = batch.and(hallSets(clique, finders));
            }
        }
        return batch;
    }

    /*@ private normal_behavior
      @   ensures (\forall int i, j; 0 <= i && i < j && j < clique.length; Witness.at(clique[i]) != Witness.at(clique[j]))
      @       ==> \result.holds;
      @ pure
      @*/
    private static Propagator hallSets(int[] clique, Finders finders) {
        Term[] terms = Terms.variables(clique);
        return new HallSets(terms, finders.hallSets(terms), clique);
    }

    /*@ private normal_behavior
      @   ensures \result && store.inside && (\forall int c; 0 <= c && c < constraints.length; constraints[c].holds)
      @       ==> (\forall int i, j; 0 <= i && i < j && j < clique.length; Witness.at(clique[i]) != Witness.at(clique[j]));
      @ pure
      @*/
    private static boolean isClique(int[] clique, Constraint[] constraints, Store store, CliqueFinder finder) {
        int k = 0;
        /*@ maintaining 0 <= k <= clique.length;
          @ maintaining store.inside && (\forall int c; 0 <= c && c < constraints.length; constraints[c].holds)
          @     ==> (\forall int i, j; 0 <= i && i < j && j < k; Witness.at(clique[i]) != Witness.at(clique[j]));
          @ loop_writes k;
          @ decreases clique.length - k;
          @*/
        while (k < clique.length && joins(clique, k, constraints, store, finder)) {
            k++;
        }
        return k == clique.length;
    }

    /*@ private normal_behavior
      @   requires 0 <= j < clique.length;
      @   ensures \result && store.inside && (\forall int c; 0 <= c && c < constraints.length; constraints[c].holds)
      @       ==> (\forall int i; 0 <= i && i < j; Witness.at(clique[i]) != Witness.at(clique[j]));
      @ pure
      @*/
    private static boolean joins(int[] clique, int j, Constraint[] constraints, Store store, CliqueFinder finder) {
        boolean all = true;
        /*@ maintaining 0 <= k <= j;
          @ maintaining all && store.inside && (\forall int c; 0 <= c && c < constraints.length; constraints[c].holds)
          @     ==> (\forall int i; 0 <= i && i < k; Witness.at(clique[i]) != Witness.at(clique[j]));
          @ loop_writes k, all;
          @ decreases j - k;
          @*/
        for (int k = 0; k < j && all; k++) {
            int reason = finder.reason(clique[k], clique[j]);
            all = 0 <= reason && reason < constraints.length && Probe.separates(constraints[reason], store, clique[k], clique[j]);
        }
        return all;
    }
}
