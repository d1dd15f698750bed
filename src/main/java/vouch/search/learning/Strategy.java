package vouch.search.learning;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import vouch.engine.Propagation;
import vouch.engine.propagator.Sweep;
import vouch.flat.FlatProblem;
import vouch.search.heuristic.Decision;
import vouch.search.heuristic.FixedSearch;
import vouch.search.heuristic.Phase;
import vouch.search.heuristic.WeightedDegree;
import vouch.search.local.Precedences;
import vouch.search.trail.EventStore;
import vouch.search.trail.Events;
import vouch.search.trail.LongStack;
import vouch.search.trail.PackedLiteral;

/** Chooses the decisions and the restarts. A free search takes turns among its ways to branch, one for each run. */
final class Strategy {
    private enum Mode { ANNOTATION, ACTIVITY, WEIGHTED_DEGREE, EARLIEST }

    /** One run in so many asks for half of what is left to gain. It may leap to a far better solution, or raise the bound. */
    private static final int HALVING_PERIOD = 4;
    private static final int FEW_VALUES = 16;
    /** A variable that is chosen this often in a row is halved from then on, as its values may be too many to try one by one. */
    private static final int PATIENCE = 16;
    private static final double LEAST_IMPORTANCE = 0.01;

    final ObjectiveProbe probe;
    private final EventStore store;
    private final Atoms atoms;
    private final Activity activity;
    private final Propagators propagators;
    private final WeightedDegree weights;
    private final FixedSearch annotation;
    private final Decision decision = new Decision();
    private final Propagation propagation;
    private final IntUnaryOperator towardsBest = this::aim;
    private final RunLengths runLengths;
    private final boolean free;

    private final List<Mode> turns;
    private final List<Integer> corners;
    private @Nullable FixedSearch earliest;
    private WarmStart warmStart;
    private Mode mode;
    private int runs;
    private long conflictsLeft;
    /** How much of the trail {@link #weights} has been told of. */
    private int told;
    private int lastDecided = -1;
    private int repeats;
    private int @Nullable [] best;

    Strategy(EventStore store, Atoms atoms, Activity activity, Propagators propagators, FlatProblem flat, Guidance guidance,
            Tuning tuning) {
        probe = new ObjectiveProbe(store, flat.cost);
        propagation = flat.propagation;
        this.store = store;
        this.atoms = atoms;
        this.activity = activity;
        this.propagators = propagators;
        warmStart = new WarmStart(store, guidance.hint());
        weights = new WeightedDegree(store, store.variables(), guidance.seed());
        annotation = new FixedSearch(store, store.variables(), guidance.phases(), guidance.seed(), weights);
        for (int p = 0; p < propagators.size() - 1; p++) {
            annotation.posted(propagators.get(p));
        }
        free = guidance.free() || guidance.phases().isEmpty();
        runLengths = guidance.runLengths() != null && !guidance.free() ? guidance.runLengths()
            : new RunLengths(free ? RunLengths.Growth.LUBY : RunLengths.Growth.NONE, tuning.restartUnit(), 1);
        if (!guidance.phases().isEmpty()) {
            turns = free ? List.of(Mode.ANNOTATION, Mode.ACTIVITY, Mode.WEIGHTED_DEGREE, Mode.ACTIVITY) : List.of(Mode.ANNOTATION);
        } else {
            turns = propagators.count() == 0 ? List.of(Mode.ACTIVITY) : List.of(Mode.WEIGHTED_DEGREE, Mode.ACTIVITY);
        }
        runs = guidance.member() % turns.size();
        mode = turns.get(runs);
        conflictsLeft = runLengths.of(1);
        corners = corners();
        if (guidance.phases().isEmpty() && !corners.isEmpty()) {
            startGreedily();
        }
    }

    /** The literal to assume next, or {@link PackedLiteral#NONE} if every variable is fixed. */
    long decide(boolean isFirst) {
        int hinted = warmStart.variable();
        if (hinted >= 0) {
            return towards(hinted, warmStart.value());
        }
        long demand = free && isFirst ? demand() : PackedLiteral.NONE;
        if (demand != PackedLiteral.NONE) {
            return demand;
        }
        FixedSearch fixed = mode == Mode.ANNOTATION ? annotation : mode == Mode.EARLIEST ? earliest : null;
        if (fixed != null) {
            tell();
            int x = fixed.annotated();
            if (x >= 0) {
                fixed.choose(x, decision);
                return literal(x, decision.low(), decision.high());
            }
        }
        return mode == Mode.WEIGHTED_DEGREE ? decideByWeight(towardsBest) : decideActively(best == null ? null : towardsBest);
    }

    private long demand() {
        return best != null && runs % HALVING_PERIOD == 1 ? probe.halve() : probe.decide();
    }

    /** The next of these values or, once they are used up, the most active literal. */
    long decideFollowing(WarmStart values) {
        int x = values.variable();
        return x >= 0 ? towards(x, values.value()) : decideActively(towardsBest);
    }

    /** The most active literal, made true of the value that the guide gives. With no guide, it is as it last was. */
    long decideActively(@Nullable IntUnaryOperator guide) {
        int active = activity.best(atoms.truth());
        if (active == Atoms.NONE) {
            return decideByWeight(guide == null ? towardsBest : guide);
        }
        long literal = atoms.packed(active);
        return guide == null || PackedLiteral.holds(literal, guide.applyAsInt(PackedLiteral.variable(literal)))
            ? literal : PackedLiteral.not(literal);
    }

