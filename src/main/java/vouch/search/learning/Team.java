package vouch.search.learning;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vouch.search.proof.Derivation;
import vouch.search.proof.ProofLog;
import vouch.search.proof.Replay;

/**
 * What the searches of one problem have in common: one log for one kernel, the best solution, and their better nogoods. A lone search is a
 * team of one. All must have the same flat problem.
 *
 * <p>Hamadi, Jabbour and Sais, "ManySAT: a parallel SAT solver", JSAT 6(4), 2009.
 */
public final class Team {
    /** A value for each variable of the flat problem. */
    public record Incumbent(int[] values, long cost) {
    }

    /** Literals that cannot all be true. Whoever receives it holds its derivation. */
    record SharedNogood(long[] literals, int glue, Derivation derivation) {
    }

    /** A search that does not restart collects no more than this. */
    private static final int INBOX = 20_000;
    private static final int GLUE_FOR_TWO = 20;
    private static final int LEAST_GLUE = 2;
    private static final int LITERALS_PER_GLUE = 8;

    final Tuning tuning;
    final ProofLog log;
    private final List<BlockingQueue<SharedNogood>> inboxes;
    private volatile @Nullable Incumbent incumbent;
    private volatile boolean paused;

    public Team(Replay replay, Tuning tuning, int size) {
        this.tuning = tuning;
        log = new ProofLog(replay, tuning.logBytes());
        inboxes = Stream.<BlockingQueue<SharedNogood>>generate(() -> new LinkedBlockingQueue<>(INBOX)).limit(size).toList();
    }

    /** Whether a nogood is worth sending. The more members there are, the fewer each sends, or all would drown in those of the others. */
    boolean wants(int glue, int literals) {
        int mostGlue = size() == 1 ? 0 : Math.max(LEAST_GLUE, GLUE_FOR_TWO / (size() - 1));
        return glue <= mostGlue && literals <= LITERALS_PER_GLUE * mostGlue;
    }

    int size() {
        return inboxes.size();
    }

    public @Nullable Incumbent incumbent() {
        return incumbent;
    }

    /** Returns whether it is the best so far. */
    synchronized boolean offer(int[] values, long cost) {
        boolean better = incumbent == null || cost < incumbent.cost();
        if (better) {
            log.solved(values);
            incumbent = new Incumbent(values, cost);
        }
        return better;
    }

    /** While the team is paused, each search returns as soon as it can. It goes on from there when it is called again. */
    public void pause(boolean wanted) {
        paused = wanted;
    }

    boolean isPaused() {
        return paused;
    }

    /** Shows the kernel the best solution and all that is known at the root, from which it has its bound. */
    public void showRoot() {
        log.checkRoot();
    }

    void send(int sender, long[] literals, int glue, Derivation derivation) {
        log.share(derivation, size() - 1);
        for (int member = 0; member < size(); member++) {
            if (member != sender && !inboxes.get(member).offer(new SharedNogood(literals, glue, derivation))) {
                log.forget(derivation);
            }
        }
    }

    @Nullable SharedNogood receive(int member) {
        return inboxes.get(member).poll();
    }
}
