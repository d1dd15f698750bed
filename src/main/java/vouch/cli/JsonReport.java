package vouch.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import vouch.format.Format;
import vouch.format.Instance;
import vouch.solve.Goal;
import vouch.solve.Result;
import vouch.solve.Solution;

/**
 * One JSON object, whose solutions come first so that millions of them need no memory. Or a stream, with one object on a line for each
 * event, the last of which has the same fields but for the solutions.
 */
final class JsonReport implements Report {
    private final Writer out;
    private final Goal goal;
    private final boolean streams;
    private final long started = System.nanoTime();
    private JsonWriter json;
    /** Goes up when a field is removed or changes its meaning, which it has for FlatZinc alone. */
    private int version = 1;
    private boolean open;

    JsonReport(Writer out, Goal goal, boolean streams) {
        this.out = out;
        this.goal = goal;
        this.streams = streams;
        json = new JsonWriter(out);
    }

    @Override
    public void begin(Instance instance) throws IOException {
        version = instance.format() == Format.FLATZINC ? 2 : 1;
        if (streams) {
            event("start");
            facts(instance);
            close();
        }
    }

    @Override
    public void solution(Instance instance, Solution solution) throws IOException {
        if (streams && goal != Goal.COUNT) {
            event("solution");
            write(instance, solution);
            json.name("seconds").jsonValue(StatisticsText.secondsSince(started));
            close();
        } else if (goal == Goal.ALL) {
            list(instance, solution);
        }
    }

    @Override
    public void bound(BigInteger bound) throws IOException {
        if (streams) {
            event("bound");
            json.name("bound").value(bound).name("seconds").jsonValue(StatisticsText.secondsSince(started));
            close();
        }
    }

    @Override
    public void end(RunEnd end) throws IOException {
        Instance instance = end.instance();
        Result result = end.result();
        Solution best = goal == Goal.COUNT ? null : result.solution().orElse(null);
        if (!streams && goal == Goal.BEST && instance != null && best != null) {
            list(instance, best);
        }
        status(result.status().name());
        if (best != null && best.objective().isPresent()) {
            json.name("objective").value(best.objective().get());
        }
        if (result.bound().isPresent()) {
            json.name("bound").value(result.bound().get());
        }
        if (result.gap().isPresent()) {
            json.name("gap").value(result.gap().getAsDouble());
        }
        // A string, because many JSON readers round a large number without a word.
        json.name("count").value(result.count().toString()).name("countExact").value(result.isCountExact());
        json.name("assurance").value(result.assurance().toString());
        list("testedSteps", result.assurance().testedSteps());
        list("notes", end.notes());
        facts(instance);
        StatisticsText.write(result.statistics(), json);
        if (instance != null && end.core() != null) {
            CoreText.write(end.core(), instance.model(), json);
        }
        close();
    }

    @Override
    public void fail(Failure failure) throws IOException {
        status(failure.isUnsupported() ? "UNSUPPORTED" : "ERROR");
        json.name("reason").value(failure.message());
        close();
    }

    private void event(String type) throws IOException {
        json.beginObject().name("version").value(version).name("type").value(type);
    }

    private JsonWriter solutions() throws IOException {
        if (!open) {
            json.beginObject().name("version").value(version).name("solutions").beginArray();
            open = true;
        }
        return json;
    }

    private void status(String word) throws IOException {
        if (streams) {
            event("result");
        } else {
            solutions().endArray();
        }
        json.name("status").value(word);
    }

    private void facts(@Nullable Instance instance) throws IOException {
        list("warnings", instance == null ? List.of() : instance.warnings());
        if (instance != null) {
            json.name("format").value(instance.format().name().toLowerCase(Locale.ROOT));
        }
    }

    private void list(Instance instance, Solution solution) throws IOException {
        solutions().beginObject();
        write(instance, solution);
        json.endObject();
    }

    private void write(Instance instance, Solution solution) throws IOException {
        json.name("values").jsonValue(instance.solutionJson(solution.assignment()));
        if (solution.objective().isPresent()) {
            json.name("objective").value(solution.objective().get());
        }
    }

    private void list(String name, List<String> texts) throws IOException {
        json.name(name).beginArray();
        for (String text : texts) {
            json.value(text);
        }
        json.endArray();
    }

    private void close() throws IOException {
        json.endObject();
        out.write('\n');
        out.flush();
        json = new JsonWriter(out);
    }
}
