package vouch.solve;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import vouch.kernel.Conclusion;

/** What a run has shown, at one moment. It never claims more than that. */
public final class Result {
    private final Status status;
    private final @Nullable Solution solution;
    private final Optional<BigInteger> bound;
    private final BigInteger count;
    private final boolean countExact;
    private final List<String> notes;
    private final Assurance assurance;
    private final Statistics statistics;

    /** Each solution that the claim counts stands for {@code weight}. */
    Result(Conclusion claim, BigInteger weight, @Nullable Solution solution, @Nullable BigInteger bound, List<String> notes,
            Assurance assurance, Statistics statistics) {
        status = switch (claim.status) {
            case Conclusion.SATISFIABLE -> Status.SATISFIABLE;
            case Conclusion.UNSATISFIABLE -> Status.UNSATISFIABLE;
            case Conclusion.OPTIMUM -> Status.OPTIMUM;
            default -> Status.UNKNOWN;
        };
        this.solution = solution;
        this.bound = status == Status.OPTIMUM ? Optional.ofNullable(solution).flatMap(Solution::objective)
                : Optional.ofNullable(status == Status.UNSATISFIABLE ? null : bound);
        count = BigInteger.valueOf(claim.count).multiply(weight);
        countExact = claim.countIsExact;
        this.notes = List.copyOf(notes);
        this.assurance = status == Status.UNKNOWN ? assurance.and(Assurance.NO_ANSWER) : assurance;
        this.statistics = statistics;
    }

    public Status status() {
        return status;
    }

    /** The latest solution, which is the best when optimising. A count keeps the first. */
    public Optional<Solution> solution() {
        return Optional.ofNullable(solution);
    }

    /** No solution has a better objective than this. It is empty if there is no objective, or if the kernel has given no bound yet. */
    public Optional<BigInteger> bound() {
        return bound;
    }

    /** How far the objective may be from the optimum, as a share of its own size or of 1 if that is more. It is 0 at the optimum. */
    public OptionalDouble gap() {
        BigInteger objective = solution().flatMap(Solution::objective).orElse(null);
        return objective == null || bound.isEmpty() ? OptionalDouble.empty()
                : OptionalDouble.of(objective.subtract(bound.get()).abs().doubleValue() / Math.max(1, objective.abs().doubleValue()));
    }

    /** The model has at least this many solutions. */
    public BigInteger count() {
        return count;
    }

    /** Whether the model has exactly {@link #count()} solutions. */
    public boolean isCountExact() {
        return countExact;
    }

    /** Remarks for a person, such as why the answer is weaker than was asked for. */
    public List<String> notes() {
        return notes;
    }

    /** Never {@code proved} while the status is {@link Status#UNKNOWN}, since nothing has been shown. */
    public Assurance assurance() {
        return assurance;
    }

    public Statistics statistics() {
        return statistics;
    }

    @Override
    public String toString() {
        return status + (status == Status.UNKNOWN ? "" : " (" + assurance + ")") + (solution == null ? "" : ": " + solution);
    }
}
