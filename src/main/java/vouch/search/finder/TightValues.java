package vouch.search.finder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import vouch.domain.Domain;
import vouch.engine.Domains;
import vouch.engine.propagator.ValueFinder;
import vouch.engine.view.View;

/** Bounds an nValues by the values that are taken already, and by a matching while that pays. */
final class TightValues implements ValueFinder {
    private static final int LONGEST_REST = 1024;
    /** Any look reads all entries. So for each so many of them, a list may sit out one call while its looks find nothing. */
    private static final int ENTRIES_PER_REST = 50;

    private final View[] entries;
    private final Domain except;
    private final View result;
    private final Domains domains;
    private final Rests looks;
    private final Rests rests;
    private boolean looking;
    private final List<int[]> sets = new ArrayList<>();

    TightValues(View[] entries, Domain except, View result, Domains domains, boolean thrifty) {
        this.entries = entries;
        this.except = except;
        this.result = result;
        this.domains = domains;
        looks = new Rests(thrifty, entries.length / ENTRIES_PER_REST);
        rests = new Rests(thrifty, LONGEST_REST);
    }

    @Override
    public int[] byMaximum() {
        looking = looks.isDue(domains.depth());
        return looking ? Covers.byMaximum(entries, domains) : new int[0];
    }

    @Override
    public int find() {
        sets.clear();
        if (domains.failed() || !looking) {
            return 0;
        }
        int[] taken = Covers.taken(entries, domains);
        long bound = Arrays.stream(taken).filter(v -> !except.contains(v)).count()
            + Arrays.stream(entries).filter(entry -> entry.min(domains) < entry.max(domains)).count();
        looks.looked(prunes(bound));
        if (prunes(bound)) {
            sets.add(taken);
        }
        if (rests.isDue(domains.depth())) {
            Covers covers = new Covers(entries, except, domains);
            if (prunes(covers.bound)) {
                sets.add(covers.cover());
            }
            if (covers.bound == result.min(domains)) {
                sets.addAll(covers.tightCovers());
            }
            rests.looked(covers.bound < bound && covers.bound <= result.min(domains));
        }
        return sets.size();
    }

    private boolean prunes(long bound) {
        return bound < result.max(domains) || bound == result.min(domains);
    }

    @Override
    public int[] members(int proposal) {
        return sets.get(proposal);
    }
}
