package vouch.solve;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Which classes of this build are proved. The build derives the resource from the ledger and the source that it compiles: a line per
 * class of a proved package, followed by the unproved classes that it rests on. Whatever the resource does not vouch for is unproved.
 */
final class Ledger {
    private static final String HEADING = "vouch-gaps 1";

    private final Map<String, List<String>> gapsByClass = new HashMap<>();

    Ledger(String text) {
        String[] lines = text.split("\n");
        for (int i = 1; i < lines.length && lines[0].equals(HEADING); i++) {
            List<String> names = Arrays.asList(lines[i].split(" "));
            gapsByClass.put(names.get(0), names.subList(1, names.size()));
        }
    }

    static Ledger bundled() {
        try (InputStream resource = Ledger.class.getResourceAsStream("ledger.txt")) {
            return new Ledger(resource == null ? "" : new String(resource.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            return new Ledger("");
        }
    }

    /** Whether these classes are proved, with all that they rest on. */
    boolean proves(Class<?>... step) {
        return gaps(step).isEmpty();
    }

    /** The sorted names of the unproved classes among these and all that they rest on. */
    List<String> gaps(Class<?>... step) {
        SortedSet<String> gaps = new TreeSet<>();
        for (Class<?> part : step) {
            String name = part.getNestHost().getName();
            gaps.addAll(gapsByClass.getOrDefault(name, List.of(name)));
        }
        return List.copyOf(gaps);
    }
}
