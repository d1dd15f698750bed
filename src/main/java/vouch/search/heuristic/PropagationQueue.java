package vouch.search.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vouch.engine.Clause;
import vouch.engine.CostBound;
import vouch.engine.Domains;
import vouch.engine.Propagator;
import vouch.engine.Schedule;

/**
 * The propagation queue. Changed variables wait in line, and each in its turn wakes the propagators that have not run since it changed.
 * Costly propagators run last. Entailed ones sleep until their level is undone.
 */
final class PropagationQueue implements Schedule {
    private static final byte UNCHANGED = 3;
    /** The time of a propagator that nothing should wake: it is queued already, or entailed. */
    private static final long DEAF = Long.MAX_VALUE;
    /** So many variables at the head of the line are compared, when the smallest domain is to go first. */
    private static final int WINDOW = 32;

    private static final byte COSTLY = 1;
    private static final byte IDEMPOTENT = 2;
    private static final byte CLAUSE = 4;

    private final Domains domains;
    private final Brancher brancher;
    private final Counters counters;

    private final List<Propagator> propagators = new ArrayList<>();
    private byte[] traits = new byte[16];
    private long[] ranAt = new long[16];
    /** Made when the first propagator is asked for, as all but the nogoods are known by then. */
    private @Nullable Wakers wakers;
    /** Null as long as no propagator minds which bound has moved. */
    private @Nullable BoundMoves moves;
    private final Watches watches;
    private final LevelStack entailed = new LevelStack();
    private final Map<Integer, ElementRation> rations = new HashMap<>();
    private int bound = -1;

    private final byte[] events;
    /** Which bounds of each changed variable have moved. */
    private final byte[] sides;
    private final long[] changedAt;
    private long time = 1;
    private long lastChange;
    private final Ring changed = new Ring();
    /** The sizes of the changed variables, or 0 where not yet asked. */
    private final long[] sizes;
    /** How many more propagators wake on holes than do not. Those revise less if small domains go first. */
    private int holeWatchers;
    private final Ring cheap = new Ring();
    private final Ring costly = new Ring();
    /** Nogoods that arrived below the root, and have yet to see it. */
    private final Ring newcomers = new Ring();

    private record Wakers(WakeLists lists, SumTotals totals) {
    }

    PropagationQueue(Domains domains, Brancher brancher, Counters counters) {
        this.domains = domains;
        this.brancher = brancher;
        this.counters = counters;
        watches = new Watches(domains.variables());
        events = new byte[domains.variables()];
        Arrays.fill(events, UNCHANGED);
        sides = new byte[domains.variables()];
        changedAt = new long[domains.variables()];
        sizes = new long[domains.variables()];
    }

    @Override
    public void add(int p, Propagator propagator) {
        if (p < propagators.size()) {
            wakers().totals().replaced(p, propagator);
            return;
        }
        if (p == traits.length) {
            traits = Arrays.copyOf(traits, 2 * p);
            ranAt = Arrays.copyOf(ranAt, 2 * p);
        }
        propagators.add(propagator);
        traits[p] = (byte) ((propagator.isCostly() ? COSTLY : 0) | (propagator.isIdempotent() ? IDEMPOTENT : 0)
            | (propagator instanceof Clause ? CLAUSE : 0));
        if (propagator instanceof CostBound) {
            bound = p;
        }
        ElementRation ration = ElementRation.of(propagator);
        if (ration != null) {
            rations.put(p, ration);
        }
        if (wakers == null) {
            holeWatchers += propagator.wakesOn() == Propagator.ON_DOMAIN && !(propagator instanceof Clause) ? 1 : -1;
            brancher.posted(propagator);
            wake(p);
        } else {
            newcomers.add(p);
        }
    }

    @Override
    public void changed(int x, int event) {
        changedAt[x] = time;
        lastChange = time;
        sizes[x] = 0;
        if (events[x] == UNCHANGED) {
            changed.add(x);
            sides[x] = 0;
        }
        int moved = moves == null || event == Propagator.ON_DOMAIN ? BoundMoves.BOTH : moves.changed(x);
        // A fixed variable wakes an inequality from either side, so that it is found entailed here and not at every leaf below.
        sides[x] |= (byte) (event == Propagator.ON_FIX ? BoundMoves.BOTH : moved);
        events[x] = (byte) Math.min(events[x], event);
    }

