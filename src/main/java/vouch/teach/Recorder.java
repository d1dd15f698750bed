package vouch.teach;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vouch.domain.Domain;
import vouch.domain.IntervalList;
import vouch.solve.ContradictionException;
import vouch.teach.RecordedStep.Kind;
import vouch.textbook.binary.BinaryNetwork;
import vouch.textbook.binary.Link;
import vouch.textbook.reference.Frontier;
import vouch.textbook.reference.Guide;
import vouch.textbook.reference.Incidence;
import vouch.textbook.reference.Node;
import vouch.textbook.reference.Reviser;
import vouch.textbook.reference.State;
import vouch.textbook.reference.heuristic.DomWdegGuide;

/** A guide that leaves each choice to the solver's usual one, and writes down what the solver tells it. */
final class Recorder implements Guide {
    /** {@code checks} has the total after each step. {@code cut} says why the run stops early, if it does. */
    record Recording(List<RecordedStep> steps, List<Long> checks, @Nullable String cut) { }

    private static final int MOST_VALUES = 1_000_000;
    private static final int QUEUE = 12;

    private final BinaryNetwork network;
    private final Details details;
    private final int mostSteps;
    private final Guide chooser;
    private final Meter meter = new Meter();
    private final List<RecordedStep> steps = new ArrayList<>();
    private final List<Long> checks = new ArrayList<>();
    /** For the domains of each node that waits on the solver's stack, the step at which they became arc consistent. */
    private final Map<Domain[], Integer> fixpoints = new IdentityHashMap<>();

    private Domain[] domains = {};
    private IntervalList pending = IntervalList.empty();
    private @Nullable Node parent;
    private int branchStep;
    private int nodes;
    private int node;

    private Recorder(Encoded encoded, Reviser reviser, int mostSteps) {
        this.network = encoded.network();
        this.details = new Details(encoded);
        this.mostSteps = mostSteps;
        chooser = new DomWdegGuide(network, reviser, new TickLimit());
    }

    /** Searches for all solutions, and stops after {@code mostSteps}. */
    static Recording record(Encoded encoded, Reviser reviser, int mostSteps) {
        Recorder recorder = new Recorder(encoded, reviser, mostSteps);
        try {
            recorder.search();
            return new Recording(recorder.steps, recorder.checks, null);
        } catch (Overgrown cut) {
            return new Recording(recorder.steps, recorder.checks, cut.getMessage());
        }
    }

    private void search() {
        for (Frontier open = Node.root(meter.around(network), network.domains, this); open != null; open = open.next(this)) {
            Node top = (Node) open;
            int from = Objects.requireNonNull(fixpoints.remove(top.domains));
            node = steps.get(from).node();
            pending = IntervalList.empty();
            int[] leaf = top.solution();
            if (leaf == null) {
                parent = top;
                branchStep = steps.size();
                add(Kind.BRANCH, from, new RecordedStep.OfVariable(top.open));
            } else {
                add(Kind.SOLUTION, from, details.solution(leaf));
            }
        }
        pending = IntervalList.empty();
        add(Kind.END, new RecordedStep.Nothing());
    }

    @Override
    public void propagating(State start) {
        adopt(start);
        node = nodes++;
        if (parent == null) {
            add(Kind.START, new RecordedStep.Nothing());
        } else {
            add(Kind.CHILD, branchStep, details.split(parent.open, parent.domains[parent.open], domains[parent.open]));
        }
    }

    @Override
    public void dequeued(int variable, State rest) {
        pending = pending.remove(variable);
        confirm(rest);
        add(Kind.DEQUEUE, new RecordedStep.OfVariable(variable));
    }

    @Override
    public Incidence incidence() {
        return chooser.incidence();
    }

    @Override
    public Reviser reviser(int g, int k, boolean backward) {
        Link link = network.groups[g][k];
        if (Math.max(network.domains[link.leftVariable()].size(), network.domains[link.rightVariable()].size()) > MOST_VALUES) {
            throw new Overgrown("its next revision has a variable with more than " + Text.count(MOST_VALUES, "value"));
        }
        return chooser.reviser(g, k, backward);
    }

    @Override
    public void revised(int g, int k, boolean backward, Reviser outcome) {
        chooser.revised(g, k, backward, outcome);
        Link link = network.groups[g][k];
        int x = backward ? link.rightVariable() : link.leftVariable();
        RecordedStep.Revision revision = details.revision(link, backward, domains[x], outcome.kept);
        if (revision.removed() > 0) {
            domains[x] = outcome.kept;
            pending = pending.add(x);
        }
        add(revision.removed() == 0 ? Kind.KEEP : Kind.REMOVE, revision);
    }

    @Override
    public void propagated(State end) {
        confirm(end);
        int empty = IntStream.range(0, domains.length).filter(x -> domains[x].isEmpty()).findFirst().orElse(-1);
        if (empty >= 0) {
            add(Kind.FAILURE, new RecordedStep.OfVariable(empty));
        } else {
            fixpoints.put(end.domains, steps.size());
            add(Kind.FIXPOINT, new RecordedStep.Nothing());
        }
    }

    @Override
    public long rank(int variable, long size) {
        return chooser.rank(variable, size);
    }

    @Override
    public long pivot(int variable, int min, int max, long size) {
        return chooser.pivot(variable, min, max, size);
    }

    private void adopt(State state) {
        domains = state.domains.clone();
        pending = IntervalList.copyOf(state.pending);
    }

    /** Between two states the solver reports only outcomes. They must add up to its next state, or the page would show another run. */
    private void confirm(State state) {
        if (!Arrays.equals(domains, state.domains) || !pending.equals(state.pending)) {
            throw new ContradictionException("the recorded steps do not lead to the solver's state, at step " + (steps.size() + 1));
        }
    }

    private void add(Kind kind, RecordedStep.Detail detail) {
        add(kind, steps.size() - 1, detail);
    }

    private void add(Kind kind, int from, RecordedStep.Detail detail) {
        if (steps.size() == mostSteps) {
            throw new Overgrown("--steps raises this limit");
        }
        steps.add(new RecordedStep(kind, from, node, Text.values(pending).limit(QUEUE).boxed().toList(), pending.size(), detail));
        checks.add(meter.checks());
    }
}