    private long decideByWeight(IntUnaryOperator guide) {
        tell();
        int x = weights.best();
        return x < 0 ? PackedLiteral.NONE : valueOf(x, guide.applyAsInt(x));
    }

    /** The value to steer x towards: the one in the best solution. */
    int aim(int x) {
        return best == null ? store.min(x) : best[x];
    }

    /** How much a literal has had to do with recent conflicts. It is positive. */
    double importance(long literal) {
        int atom = atoms.atomOf(literal);
        return LEAST_IMPORTANCE + (atom == Atoms.NONE ? 0 : activity.recent(atom));
    }

    boolean isAtom(long literal) {
        return atoms.atomOf(literal) != Atoms.NONE;
    }

    boolean isFree() {
        return free;
    }

    boolean restarts() {
        return runLengths.growth() != RunLengths.Growth.NONE;
    }

    private long valueOf(int x, int wanted) {
        repeats = x == lastDecided ? repeats + 1 : 0;
        lastDecided = x;
        int min = store.min(x);
        int max = store.max(x);
        int aim = Math.max(min, Math.min(max, wanted));
        if (repeats > PATIENCE && store.size(x) > FEW_VALUES) {
            int middle = (int) Math.floorDiv((long) min + max, 2);
            return aim <= middle ? literal(x, min, middle) : literal(x, middle + 1, max);
        }
        return towards(x, aim);
    }

    /** Fixes x to a value within its bounds or, if the domain cannot refute that value, cuts the domain there. */
    long towards(int x, int aim) {
        boolean exact = aim == store.max(x) || (store.contains(x, aim) && store.keepsHoles(x));
        return literal(x, exact ? aim : store.min(x), aim);
    }

    /** A range that reaches a bound is decided as a bound, which makes for more general nogoods. */
    private long literal(int x, int low, int high) {
        if (low <= store.min(x)) {
            return PackedLiteral.of(x, PackedLiteral.AT_MOST, high);
        }
        return PackedLiteral.of(x, high >= store.max(x) ? PackedLiteral.AT_LEAST : PackedLiteral.EQUAL, low);
    }

    private void tell() {
        Events events = store.events();
        while (told < events.size()) {
            weights.touch(PackedLiteral.variable(events.literal(told++)));
        }
    }

    /** A domain has changed at the root, or a change has been undone. */
    void changed(int event, int x) {
        if (event < told) {
            weights.touch(x);
        }
    }

    void restored() {
        told = Math.min(told, store.events().size());
        annotation.restored();
        if (earliest != null) {
            earliest.restored();
        }
        warmStart.restored();
    }

    /** The conflict counts towards the length of the run. */
    void countConflict() {
        conflictsLeft--;
    }

    /** The propagator is the one that failed, or -1. */
    void conflicted(int propagator, LongStack nogood) {
        warmStart.conflicted();
        probe.conflicted();
        activity.decay();
        if (propagators.count() == 0) {
            return;
        }
        if (propagator >= 0) {
            weights.failed(propagators.get(propagator));
        }
        weights.blame(PackedLiteral.variable(nogood.get(0)), 1);
    }

    void solved(int[] solution) {
        best = solution;
        warmStart.solved();
        probe.solved(solution);
    }

    /** The solutions so far answered another question. They still guide the choice of values, but not the demand on the objective. */
    void startAgain(Map<Integer, Integer> hint) {
        warmStart = new WarmStart(store, hint);
        probe.forget();
    }

    /** Whether the run is over. If so, the next begins. */
    boolean wantsRestart() {
        if (conflictsLeft > 0) {
            return false;
        }
        runs++;
        mode = turns.get(runs % turns.size());
        conflictsLeft = runLengths.of(runs / turns.size() + 1);
        if (free && best == null && propagators.count() > 0 && Integer.bitCount(runs) == 1) {
            startGreedily();
        }
        return true;
    }

    /** Where there are many rectangles, the x and the y of each in turn. */
    private List<Integer> corners() {
        Set<Integer> found = new LinkedHashSet<>();
        for (int p = 0; p < propagation.size(); p++) {
            if (propagation.get(p) instanceof Sweep sweep) {
                for (int b = 0; b < sweep.xs.length; b++) {
                    found.add(sweep.xs[b].variable());
                    found.add(sweep.ys[b].variable());
                }
            }
        }
        found.remove(-1);
        return List.copyOf(found);
    }

    /**
     * While there is no solution, a run now and then builds a schedule from left to right, each task as early as it can start. Rectangles
     * are placed one by one, each as far left and then as low as it fits.
     */
    private void startGreedily() {
        List<Integer> times = corners.isEmpty() ? new Precedences(store, propagation, x -> x != probe.variable()).times() : corners;
        if (!times.isEmpty()) {
            Phase leftToRight = new Phase(times, corners.isEmpty() ? Phase.Pick.SMALLEST : Phase.Pick.INPUT_ORDER, Phase.Branch.MIN);
            earliest = new FixedSearch(store, store.variables(), List.of(leftToRight), 0, weights);
            mode = Mode.EARLIEST;
        }
    }
}
