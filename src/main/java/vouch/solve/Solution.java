package vouch.solve;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import vouch.model.Evaluator;
import vouch.model.Expr;
import vouch.model.Model;
import vouch.model.Var;

/** A value for each variable of a model. None exists that the model's evaluator has not accepted. */
public final class Solution {
    private final Model model;
    private final int[] assignment;
    private final Optional<BigInteger> objective;

    Solution(Model model, int[] assignment) {
        Optional<String> violation = Evaluator.violation(model, assignment);
        if (violation.isPresent()) {
            throw new ContradictionException("the solver found a solution that the evaluator refuses: " + violation.get());
        }
        this.model = model;
        this.assignment = assignment;
        this.objective = Evaluator.objective(model, assignment);
    }

    @SuppressWarnings("ReferenceEquality") // Another model may have an equal variable.
    public int value(Var variable) {
        if (variable.index() >= assignment.length || model.variables().get(variable.index()) != variable) {
            throw new IllegalArgumentException("variable " + variable + " is not part of the model that was solved");
        }
        return assignment[variable.index()];
    }

    /** The value of an expression. It throws {@link ArithmeticException} if that is undefined, or does not fit a long. */
    public long value(Expr expression) {
        model.requireOwn(List.of(expression));
        return Evaluator.value(expression, assignment).orElseThrow(() -> new ArithmeticException(expression + " is undefined here"))
                .longValueExact();
    }

    public int[] values(Var... variables) {
        return Arrays.stream(variables).mapToInt(this::value).toArray();
    }

    /** A copy of all values, indexed by {@link Var#index()}. */
    public int[] assignment() {
        return assignment.clone();
    }

    /** The value of the objective, if the model has one. */
    public Optional<BigInteger> objective() {
        return objective;
    }

    /** Such as {@code x = 1, y = 2}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        for (Var variable : model.outputs()) {
            if (variable.index() < assignment.length) {
                text.add(variable + " = " + model.valueName(variable, value(variable)));
            }
        }
        return text.toString();
    }
}
