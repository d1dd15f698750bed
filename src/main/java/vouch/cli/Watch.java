package vouch.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Does a command's work on a thread of its own, which a time limit or Ctrl-C interrupts so that it can hand in what it has. */
final class Watch {
    /** A result that is ready to print. */
    interface Answer {
        /** Returns the exit code. */
        int print() throws IOException;
    }

    private static final Duration TIME_TO_PRINT = Duration.ofSeconds(5);

    private final Console console;
    private final Duration grace;
    private final CountDownLatch wake = new CountDownLatch(1);
    private final CompletableFuture<Integer> exit = new CompletableFuture<>();

    /** The grace is how long the work may go on after its interrupt. */
    Watch(Console console, Duration grace) {
        this.console = console;
        this.grace = grace;
    }

    /** Prints the answer of the work or, if that has none in time, the late one. */
    int run(double seconds, Callable<Answer> work, Answer late) throws InterruptedException {
        if (console.isSystem()) {
            Runtime.getRuntime().addShutdownHook(new Thread(this::onShutdown));
        }
        FutureTask<Answer> task = new FutureTask<>(work);
        Thread worker = new Thread(null, () -> {
            task.run();
            wake.countDown();
        }, "vouch", Job.STACK_BYTES);
        worker.setDaemon(true);
        worker.start();
        if (!wake.await((long) (seconds * 1e9), TimeUnit.NANOSECONDS) || !task.isDone()) {
            worker.interrupt();
        }
        int code = print(task, late);
        exit.complete(code);
        return code;
    }

    private int print(FutureTask<Answer> task, Answer late) throws InterruptedException {
        Answer answer;
        try {
            answer = task.get(grace.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException stuck) {
            answer = late;
        } catch (ExecutionException failed) {
            Throwable cause = failed.getCause() == null ? failed : failed.getCause();
            answer = cause instanceof CancellationException || cause instanceof InterruptedException ? late
                    : () -> Failure.of(cause).explain(console);
        }
        try {
            int code = answer.print();
            console.out().flush();
            return code;
        } catch (IOException problem) {
            return Failure.of(problem).explain(console);
        }
    }

    private void onShutdown() {
        if (!exit.isDone()) {
            wake.countDown();
            try {
                Runtime.getRuntime().halt(exit.get(grace.plus(TIME_TO_PRINT).toMillis(), TimeUnit.MILLISECONDS));
            } catch (InterruptedException | ExecutionException | TimeoutException unprinted) {
                // The signal has its usual way.
            }
        }
    }
}
