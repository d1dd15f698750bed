package vouch.adapters;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vouch.domain.IntervalList;
import vouch.model.Automaton;
import vouch.model.Operator;
import vouch.model.Var;

/**
 * One solver's API, for one model. {@link Translation} calls it with plain variables, and with every index counted from 0 and in range.
 * A method throws {@link UnsupportedOperationException} for what the solver does not offer.
 */
public interface Adapter {
    /** How to search. Only {@code all} should change the answer. */
    record SearchFlags(boolean all, boolean free, int seed, int threads, Duration limit) { }

    /** The search passed its limit. */
    final class OutOfTime extends RuntimeException {
        private static final long serialVersionUID = 1;

        /** The best solution so far, if there is an objective and the adapter can tell. */
        final transient List<int[]> best;

        public OutOfTime(List<int[]> best) {
            this.best = best;
        }
    }

    /** Variables are declared in the order of their indices. */
    void declare(Var variable, IntervalList domain);

    /** The weighted sum compares so with the constant. If there is a {@code truth}, that is 1 if it does and 0 if not. */
    void linear(long[] weights, List<Var> terms, Operator comparison, long constant, @Nullable Var truth);

    /** All the variables are 0 or 1. */
    void clause(List<Var> positive, List<Var> negative);

    /** The operator is ABS, MUL, DIV, MOD, POW, MIN or MAX, and is defined for all values of the operands. */
    void function(Operator operator, List<Var> operands, Var result);

    void allDifferent(List<Var> list, IntervalList except);

    /** The rows have no stars. */
    void table(List<Var> list, List<int[]> rows, boolean supports);

    void element(List<Var> list, Var index, Var result);

    void inverse(List<Var> left, List<Var> right);

    /** Unless the circuit is whole, a node that leads to itself is left out. */
    void circuit(List<Var> successors, boolean whole);

    /** The automaton is deterministic. */
    void regular(List<Var> list, Automaton automaton);

    /** No length, height or limit is negative. */
    void cumulative(List<TaskSpan> tasks, List<Var> heights, Var limit);

    /** Each box has a span for each dimension, and a variable that is 1 if the box counts. A box of size 0 may not lie inside another. */
    void noOverlap(List<List<TaskSpan>> boxes, List<Var> present);

    /** The start and the length add up to the end. */
    record TaskSpan(Var start, Var length, Var end) { }

    default void count(List<Var> list, Var value, Var result) {
        throw new UnsupportedOperationException("count");
    }

    default void nValues(List<Var> list, Var result) {
        throw new UnsupportedOperationException("nValues");
    }

    default void cardinality(List<Var> list, int[] values, List<Var> counts, boolean closed) {
        throw new UnsupportedOperationException("cardinality");
    }

    default void lex(List<Var> left, List<Var> right, boolean strict) {
        throw new UnsupportedOperationException("lex");
    }

    default void precedence(List<Var> list, int[] values) {
        throw new UnsupportedOperationException("precedence");
    }

    default void binPacking(List<Var> items, int[] sizes, List<Var> loads) {
        throw new UnsupportedOperationException("binPacking");
    }

    /** Whether this is the solver's own way to say that it does not offer something. */
    default boolean isRefusal(RuntimeException thrown) {
        return false;
    }

    void minimize(Var cost);

    /** The values of the first so many variables, in one solution or in all. With an objective, the last solution is a best one. */
    List<int[]> solve(int variables, SearchFlags flags);
}
