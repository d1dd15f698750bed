package vouch.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import vouch.format.Instance;
import vouch.model.Model;
import vouch.solve.Goal;
import vouch.solve.Result;
import vouch.solve.Run;
import vouch.solve.Solution;
import vouch.solve.Solver;
import vouch.solve.Status;

/**
 * Reads and solves a file on a thread of its own while the calling thread watches. So a time limit or Ctrl-C ends the report on time
 * whatever the worker is doing, even waiting for its input.
 */
final class Job {
    /** What a command asks for. */
    interface Request {
        Solver solver(Model model);

        Goal goal();

        /** The exit code of an answer. */
        default int exit(Status status) {
            return 0;
        }
    }

    private static final long PATIENCE_SECONDS = 5;

    private final Console console;
    private final String file;
    private final Request request;
    private final Report report;
    private final Progress progress;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile int exit;

    // Guarded by this, as is the report.
    private @Nullable Instance instance;
    private @Nullable Run run;
    private @Nullable Result reported;

    Job(Console console, String file, Request request, Report report) {
        this.console = console;
        this.file = file;
        this.request = request;
        this.report = report;
        this.progress = new Progress(console);
    }

    /** Returns the exit code. The limit counts from now. */
    int run(long limitNanos) throws InterruptedException {
        long start = System.nanoTime();
        if (console.isSystem()) {
            Runtime.getRuntime().addShutdownHook(new Thread(this::onShutdown));
        }
        DeepStack.start(this::work);
        long left = limitNanos;
        while (!ended.await(Math.min(Progress.TICK_NANOS, left), TimeUnit.NANOSECONDS)) {
            long spent = System.nanoTime() - start;
            left = limitNanos - spent;
            if (left <= 0) {
                stop("the time limit was reached");
            } else {
                tick(Duration.ofNanos(spent));
            }
        }
        return exit;
    }

    /** After Ctrl-C the best so far is an answer, and exits as one. If nobody reads the output, the signal has its usual way. */
    private void onShutdown() {
        if (isOver()) {
            return;
        }
        new Thread(() -> stop("the search was interrupted")).start();
        try {
            if (ended.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                Runtime.getRuntime().halt(exit);
            }
        } catch (InterruptedException again) {
            Thread.currentThread().interrupt();
        }
    }

    private void work() {
        try {
            Instance read = console.read(file);
            Run search = request.solver(read.model()).start(request.goal());
            boolean wanted = begin(read, search);
            while (wanted) {
                Optional<Solution> solution = search.next();
                wanted = solution.isPresent() && found(read, search, solution.get());
            }
            end(search.result());
        } catch (IOException | RuntimeException | Error problem) {
            fail(problem);
        }
    }

    private boolean isOver() {
        return ended.getCount() == 0;
    }

    private synchronized boolean begin(Instance read, Run search) throws IOException {
        if (isOver()) {
            return false;
        }
        instance = read;
        run = search;
        reported = search.result();
        progress.clear();
        report.begin(read);
        return true;
    }

    private synchronized boolean found(Instance read, Run search, Solution solution) throws IOException {
        if (isOver()) {
            return false;
        }
        progress.clear();
        report.solution(read, solution);
        reported = search.result();
        return true;
    }

    private synchronized void tick(Duration spent) {
        try {
            if (!isOver()) {
                console.out().flush();
                progress.show(spent, run);
            }
        } catch (IOException | OutOfMemoryError problem) {
            fail(problem);
        }
    }

    /** Ends the report with what it has shown. The worker may be a solution ahead of that, or may never come back. */
    private synchronized void stop(String why) {
        if (isOver()) {
            return;
        }
        try {
            Result result = run == null ? new Solver(new Model()).start(request.goal()).result() : run.result();
            boolean ahead = reported != null && !reported.solution().equals(result.solution());
            progress.clear();
            report.note(why);
            end(ahead && reported != null ? reported : result);
        } catch (IOException | RuntimeException | Error problem) {
            fail(problem);
        }
    }

    private synchronized void end(Result result) throws IOException {
        if (!isOver()) {
            progress.clear();
            report.end(instance, result);
            console.out().flush();
            close(request.exit(result.status()));
        }
    }

    private synchronized void fail(Throwable problem) {
        if (isOver()) {
            return;
        }
        // Let go of the model first, in case memory has run out.
        instance = null;
        reported = null;
        cancel();
        Failure failure = Failure.of(problem);
        progress.clear();
        try {
            report.fail(failure);
            console.out().flush();
        } catch (IOException | IllegalStateException unwritable) {
            // Standard error and the exit code still say what happened.
        }
        close(failure.explain(console));
    }

    private void cancel() {
        if (run != null) {
            run.cancel();
            run = null;
        }
    }

    private void close(int code) {
        cancel();
        exit = code;
        ended.countDown();
    }
}
