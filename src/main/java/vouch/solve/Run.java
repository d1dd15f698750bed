package vouch.solve;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import vouch.model.Model;

/** One search of a model. One thread drives it; any thread may call {@link #cancel} and {@link #result}. */
public final class Run {
    private final Findings findings;
    private final Driver driver;

    Run(Findings findings, long solutionLimit) {
        this.findings = findings;
        driver = new Driver(findings, solutionLimit);
    }

    /** Whether this is a run on that very model, and with that goal. */
    public boolean isAbout(Model model, Goal goal) {
        return findings.task.model() == model && findings.task.goal() == goal;
    }

    /** Searches on for the next solution. Empty means that the run is over. A count gives its first solution only. */
    public Optional<Solution> next() {
        driver.advance();
        return findings.passOn();
    }

    /** The solutions still to come, each searched for only when the stream needs it. */
    public Stream<Solution> solutions() {
        return StreamSupport.stream(new SolutionCursor(this), false);
    }

    /** Searches until the goal or a limit is reached. */
    public Result finish() {
        boolean more = true;
        while (more) {
            more = next().isPresent();
        }
        return result();
    }

    /** Asks the run to end soon, keeping what it has found. */
    public void cancel() {
        findings.task.stopwatch().cancel();
    }

    /** What the run has shown so far. */
    public Result result() {
        return findings.result(driver.notes(), driver.statistics());
    }

    /**
     * After a run that found no solution: the constraints, by their place in the model, that its refutation seems to rest on. It is a
     * good first guess at a core, and no more, since a constraint can also have its effect before the search.
     */
    public Optional<BitSet> usedConstraints() {
        return result().status() == Status.UNSATISFIABLE ? driver.usedConstraints() : Optional.empty();
    }
}
