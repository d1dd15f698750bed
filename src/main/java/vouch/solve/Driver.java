package vouch.solve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vouch.model.LimitException;
import vouch.model.Var;

/** Opens the search of a run, moves it on, and says how it went. What the search finds goes to the {@link Findings}. */
final class Driver {
    private final Findings findings;
    private final Task task;
    private final long solutionLimit;
    private volatile @Nullable Backend backend;
    private volatile @Nullable String stoppedBecause;
    private volatile long endedAt = -1;
    private long found;

    Driver(Findings findings, long solutionLimit) {
        this.findings = findings;
        task = findings.task;
        this.solutionLimit = task.enumerates() || task.optimises() ? solutionLimit : 1;
    }

    /** Searches until the findings have another solution, or the run is over. */
    void advance() {
        if (endedAt >= 0) {
            return;
        }
        try {
            searchOrStop();
        } catch (RuntimeException | Error failure) {
            // A solver that has thrown is in no state to go on, and may hold the memory that has just run out.
            backend = failure instanceof LimitException ? backend : null;
            // A limit takes nothing from the solutions before it.
            if (!(failure instanceof LimitException || failure instanceof VirtualMachineError)) {
                findings.retract();
            }
            end(failure instanceof LimitException ? failure.getMessage() : "the run failed");
            throw failure;
        }
    }

    private void searchOrStop() {
        try {
            search();
        } catch (Stopwatch.Stopped stopped) {
            end(stopped.getMessage());
        }
        Backend search = backend;
        if (endedAt >= 0 && search != null) {
            search.ended();
        } else if (endedAt >= 0 && task.options().certificate() != null) {
            task.steps().notes.add("no certificate was written, as nothing has been shown");
        }
    }

    private void search() {
        task.stopwatch().check();
        Backend search = backend;
        if (search == null) {
            search = Backends.open(task);
            backend = search;
        }
        if (task.goal() == Goal.COUNT && found > 0) {
            countTheRest(search);
        } else if (search.advance()) {
            findings.accept(search.authority());
            if (++found >= solutionLimit) {
                end(null);
            }
        } else {
            conclude(search);
        }
    }

    private void countTheRest(Backend search) {
        search.reportTo(findings::recount);
        while (search.advance()) {
            if (findings.recount(search.authority()) >= solutionLimit) {
                end(null);
                return;
            }
            task.stopwatch().run();
        }
        conclude(search);
    }

    private void conclude(Backend search) {
        findings.conclude(search.authority());
        end(null);
    }

    private void end(@Nullable String why) {
        stoppedBecause = why;
        endedAt = task.stopwatch().nanos();
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>(task.steps().notes);
        String why = stoppedBecause;
        if (why != null) {
            notes.add(why);
        }
        if (findings.isWithheld()) {
            List<Var> unbounded = task.model().inventedBounds();
            notes.add("the search ended, but only within bounds invented for " + unbounded.get(0)
                    + (unbounded.size() > 1 ? " and " + (unbounded.size() - 1) + " more" : "") + "; declare bounds to get a full answer");
        }
        if (task.goal() == Goal.COUNT && task.model().objective().isPresent()) {
            notes.add("the count takes no notice of the objective");
        }
        return notes;
    }

    Statistics statistics() {
        Backend search = backend;
        return new Statistics(search == null ? Backend.Effort.NONE : search.effort(),
                Duration.ofNanos(endedAt >= 0 ? endedAt : task.stopwatch().nanos()));
    }

    Optional<BitSet> usedConstraints() {
        Backend search = backend;
        return search == null ? Optional.empty() : search.usedConstraints();
    }
}
