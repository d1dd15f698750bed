package vouch.search.learning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vouch.engine.Cost;
import vouch.engine.TrailedStore;
import vouch.engine.view.Literal;
import vouch.flat.FlatProblem;
import vouch.flat.Flattening;
import vouch.network.Network;
import vouch.network.Objective;
import vouch.search.finder.StandardFinders;
import vouch.search.linear.Lemma;
import vouch.search.proof.Arithmetic;
import vouch.search.proof.Derivation;
import vouch.search.proof.ProofLog;
import vouch.search.trail.EventStore;
import vouch.search.trail.Events;
import vouch.search.trail.PackedLiteral;

/** The loop of conflict-driven search: propagate, learn from a conflict and jump back, or decide. It finds ever better solutions. */
public final class LearningSearch implements EventStore.Listener {
    private static final int POLL_MASK = 255;
    /** A propagation of more events may be creeping round a cycle. It is looked at again each time that it has doubled. */
    private static final int CREEPING = 200;
    /** The root keeps no trail, so there it is the calls that are counted: so many for each propagator, and some more. */
    private static final int CALLS_AT_ROOT = 20;
    private static final int FIRST_BOUND = 200;
    /** Each reduction comes later than the one before by this share of the first. */
    private static final int REDUCTION_GROWTH = 7;
    private static final int TICKS_PER_EVENT = 12;

    private final EventStore store = new EventStore();
    private final Activity activity = new Activity();
    private final Cost cost;
    private final Runnable clock;
    private final Tuning tuning;
    private final Team team;
    private final ProofLog log;
    private final Atoms atoms;
    private final ClauseDatabase clauses;
    private final Propagators propagators;
    private final Learner learner;
    private final Strategy strategy;
    private final Repertoire repertoire;
    private final Turns turns;
    private final CycleFinder cycles;
    private final ClauseEncoding encoding;
    private final Assumptions assumed = new Assumptions(store);
    private final Payoff payoff = new Payoff();

    private @Nullable LearningObserver observer;
    private Team.@Nullable Incumbent adopted;
    private long lastCost;
    private long events;
    private long nodes;
    private long restarts;
    private int reductions;
    private long nextReduction;
    /** When the kernel is next shown the root, in work. */
    private long nextBound = Long.MAX_VALUE;
    private int polls;
    private boolean encoded;
    private boolean assuming;
    private boolean gaveWay;
    private boolean isOver;

    /** Flattens the network into a store of its own. The kernel must have the same flat problem, so its finders must choose alike. */
    public LearningSearch(Network network, @Nullable Objective objective, StandardFinders finders, Guidance guidance, Team team,
            Runnable clock) {
        this.clock = clock;
        tuning = team.tuning;
        this.team = team;
        log = team.log;
        FlatProblem flat = Flattening.into(store, network, objective, finders);
        cost = flat.cost;
        store.start(this);
        atoms = new Atoms(store, activity);
        clauses = new ClauseDatabase(store, atoms, log);
        propagators = new Propagators(store, flat, finders.origins(), atoms, clauses);
        learner = new Learner(store, atoms, activity, clauses, propagators, team, guidance.member());
        strategy = new Strategy(store, atoms, activity, propagators, flat, guidance, tuning);
        Workspace work = new Workspace(store, flat, finders.origins(), team, learner, strategy, activity, tuning, clock, this::ticks,
            this::backjump, () -> Flattening.into(TrailedStore.create(), network, objective, finders.forKernel()));
        repertoire = new Repertoire(work, guidance, propagators.count() > 0, () -> store.depth() == assumed.depth());
        turns = repertoire.turns;
        cycles = new CycleFinder(store, flat.propagation);
        encoding = new ClauseEncoding(propagators, finders.origins(), store);
        nextReduction = tuning.firstReduction();
    }

    /** Call it before the first {@link #next}. */
    public void observe(LearningObserver heard) {
        observer = heard;
        learner.analysis.observer = heard;
        heard.watching(store, learner::source);
    }

    /** From now on the kernel is shown the root ever more rarely, so that a search that is stopped has a bound. */
    public void keepBoundFresh() {
        nextBound = 0;
    }

