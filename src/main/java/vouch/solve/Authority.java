package vouch.solve;

import java.math.BigInteger;
import java.util.OptionalLong;
import vouch.kernel.Conclusion;

/**
 * Code whose word the {@link Findings} take. Each kind passes on what proved code has concluded, or makes the answer say {@code tested}.
 * The class is sealed, so no other code can claim anything.
 */
abstract sealed class Authority permits CountingBackend, DepthFirst, Judge, PartCount {
    /** The question that it speaks of. */
    final Task task;

    Authority(Task task) {
        this.task = task;
    }

    /** What has been shown, now that the run has reported so many solutions. */
    abstract Conclusion conclusion(long reported);

    /** No solution costs less than this, if that is known. To maximise, the cost is minus the objective. */
    OptionalLong bound() {
        return OptionalLong.empty();
    }

    /** How many solutions each one found stands for. Only a count makes it more than 1, by the values of variables that occur nowhere. */
    BigInteger weight() {
        return BigInteger.ONE;
    }

    /** The solution that it has found last, as a new assignment of the model's variables. */
    abstract int[] solution();

    /** When optimising, what proved code has found that solution to cost. */
    OptionalLong cost() {
        return OptionalLong.empty();
    }
}
