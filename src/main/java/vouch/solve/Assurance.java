package vouch.solve;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import vouch.flat.Flattening;
import vouch.kernel.Kernel;
import vouch.model.Model;

/** What an answer rests on. The readers, the copy from model to network, the JVM and the prover are always trusted. */
public final class Assurance {
    static final Assurance NO_ANSWER = new Assurance(List.of("the search, which has given no answer"));

    private final List<String> testedSteps;

    Assurance(Collection<String> testedSteps) {
        this.testedSteps = List.copyOf(testedSteps);
    }

    /** What a claim about this model rests on when the kernel makes it, after a search or after a certificate. */
    public static Assurance ofKernel(Model model) {
        Steps steps = new Steps();
        steps.read(model);
        steps.took("the kernel", Flattening.class, Kernel.class);
        return steps.assurance();
    }

    /** What a claim rests on that needs both this and another. */
    public Assurance and(Assurance other) {
        Set<String> both = new LinkedHashSet<>(testedSteps);
        both.addAll(other.testedSteps);
        return new Assurance(both);
    }

    /** Whether the ledger of proofs covers each step that the run took. */
    public boolean isProved() {
        return testedSteps.isEmpty();
    }

    /** The steps of the run that are tested but not proved. */
    public List<String> testedSteps() {
        return testedSteps;
    }

    /** {@code proved} or {@code tested}. */
    @Override
    public String toString() {
        return isProved() ? "proved" : "tested";
    }
}