    /**
     * Finds a solution that costs less than the team's best, as a value for each variable of the flat problem. Returns null once the kernel
     * has been shown that there is none, if the search {@linkplain #gaveWay gave way}, or if the team has been paused.
     */
    public int @Nullable [] next() {
        gaveWay = false;
        Team.Incumbent incumbent = team.incumbent();
        if (incumbent != null && incumbent != adopted) {
            adopted = incumbent;
            backjump(0);
            propagators.tighten(cost.below(incumbent.cost()));
            strategy.solved(incumbent.values());
            repertoire.solved();
        }
        int[] solution = search();
        return solution != null && team.offer(solution.clone(), lastCost) ? solution : null;
    }

    /**
     * Finds a solution of any cost in which the literals are true. Returns null once the kernel has admitted that they cannot all be,
     * and its schedule names that nogood. One search serves either this method or {@link #next}.
     */
    public int @Nullable [] nextAssuming(List<Literal> literals) {
        if (isOver) {
            return null;
        }
        assuming = true;
        backjump(0);
        if (literals.stream().anyMatch(literal -> literal.variable < 0 && !literal.within)) {
            log.checkRoot();
            return null;
        }
        assumed.set(literals.stream().filter(literal -> literal.variable >= 0).mapToLong(PackedLiteral::of).toArray());
        int[] solution = search();
        if (solution != null) {
            strategy.solved(solution.clone());
        }
        return solution;
    }

    /** The next assumptions are another question, with hints of its own. */
    public void startAgain(Map<Integer, Integer> hint) {
        strategy.startAgain(hint);
    }

    private int @Nullable [] search() {
        while (!isOver) {
            if (!propagate()) {
                isOver = isOver || !learn();
            } else if (team.isPaused()) {
                return null;
            } else if (tuning.mayGiveWay() && propagators.count() > 0 && payoff.isPoor() && !repertoire.pays()) {
                gaveWay = true;
                return null;
            } else if (ticks() >= nextBound && (adopted != null || conflicts() >= FIRST_BOUND)) {
                nextBound = 2 * ticks();
                log.checkRoot();
            } else if (!encoded && store.depth() == 0 && conflicts() >= tuning.restartUnit() && observer == null) {
                encoded = true;
                encoding.handTo(learner);
            } else if (conflicts() >= nextReduction || log.isFull()) {
                tidy();
            } else if (turns.endsRun()) {
                restart();
            } else if (assumed.denied() != PackedLiteral.NONE) {
                log.offer(learner.analyseDenial(assumed.denied()));
                return null;
            } else if (!turns.act() && !decide() && propagators.accept()) {
                return solved();
            }
        }
        return null;
    }

    /** Whether learning has not paid, so that a plain search had better have a turn. The next call of {@link #next} goes on. */
    public boolean gaveWay() {
        return gaveWay;
    }

    /** The propagator that ran last, or -1. */
    public int running() {
        return learner.isGiven(store.reason()) ? Math.max(-1, Events.FIRST_PROPAGATOR - store.reason()) : -1;
    }

    /** What is minimised. */
    public Cost objective() {
        return cost;
    }

    /** The cost of the last solution that this search has found. */
    public long cost() {
        return lastCost;
    }

    /** Clauses go first, as they are the cheapest to run and to explain. Returns false on a conflict. */
    private boolean propagate() {
        boolean atRoot = store.depth() == 0;
        long start = atRoot ? propagators.calls() : store.events().size();
        long suspicious = atRoot ? (long) CALLS_AT_ROOT * (propagators.size() + CREEPING) : CREEPING;
        while (!store.failed()) {
            if ((polls++ & POLL_MASK) == 0) {
                clock.run();
            }
            clauses.propagate();
            if (!store.failed() && (atRoot ? propagators.calls() : store.events().size()) - start > suspicious) {
                seekCycle(suspicious);
                suspicious *= atRoot ? 8 : 2;
            }
            if (!store.failed() && !propagators.runNext()) {
                return true;
            }
        }
        return false;
    }

    private void seekCycle(long calls) {
        if (store.depth() > 0) {
            Optional.ofNullable(tuning.addsUp(conflicts()) ? cycles.find(true) : null).ifPresent(learner::apply);
        } else if (observer == null) {
            seekCycleAtRoot(calls / 2);
        }
    }

