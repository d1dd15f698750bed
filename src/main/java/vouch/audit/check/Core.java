package vouch.audit.check;

import java.util.ArrayList;
import java.util.List;
import vouch.model.Model;

/** Constraints that have no solution together. If the set is minimal, there is a solution without any one of them. */
public record Core(List<Statement> statements, boolean isMinimal) {
    /**
     * Shrinks the constraints of a model that is known to have no solution, by dropping halves, then quarters, and so on. Dropping more
     * never loses a solution, so one pass over the single constraints leaves a minimal set.
     */
    public static Core of(Model model, List<Statement> all, Searches searches) {
        List<Statement> kept = all;
        try {
            for (int width = (kept.size() + 1) / 2; width > 0; width = width == 1 ? 0 : (Math.min(width, kept.size()) + 1) / 2) {
                for (int to = kept.size(); to > 0; to -= width) {
                    List<Statement> rest = new ArrayList<>(kept);
                    rest.subList(Math.max(0, to - width), to).clear();
                    Model part = Models.part(model, model::domain, rest);
                    // An objective rules out the assignments under which it is undefined.
                    model.objective().ifPresent(part::optimize);
                    if (searches.findAny(part).isEmpty()) {
                        kept = rest;
                    }
                }
            }
            return new Core(kept, true);
        } catch (Knowledge.Undecided stopped) {
            return new Core(kept, false);
        }
    }
}
