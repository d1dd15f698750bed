package vouch.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import vouch.domain.Representation;
import vouch.model.LimitException;
import vouch.model.Model;
import vouch.network.Constraint;
import vouch.network.Network;
import vouch.textbook.normal.Clock;
import vouch.textbook.normal.Normaliser;
import vouch.textbook.normal.Tabulation;

/** Keeps the reference solver to its time, and says why it has refused a model. */
final class ReferenceLimits implements Clock {
    private final Model model;
    private final Stopwatch stopwatch;
    private @Nullable Constraint expanding;

    ReferenceLimits(Model model, Stopwatch stopwatch) {
        this.model = model;
        this.stopwatch = stopwatch;
    }

    @Override
    public void tick() {
        stopwatch.run();
    }

    @Override
    public void expanding(Constraint constraint) {
        expanding = constraint;
    }

    /** Why the network has no normal form. */
    LimitException tooLarge(Network network) {
        if (expanding == null) {
            return new LimitException("the reference solver takes at most " + Normaliser.MAX_VARIABLES + " variables and "
                    + Normaliser.MAX_CONSTRAINTS + " constraints, counting each pair of an allDifferent");
        }
        return new LimitException(describe(expanding, network) + " is too large to expand into a table: the reference solver takes "
                + Tabulation.MAX_ROWS + " rows a constraint, " + Normaliser.MAX_TOTAL_ROWS + " in all, and numbers of 64 bits,"
                + " and gives up once it has rejected " + Tabulation.MAX_WASTE + " values; try --solver fast");
    }

    /** Normalisation splits and conjoins constraints, so one that it made is traced to the first with the same variables. */
    private String describe(Constraint constraint, Network network) {
        List<Constraint> originals = Arrays.asList(network.constraints).subList(0, model.constraints().size());
        int position = originals.indexOf(constraint);
        int[] scope = sortedScope(constraint);
        for (int i = 0; position < 0 && i < originals.size(); i++) {
            position = Arrays.equals(scope, sortedScope(originals.get(i))) ? i : -1;
        }
        if (position < 0) {
            return "a constraint on " + scope.length + " variables";
        }
        return Faults.describe(model, position);
    }

    private static int[] sortedScope(Constraint constraint) {
        return Arrays.stream(constraint.scope()).sorted().distinct().toArray();
    }

    LimitException tooManyLinks(Solver.Encoding kind) {
        return new LimitException("the " + kind.name().toLowerCase(Locale.ROOT)
                + " encoding of this problem has too many tables or links; the hidden encoding has no such limit");
    }

    LimitException tooWide(Representation domains) {
        return new LimitException("a domain spans more than the " + domains.maxSpan() + " values that "
                + domains.name().toLowerCase(Locale.ROOT) + " domains hold; intervals and gaps hold any");
    }
}
