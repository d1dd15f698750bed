package vouch.engine.finder;

import java.util.Arrays;
import vouch.engine.Store;
import vouch.engine.filter.CliqueFinder;
import vouch.engine.filter.Finders;
import vouch.engine.filter.HallFinder;
import vouch.engine.filter.OverloadFinder;
import vouch.engine.heuristic.IdentityShelf;
import vouch.engine.table.Shelf;
import vouch.engine.term.Condition;
import vouch.engine.term.Term;
import vouch.network.Constraint;

/** The choices that Vouch makes about how hard to propagate. One instance serves one problem. */
public final class StandardFinders implements Finders {
    /** So many tuples are quickly tried. Where bounds would say little, a table of pairs may take longer. */
    private static final long FEW_TUPLES = 4096;
    private static final long MOST_PAIRS = 70_000;
    private static final int MOST_COLUMNS = 4;
    /** The masks of a table take room in step with the span of each column, however few its values. */
    private static final long WIDEST_COLUMN = 1024;
    private static final long MOST_TRIALS = 1_000_000;

    private final Shelf shelf = new IdentityShelf();
    private final boolean strong;
    private final boolean thrifty;
    /** How many more tuples may be tried for all tables together. */
    private long tuplesLeft = 5_000_000;

    /** Unless {@code strong}, it seeks neither cliques nor Hall sets, so that a fixed search explores the tree that users expect. */
    public StandardFinders(boolean strong) {
        this(strong, true);
    }

    private StandardFinders(boolean strong, boolean thrifty) {
        this.strong = strong;
        this.thrifty = thrifty;
    }

    /** Seeks Hall sets at every chance, even where that has not been paying. */
    public static StandardFinders tireless() {
        return new StandardFinders(true, false);
    }

    @Override
    public Shelf shelf() {
        return shelf;
    }

    @Override
    public boolean seeksHallSets() {
        return strong;
    }

    @Override
    public HallFinder hallSets(Term[] terms) {
        return new Matching(terms, thrifty);
    }

    @Override
    public OverloadFinder overloads(Term[] starts, Term[] lengths, Term[] heights, Term limit) {
        return new Profile(starts, lengths, heights, limit);
    }

    @Override
    public CliqueFinder cliques(Constraint[] constraints, Store store) {
        return new GreedyCliques(strong ? constraints : new Constraint[0], store);
    }

    @Override
    public boolean wantsTable(Constraint constraint, Condition condition, Store store) {
        if (Sharpness.isExact(condition)) {
            return false;
        }
        int[] open = openVariables(constraint, store, MOST_COLUMNS);
        if (open.length == 0 || open.length > MOST_COLUMNS) {
            return false;
        }
        boolean blunt = Sharpness.isBlunt(constraint);
        boolean wanted = blunt || (open.length <= 2 && !Sharpness.isMonotone(condition));
        boolean narrow = true;
        double tuples = 1;
        for (int x : open) {
            tuples *= (double) store.size(x);
            narrow &= (long) store.max(x) - store.min(x) < WIDEST_COLUMN;
        }
        if (!wanted || tuples > Math.min(tuplesLeft, blunt && narrow && open.length <= 2 ? MOST_PAIRS : FEW_TUPLES)) {
            return false;
        }
        tuplesLeft -= (long) tuples;
        return true;
    }

    @Override
    public boolean wantsTrials(Constraint constraint, Store store) {
        if (!Sharpness.isBlunt(constraint)) {
            return false;
        }
        int[] open = openVariables(constraint, store, 2);
        if (open.length == 2) {
            return (double) store.size(open[0]) * (double) store.size(open[1]) <= MOST_TRIALS;
        }
        return !Sharpness.isProduct(constraint);
    }

    /** The distinct variables of a constraint that are not fixed, listing no more than one past {@code most}. */
    static int[] openVariables(Constraint constraint, Store store, int most) {
        int[] open = new int[most + 1];
        int count = 0;
        for (int x : constraint.scope()) {
            int place = 0;
            while (place < count && open[place] != x) {
                place++;
            }
            if (place == count && count <= most && !store.isFixed(x)) {
                open[count++] = x;
            }
        }
        return Arrays.copyOf(open, count);
    }
}
