package vouch.model.origin;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import vouch.model.Expr;
import vouch.model.Var;

/** Finds the variables of expressions. One may be deep and share its parts, so this has its own stack and enters each call once. */
public final class ExprWalk {
    private ExprWalk() { }

    /** A variable that occurs several times may be given several times. */
    public static void forEachVariable(List<? extends Expr> operands, Consumer<Var> action) {
        Deque<Expr> pending = new ArrayDeque<>(0);
        Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>(0));
        for (List<? extends Expr> list = operands; !list.isEmpty(); list = pending.isEmpty() ? List.of() : inside(pending.pop())) {
            for (Expr operand : list) {
                if (operand instanceof Var variable) {
                    action.accept(variable);
                } else if (!(operand instanceof Expr.Const) && seen.add(operand)) {
                    pending.push(operand);
                }
            }
        }
    }

    private static List<Expr> inside(Expr term) {
        return term instanceof Expr.Call call ? call.operands() : List.of(((Expr.In) term).operand());
    }
}
