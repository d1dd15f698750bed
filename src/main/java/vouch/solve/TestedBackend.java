package vouch.solve;

/** A search whose own word is taken though nothing proves it. To open one makes the answer say {@code tested}. */
abstract non-sealed class TestedBackend extends CountingBackend {
    /** The step is named in the answer. */
    TestedBackend(Task task, String step) {
        super(task);
        task.steps().tookUnproved(step);
    }
}
