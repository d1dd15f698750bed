package vouch.domain;

import java.util.Collection;
import java.util.Locale;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/** Runs {@link DomainBenchmark}, and ends with the table of {@code docs/domains.md}. */
public final class DomainTable {
    private DomainTable() {
    }

    public static void main(String[] arguments) throws CommandLineOptionException, RunnerException {
        Collection<RunResult> results = new Runner(new CommandLineOptions(arguments)).run();
        System.out.println("\n| operation | shape | intervals | bitset | sparse | gaps |\n| --- | --- | ---: | ---: | ---: | ---: |");
        for (RunResult result : results) {
            Representation stored = Representation.valueOf(result.getParams().getParam("stored"));
            if (stored == Representation.INTERVALS) {
                System.out.print("| `" + result.getPrimaryResult().getLabel() + "` | "
                        + result.getParams().getParam("shape").toLowerCase(Locale.ROOT) + " |");
            }
            System.out.printf(Locale.ROOT, " %,.0f |%s", result.getPrimaryResult().getScore(), stored == Representation.GAPS ? "\n" : "");
        }
    }
}
