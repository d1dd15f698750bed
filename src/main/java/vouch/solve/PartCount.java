package vouch.solve;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import vouch.kernel.Conclusion;
import vouch.kernel.Part;
import vouch.kernel.Subtotal;

/** The solutions that have been counted in a part of a problem. It has no subtotal while some of that part has not been searched at all. */
final class PartCount extends Authority {
    private final FastProblem problem;
    private final Part part;
    private final long count;
    private final @Nullable Subtotal subtotal;

    private PartCount(FastProblem problem, Part part, long count, @Nullable Subtotal subtotal) {
        super(problem.task);
        this.problem = problem;
        this.part = part;
        this.count = count;
        this.subtotal = subtotal;
    }

    static PartCount unsearched(FastProblem problem, Part part) {
        return new PartCount(problem, part, 0, null);
    }

    /** What a search has counted so far. */
    static PartCount of(DepthFirst search) {
        Subtotal counted = search.subtotal();
        return new PartCount(search.problem, counted.part, counted.count, counted);
    }

    /** This lower half and its upper half together. */
    PartCount plus(PartCount upper) {
        task.steps().took("adding up the parts of a count", Subtotal.class);
        ContradictionException.unless(problem == upper.problem && part.isCompletedBy(upper.part), "two counts do not belong together");
        return new PartCount(problem, part.whole(), Math.addExact(count, upper.count),
                subtotal == null || upper.subtotal == null ? null : new Subtotal(subtotal, upper.subtotal));
    }

    @Override
    Conclusion conclusion(long reported) {
        return subtotal == null ? Conclusion.of(count, false, false) : subtotal.conclusion();
    }

    @Override
    int[] solution() {
        throw new ContradictionException("a count on several threads keeps no solution");
    }

    @Override
    BigInteger weight() {
        return problem.layout.weight;
    }
}
