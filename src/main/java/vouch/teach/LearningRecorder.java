package vouch.teach;

import static vouch.teach.LearningStep.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vouch.search.learning.LearningObserver;
import vouch.search.proof.Derivation;
import vouch.search.trail.EventStore;
import vouch.search.trail.Events;
import vouch.search.trail.PackedLiteral;
import vouch.teach.LearningStep.Conflict;
import vouch.teach.LearningStep.Entry;
import vouch.teach.LearningStep.Fact;
import vouch.teach.LearningStep.Implication;
import vouch.teach.LearningStep.Kind;

/** Writes down what the learning search tells its observer. It asks the search nothing, so the run is the one that it would be unseen. */
final class LearningRecorder implements LearningObserver {
    private static final int MOST_LITERALS = 200_000;

    final List<LearningStep> steps = new ArrayList<>();
    final List<Entry> entries = new ArrayList<>();
    final List<Conflict> conflicts = new ArrayList<>();
    /** Propagators have their own numbers, and the nogoods follow them. */
    final Map<Integer, LearningStep.Source> sources = new TreeMap<>();
    /** The first variables, as they are at the start. */
    final List<NamedFlatProblem.NamedVariable> variables = new ArrayList<>();

    private final NamedFlatProblem names;
    private final WatchedKernel kernel;
    private final int mostSteps;
    private final Map<Derivation, Integer> numbers = new IdentityHashMap<>();
    /** For each event of the search's trail, its entry. */
    private final List<Integer> trail = new ArrayList<>();

    private EventStore store = new EventStore();
    private @Nullable IntFunction<Derivation> derivations;
    /** A nogood of one literal that is about to be used. The search keeps no clause for it, and so gives no reason. */
    private @Nullable Derivation unit;
    private int @Nullable [] best;
    private int top = NONE;
    private int reasonOfLastChange;
    private int nogoods;
    private long literals;

    LearningRecorder(NamedFlatProblem names, WatchedKernel kernel, int mostSteps) {
        this.names = names;
        this.kernel = kernel;
        this.mostSteps = mostSteps;
    }

    @Override
    public void watching(EventStore watched, IntFunction<Derivation> byReason) {
        store = watched;
        derivations = byReason;
        for (int p = 0; p <= names.propagators(); p++) {
            Derivation propagator = byReason.apply(Events.FIRST_PROPAGATOR - p);
            numbers.put(propagator, p);
            kernel.introduce(propagator, p);
        }
        IntStream.range(0, store.variables()).limit(Encoded.SHOWN).forEach(x -> variables.add(names.variable(x, store)));
        add(Kind.START, new LearningStep.Nothing());
    }

    @Override
    public void happened(int event, long literal) {
        spend(1);
        int reason = event == Events.ROOT ? store.reason() : store.events().reason(event);
        // The root keeps no reasons. There, what a nogood does after its one literal is the domain's own doing.
        boolean byDomain = event == Events.ROOT ? isEchoOfNogood(literal) : reason != Events.DECISION && !isSource(reason);
        int source = byDomain ? NONE : sourceOfChange(event, reason);
        int x = PackedLiteral.variable(literal);
        boolean goesOn = byDomain || (last().detail() instanceof LearningStep.Tightening step && source != NONE
                && entries.get(step.first()).source() == source);
        entries.add(new Entry(names.literal(literal), store.depth(), top, source, byDomain, x, names.domain(x, store)));
        top = entries.size() - 1;
        if (event != Events.ROOT) {
            trail.subList(event, trail.size()).clear();
            trail.add(top);
        }
        if (goesOn) {
            steps.set(steps.size() - 1, new LearningStep(last().kind(), top, nogoods, last().detail()));
        } else {
            add(source == NONE ? Kind.DECIDE : Kind.PROPAGATE, new LearningStep.Tightening(top));
        }
    }

    private boolean isEchoOfNogood(long literal) {
        return last().detail() instanceof LearningStep.Tightening step && entries.get(step.first()).source() > names.propagators()
                && entries.get(top).variable() == PackedLiteral.variable(literal) && store.reason() == reasonOfLastChange;
    }

