package vouch.solve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import vouch.engine.view.Bounds;
import vouch.kernel.Kernel;
import vouch.model.Constraint;
import vouch.model.LimitException;
import vouch.search.finder.StandardFinders;
import vouch.search.proof.ProofListener;
import vouch.solve.certificate.CertificateFile;
import vouch.solve.certificate.Certified;
import vouch.solve.certificate.Numbering;
import vouch.solve.certificate.ProofWriter;

/** The certificate of one run. */
final class Certifier {
    private final Task task;
    private final CertificateFile file;
    private @Nullable ProofWriter writer;

    Certifier(Task task, Path path) {
        this.task = task;
        file = fileAt(path);
    }

    /** Throws if the run could have no certificate. */
    static void requirePossible(Task task, Path path) {
        if (task.goal() == Goal.COUNT || task.enumerates()) {
            throw new IllegalStateException("there can be no certificate for a count, or for a list of all solutions");
        }
        if (task.options().kind() != Solver.Kind.FAST || !task.options().preprocessing().isEmpty()) {
            throw new IllegalStateException("only the fast solver writes a certificate, and only without preprocessing");
        }
        if (task.model().constraints().stream().anyMatch(Certifier::runsJava)) {
            throw new IllegalStateException("there can be no certificate for a Java predicate, since nobody else could check it");
        }
        if (!task.model().inventedBounds().isEmpty()) {
            throw new LimitException("there can be no certificate, since " + task.model().inventedBounds().get(0)
                    + " has no bounds within 32 bits; declare some");
        }
        fileAt(path);
    }

    private static boolean runsJava(Constraint constraint) {
        return constraint instanceof Constraint.Controlled inner ? runsJava(inner.constraint()) : constraint instanceof Constraint.Custom;
    }

    private static CertificateFile fileAt(Path path) {
        try {
            return new CertificateFile(path);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    /** The kernel has just been made with these finders, and has so many propagators. */
    ProofListener follow(Kernel kernel, StandardFinders finders, int[] places, int propagators) {
        Numbering numbering = new Numbering(task.model(), places, finders.origins(), kernel.domains().variables(), propagators);
        writer = ProofWriter.of(task.model(), numbering, finders, file);
        return writer;
    }

    /** Writes what the kernel has been shown. The solution is the last that it took. */
    void write(Kernel kernel, int @Nullable [] solution) {
        boolean bounded = task.optimises() && -Bounds.INFINITY < kernel.bound() && kernel.bound() < Long.MAX_VALUE;
        try (ProofWriter open = writer) {
            if (open != null) {
                open.write(new Certified(kernel.isRefuted(), solution, bounded ? OptionalLong.of(kernel.bound()) : OptionalLong.empty()))
                        .ifPresent(task.steps().notes::add);
            }
        } catch (IOException problem) {
            throw new UncheckedIOException(file.unwritable(problem));
        }
    }
}
