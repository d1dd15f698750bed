package vouch.format.flatzinc;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vouch.format.BrokenFileException;
import vouch.format.UnsupportedException;
import vouch.format.text.Place;
import vouch.format.text.Quoting;

/** Words that help a user whose FlatZinc has been refused. */
final class FznAdvice {
    static final String MODEL_HINT = "; if this is a MiniZinc model and not FlatZinc, run it with: minizinc --solver vouch.msc MODEL.mzn";

    /** Gson gives its position in no other way than in words. The text form has no need of the pattern. */
    private static final class Gson {
        static final Pattern POSITION = Pattern.compile(" at line (\\d+) column (\\d+)");
    }

    private FznAdvice() { }

    /** Whatever trips the reader in a file named like a MiniZinc model, the cure is the same. */
    static RuntimeException forFile(String file, RuntimeException refusal) {
        String message = String.valueOf(refusal.getMessage());
        if (!file.endsWith(".mzn") || message.contains(MODEL_HINT)) {
            return refusal;
        }
        return refusal instanceof BrokenFileException
                ? new BrokenFileException(message + MODEL_HINT) : new UnsupportedException(message + MODEL_HINT);
    }

    /** A name that is followed by anything else than in FlatZinc is more likely from a model. */
    static String afterName(String next) {
        return List.of(",", ")", "]", ";", "[").contains(next) ? "" : MODEL_HINT;
    }

    static RuntimeException onPredicate(String name, boolean declared, Place place) {
        return declared ? place.unsupported("the predicate '{}' belongs to another solver; compile the model for Vouch", name)
                : place.broken("unknown predicate '{}'" + MODEL_HINT, name);
    }

    /** Where a JSON reader stands that began at {@code start}. */
    static Place place(Place start, JsonReader json) {
        Matcher position = Gson.POSITION.matcher(json.toString());
        return position.find() ? start.further(Integer.parseInt(position.group(1)), Integer.parseInt(position.group(2))) : start;
    }

    /** Gson's own advice, to read leniently, is not for our users. */
    static BrokenFileException onJson(IOException failure, Place place) {
        String reason = Gson.POSITION.split(String.valueOf(failure.getMessage()))[0];
        return place.broken("this is not well-formed JSON: " + (reason.contains("LENIENT") || reason.equals("Expected name")
                ? "look for a comment, a last comma, a word without double quotes, or text after the end"
                : Quoting.printable(reason.toLowerCase(Locale.ROOT))));
    }

    static String nameOf(JsonToken token) {
        return switch (token) {
            case BEGIN_ARRAY -> "a list";
            case BEGIN_OBJECT -> "an object";
            case STRING -> "a string";
            case NUMBER -> "a number";
            case BOOLEAN -> "a Boolean";
            case NULL -> "null";
            default -> "nothing";
        };
    }
}
