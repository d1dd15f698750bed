package vouch.search.finder;

import java.util.Arrays;
import vouch.engine.Domains;
import vouch.engine.propagator.HallFinder;
import vouch.engine.propagator.OverloadFinder;
import vouch.engine.table.TableCache;
import vouch.engine.view.View;
import vouch.flat.AutomatonFinder;
import vouch.flat.CliqueFinder;
import vouch.flat.Filters;
import vouch.flat.Finders;
import vouch.network.Constraint;
import vouch.network.Expression;
import vouch.network.Regular;
import vouch.network.Table;

/** The choices that Vouch makes about how hard to propagate. One instance serves one problem. */
public final class StandardFinders implements Finders {
    /** So many tuples are quickly tried. Where bounds would say little, a table of pairs may take longer. */
    private static final long FEW_TUPLES = 4096;
    private static final long MOST_PAIRS = 70_000;
    private static final int MOST_COLUMNS = 4;
    /** The masks of a table take room in step with the span of each column, however few its values. */
    private static final long WIDEST_COLUMN = 1024;
    private static final long MOST_TRIALS = 1_000_000;
    /** The flat form of a wider constraint prunes well enough. */
    private static final int MOST_ON_TRIAL = 4;

    private final TableCache cache = new IdentityTableCache();
    private final ExpressionHash hashes = new ExpressionHash();
    private final Origins origins = new Origins();
    private final boolean strong;
    private final boolean thrifty;
    private final boolean learning;
    private final StandardFilters.Choice filters;
    /** How many more tuples may be tried for all tables together. */
    private long tuplesLeft = 5_000_000;

    /** Unless {@code strong}, it seeks neither cliques nor Hall sets, so that a fixed search explores the tree that users expect. */
    public StandardFinders(boolean strong) {
        this(strong, true, false, StandardFilters.Choice.ALL);
    }

    private StandardFinders(boolean strong, boolean thrifty, boolean learning, StandardFilters.Choice filters) {
        this.filters = filters;
        this.learning = learning;
        this.strong = strong;
        this.thrifty = thrifty;
    }

    /** Seeks Hall sets at every chance, even where that has not been paying. */
    public static StandardFinders tireless() {
        return new StandardFinders(true, false, false, StandardFilters.Choice.ALL);
    }

    /** The choices for a search that learns. */
    public static StandardFinders forLearning(boolean strong) {
        return new StandardFinders(strong, true, true, StandardFilters.Choice.ALL);
    }

    /** New finders that lead to the same flat problem as these, and are tireless on it, as a kernel's must be. */
    public StandardFinders forKernel() {
        return new StandardFinders(strong, false, learning, filters);
    }

    /** New finders that ask for {@link Filters}, or for none. */
    public StandardFinders filtered(boolean wanted) {
        return new StandardFinders(strong, thrifty, learning, new StandardFilters.Choice(wanted, wanted, filters.mostParts()));
    }

    /** New finders that treat every noOverlap and every packing as a large one. */
    public StandardFinders withoutParts() {
        return new StandardFinders(strong, thrifty, learning, new StandardFilters.Choice(filters.on(), filters.substitutes(), 0));
    }

    /** New finders that leave each sum its own terms, so that its propagator can follow what another solver has inferred from it. */
    public StandardFinders withSumsAsWritten() {
        return new StandardFinders(strong, thrifty, learning, new StandardFilters.Choice(filters.on(), false, filters.mostParts()));
    }

    public boolean isFiltered() {
        return filters.on();
    }

    @Override
    public Filters filters() {
        return new StandardFilters(filters, thrifty);
    }

    @Override
    public void flattening(int constraint, int firstPropagator) {
        origins.begin(constraint, firstPropagator);
    }

    @Override
    public void compiling(Table table, int propagator) {
        origins.compiled(table, propagator);
    }

    /** Which constraint of the network each propagator comes from. */
    public Origins origins() {
        return origins;
    }

    @Override
    public int hash(Expression e) {
        return hashes.of(e);
    }

    @Override
    public TableCache tables() {
        return cache;
    }

    @Override
    public AutomatonFinder automaton(Regular regular) {
        return new SubsetConstruction(regular);
    }

    @Override
    public boolean namesObjective() {
        return learning;
    }

    @Override
    public boolean seeksHallSets() {
        return strong;
    }

    @Override
    public HallFinder hallSets(View[] terms, Domains domains) {
        return new Matching(terms, domains, thrifty);
    }

    @Override
    public OverloadFinder overloads(View[] starts, View[] lengths, View[] heights, View limit, Domains domains) {
        return new Profile(starts, lengths, heights, limit, domains);
    }

    @Override
    public CliqueFinder cliques(Constraint[] constraints, Domains domains) {
        return new GreedyCliques(strong ? constraints : new Constraint[0], domains);
    }

    @Override
    public boolean wantsTable(Constraint constraint, Domains domains) {
        if (Sharpness.isExact(constraint)) {
            return false;
        }
        int[] open = openVariables(constraint, domains, MOST_COLUMNS);
        if (open.length == 0 || open.length > MOST_COLUMNS) {
            return false;
        }
        boolean blunt = Sharpness.isBlunt(constraint);
        boolean wanted = blunt || (open.length <= 2 && !Sharpness.isMonotone(constraint));
        boolean narrow = true;
        double tuples = 1;
        for (int x : open) {
            tuples *= (double) domains.size(x);
            narrow &= (long) domains.max(x) - domains.min(x) < WIDEST_COLUMN;
        }
        if (!wanted || tuples > Math.min(tuplesLeft, blunt && narrow && open.length <= 2 ? MOST_PAIRS : FEW_TUPLES)) {
            return false;
        }
        tuplesLeft -= (long) tuples;
        return true;
    }

    @Override
    public boolean wantsTrials(Constraint constraint, Domains domains) {
        if (!Sharpness.isBlunt(constraint)) {
            return false;
        }
        int[] open = openVariables(constraint, domains, MOST_ON_TRIAL);
        if (open.length == 2) {
            return (double) domains.size(open[0]) * (double) domains.size(open[1]) <= MOST_TRIALS;
        }
        return open.length > 0 && open.length <= MOST_ON_TRIAL && !Sharpness.isProduct(constraint);
    }

    /** The distinct variables of a constraint that are not fixed, listing no more than one past {@code most}. */
    static int[] openVariables(Constraint constraint, Domains domains, int most) {
        int[] open = new int[most + 1];
        int count = 0;
        for (int x : constraint.scope()) {
            int place = 0;
            while (place < count && open[place] != x) {
                place++;
            }
            if (place == count && count <= most && !domains.isFixed(x)) {
                open[count++] = x;
            }
        }
        return Arrays.copyOf(open, count);
    }
}