    /** Goes on for a while on a level with no decision, to have a trail. All that happens there would happen at the root. */
    private void seekCycleAtRoot(long calls) {
        store.push();
        for (long left = calls; left > 0 && !store.failed() && propagators.runNext(); left--) {
            clauses.propagate();
        }
        Lemma cycle = store.failed() ? null : cycles.find(false);
        if (cycle == null) {
            backjump(0);
            propagators.wakeAll();
            return;
        }
        Events trail = store.events();
        IntStream.range(0, trail.size()).map(trail::reason).filter(reason -> !learner.isGiven(reason))
            .forEach(reason -> log.firedAtRoot(learner.source(reason)));
        log.checkRefutation(log.learn(cycle.premises(), cycle.sources(), Arithmetic.refuting(cycle.summands())));
        store.fail();
        isOver = true;
    }

    private boolean decide() {
        long literal = assumed.decide();
        if (literal == PackedLiteral.NONE) {
            literal = turns.tactic().decide();
        }
        if (literal != PackedLiteral.NONE) {
            nodes++;
            store.push();
            store.because(Events.DECISION);
            store.impose(literal);
        }
        return literal != PackedLiteral.NONE;
    }

    private int[] solved() {
        int[] solution = new int[store.variables()];
        store.copyLeaf(solution);
        lastCost = cost.value(store);
        turns.tactic().solved();
        return solution;
    }

    /** Returns false if the nogood is empty, which ends the search. */
    private boolean learn() {
        if (observer != null) {
            observer.conflicted();
        }
        Derivation derivation = learner.analyse();
        ConflictAnalysis analysis = learner.analysis;
        if (derivation != null && observer != null) {
            observer.learned(derivation, analysis.nogood.toArray(), learner.steps());
        }
        if (derivation == null || analysis.nogood.size() == 0) {
            Optional.ofNullable(derivation).ifPresent(log::firedAtRoot);
            log.checkRefutation();
            return false;
        }
        learner.prepare(derivation);
        if (turns.isFirst()) {
            payoff.conflicted(store.depth(), analysis, store.reason() >= 0 && clauses.isLearned(store.reason()));
        }
        turns.conflicted();
        strategy.conflicted(running(), analysis.nogood);
        backjump(analysis.backjump());
        learner.assertPrepared(derivation);
        if (!assuming && conflicts() == 2L * tuning.restartUnit()) {
            repertoire.widen();
        }
        return true;
    }

    private void restart() {
        restarts += strategy.restarts() ? 1 : 0;
        backjump(0);
        learner.receive();
    }

    /** Forgets clauses, and empties the log if it is full. Both are done at the root, where no event names a clause. */
    private void tidy() {
        clauses.protect(store.events());
        backjump(0);
        clauses.reduce(learner.conflicts());
        nextReduction = conflicts() + tuning.firstReduction() + (long) ++reductions * tuning.firstReduction() / REDUCTION_GROWTH;
        if (log.isFull()) {
            log.checkAll();
        }
        learner.receive();
    }

    private void backjump(int level) {
        if (level >= store.depth() && observer == null) {
            return;
        }
        store.backjump(level);
        clauses.clear();
        propagators.restored();
        strategy.restored();
        assumed.restored();
        learner.lemmas.restored();
        turns.restored();
        if (observer != null) {
            observer.backjumped(level);
        }
    }

    @Override
    public void happened(int event, long literal, int oldBound) {
        events++;
        atoms.follow(event, literal, oldBound, true);
        propagators.happened(literal, oldBound);
        repertoire.changed(PackedLiteral.variable(literal));
        if (event == Events.ROOT) {
            strategy.changed(event, PackedLiteral.variable(literal));
        }
        if (observer != null) {
            observer.happened(event, literal);
        }
    }

    @Override
    public void undone(int event, long literal, int oldBound) {
        atoms.follow(event, literal, oldBound, false);
        propagators.undone(literal, oldBound);
        repertoire.changed(PackedLiteral.variable(literal));
        strategy.changed(event, PackedLiteral.variable(literal));
    }

    /** A measure of the work done that does not depend on the machine. */
    private long ticks() {
        return propagators.ticks() + clauses.ticks() + TICKS_PER_EVENT * events + repertoire.ticks();
    }

    public long nodes() {
        return nodes;
    }

    public long conflicts() {
        return learner.conflicts();
    }

    public long restarts() {
        return restarts;
    }

    public long propagations() {
        return propagators.calls();
    }
}
