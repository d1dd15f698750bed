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
import java.util.function.LongConsumer;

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
    private volatile boolean signalled;

    /** The grace is how long the work may go on after its interrupt. */
    Watch(Console console, Duration grace) {
        this.console = console;
        this.grace = grace;
    }

    /** Prints the answer of the work or, if that has none in time, the late one. */
    int run(double seconds, Callable<Answer> work, Answer late) throws InterruptedException {
        return run(seconds, work, late, spent -> { });
    }

    /** Meanwhile it tells {@code ticks} the whole seconds spent. */
    int run(double seconds, Callable<Answer> work, Answer late, LongConsumer ticks) throws InterruptedException {
        if (console.isSystem()) {
            Runtime.getRuntime().addShutdownHook(new Thread(this::onShutdown));
        }
        FutureTask<Answer> task = new FutureTask<>(work);
        Thread worker = DeepStack.start(() -> {
            task.run();
            wake.countDown();
        });
        try {
            await(Seconds.nanos(seconds), ticks);
            if (!task.isDone()) {
                worker.interrupt();
            }
            exit.complete(print(task, late));
            return exit.join();
        } finally {
            // If no exit code came, the shutdown must not wait for one.
            exit.cancel(false);
        }
    }

    /** Whether Ctrl-C or another signal has come. */
    boolean isSignalled() {
        return signalled;
    }

    private void await(long limit, LongConsumer ticks) throws InterruptedException {
        long start = System.nanoTime();
        long spent = 0;
        while (spent < limit && !wake.await(Math.min(Progress.TICK_NANOS, limit - spent), TimeUnit.NANOSECONDS)) {
            spent = System.nanoTime() - start;
            ticks.accept(TimeUnit.NANOSECONDS.toSeconds(spent));
        }
    }

    private int print(FutureTask<Answer> task, Answer late) throws InterruptedException {
        Answer answer;
        try {
            answer = task.get(grace.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException stuck) {
            answer = late;
        } catch (ExecutionException failed) {
            boolean stopped = failed.getCause() instanceof CancellationException || failed.getCause() instanceof InterruptedException;
            answer = stopped ? late : () -> Failure.of(failed).explain(console);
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
            signalled = true;
            wake.countDown();
            try {
                Runtime.getRuntime().halt(exit.get(grace.plus(TIME_TO_PRINT).toMillis(), TimeUnit.MILLISECONDS));
            } catch (InterruptedException | ExecutionException | TimeoutException | CancellationException unprinted) {
                // The signal has its usual way.
            }
        }
    }
}
