package vouch.solve;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;

/** A search under way, seen the same way whichever solver does it. It is believed in nothing. */
interface Backend {
    /** The counters of {@link Statistics}. */
    record Effort(long nodes, long failures, long restarts, long propagations, long kernelNanos) {
        static final Effort NONE = new Effort(0, 0, 0, 0, 0);

        Effort minus(Effort that) {
            return plus(new Effort(-that.nodes, -that.failures, -that.restarts, -that.propagations, -that.kernelNanos));
        }

        Effort plus(Effort that) {
            return new Effort(nodes + that.nodes, failures + that.failures, restarts + that.restarts, propagations + that.propagations,
                    kernelNanos + that.kernelNanos);
        }
    }

    /**
     * Finds another solution, which differs from the earlier ones on the model's outputs and, when optimising, is better than them.
     * False means that there is none.
     */
    boolean advance();

    /** A count that stays in one call of {@link #advance} for long tells this listener how far it has come, on the calling thread. */
    default void reportTo(Consumer<Authority> listener) { }

    /** The run is over, by its end or by a limit, and has not failed. */
    default void ended() { }

    /** Who can vouch for the solution just found, and for what has been shown so far. */
    Authority authority();

    /** The constraints, by their place in the model, that the kernel needed, if it was asked. */
    default Optional<BitSet> usedConstraints() {
        return Optional.empty();
    }

    /** May be called from another thread, and then may lag. */
    Effort effort();
}
