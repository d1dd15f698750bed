package vouch.cli;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a command to its time. The work runs on a thread of its own, while the calling thread watches the clock and the signals and then
 * prints one answer. So a time limit or Ctrl-C ends the output on time whatever the work is doing, even waiting for its input.
 */
final class Supervisor {
    /** A result that is ready to print. */
    interface Printout {
        /** Returns the exit code. */
        int print() throws IOException;
    }

    /** What a command does. Only {@link #perform} runs on the second thread, which is interrupted when it must end. */
    interface Work {
        Printout perform() throws IOException, InterruptedException;

        /** Prints what there is to say without an answer, and returns the exit code. The work may still be running. */
        int stopped(String why) throws IOException;

        /** Returns the exit code. */
        int failed(Failure failure) throws IOException;

        /** How long the work may go on after its interrupt, to hand in what it has. */
        default long graceSeconds() {
            return 0;
        }

        /** Called once, while the work begins. */
        default void meanwhile() { }

        /** Called ten times a second. */
        default void tick(long secondsSpent) throws IOException { }
    }

    private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long SECONDS_TO_PRINT = 5;

    private final Work work;
    private final CountDownLatch performed = new CountDownLatch(1);
    private final CountDownLatch printed = new CountDownLatch(1);
    private volatile @Nullable Printout answer;
    private volatile @Nullable Throwable problem;
    private volatile boolean signalled;
    private volatile int exit = Exit.CONTRADICTION;

    private Supervisor(Work work) {
        this.work = work;
    }

    /** Returns the exit code. The limit counts from now. */
    static int run(Console console, double seconds, Work work) {
        Supervisor supervisor = new Supervisor(work);
        if (console.isSystem()) {
            Runtime.getRuntime().addShutdownHook(new Thread(supervisor::onSignal));
        }
        try {
            int code = supervisor.supervise(Seconds.nanos(seconds));
            // These two codes may mean that the output could not be written. That has been reported, and a flush would fail again.
            if (code != Exit.BAD_INPUT && code != Exit.READER_LEFT) {
                console.out().flush();
            }
            supervisor.exit = code;
        } catch (IOException | InterruptedException | RuntimeException | Error unprinted) {
            supervisor.exit = Failure.of(unprinted).explain(console);
        } finally {
            supervisor.printed.countDown();
        }
        return supervisor.exit;
    }

    private int supervise(long limit) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Thread worker = DeepStack.start(this::perform);
        try {
            work.meanwhile();
            long spent = 0;
            while (spent < limit && !signalled && !performed.await(Math.min(TICK_NANOS, limit - spent), TimeUnit.NANOSECONDS)) {
                spent = System.nanoTime() - start;
                tick(TimeUnit.NANOSECONDS.toSeconds(spent));
            }
            if (work.graceSeconds() > 0) {
                worker.interrupt();
                boolean unused = performed.await(work.graceSeconds(), TimeUnit.SECONDS);
            }
            return conclude(answer, problem);
        } finally {
            worker.interrupt();
        }
    }

    private void tick(long secondsSpent) throws IOException {
        try {
            work.tick(secondsSpent);
        } catch (OutOfMemoryError full) {
            // The working thread will soon run out of memory too, and can then report what it had found.
        }
    }

    private void perform() {
        try {
            answer = work.perform();
        } catch (CancellationException | InterruptedException stopped) {
            // It has no answer.
        } catch (IOException | RuntimeException | Error thrown) {
            problem = thrown;
        } finally {
            performed.countDown();
        }
    }

    private int conclude(@Nullable Printout ready, @Nullable Throwable thrown) throws IOException {
        if (ready != null) {
            return ready.print();
        }
        if (thrown != null) {
            return work.failed(Failure.of(thrown));
        }
        return work.stopped(signalled ? "the run was interrupted" : "the time limit was reached");
    }

    /**
     * After Ctrl-C, the best so far is printed and the exit code is that of an answer. If printing is blocked because nobody reads the
     * output, the signal ends the process as it normally would.
     */
    private void onSignal() {
        signalled = true;
        try {
            if (printed.getCount() > 0 && printed.await(work.graceSeconds() + SECONDS_TO_PRINT, TimeUnit.SECONDS)) {
                Runtime.getRuntime().halt(exit);
            }
        } catch (InterruptedException again) {
            Thread.currentThread().interrupt();
        }
    }
}
