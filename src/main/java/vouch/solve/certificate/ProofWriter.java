package vouch.solve.certificate;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import vouch.model.Model;
import vouch.model.origin.Provenance;
import vouch.search.finder.StandardFinders;
import vouch.search.proof.ProofListener;

/** Follows a kernel through one run, and then writes the certificate. */
public interface ProofWriter extends ProofListener, Closeable {
    /** The writer that suits the model. The finders tell which flat problem the search has. */
    static ProofWriter of(Model model, Numbering numbering, StandardFinders finders, CertificateFile file) {
        if (wantsLrat(model)) {
            return new LratWriter(model, numbering, file);
        }
        DrcpWriter extended = new DrcpWriter(model, numbering, finders, file);
        return PlainRules.cover(model) ? new PlainDrcpWriter(model, numbering, file, extended) : extended;
    }

    /** Whether the model came from DIMACS, and is still a formula. */
    static boolean wantsLrat(Model model) {
        return Provenance.of(model).file.dimacs && LratWriter.suits(model);
    }

    /** LRAT and plain DRCP cannot state a sum of inequalities. Some problems need sums, so plain DRCP is given up unless it is a must. */
    static long conflictsWithoutSums(Model model, boolean mustBePlain) {
        if (mustBePlain && (wantsLrat(model) || !PlainRules.cover(model))) {
            throw new IllegalStateException("plain DRCP is only for FlatZinc whose constraints Pumpkin's checker knows");
        }
        return mustBePlain || wantsLrat(model) ? Long.MAX_VALUE : PlainRules.cover(model) ? PlainDrcpWriter.PATIENCE : 0;
    }

    /** Returns a note for the user if the certificate is not the usual one, or if there is none. */
    Optional<String> write(Certified claim) throws IOException;
}
