package vouch.format.certificate;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vouch.format.Rejection;
import vouch.model.Evaluator;
import vouch.model.Model;
import vouch.search.finder.StandardFinders;
import vouch.solve.certificate.ProofWriter;

/** Detects the format of a certificate, and passes its steps to the kernel. If a step fails, it looks for a counterexample. */
public final class CertificateReader {
    private final ProofInput in;
    private final Steering steering;
    private Referee.@Nullable Assertion claim;
    private @Nullable Rejection rejection;

    /** Reads up to the conclusion, or to the first step that fails. */
    public CertificateReader(Model model, Referee referee, InputStream bytes, String name) throws IOException {
        in = new ProofInput(bytes, name);
        boolean extended = in.skipSpace() == 'v';
        boolean clausal = !extended && ProofWriter.wantsLrat(model);
        steering = new Steering(model, referee, extended ? DrcpReader.header(in) : StandardFinders.forLearning(true).withSumsAsWritten());
        try {
            claim = clausal ? new LratReader(in, steering).read() : new DrcpReader(in, steering, extended).read();
        } catch (Refusal refusal) {
            Counterexamples search = new Counterexamples(steering);
            String why = String.valueOf(refusal.getMessage());
            rejection = refusal.kind == Rejection.Kind.UNDECIDED ? reject(refusal.step, why, search.to(refusal), search)
                    : new Rejection(refusal.step, in.line(), refusal.kind, why, null);
        }
    }

    /** What the certificate concludes, unless a step has failed. */
    public Optional<Referee.Assertion> claim() {
        return Optional.ofNullable(claim);
    }

    /** The step that failed. If none did, it is the conclusion, to which the referee has this objection. */
    public Rejection rejection(String objection) {
        if (rejection != null) {
            return rejection;
        }
        if (claim == null || (claim.solution() != null && !Evaluator.isSolution(steering.model, claim.solution()))) {
            return new Rejection("the conclusion", in.line(), Rejection.Kind.FLAWED, objection, null);
        }
        Counterexamples search = new Counterexamples(steering);
        return reject("the conclusion", objection, search.search(steering.model, List.of(), claim.bound()), search);
    }

    private Rejection reject(String step, String why, Optional<int[]> counterexample, Counterexamples search) {
        if (counterexample.isPresent()) {
            return new Rejection(step, in.line(), Rejection.Kind.FALSE, why, counterexample.get());
        }
        return new Rejection(step, in.line(), search.exhausted() ? Rejection.Kind.BEYOND_RULES : Rejection.Kind.UNDECIDED, why, null);
    }
}
