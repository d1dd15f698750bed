package vouch.audit.cases;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SortedSet;
import java.util.stream.Stream;
import vouch.format.Format;
import vouch.format.Instance;

/** The text of an instance, with enough of its structure to make it smaller. */
public interface Specimen {
    Format format();

    String text();

    /** The rows of the coverage table that this instance counts for. */
    SortedSet<String> families();

    /** The constraints, variants and operators that it uses. Faults are grouped by these. */
    SortedSet<String> features();

    /** This instance without some of its constraints, the boldest cuts first. */
    Stream<Specimen> withFewerConstraints();

    /** The other ways to make it simpler, one list for each kind of step. Every chain of such steps ends. */
    List<List<Specimen>> simplifications();

    default Instance read() {
        try {
            return Instance.read(new ByteArrayInputStream(text().getBytes(StandardCharsets.UTF_8)), "instance" + extension(format()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Some solvers tell the format from the name of the file. */
    static String extension(Format format) {
        return switch (format) {
            case XCSP2, XCSP3 -> ".xml";
            case FLATZINC -> ".fzn";
            case DIMACS -> ".cnf";
        };
    }
}
