package vouch.audit.check;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a solver's output says. The count is the number of solutions that it reports, which is a claim about the instance only if the
 * search is complete. The objective is the last that it announced.
 */
public record Claim(Status status, List<Printed> solutions, Search search, @Nullable BigInteger count, @Nullable BigInteger objective) {
    /** {@code SILENT} is the lack of any status, as with a bare solution. */
    public enum Status { SATISFIABLE, UNSATISFIABLE, OPTIMUM, UNKNOWN, UNSUPPORTED, SILENT }

    /** What the output says of the end of its search. */
    public enum Search { COMPLETE, CUT_SHORT, UNSTATED }

    /** A solution as text, with the line of the output on which it starts. */
    public record Printed(String text, int line) { }

    /** Whether it says anything of the instance. */
    public boolean answers() {
        return status == Status.SATISFIABLE || status == Status.UNSATISFIABLE || status == Status.OPTIMUM || !solutions.isEmpty()
                || (count != null && search == Search.COMPLETE);
    }

    /** The claim of a solver that was asked for every solution and ended of its own accord. */
    public Claim asEnumeration() {
        return search == Search.UNSTATED && status == Status.SATISFIABLE ? new Claim(status, solutions, Search.COMPLETE, count, objective)
                : this;
    }
}
