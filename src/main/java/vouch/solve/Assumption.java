package vouch.solve;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vouch.engine.view.Literal;
import vouch.engine.view.View;
import vouch.model.Constraint;
import vouch.model.Expr;
import vouch.model.Model;
import vouch.model.Objective;
import vouch.model.Operator;
import vouch.model.Var;

/** A constraint that compares a variable, or the cost, with a number. It says that this lies within a range, or is not one value. */
record Assumption(@Nullable Var variable, long low, long high, boolean within) {
    /** Numbers beyond this are left to the flattening, which is exact. */
    private static final long LARGEST = 1L << 40;
    private static final long OPEN = 2 * LARGEST;

    static Optional<Assumption> of(Constraint constraint, Model model) {
        Expr stated = constraint instanceof Constraint.Intension intension ? intension.expression() : Expr.Const.TRUE;
        if (stated instanceof Var) {
            stated = stated.ne(0);
        } else if (stated instanceof Expr.Call call && call.operator() == Operator.NOT) {
            stated = call.operands().get(0).eq(0);
        }
        if (!(stated instanceof Expr.Call call && call.operands().size() == 2 && call.operands().get(1) instanceof Expr.Const number)
                || number.value() < -LARGEST || number.value() > LARGEST) {
            return Optional.empty();
        }
        Var variable = call.operands().get(0) instanceof Var plain ? plain : null;
        if (variable == null && !model.objective().flatMap(Objective::cost).equals(Optional.of(call.operands().get(0)))) {
            return Optional.empty();
        }
        long k = number.value();
        return Optional.ofNullable(switch (call.operator()) {
            case EQ -> new Assumption(variable, k, k, true);
            case NE -> new Assumption(variable, k, k, false);
            case LT -> new Assumption(variable, -OPEN, k - 1, true);
            case LE -> new Assumption(variable, -OPEN, k, true);
            case GT -> new Assumption(variable, k + 1, OPEN, true);
            case GE -> new Assumption(variable, k, OPEN, true);
            default -> null;
        });
    }

    /** Literals that are all true just when it holds. */
    Stream<Literal> literals(Layout layout, View cost) {
        View view = variable == null ? cost : View.of(layout.places[variable.index()]);
        if (!within) {
            return Stream.of(view.isEqualTo(low).not());
        }
        return Stream.of(low == -OPEN ? Literal.constant(true) : view.isAtMost(low - 1).not(),
                high == OPEN ? Literal.constant(true) : view.isAtMost(high));
    }
}
