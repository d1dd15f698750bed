package vouch.teach;

import vouch.network.Constraint;
import vouch.textbook.normal.Clock;

/** A clock that counts ticks instead of seconds, so that the same file always gives the same page. */
final class TickLimit implements Clock {
    static final long TICKS = 10_000_000;

    private long ticks;

    @Override
    public void tick() {
        if (++ticks > TICKS) {
            throw new Overgrown("it takes more than " + Text.count(TICKS, "operation"));
        }
    }

    @Override
    public void expanding(Constraint constraint) {
        tick();
    }
}
