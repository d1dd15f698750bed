package vouch.cli;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vouch.diagnose.UnsatCore;
import vouch.format.Instance;
import vouch.solve.Result;
import vouch.solve.Solution;

/** One way to print a run. It is told of the instance, then of each solution, and last of exactly one end, which may come at any point. */
interface Report {
    /**
     * How a run ended. There is no instance if it was stopped while its file was being read. The notes are the result's, and say why the
     * run was cut short if it was.
     */
    record RunEnd(@Nullable Instance instance, Result result, List<String> notes, @Nullable UnsatCore core) { }

    void begin(Instance instance) throws IOException;

    void solution(Instance instance, Solution solution) throws IOException;

    /** It has been shown that no solution is better than this. */
    default void bound(BigInteger bound) throws IOException { }

    void end(RunEnd end) throws IOException;

    void fail(Failure failure) throws IOException;
}
