package vouch.audit;

import java.util.SortedSet;
import vouch.audit.cases.Specimen;
import vouch.format.Format;
import vouch.model.Model;

/** A small generated instance. */
public final class Case {
    final Specimen specimen;

    Case(Specimen specimen) {
        this.specimen = specimen;
    }

    public Format format() {
        return specimen.format();
    }

    /** The instance as a file of its format. */
    public String text() {
        return specimen.text();
    }

    /** The instance as Vouch reads it. Each call makes a new model, with equal variables. */
    public Model model() {
        return specimen.read().model();
    }

    /** The {@link Generator#families() families} of its constraints. */
    public SortedSet<String> families() {
        return specimen.families();
    }

    /** The same as {@link #text()}. */
    @Override
    public String toString() {
        return text();
    }
}