    private Wakers wakers() {
        if (wakers == null) {
            SumTotals totals = new SumTotals(domains, propagators);
            wakers = new Wakers(new WakeLists(domains.variables(), propagators, totals), totals);
            moves = BoundMoves.of(domains, totals, wakers.lists());
        }
        return wakers;
    }

    @Override
    public int next() {
        Wakers known = wakers();
        while (cheap.size() == 0 && changed.size() > 0) {
            announce(nextChanged(), known.lists(), known.totals());
        }
        Ring queue = cheap.size() > 0 ? cheap : costly;
        int p = queue.size() > 0 ? queue.remove() : -1;
        counters.awaiting(p);
        return p;
    }

    private int nextChanged() {
        if (changed.beginTurn() && holeWatchers > 0 && changed.size() > 1) {
            changed.swap(0, smallest());
        }
        return changed.remove();
    }

    private int smallest() {
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int i = 0, end = Math.min(changed.size(), WINDOW); i < end && least > 1; i++) {
            int x = changed.get(i);
            if (sizes[x] == 0) {
                sizes[x] = domains.size(x);
            }
            if (sizes[x] < least) {
                best = i;
                least = sizes[x];
            }
        }
        return best;
    }

    private void announce(int x, WakeLists lists, SumTotals totals) {
        long when = changedAt[x];
        for (int i = lists.start(x, events[x]), end = lists.end(x); i < end; i++) {
            int p = lists.sleeper(i);
            if (ranAt[p] <= when && ((lists.cause(i) & sides[x]) != 0 || hasWork(p, lists.cause(i), totals))) {
                wake(p);
            }
        }
        for (int watch = watches.first(x); watch != Watches.NONE; watch = watches.next(watch)) {
            int p = watch / 2;
            if (ranAt[p] <= when && propagators.get(p) instanceof Clause clause && clause.isFalse(domains, clause.watched(watch % 2))) {
                wake(p);
            }
        }
        events[x] = UNCHANGED;
        brancher.changed(x);
    }

    private boolean hasWork(int p, byte cause, SumTotals totals) {
        if (cause == WakeLists.RATIONED) {
            ElementRation ration = rations.get(p);
            return ration == null || ration.isDue(domains);
        }
        return cause == WakeLists.SLACK && totals.takeWork(p);
    }

    private void wake(int p) {
        ranAt[p] = DEAF;
        ((traits[p] & COSTLY) == 0 ? cheap : costly).add(p);
    }

    @Override
    public void ran(int p, boolean isEntailed) {
        if ((traits[p] & CLAUSE) != 0) {
            watches.follow(p, (Clause) propagators.get(p));
        }
        if (domains.failed()) {
            ranAt[p] = 0;
            counters.failed();
            brancher.failed(propagators.get(p));
        } else if (isEntailed) {
            ranAt[p] = DEAF;
            entailed.push(p, domains.depth());
        } else {
            boolean deafToItself = (traits[p] & IDEMPOTENT) != 0 || (lastChange == time && propagators.get(p).reachedFixpoint());
            ranAt[p] = deafToItself ? time + 1 : time;
        }
        time++;
        counters.awaiting(isEntailed ? -1 : p);
        counters.propagated((traits[p] & COSTLY) != 0);
    }

    @Override
    public void restored() {
        int level = domains.depth();
        while (entailed.isAbove(level)) {
            ranAt[entailed.pop()] = 0;
        }
        while (changed.size() > 0) {
            events[changed.remove()] = UNCHANGED;
        }
        changed.endRound();
        if (moves != null) {
            moves.restored();
        }
        drop(cheap);
        drop(costly);
        while (newcomers.size() > 0) {
            wake(newcomers.remove());
        }
        // The restored domains may date from before the last solution.
        if (bound >= 0 && wakers().totals().mayPrune(bound)) {
            wake(bound);
        }
        brancher.restored();
    }

    private void drop(Ring queue) {
        while (queue.size() > 0) {
            ranAt[queue.remove()] = 0;
        }
    }
}
