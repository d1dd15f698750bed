package vouch.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vouch.format.Instance;
import vouch.solve.Statistics;

/** The words in which the reports give the effort of a run. */
final class StatisticsText {
    private StatisticsText() { }

    /** What follows the {@code d} of each competition line. There is no instance if the run ended while its file was being read. */
    static List<String> lines(Statistics effort, @Nullable Instance instance) {
        List<String> lines = new ArrayList<>();
        if (instance != null) {
            lines.add("VARIABLES " + instance.model().variables().size());
            lines.add("CONSTRAINTS " + instance.model().constraints().size());
        }
        lines.add("NODES " + effort.nodes());
        lines.add("FAILURES " + effort.failures());
        lines.add("RESTARTS " + effort.restarts());
        lines.add("PROPAGATIONS " + effort.propagations());
        lines.add("SECONDS " + seconds(effort.time()));
        return lines;
    }

    /** Adds one field to an object that is open. */
    static void write(Statistics effort, JsonWriter json) throws IOException {
        json.name("statistics").beginObject().name("nodes").value(effort.nodes()).name("failures").value(effort.failures())
                .name("restarts").value(effort.restarts()).name("propagations").value(effort.propagations())
                .name("seconds").value(effort.time().toMillis() / 1e3).endObject();
    }

    /** The time since {@link System#nanoTime} gave this. */
    static String secondsSince(long nanos) {
        return seconds(Duration.ofNanos(System.nanoTime() - nanos));
    }

    /** Such as {@code 1.050}. Java's formatter would slow down a short run. */
    static String seconds(Duration time) {
        return time.toSeconds() + "." + Integer.toString(1000 + time.toMillisPart()).substring(1);
    }
}
