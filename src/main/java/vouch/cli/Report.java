package vouch.cli;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import vouch.format.Instance;
import vouch.solve.Result;
import vouch.solve.Solution;

/** One way to print a run. It is told of the instance, then of each solution, and last of exactly one end, which may come at any point. */
interface Report {
    void begin(Instance instance) throws IOException;

    void solution(Instance instance, Solution solution) throws IOException;

    /** Why the run is being cut short. Its end follows. */
    void note(String why) throws IOException;

    /** The instance is null if the run was stopped while its file was being read. */
    void end(@Nullable Instance instance, Result result) throws IOException;

    void fail(Failure failure) throws IOException;

    /** Such as {@code 1.050}. Java's formatter would slow down a short run. */
    static String seconds(Duration time) {
        return time.toSeconds() + "." + Integer.toString(1000 + time.toMillisPart()).substring(1);
    }
}
