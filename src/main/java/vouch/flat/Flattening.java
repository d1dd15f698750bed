package vouch.flat;

import vouch.domain.Domain;
import vouch.domain.Nullable;
import vouch.engine.Cost;
import vouch.engine.Fault;
import vouch.engine.NoCost;
import vouch.engine.TrailedStore;
import vouch.engine.view.LinearForm;
import vouch.engine.view.View;
import vouch.network.Constraint;
import vouch.network.Network;
import vouch.network.Objective;
//@ model import vouch.network.Witness;

/**
 * Flattens a network. The theorem is the contract of {@link #into}: an assignment solves the flat problem exactly if it solves the network
 * and gives each new variable the value of its definition. So the solutions correspond one to one.
 */
public final class Flattening {
    //@ private normal_behavior ensures true; pure
    private Flattening() {
    }

    /** Builds the flat problem into an empty store, which nobody else may use afterwards. To maximise, the cost is minus the objective. */
    /*@ public normal_behavior
      @   requires store.inside;
      @   assignable store.state, store.inside, store.count;
      @   ensures \fresh(\result) && (\result.store.inside && \result.propagation.accepts <==> network.solved && \result.agrees);
      @   ensures \result.store.inside && \result.propagation.accepts ==> \result.propagation.keeps;
      @   ensures objective != null && objective.expression.defined && network.solved && \result.agrees
      @       ==> \result.cost.cost == (objective.minimize ? objective.expression.value : -objective.expression.value);
      @*/
    public static FlatProblem into(TrailedStore store, Network network, @Nullable /*@ nullable @*/ Objective objective, Finders finders) {
        FlatBuilder out = FlatBuilder.on(store, finders);
        declareAll(out, network.domains);
        postAll(out, network.constraints);
        finders.flattening(-1, out.size());
        Cliques.imply(out, network.constraints);
        SetChains.imply(out, network.constraints);
        return out.finish(objective == null ? new NoCost() : cost(out, objective));
    }

    /*@ private normal_behavior
      @   assignable out.state, out.solved;
      @   ensures out.solved <==> \old(out.solved) && (\forall int x; 0 <= x && x < domains.length; domains[x].members[Witness.at(x)]);
      @*/
    private static void declareAll(FlatBuilder out, Domain[] domains) {
        /*@ maintaining 0 <= k <= domains.length && (out.solved ==> out.agrees);
          @ maintaining out.solved <==> \old(out.solved) && (\forall int x; 0 <= x && x < k; domains[x].members[Witness.at(x)]);
          @ loop_writes k, out.state, out.solved;
          @ decreases domains.length - k;
          @*/
        for (int k = 0; k < domains.length; k++) {
            declare(out, k, domains[k]);
        }
    }

    //@ private normal_behavior assignable out.state, out.solved; ensures out.solved <==> \old(out.solved) && domain.members[Witness.at(x)];
    private static void declare(FlatBuilder out, int x, Domain domain) {
        boolean empty = domain.isEmpty();
        int min = empty ? 1 : domain.min();
        int max = empty ? 0 : domain.max();
        boolean holes = !empty && domain.endOfRun(min) < max;
        Fault.unless(out.newVariable(min, max) == x, "the store was not empty");
        if (holes) {
            out.restrict(View.of(x), domain, true);
        }
    }

    /*@ private normal_behavior
      @   assignable out.state, out.solved, out.agrees;
      @   ensures out.agrees ==> \old(out.agrees)
      @       && (out.solved <==> \old(out.solved) && (\forall int i; 0 <= i && i < constraints.length; constraints[i].holds));
      @*/
    private static void postAll(FlatBuilder out, Constraint[] constraints) {
        EquationFinder equations = out.finders().filters().equations(constraints);
        /*@ maintaining 0 <= k <= constraints.length && (out.solved ==> out.agrees);
          @ maintaining out.agrees
          @     ==> \old(out.agrees) && (out.solved <==> \old(out.solved) && (\forall int i; 0 <= i && i < k; constraints[i].holds));
          @ loop_writes k, out.state, out.solved, out.agrees;
          @ decreases constraints.length - k;
          @*/
        for (int k = 0; k < constraints.length; k++) {
            out.finders().flattening(k, out.size());
            int j = equations.equation(k);
            if (j < 0 || j >= k || !Substitutions.post(out, constraints[k], constraints[j], equations.factor(k))) {
                Strengthening.post(out, constraints[k]);
            }
        }
    }

    /*@ private normal_behavior
      @   assignable out.state, out.solved, out.agrees;
      @   ensures out.agrees ==> \old(out.agrees) && out.solved == \old(out.solved);
      @   ensures out.solved && objective.expression.defined
      @       ==> \result.cost == (objective.minimize ? objective.expression.value : -objective.expression.value);
      @*/
    private static Cost cost(FlatBuilder out, Objective objective) {
        /*@ nullable @*/ View named = out.finders().namesObjective() ? LinearForms.view(out, objective.expression) : null;
        LinearForm value = named != null ? named.form() : LinearForms.form(out, objective.expression);
        LinearForm cost = objective.minimize ? value : LinearForm.constant(0).minus(value);
        return cost.fits(out.domains()) ? new LinearCost(cost) : new ExpressionCost(objective);
    }
}
