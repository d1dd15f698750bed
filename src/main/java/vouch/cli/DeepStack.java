package vouch.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs a command that has no time limit on a stack deep enough for any nesting that the readers allow. */
final class DeepStack {
    private DeepStack() { }

    /** Returns the exit code of the work, or of its failure. */
    static int run(Console console, Callable<Integer> work) throws InterruptedException, IOException {
        FutureTask<Integer> task = new FutureTask<>(work);
        new Thread(null, task, "vouch", Job.STACK_BYTES).start();
        try {
            return task.get();
        } catch (ExecutionException wrapper) {
            Failure failure = Failure.of(wrapper.getCause() == null ? wrapper : wrapper.getCause());
            if (failure.isUnsupported()) {
                console.out().write("s UNSUPPORTED\n");
            }
            return failure.explain(console);
        }
    }
}
