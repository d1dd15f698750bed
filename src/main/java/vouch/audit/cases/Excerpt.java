package vouch.audit.cases;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vouch.format.Format;

/** A user's file, cut into its constraints and what stands before and after them. It shrinks by whole constraints only. */
public record Excerpt(Format format, String head, List<Piece> pieces, String tail) implements Specimen {
    /** One constraint as written, and its kind. */
    public record Piece(String kind, String text) { }

    /** A file that is not to be changed. */
    public static Excerpt whole(Format format, String text) {
        return new Excerpt(format, text, List.of(), "");
    }

    @Override
    public String text() {
        String counted = head;
        if (format == Format.DIMACS && !pieces.isEmpty()) {
            counted = head + " " + pieces.size() + "\n";
        } else if (format == Format.XCSP2 && !pieces.isEmpty()) {
            counted = head.replaceFirst("nbConstraints=\"\\d*\"", "nbConstraints=\"" + pieces.size() + "\"");
        }
        return pieces.stream().map(piece -> piece.text() + "\n").collect(Collectors.joining("", counted, tail));
    }

    @Override
    public SortedSet<String> families() {
        return features();
    }

    @Override
    public SortedSet<String> features() {
        return pieces.stream().map(Piece::kind).collect(Collectors.toCollection(TreeSet::new));
    }

    Excerpt with(List<Piece> others) {
        return new Excerpt(format, head, others, tail);
    }

    @Override
    public Stream<Specimen> withFewerConstraints() {
        return Reduction.cuts(pieces).filter(kept -> !kept.isEmpty()).map(this::with);
    }

    @Override
    public List<List<Specimen>> simplifications() {
        return List.of();
    }
}
