package vouch.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import vouch.audit.check.Knowledge;
import vouch.audit.report.Words;

/** An answer that is built up both as competition lines and as a JSON object, and printed as one of them. */
final class Sheet {
    /** Goes up when a field is removed or changes its meaning. */
    private static final int VERSION = 1;

    final JsonObject json = new JsonObject();
    private final StringBuilder lines = new StringBuilder();

    Sheet() {
        json.addProperty("version", VERSION);
    }

    /** The answer of a search that was stopped with nothing to show. */
    static Sheet unknown() {
        return new Sheet().line("c ", "stopped before the end").status("UNKNOWN");
    }

    /** Every line of the text gets the start, so that nothing quoted from a user can pass for an answer. */
    Sheet line(String start, String text) {
        for (String part : Words.visible(text).split("\\R")) {
            lines.append(start).append(part).append('\n');
        }
        return this;
    }

    Sheet field(String name, String value) {
        json.addProperty(name, value);
        return this;
    }

    Sheet field(String name, List<String> values) {
        JsonArray array = new JsonArray();
        values.forEach(array::add);
        json.add(name, array);
        return this;
    }

    Sheet status(String word) {
        return line("s ", word).field("status", word);
    }

    Sheet assurance(List<String> testedSteps) {
        String word = testedSteps.isEmpty() ? "proved" : "tested";
        line("d ASSURANCE ", word);
        testedSteps.forEach(step -> line("c tested, not proved: ", step));
        return field("assurance", word).field("testedSteps", testedSteps);
    }

    Watch.Answer answer(Console console, boolean asJson, int exit) {
        return () -> {
            console.out().write(asJson ? json + "\n" : lines.toString());
            return exit;
        };
    }

    /** A file that is out of scope has an answer of its own, and any other failure has one in JSON. */
    static Watch.Answer failure(Throwable problem, Console console, boolean asJson) {
        Failure failure = Failure.of(problem);
        Sheet sheet = new Sheet().field("status", failure.isUnsupported() ? "UNSUPPORTED" : "ERROR").field("reason", failure.message());
        if (failure.isUnsupported()) {
            sheet.line("c ", failure.message()).line("s ", "UNSUPPORTED");
        }
        return () -> sheet.answer(console, asJson, failure.explain(console)).print();
    }

    /** Does the work under a time limit. */
    static int within(double seconds, Console console, boolean asJson, Callable<Watch.Answer> work, Watch.Answer late)
            throws InterruptedException {
        return new Watch(console, Duration.ofSeconds(1)).run(seconds, () -> {
            try {
                return work.call();
            } catch (CancellationException | Knowledge.Undecided stopped) {
                return late;
            } catch (IOException | RuntimeException | Error problem) {
                return failure(problem, console, asJson);
            }
        }, late);
    }
}