    private int sourceOfChange(int event, int reason) {
        reasonOfLastChange = reason;
        if (event != Events.ROOT && reason == Events.DECISION) {
            return NONE;
        }
        Derivation derivation = unit != null ? unit : derivation(reason);
        unit = null;
        int source = number(derivation);
        if (event == Events.ROOT && source > names.propagators()) {
            kernel.usedAtRoot(derivation);
        }
        return source;
    }

    private static boolean isSource(int reason) {
        return reason >= 0 || reason <= Events.FIRST_PROPAGATOR;
    }

    private Derivation derivation(int reason) {
        return Objects.requireNonNull(derivations).apply(reason);
    }

    private int number(Derivation derivation) {
        int number = Objects.requireNonNull(numbers.get(derivation));
        sources.computeIfAbsent(number, names::propagator);
        return number;
    }

    @Override
    public void conflicted() {
        int source = unit != null ? number(unit) : isSource(store.reason()) ? number(derivation(store.reason())) : NONE;
        conflicts.add(new Conflict(source, new ArrayList<>(), List.of(), null));
        addAnalysis(Kind.FAILURE);
    }

    @Override
    public void explained(int event, long literal, long[] antecedents, int[] events) {
        spend(antecedents.length);
        conflict().implications().add(new Implication(event == Events.ROOT ? null : fact(literal, event),
                IntStream.range(0, events.length).mapToObj(k -> fact(antecedents[k], events[k])).distinct().toList()));
        if (event != Events.ROOT) {
            addAnalysis(Kind.EXPLAIN);
        }
    }

    @Override
    public void learned(Derivation derivation, long[] nogood, Derivation[] proof) {
        String name = "nogood " + (nogoods + 1);
        List<Fact> facts = Arrays.stream(nogood).mapToObj(literal -> fact(literal, store.eventOf(literal))).toList();
        List<LearningStep.Turn> check = kernel.check(name, derivation, nogood, proof, best);
        spend(nogood.length + (check == null ? 0 : check.size()));
        conflicts.set(conflicts.size() - 1, new Conflict(conflict().source(), conflict().implications(), facts, check));
        int number = names.propagators() + ++nogoods;
        numbers.put(derivation, number);
        sources.put(number, new LearningStep.Source(name, "conflict " + nogoods));
        unit = nogood.length == 1 ? derivation : null;
        addAnalysis(Kind.LEARN);
        addAnalysis(Kind.CHECK);
    }

    @Override
    public void backjumped(int level) {
        int from = top;
        while (top != NONE && entries.get(top).level() > level) {
            top = entries.get(top).previous();
        }
        if (last().kind() == Kind.CHECK) {
            addAnalysis(Kind.BACKJUMP);
        } else if (top != from) {
            add(Kind.RESTART, new LearningStep.Nothing());
        }
    }

    /** The values are those of all the flat problem's variables. */
    void solved(int[] values, LearningStep.Found found) {
        best = values;
        add(Kind.SOLUTION, found);
    }

    void finished() {
        add(Kind.END, new LearningStep.Nothing());
    }

    private Fact fact(long literal, int event) {
        return new Fact(names.literal(literal), event == Events.ROOT ? NONE : trail.get(event));
    }

    private Conflict conflict() {
        return conflicts.get(conflicts.size() - 1);
    }

    private LearningStep last() {
        return steps.get(steps.size() - 1);
    }

    private void addAnalysis(Kind kind) {
        add(kind, new LearningStep.AnalysisMoment(conflicts.size() - 1, Math.max(0, conflict().implications().size() - 1)));
    }

    private void add(Kind kind, LearningStep.Detail detail) {
        if (steps.size() == mostSteps) {
            throw new Overgrown("--steps raises this limit");
        }
        steps.add(new LearningStep(kind, top, nogoods, detail));
    }

    private void spend(int count) {
        literals += count;
        if (literals > MOST_LITERALS) {
            throw new Overgrown("it reached the limit of " + Text.count(MOST_LITERALS, "literal"));
        }
    }
}
