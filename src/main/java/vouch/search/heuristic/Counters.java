package vouch.search.heuristic;

/** What a search has done so far. Counting also polls the clock, which stops a run by throwing. */
final class Counters {
    private static final int POLL_MASK = 63;
    private static final int COSTLY_CALLS = 16;

    private final Runnable clock;
    private long nodes;
    private long failures;
    private long restarts;
    private long propagations;
    private int untilPoll;
    private int undecided = -1;

    Counters(Runnable clock) {
        this.clock = clock;
    }

    void branched() {
        if ((nodes++ & POLL_MASK) == 0) {
            clock.run();
        }
    }

    /** A costly propagator counts as several towards the next poll. */
    void propagated(boolean costly) {
        propagations++;
        untilPoll -= costly ? COSTLY_CALLS : 1;
        if (untilPoll < 0) {
            untilPoll = POLL_MASK;
            clock.run();
        }
    }

    void failed() {
        failures++;
    }

    void restarted() {
        restarts++;
    }

    /** Notes the propagator that is running, or that has just failed to decide its constraint; -1 for none. */
    void awaiting(int propagator) {
        undecided = propagator;
    }

    int undecided() {
        return undecided;
    }

    long nodes() {
        return nodes;
    }

    long failures() {
        return failures;
    }

    long restarts() {
        return restarts;
    }

    long propagations() {
        return propagations;
    }
}
