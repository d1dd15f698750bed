package prove;

import java.util.Locale;

/** How an attempt to prove a method ended. Only {@link #PROVED} is a proof. */
public enum Result {
    PROVED,
    /** The prover could not establish some assertion. */
    FAILED,
    /** The method verified only because its exit cannot be reached. */
    INFEASIBLE,
    TIMEOUT,
    /** The file did not compile, or the prover crashed. */
    ERROR,
    /** The prover ran to its end and did not try the method. */
    MISSING,
    /** Not proved, and listed as open in {@code spec/}. */
    OPEN;

    /** Whether another attempt on the same source could end otherwise. */
    boolean isAccident() {
        return this == TIMEOUT || isBreakdown();
    }

    /** Whether the prover never came to a verdict, for a cause that may lie in another file of the same call. */
    boolean isBreakdown() {
        return this == ERROR || this == MISSING;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
