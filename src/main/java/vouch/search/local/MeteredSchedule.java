package vouch.search.local;

import vouch.engine.Propagator;
import vouch.engine.Schedule;

/** Counts the work of propagation, in the units in which the learning search counts its own. */
final class MeteredSchedule implements Schedule {
    private static final int TICKS_PER_CALL = 12;
    private static final int TICKS_PER_CHANGE = 12;

    private final Schedule queue;
    private final int[] costs;
    long ticks;

    MeteredSchedule(Schedule queue, int propagators) {
        this.queue = queue;
        costs = new int[propagators];
    }

    @Override
    public void add(int index, Propagator propagator) {
        costs[index] = TICKS_PER_CALL + propagator.scope().length;
        queue.add(index, propagator);
    }

    @Override
    public int next() {
        return queue.next();
    }

    @Override
    public void ran(int index, boolean entailed) {
        ticks += costs[index];
        queue.ran(index, entailed);
    }

    @Override
    public void changed(int x, int event) {
        ticks += TICKS_PER_CHANGE;
        queue.changed(x, event);
    }

    @Override
    public void restored() {
        queue.restored();
    }
}
