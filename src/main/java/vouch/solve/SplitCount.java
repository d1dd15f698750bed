package vouch.solve;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import vouch.kernel.Conclusion;
import vouch.kernel.Part;
import vouch.search.finder.StandardFinders;
import vouch.search.split.Cube;
import vouch.search.split.Lookahead;

/** Counts on several threads. The problem is split into parts, and each thread takes the next part when it is free. */
final class SplitCount implements Backend {
    /** Parts differ much in their work, so each thread needs many for all to end together. */
    private static final int PARTS_PER_THREAD = 16;
    /** A thread shows each of its first so many solutions in a part, and then one in so many. */
    private static final int SOLUTIONS_PER_NOTE = 256;
    private static final long NANOS_PER_REPORT = 50_000_000;

    private final Task task;
    private final FastProblem problem;
    private final Crew crew;
    /** Finds the solution that is shown. */
    private final DepthFirstBackend first;
    private final Map<Part, PartCount> counts = new ConcurrentHashMap<>();
    private final Set<DepthFirstBackend> running = ConcurrentHashMap.newKeySet();
    private final AtomicReference<Effort> spent = new AtomicReference<>(Effort.NONE);
    private Consumer<Authority> progress = sofar -> { };
    private boolean started;
    private long nextReport;
    private @Nullable Cube root;

    SplitCount(FastProblem problem) {
        this.problem = problem;
        task = problem.task;
        crew = new Crew(task.stopwatch());
        first = new DepthFirstBackend(problem, task.stopwatch(), new Part());
    }

    @Override
    public void reportTo(Consumer<Authority> listener) {
        progress = listener;
    }

    /** The second call counts all the rest. If it is stopped, it passes on how far it came, and the third call throws. */
    @Override
    public boolean advance() {
        crew.rethrow();
        if (!started) {
            started = true;
            return first.advance();
        }
        List<Cube> leaves = Faults.explaining(task.model(), () -> -1, this::split);
        AtomicInteger next = new AtomicInteger();
        crew.run(task.options().threads(), thread -> {
            Runnable clock = thread == 0 ? this::pollAndReport : task.stopwatch().poller();
            for (int k = next.getAndIncrement(); k < leaves.size(); k = next.getAndIncrement()) {
                count(leaves.get(k).part, clock);
            }
        });
        return crew.hasFailed();
    }

    private List<Cube> split() {
        Lookahead plan = new Lookahead(problem.flatten(new StandardFinders(true)), problem.layout.outputs, task.stopwatch());
        List<Cube> leaves = plan.split(PARTS_PER_THREAD * task.options().threads());
        root = plan.root;
        return leaves;
    }

    /** The first job runs on the thread that drives the run, which alone may report. */
    private void pollAndReport() {
        task.stopwatch().check();
        if (task.stopwatch().nanos() >= nextReport) {
            progress.accept(authority());
            nextReport = task.stopwatch().nanos() + NANOS_PER_REPORT;
        }
    }

    private void count(Part part, Runnable clock) {
        DepthFirstBackend search = new DepthFirstBackend(problem, clock, part);
        running.add(search);
        try {
            for (long found = 1; search.advance(); found++) {
                if (found < SOLUTIONS_PER_NOTE || found % SOLUTIONS_PER_NOTE == 0) {
                    counts.put(part, PartCount.of(search.authority()));
                    clock.run();
                }
            }
        } finally {
            counts.put(part, PartCount.of(search.authority()));
            running.remove(search);
            spent.accumulateAndGet(search.effort(), Effort::plus);
        }
    }

    private PartCount sum(Cube cube) {
        return cube.halves().isEmpty() ? counts.getOrDefault(cube.part, PartCount.unsearched(problem, cube.part))
                : sum(cube.halves().get(0)).plus(sum(cube.halves().get(1)));
    }

    /** The parts may not have met the first solution again yet. */
    @Override
    public Authority authority() {
        PartCount total = root == null ? null : sum(root);
        return total == null || total.conclusion(1).status == Conclusion.UNKNOWN ? first.authority() : total;
    }

    @Override
    public Effort effort() {
        return running.stream().map(Backend::effort).reduce(first.effort().plus(Objects.requireNonNull(spent.get())), Effort::plus);
    }
}
