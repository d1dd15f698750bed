package vouch.solve;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vouch.kernel.Part;
import vouch.search.learning.Guidance;
import vouch.search.learning.Payoff;

/**
 * Learns, but gives the depth-first search a short turn first where learning is doubtful, and a long one if learning has not paid.
 * Whichever search ends makes the claim by itself. A solution is passed on only if it is better than all before it.
 */
final class TakingTurns implements Backend {
    /** Ends the turn of the depth-first search, which is not used again. */
    private static final class TurnIsOver extends RuntimeException {
        private static final long serialVersionUID = 1;

        TurnIsOver() {
            super(null, null, false, false);
        }
    }

    /** Turns are counted in polls of the clock, each after 64 decisions or calls of a propagator. */
    private static final int SHORT_TURN = 50_000;
    private static final int LONG_TURN = 1_000_000;
    /** The short turn also ends at so many failures, or so many solutions, which show that it creeps towards the optimum. */
    private static final int MOST_FAILURES = 10_000;
    private static final int MOST_SOLUTIONS = 50;

    private final Task task;
    private final FastProblem problem;
    private final Forecast forecast = new Forecast(LONG_TURN / 6);
    private @Nullable LearningBackend learning;
    private volatile @Nullable Backend current;
    private volatile Effort past = Effort.NONE;
    private int polls;
    private int[] latest = {};
    private long count;
    private long best;

    TakingTurns(FastProblem problem) {
        this.problem = problem;
        task = problem.task;
    }

    private void poll() {
        task.stopwatch().run();
        polls++;
        if (current instanceof DepthFirstBackend plain && (learning == null ? isShortTurnOver(plain) : polls > LONG_TURN)) {
            throw new TurnIsOver();
        }
    }

    /** A search that is on course to end soon may go on. */
    private boolean isShortTurnOver(DepthFirstBackend plain) {
        forecast.note(polls, plain.explored());
        return count > MOST_SOLUTIONS || ((polls > SHORT_TURN || plain.effort().failures() > MOST_FAILURES) && !forecast.endsInTime());
    }

    @Override
    public boolean advance() {
        while (true) {
            try {
                if (current == null) {
                    boolean plainFirst = task.options().tuning().mayGiveWay() && task.model().hints().isEmpty()
                            && Payoff.isDoubtful(problem.network);
                    current = plainFirst ? plain() : learning();
                }
                Backend search = current;
                if (search.advance()) {
                    long cost = search.authority().cost().orElse(0);
                    if (count == 0 || cost < best) {
                        best = cost;
                        latest = search.authority().solution();
                        count++;
                        return true;
                    }
                } else if (search == learning && learning().gaveWay()) {
                    polls = 0;
                    current = plain();
                } else {
                    return false;
                }
            } catch (TurnIsOver over) {
                past = current instanceof DepthFirstBackend plain ? past.plus(plain.effort()) : past;
                current = learning();
            }
        }
    }

    private Backend plain() {
        return new DepthFirstBackend(problem, this::poll, new Part());
    }

    /** It starts from the best solution so far. A search that the model fixes finds that again by itself. */
    private LearningBackend learning() {
        if (learning == null) {
            Guidance guidance = Directions.guidance(task, problem.layout);
            boolean hinted = count > 0 && Directions.isFree(task);
            Map<Integer, Integer> values = new LinkedHashMap<>();
            IntStream.range(0, hinted ? latest.length : 0).forEach(x -> values.put(problem.layout.places[x], latest[x]));
            learning = new LearningBackend(problem, hinted ? guidance.startingFrom(values) : guidance);
        }
        return learning;
    }

    @Override
    public Authority authority() {
        return Objects.requireNonNull(current).authority();
    }

    @Override
    public Optional<BitSet> usedConstraints() {
        return Objects.requireNonNull(current).usedConstraints();
    }

    @Override
    public Effort effort() {
        Backend search = current;
        Effort learned = learning == null ? past : past.plus(learning.effort());
        return search instanceof DepthFirstBackend ? learned.plus(search.effort()) : learned;
    }
}
