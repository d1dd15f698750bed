package vouch.solve;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vouch.domain.Representation;
import vouch.model.LimitException;
import vouch.model.Model;
import vouch.search.learning.Tuning;
import vouch.solve.certificate.ProofWriter;

/**
 * Solves a model. Each option returns this solver, and each run uses the options as they stood when it began.
 *
 * <pre>{@code
 * Result result = new Solver(model).timeLimit(Duration.ofSeconds(10)).solve();
 * new Solver(model).solutions().limit(3).forEach(System.out::println);
 * }</pre>
 *
 * <p>A run works on the thread that asks it for solutions, and stops early if that thread is interrupted. It may throw
 * {@link LimitException} or {@link ContradictionException}. Do not change the model while a run is under way.
 */
public final class Solver {
    /** Each thread has a copy of the problem, so many more would only run out of memory. */
    public static final int MOST_THREADS = 256;

    /** Which solver runs. {@code BOTH} runs the two and compares what they find. */
    public enum Kind { FAST, REFERENCE, BOTH }

    /** How the reference solver makes its network arc consistent. */
    public enum ArcConsistency { AC3, AC2001, HAC }

    /** How the reference solver makes its network binary. */
    public enum Encoding { HIDDEN, DUAL, DOUBLE }

    /** What can be done to the model before the search: replace constraints by binary ones, and merge values. */
    public enum Preprocessing { DECOMPOSE, MERGE }

    private final Model model;
    private Kind kind = Kind.FAST;
    private ArcConsistency arcConsistency = ArcConsistency.AC2001;
    private Encoding encoding = Encoding.HIDDEN;
    private Representation domains = Representation.INTERVALS;
    private long nanos = Long.MAX_VALUE;
    private long solutionLimit = Long.MAX_VALUE;
    private long seed;
    private int threads = 1;
    private boolean provedOnly;
    private boolean freeSearch;
    private Set<Preprocessing> preprocessing = Set.of();
    private Tuning tuning = Tuning.standard();
    private @Nullable Path certificate;
    private boolean plainDrcp;
    private @Nullable BranchingRule branching;
    private @Nullable NogoodMemory memory;
    private RunListener listener = new RunListener() { };

    public Solver(Model model) {
        this.model = model;
    }

    /** The model itself, not a copy. */
    public Model model() {
        return model;
    }

    /** A new solver for another model, with the options of this one. It has no certificate, listener or memory. */
    public Solver withModel(Model other) {
        Solver same = new Solver(other).use(kind).arcConsistency(arcConsistency).encoding(encoding).domains(domains).seed(seed)
                .solutionLimit(solutionLimit).provedOnly(provedOnly).freeSearch(freeSearch).threads(threads).tune(tuning);
        same.nanos = nanos;
        same.preprocessing = preprocessing;
        same.branching = branching;
        return same;
    }

    /** The default is {@link Kind#FAST}. */
    public Solver use(Kind which) {
        kind = which;
        return this;
    }

    /** For the reference solver. The default is {@link ArcConsistency#AC2001}. */
    public Solver arcConsistency(ArcConsistency algorithm) {
        arcConsistency = algorithm;
        return this;
    }

    /** For the reference solver. The default is {@link Encoding#HIDDEN}. */
    public Solver encoding(Encoding binary) {
        encoding = binary;
        return this;
    }

    /** For the reference solver. The default is {@link Representation#INTERVALS}. */
    public Solver domains(Representation representation) {
        domains = representation;
        return this;
    }

