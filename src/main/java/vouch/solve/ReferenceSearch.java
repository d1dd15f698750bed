package vouch.solve;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vouch.domain.Domain;
import vouch.domain.Representation;
import vouch.network.Network;
import vouch.textbook.encode.DualEncoding;
import vouch.textbook.encode.Encoding;
import vouch.textbook.encode.HiddenEncoding;
import vouch.textbook.normal.NormalNetwork;
import vouch.textbook.normal.Normaliser;
import vouch.textbook.reference.Ac2001;
import vouch.textbook.reference.Ac3;
import vouch.textbook.reference.Boxes;
import vouch.textbook.reference.Hac;
import vouch.textbook.reference.Reviser;
import vouch.textbook.reference.Solutions;
import vouch.textbook.reference.heuristic.DomWdegGuide;

/** The reference solver at work on a network whose first variables are the model's. Walk it by boxes or by solutions, not both. */
final class ReferenceSearch {
    private final Task task;
    private final DomWdegGuide guide;
    private Solutions cursor;

    ReferenceSearch(Task task, Network network) {
        this.task = task;
        ReferenceLimits limits = new ReferenceLimits(task.model(), task.stopwatch());
        task.steps().took("normalisation", Normaliser.class);
        Encoding encoding = encode(normalise(network, limits), task.options().encoding(), limits);
        task.steps().took("the binary encoding", encoding.getClass());
        Reviser reviser = switch (task.options().arcConsistency()) {
            case AC3 -> new Ac3();
            case AC2001 -> new Ac2001();
            case HAC -> new Hac();
        };
        task.steps().took("the reference solver", Solutions.class, reviser.getClass());
        guide = new DomWdegGuide(encoding.binary(), reviser, limits);
        Representation domains = task.options().domains();
        cursor = Solutions.of(Optional.ofNullable(Boxes.of(encoding, domains, guide)).orElseThrow(() -> limits.tooWide(domains)));
    }

    static NormalNetwork normalise(Network network, ReferenceLimits limits) {
        return Optional.ofNullable(Normaliser.normalise(network, limits)).orElseThrow(() -> limits.tooLarge(network));
    }

    static Encoding encode(NormalNetwork normal, Solver.Encoding kind, ReferenceLimits limits) {
        return Optional.<Encoding>ofNullable(switch (kind) {
            case HIDDEN -> HiddenEncoding.of(normal);
            case DOUBLE -> HiddenEncoding.doubled(normal, limits);
            case DUAL -> DualEncoding.of(normal, limits);
        }).orElseThrow(() -> limits.tooManyLinks(kind));
    }

    /** The next of the boxes that partition the solutions: one value for a constrained variable, and all for a free one. */
    Domain @Nullable [] nextBox() {
        do {
            task.stopwatch().run();
            cursor = Solutions.of(cursor.boxes.next(guide));
        } while (cursor.boxes.box != null && Arrays.stream(cursor.boxes.box).anyMatch(Domain::isEmpty));
        return cursor.boxes.box == null ? null : Arrays.copyOf(cursor.boxes.box, task.model().variables().size());
    }

    int @Nullable [] nextSolution() {
        cursor = cursor.next(guide);
        return cursor.solution == null ? null : Arrays.copyOf(cursor.solution, task.model().variables().size());
    }

    Backend.Effort effort() {
        return new Backend.Effort(guide.nodes(), guide.failures(), 0, guide.revisions(), 0);
    }
}
