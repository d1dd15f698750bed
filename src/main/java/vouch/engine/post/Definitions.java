package vouch.engine.post;

import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.engine.filter.Enforcer;
import vouch.engine.filter.Finders;
import vouch.engine.filter.ForwardChecking;
import vouch.engine.filter.Verifier;
import vouch.engine.table.Tables;
import vouch.engine.term.Between;
import vouch.engine.term.Checked;
import vouch.engine.term.Condition;
import vouch.engine.term.Conditions;
import vouch.engine.term.Shapes;
import vouch.engine.term.Terms;
import vouch.network.Constraint;
import vouch.network.Cumulative;
import vouch.network.Disjunction;
import vouch.network.Intension;
import vouch.network.Table;

/** Chooses the propagator that holds exactly when a constraint does. */
final class Definitions {
    private Definitions() {
    }

    //@ normal_behavior assignable store.state; ensures store.inside ==> \result.holds == c.holds;
    static Propagator of(Constraint c, Store store, Finders finders) {
        if (c instanceof Table) {
            return Tables.propagator(Shapes.table(c), store, finders.shelf());
        }
        if (Filters.covers(c)) {
            // The other filters refuse a wrong assignment on their own, so their verifier can sleep until a leaf.
            return verifier(c, c instanceof Cumulative);
        }
        if (c instanceof Disjunction && Clauses.isPlain(Shapes.disjunction(c))) {
            return Clauses.of(Shapes.disjunction(c));
        }
        /*@ nullable @*/ Propagator aggregate = c instanceof Intension ? Aggregates.of(Shapes.intension(c).expression) : null;
        return aggregate != null ? aggregate : ofCondition(c, store, finders);
    }

    //@ private normal_behavior assignable store.state; ensures store.inside ==> \result.holds == c.holds;
    private static Propagator ofCondition(Constraint c, Store store, Finders finders) {
        Condition condition = Conditions.of(c, Terms.BUDGET);
        /*@ nullable @*/ Propagator found = Arithmetic.ofPair(condition, store);
        if (found == null && finders.wantsTable(c, condition, store)) {
            found = Tables.tabulate(c, store, finders.shelf());
        }
        if (found == null && condition instanceof Between) {
            found = Arithmetic.ofSum(Shapes.between(condition), store);
        }
        return found != null ? found : general(c, condition);
    }

    //@ private normal_behavior ensures \result.holds == c.holds; pure
    private static Propagator verifier(Constraint c, boolean awake) {
        return new Verifier(c, awake);
    }

    //@ private normal_behavior requires condition.holds == c.holds; ensures \result.holds == c.holds; pure
    private static Propagator general(Constraint c, Condition condition) {
        return condition instanceof Checked ? new ForwardChecking(c) : new Enforcer(condition, new Checked(c), c.scope());
    }
}