    /** Stops a run once this much wall time has passed since it began. */
    public Solver timeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new IllegalArgumentException("a time limit cannot be negative");
        }
        nanos = limit.compareTo(Duration.ofNanos(Long.MAX_VALUE)) < 0 ? limit.toNanos() : Long.MAX_VALUE;
        return this;
    }

    /** Stops a run once it has found this many solutions. */
    public Solver solutionLimit(long limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("a solution limit must be at least 1");
        }
        solutionLimit = limit;
        return this;
    }

    /** Seeds the random choices. On one thread, the same model, options and seed give the same search. The default is 0. */
    public Solver seed(long value) {
        seed = value;
        return this;
    }

    /**
     * Lets the fast solver use this many threads for one solution, an optimum or a count. The default is 1. With more, two runs may find
     * different solutions, and a Java predicate or a listener's {@code bound} may be called from any of the threads.
     */
    public Solver threads(int count) {
        if (count < 1 || count > MOST_THREADS) {
            throw new IllegalArgumentException("the number of threads must be from 1 to " + MOST_THREADS);
        }
        threads = count;
        return this;
    }

    /** Does without each unproved step that a run can do without. */
    public Solver provedOnly(boolean wanted) {
        provedOnly = wanted;
        return this;
    }

    /** Lets the solver depart from the model's own {@link Model#search() search}, and from a {@linkplain #branching rule}. */
    public Solver freeSearch(boolean wanted) {
        freeSearch = wanted;
        return this;
    }

    /** The fast solver asks this rule for each decision first. It does not go with preprocessing, which has variables of its own. */
    public Solver branching(BranchingRule rule) {
        branching = rule;
        return this;
    }

    /** Has each run that can use the nogoods in this memory, and add its own. Such a run gives no bound before its end. */
    public Solver remember(NogoodMemory nogoods) {
        memory = nogoods;
        return this;
    }

    /** Tells the listener of each solution and each bound, as they come. */
    public Solver listener(RunListener heard) {
        listener = heard;
        return this;
    }

    /** Solutions, counts and optima stay those of the model. Decomposition always comes before merging. The default is neither. */
    public Solver preprocess(Preprocessing... steps) {
        preprocessing = Set.copyOf(List.of(steps));
        return this;
    }

    /**
     * When a run ends, it writes a certificate of what it has shown to this file, for {@code vouch.format.Verification} or for another
     * checker. If there is nothing to certify, the file is left alone and a {@linkplain Result#notes note} says so.
     *
     * <p>A run that could have none throws {@link IllegalStateException} as it starts: a count, an enumeration, a model with a Java
     * predicate, the reference solver, or preprocessing. A file that cannot be written is an {@link java.io.UncheckedIOException}.
     */
    public Solver certificate(Path file) {
        certificate = file;
        return this;
    }

    /**
     * Whether the search keeps to what plain DRCP can state, however long that takes. By default it does so for 10,000 conflicts. A run
     * that has no certificate, or whose model Pumpkin's checker could not read, throws {@link IllegalStateException} as it starts.
     */
    public Solver plainDrcp(boolean wanted) {
        plainDrcp = wanted;
        return this;
    }

    Solver tune(Tuning numbers) {
        tuning = numbers;
        return this;
    }

    /** Looks for one solution or, with an objective, for the best. */
    public Result solve() {
        return start(Goal.BEST).finish();
    }

    /** Counts the solutions. */
    public Result count() {
        return start(Goal.COUNT).finish();
    }

    /**
     * All solutions or, with an objective, better and better ones. Each is searched for only when the stream needs it. To learn whether
     * a limit ended the stream, use {@link #start}.
     */
    public Stream<Solution> solutions() {
        return start(Goal.ALL).solutions();
    }

    /** Begins a run, which does no work until it is asked for a solution or told to finish. */
    public Run start(Goal goal) {
        if (plainDrcp && certificate == null) {
            throw new IllegalStateException("plain DRCP was asked for, but no certificate");
        }
        Tuning numbers = certificate == null ? tuning : tuning.certifiable(ProofWriter.conflictsWithoutSums(model, plainDrcp));
        Options options = new Options(kind, arcConsistency, encoding, domains, seed, provedOnly, freeSearch, preprocessing,
                numbers, certificate, branching, memory,
                goal == Goal.COUNT && (solutionLimit < Long.MAX_VALUE || branching != null) ? 1 : threads);
        if (branching != null && (kind == Kind.REFERENCE || !preprocessing.isEmpty())) {
            throw new IllegalStateException("a branching rule needs the fast solver, and no preprocessing; leave one of them out");
        }
        Findings findings = new Findings(model, goal, options, new Stopwatch(nanos), listener);
        if (certificate != null) {
            Certifier.requirePossible(findings.task, certificate);
        }
        return new Run(findings, solutionLimit);
    }
}
