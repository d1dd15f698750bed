package vouch.engine.post;

import vouch.domain.Domain;
import vouch.engine.Propagation;
import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.engine.filter.Enforcer;
import vouch.engine.filter.Finders;
import vouch.engine.term.Condition;
import vouch.engine.term.Connectives;
import vouch.engine.term.Member;
import vouch.engine.term.VariableTerm;
import vouch.network.Network;
//@ model import vouch.network.Witness;

/** Puts a network into an empty store. */
public final class Loader {
    private Loader() {
    }

    /** Afterwards the domains and the defining propagators admit exactly the solutions of the network. */
    /*@ public normal_behavior
      @   requires store.inside && store.count == 0 && propagation.accepts && propagation.keeps;
      @   assignable store.state, store.inside, store.count,
      @       propagation.state, propagation.accepts, propagation.keeps, propagation.violated;
      @   ensures store.count == network.domains.length;
      @   ensures store.inside && propagation.accepts <==> network.solved;
      @   ensures store.inside && propagation.accepts ==> propagation.keeps;
      @*/
    public static void load(Network network, Store store, Propagation propagation, Finders finders) {
        declareAll(network.domains, store, propagation);
        Poster.postAll(network.constraints, store, propagation, finders);
    }

    /*@ private normal_behavior
      @   requires store.inside && store.count == 0 && propagation.accepts && propagation.keeps;
      @   assignable store.state, store.inside, store.count,
      @       propagation.state, propagation.accepts, propagation.keeps, propagation.violated;
      @   ensures store.count == domains.length && (propagation.accepts ==> propagation.keeps);
      @   ensures store.inside && propagation.accepts <==> (\forall int x; 0 <= x && x < domains.length; domains[x].members[Witness.at(x)]);
      @*/
    private static void declareAll(Domain[] domains, Store store, Propagation propagation) {
        /*@ maintaining 0 <= k <= domains.length && store.count == k;
          @ maintaining (propagation.accepts ==> propagation.keeps);
          @ maintaining store.inside && propagation.accepts <==> (\forall int x; 0 <= x && x < k; domains[x].members[Witness.at(x)]);
          @ loop_writes k, store.state, store.inside, store.count,
          @     propagation.state, propagation.accepts, propagation.keeps, propagation.violated;
          @ decreases domains.length - k;
          @*/
        for (int k = 0; k < domains.length; k++) {
            declare(domains[k], store, propagation);
        }
    }

    /*@ private normal_behavior
      @   requires propagation.accepts ==> propagation.keeps;
      @   assignable store.state, store.inside, store.count,
      @       propagation.state, propagation.accepts, propagation.keeps, propagation.violated;
      @   ensures store.count == \old(store.count) + 1 && (propagation.accepts ==> propagation.keeps);
      @   ensures store.inside && propagation.accepts
      @       <==> \old(store.inside) && \old(propagation.accepts) && domain.members[Witness.at(store.count - 1)];
      @*/
    private static void declare(Domain domain, Store store, Propagation propagation) {
        if (domain.isEmpty()) {
            store.newVariable(1, 0);
            return;
        }
        int min = domain.min();
        int max = domain.max();
        Condition member = domain.endOfRun(min) == max ? Connectives.always(true) : member(store.variables(), domain);
        int x = store.newVariable(min, max);
        // A domain too wide to keep its holes needs a propagator for them.
        if (!member.enforce(store, true)) {
            propagation.post(enforcer(member, x));
        }
    }

    //@ private normal_behavior ensures \result.holds <==> domain.members[Witness.at(x)]; pure
    private static Condition member(int x, Domain domain) {
        return new Member(new VariableTerm(x, 0), domain);
    }

    //@ private normal_behavior ensures \result.holds == condition.holds; pure
    private static Propagator enforcer(Condition condition, int x) {
        return new Enforcer(condition, new int[] {x});
    }
}
