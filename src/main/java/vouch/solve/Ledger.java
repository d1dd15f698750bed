package vouch.solve;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Which classes of this build are proved. The build derives the resource from the ledger and the source that it compiles: a line per
 * class of a proved package, followed by the unproved classes that it rests on. Whatever the resource does not vouch for is unproved.
 */
final class Ledger {
    private static final String HEADING = "vouch-gaps 1";

    /** A run asks about a few classes, so the lines are not split beforehand. */
    private final String[] lines;

    Ledger(String text) {
        lines = text.startsWith(HEADING + "\n") ? text.split("\n") : new String[0];
    }

    /** The module is asked, since the class would first search all of the JDK. */
    static Ledger bundled() {
        try (InputStream resource = Ledger.class.getModule().getResourceAsStream("vouch/solve/ledger.txt")) {
            return new Ledger(resource == null ? "" : new String(resource.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            return new Ledger("");
        }
    }

    /** The sorted names of the unproved classes among these and all that they rest on. */
    List<String> gaps(Class<?>... step) {
        SortedSet<String> gaps = new TreeSet<>();
        for (Class<?> part : step) {
            gaps.addAll(gapsOf(part.getNestHost().getName()));
        }
        return List.copyOf(gaps);
    }

    private List<String> gapsOf(String name) {
        String opening = name + " ";
        for (String line : lines) {
            if (line.equals(name) || line.startsWith(opening)) {
                List<String> names = List.of(line.split(" "));
                return names.subList(1, names.size());
            }
        }
        return List.of(name);
    }
}
