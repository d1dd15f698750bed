package vouch.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import vouch.diagnose.Queries;
import vouch.diagnose.UnsatCore;
import vouch.format.Instance;
import vouch.model.Model;
import vouch.solve.Goal;
import vouch.solve.Result;
import vouch.solve.Run;
import vouch.solve.RunListener;
import vouch.solve.Solution;
import vouch.solve.Solver;
import vouch.solve.Status;

/** Reads a file, solves it and tells a report. However the run ends, the report claims no more than it has been shown. */
final class Job implements Supervisor.Work, RunListener {
    /** What a command asks for. */
    interface Request {
        Solver solver(Model model);

        Goal goal();

        /** The file to write a certificate to. */
        default @Nullable String certificate() {
            return null;
        }

        /** The file that holds a solution to start from. */
        default @Nullable String hint() {
            return null;
        }

        default boolean wantsCore() {
            return false;
        }

        /** The exit code of an answer. */
        default int exit(Status status) {
            return 0;
        }
    }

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
    private boolean unfinished;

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
        String hint = request.hint();
        if (hint != null) {
            HintFile.read(console, hint, read).forEach(read.model()::hint);
        }
        Run search = start(request.solver(read.model()).listener(this));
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

    private Run start(Solver solver) throws IOException {
        String name = request.certificate();
        if (name == null) {
            return solver.start(request.goal());
        }
        try {
            if (name.equals("-")) {
                throw new IOException("--certificate needs a file, as standard output has the answer");
            }
            if (OutputFile.isSameFile(Path.of(name), Path.of(file.equals("-") && console.isSystem() ? "/dev/stdin" : file))) {
                throw new IOException(name + ": cannot be written: that would replace the problem that is being read");
            }
            return solver.certificate(Path.of(name)).start(request.goal());
        } catch (IllegalStateException | InvalidPathException impossible) {
            throw new IOException("--certificate: " + impossible.getMessage(), impossible);
        }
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
        unfinished = request.certificate() != null;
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
        Set<String> notes = new LinkedHashSet<>(why == null ? List.of() : List.of(why));
        notes.addAll(result.notes());
        if (unfinished && core == null) {
            notes.add("no certificate was written, as the run was cut off");
        }
        if (request.wantsCore() && result.solution().isPresent()) {
            notes.add("there is a solution, so there is no core");
        }
        report.end(new Report.RunEnd(instance, result, List.copyOf(notes), core));
        return request.exit(result.status());
    }
}
