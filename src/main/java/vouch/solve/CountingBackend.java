package vouch.solve;

import vouch.kernel.Conclusion;

/** A search whose solutions are counted here, because no proved code sees them all. So it is its own authority. */
abstract sealed class CountingBackend extends Authority implements Backend
        permits AssumingSearch.Question, ReferenceEnumerator, TestedBackend {
    private long count;
    private boolean exhausted;

    CountingBackend(Task task) {
        super(task);
    }

    /** See {@link #advance}. */
    abstract boolean findNext();

    @Override
    public final boolean advance() {
        exhausted = !findNext();
        count += exhausted ? 0 : 1;
        return !exhausted;
    }

    @Override
    public final Authority authority() {
        return this;
    }

    @Override
    final Conclusion conclusion(long reported) {
        return Conclusion.of(count, exhausted, task.optimises());
    }
}
