package vouch.search.learning;

import vouch.engine.Cost;
import vouch.engine.view.LinearForm;
import vouch.flat.LinearCost;
import vouch.search.trail.EventStore;
import vouch.search.trail.PackedLiteral;

/**
 * Asks for a much better solution, not just a better one, while solutions come easily. The demand is only a first decision, so a
 * refutation of it is an ordinary nogood, and raises the bound.
 */
final class ObjectiveProbe {
    /** A solution that took no more conflicts came easily. */
    private static final int FEW_CONFLICTS = 20;

    private final EventStore store;
    /** The variable of the objective, or -1 if it has none. */
    private final int variable;
    private final boolean downwards;
    private long step;
    private long demand;
    private int conflicts;

    ObjectiveProbe(EventStore store, Cost cost) {
        this.store = store;
        LinearForm form = cost instanceof LinearCost linear ? linear.form : LinearForm.constant(0);
        variable = form.length == 1 ? form.variable : -1;
        downwards = form.coefficient > 0;
    }

    int variable() {
        return variable;
    }

    boolean minimises() {
        return downwards;
    }

    /** The end of the objective's domain at which the better values lie. */
    int hope() {
        return downwards ? store.min(variable) : store.max(variable);
    }

    void solved(int[] solution) {
        if (variable >= 0) {
            step = conflicts <= FEW_CONFLICTS ? 2 * step + 1 : step / 2;
            demand = solution[variable];
            conflicts = 0;
        }
    }

    void forget() {
        step = 0;
    }

    void conflicted() {
        if (++conflicts % (2 * FEW_CONFLICTS) == 0) {
            step /= 4;
        }
    }

    /** A first decision that asks for half of what is left to gain, or {@link PackedLiteral#NONE}. */
    long halve() {
        if (variable < 0 || store.isFixed(variable)) {
            return PackedLiteral.NONE;
        }
        int middle = (int) Math.floorDiv((long) store.min(variable) + store.max(variable), 2);
        long lower = PackedLiteral.of(variable, PackedLiteral.AT_MOST, middle);
        return downwards ? lower : PackedLiteral.not(lower);
    }

    /** The first decision, or {@link PackedLiteral#NONE} for none. It asks for at most half of what is left to gain. */
    long decide() {
        if (step < 2) {
            return PackedLiteral.NONE;
        }
        step = Math.min(step, Math.abs(demand - hope()) / 2);
        long literal = PackedLiteral.of(variable, downwards ? PackedLiteral.AT_MOST : PackedLiteral.AT_LEAST,
            (int) (downwards ? demand - step : demand + step));
        return store.isTrue(literal) ? PackedLiteral.NONE : literal;
    }
}
