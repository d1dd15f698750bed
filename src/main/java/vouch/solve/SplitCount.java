package vouch.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vouch.domain.Domain;
import vouch.kernel.Part;

/** Counts on several threads. The outputs' domains are halved into parts, and each thread takes the next part when it is free. */
final class SplitCount implements Backend {
    /** Parts differ much in their work, so each thread needs many for all to end together. */
    private static final int PARTS_PER_THREAD = 16;

    /** A part, and its halves unless it is searched as one. */
    private record Node(Part part, List<Node> halves) {
    }

    private final Task task;
    private final FastProblem problem;
    private final Crew crew;
    /** Finds the solution that is shown. */
    private final DepthFirstBackend first;
    private final List<Part> leaves = new ArrayList<>();
    private final Map<Part, PartCount> counts = new ConcurrentHashMap<>();
    private final AtomicReference<Effort> effort = new AtomicReference<>(Effort.NONE);
    private boolean started;
    private @Nullable PartCount total;

    SplitCount(FastProblem problem) {
        this.problem = problem;
        task = problem.task;
        crew = new Crew(task.stopwatch());
        first = new DepthFirstBackend(problem, task.stopwatch(), new Part());
    }

    /** The second call counts all the rest. If it is stopped, it passes on how far it came, and the third call throws. */
    @Override
    public boolean advance() {
        crew.rethrow();
        if (!started) {
            started = true;
            return first.advance();
        }
        Domain[] domains = Arrays.copyOf(problem.network.domains, problem.layout.outputs);
        Node root = split(new Part(), domains, 0, PARTS_PER_THREAD * task.options().threads());
        AtomicInteger next = new AtomicInteger();
        crew.run(task.options().threads(), thread -> {
            for (int k = next.getAndIncrement(); k < leaves.size(); k = next.getAndIncrement()) {
                count(leaves.get(k));
            }
        });
        total = sum(root);
        return crew.hasFailed();
    }

    private Node split(Part part, Domain[] domains, int from, int parts) {
        int x = IntStream.range(from, domains.length).filter(y -> domains[y].size() > 1).findFirst().orElse(-1);
        if (parts <= 1 || x < 0) {
            leaves.add(part);
            return new Node(part, List.of());
        }
        Domain whole = domains[x];
        int middle = (int) Math.floorDiv((long) whole.min() + whole.max(), 2);
        domains[x] = whole.within(whole.min(), middle);
        Node lower = split(new Part(part, x, middle, false), domains, x, parts / 2);
        domains[x] = whole.within(middle + 1L, whole.max());
        Node upper = split(new Part(part, x, middle, true), domains, x, parts - parts / 2);
        domains[x] = whole;
        return new Node(part, List.of(lower, upper));
    }

    private void count(Part part) {
        Runnable clock = task.stopwatch().poller();
        DepthFirstBackend search = new DepthFirstBackend(problem, clock, part);
        try {
            while (search.advance()) {
                clock.run();
            }
        } finally {
            counts.put(part, PartCount.of(search.authority()));
            effort.accumulateAndGet(search.effort(), Effort::plus);
        }
    }

    private PartCount sum(Node node) {
        return node.halves().isEmpty() ? counts.getOrDefault(node.part(), PartCount.unsearched(problem, node.part()))
                : sum(node.halves().get(0)).plus(sum(node.halves().get(1)));
    }

    /** A count that was stopped at once may not have met the first solution again. */
    @Override
    public Authority authority() {
        return total == null || (crew.hasFailed() && total.conclusion(1).count == 0) ? first.authority() : total;
    }

    @Override
    public Effort effort() {
        return first.effort().plus(Objects.requireNonNull(effort.get()));
    }
}
