package vouch.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import vouch.diagnose.Queries;
import vouch.diagnose.UnsatCore;
import vouch.format.Instance;
import vouch.model.Model;
import vouch.solve.ContradictionException;
import vouch.solve.Goal;
import vouch.solve.Result;
import vouch.solve.Run;
import vouch.solve.RunListener;
import vouch.solve.Solution;
import vouch.solve.Solver;
import vouch.solve.Status;

/** Reads a file, solves it and tells a report. However the run ends, the report claims no more than it has been shown. */
final class Job implements Supervisor.Work, RunListener {
    private static final long SECONDS_TO_CERTIFY = 60;

    private final Console console;
    private final String file;
    private final Request request;
    private final Report report;
    private final ProgressLine progress;
    private volatile @Nullable UnsatCore core;

    // Guarded by this, as is the report.
    private @Nullable Instance instance;
    private @Nullable Run run;
    private @Nullable Result shown;
    private boolean ended;

    Job(Console console, String file, Request request, Report report) {
        this.console = console;
        this.file = file;
        this.request = request;
        this.report = report;
        this.progress = new ProgressLine(console);
    }

    @Override
    public Supervisor.Printout perform() throws IOException {
        Instance read = console.read(file);
        Run search = request.start(console, file, read, this);
        if (!search.isAbout(read.model(), request.goal())) {
            throw new ContradictionException("the solver was given another question");
        }
        Optional<Solution> next = Optional.empty();
        do {
            show(read, search, next);
            next = search.next();
        } while (next.isPresent());
        if (request.wantsCore() && search.result().status() == Status.UNSATISFIABLE) {
            core = UnsatCore.byName(read, new Queries(request::solver), smaller -> core = smaller);
        }
        return () -> end(search.result(), null);
    }

    /** The first run of a process reads the ledger of proofs, which takes a twentieth of a small one's time. */
    @Override
    public void meanwhile() {
        new Solver(new Model()).start(Goal.BEST);
    }

    /** A run that is stopped has yet to write its certificate. */
    @Override
    public synchronized long graceSeconds() {
        return request.certificate() == null || run == null ? 0 : SECONDS_TO_CERTIFY;
    }

    /** Reports a solution or, at first, the instance. */
    private synchronized void show(Instance read, Run search, Optional<Solution> solution) throws IOException {
        if (ended) {
            throw new CancellationException();
        }
        progress.clear();
        if (solution.isPresent()) {
            report.solution(read, solution.get());
        } else {
            report.begin(read);
        }
        instance = read;
        run = search;
        shown = search.result();
    }

    @Override
    public synchronized void bound(BigInteger bound) {
        if (!ended) {
            try {
                report.bound(bound);
            } catch (IOException unwritable) {
                throw new UncheckedIOException(unwritable);
            }
        }
    }

    @Override
    public synchronized void tick(long secondsSpent) throws IOException {
        console.out().flush();
        progress.show(secondsSpent, run);
    }

    @Override
    public synchronized int stopped(String why) throws IOException {
        Result result = (run == null ? new Solver(new Model()).start(request.goal()) : run).result();
        // The search may be a solution ahead of the report.
        return end(shown == null || shown.solution().equals(result.solution()) ? result : shown, why);
    }

    @Override
    public synchronized int failed(Failure failure) throws IOException {
        progress.clear();
        if (failure.isUnsupported() && shown != null && (shown.solution().isPresent() || core != null)) {
            // A limit takes nothing from what was found before it.
            failure.explain(console);
            return stopped(failure.message());
        }
        // Let go of the model first, in case memory has run out.
        instance = null;
        run = null;
        shown = null;
        try {
            report.fail(failure);
            console.out().flush();
        } catch (IOException | IllegalStateException unwritable) {
            // Standard error and the exit code still say what happened.
        }
        return failure.explain(console);
    }

    private synchronized int end(Result result, @Nullable String why) throws IOException {
        ended = true;
        progress.clear();
        report.end(new Report.RunEnd(instance, result, request.notes(result, why, why != null && core == null), core));
        return request.exit(result.status());
    }
}
