package vouch.engine.post;

import vouch.domain.Nullable;
import vouch.engine.Propagator;
import vouch.engine.Store;
import vouch.engine.filter.Different;
import vouch.engine.filter.Enforcer;
import vouch.engine.filter.Finders;
import vouch.engine.filter.ForwardChecking;
import vouch.engine.filter.Linear;
import vouch.engine.filter.Ordered;
import vouch.engine.filter.Verifier;
import vouch.engine.table.Tables;
import vouch.engine.term.Between;
import vouch.engine.term.Checked;
import vouch.engine.term.Condition;
import vouch.engine.term.Conditions;
import vouch.engine.term.LessOrEqual;
import vouch.engine.term.LinearSum;
import vouch.engine.term.NotEqual;
import vouch.engine.term.Shapes;
import vouch.engine.term.Terms;
import vouch.network.Constraint;
import vouch.network.Cumulative;
import vouch.network.Disjunction;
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
        Condition condition = Conditions.of(c, Terms.BUDGET);
        /*@ nullable @*/ Propagator table = finders.wantsTable(c, condition, store) ? Tables.tabulate(c, store, finders.shelf()) : null;
        return table != null ? table : enforcing(c, condition, store);
    }

    //@ private normal_behavior ensures \result.holds == c.holds; pure
    private static Propagator verifier(Constraint c, boolean awake) {
        return new Verifier(c, awake);
    }

    //@ private normal_behavior requires condition.holds == c.holds; ensures \result.holds == c.holds; pure
    private static Propagator enforcing(Constraint c, Condition condition, Store store) {
        if (condition instanceof NotEqual) {
            return different(Shapes.notEqual(condition));
        }
        if (condition instanceof LessOrEqual) {
            return ordered(Shapes.lessOrEqual(condition));
        }
        /*@ nullable @*/ Propagator linear = condition instanceof Between ? linear(Shapes.between(condition), store) : null;
        return linear != null ? linear : general(c, condition);
    }

    //@ private normal_behavior ensures \result.holds == condition.holds; pure
    private static Propagator different(NotEqual condition) {
        return new Different(condition.x, condition.offset, condition.y);
    }

    //@ private normal_behavior ensures \result.holds == condition.holds; pure
    private static Propagator ordered(LessOrEqual condition) {
        return new Ordered(condition.x, condition.offset, condition.y);
    }

    //@ private normal_behavior ensures \result != null ==> \result.holds == condition.holds; pure
    @Nullable
    private static /*@ nullable @*/ Propagator linear(Between condition, Store store) {
        LinearSum sum = new LinearSum().plusAll(condition.term);
        return Linear.fits(sum, store) ? new Linear(sum, condition.low, condition.high) : null;
    }

    //@ private normal_behavior requires condition.holds == c.holds; ensures \result.holds == c.holds; pure
    private static Propagator general(Constraint c, Condition condition) {
        return condition instanceof Checked ? new ForwardChecking(c) : new Enforcer(condition, new Checked(c), c.scope());
    }
}
