package vouch.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import vouch.domain.Representation;
import vouch.model.Model;
import vouch.solve.Goal;
import vouch.solve.Solver;

/** The flags of {@code vouch solve} that say what to look for, how, and for how long. */
abstract class SolverFlags implements Request {
    @Option(names = "--all", description = "Print every solution; with an objective, each better one.")
    boolean all;

    @Option(names = "--count", description = "Count the solutions, and print none.")
    boolean count;

    @Option(names = "-n", paramLabel = "N", description = "As --all, but stop after N.")
    @Nullable Long limit;

    @Option(names = "--core", description = "If there is no solution, name a minimal set of constraints that has none.")
    boolean core;

    @Option(names = "--certificate", paramLabel = "OUT",
            description = "Write a certificate of the answer, for vouch verify. A name such as OUT.gz compresses it.")
    @Nullable String certificate;

    @Option(names = "--plain-drcp", description = "Keep the certificate to plain DRCP, however long the search then takes.")
    boolean plainDrcp;

    @Option(names = "--hint", paramLabel = "SOLUTION", description = "Start from the solution, whole or partial, in this file.")
    @Nullable String hint;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop after this much wall time, and print the best so far.")
    double seconds = Double.POSITIVE_INFINITY;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the random choices (default 0).")
    long seed;

    @Option(names = "--threads", paramLabel = "N", description = "Search on this many threads (default 1).")
    long threads = 1;

    @Option(names = "--proved-only", description = "Do without each unproved step that can be done without.")
    boolean provedOnly;

    @Option(names = {"-f", "--free-search"}, description = "Ignore the file's search annotations.")
    boolean freeSearch;

    @Option(names = "--preprocess", paramLabel = "STEP", split = ",",
            description = "decompose: make constraints binary where that loses nothing. merge: merge values with no broken triangle.")
    Solver.Preprocessing[] preprocessing = {};

    @Option(names = "--solver", paramLabel = "KIND", description = "fast (default), reference, or both to compare the two.")
    Solver.@Nullable Kind kind;

    @Option(names = "--ac", paramLabel = "AC", description = "Reference solver, with ac3, ac2001 (default) or hac.")
    Solver.@Nullable ArcConsistency arcConsistency;

    @Option(names = "--encoding", paramLabel = "ENCODING", description = "Reference solver, with hidden (default), dual or double.")
    Solver.@Nullable Encoding encoding;

    @Option(names = "--domains", paramLabel = "DOMAINS",
            description = "Reference solver, with intervals (default), bitset, sparse or gaps.")
    @Nullable Representation domains;

    /** See {@link Shortcut.Command#take}. */
    public boolean take(String flag, Shortcut rest) {
        switch (flag) {
            case "--all" -> all = true;
            case "--count" -> count = true;
            case "-n" -> limit = rest.integer();
            case "--time-limit" -> seconds = rest.seconds();
            case "--seed" -> seed = rest.integer();
            case "--threads" -> threads = rest.integer();
            case "--certificate" -> certificate = rest.name();
            case "--plain-drcp" -> plainDrcp = true;
            case "--proved-only" -> provedOnly = true;
            case "-f" -> freeSearch = true;
            case "--solver" -> kind = rest.choice(Solver.Kind.class);
            case "--ac" -> arcConsistency = rest.choice(Solver.ArcConsistency.class);
            case "--encoding" -> encoding = rest.choice(Solver.Encoding.class);
            case "--domains" -> domains = rest.choice(Representation.class);
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Why these flags do not go together for this file, or null if they do. */
    @Nullable String brokenRule(String file) {
        if ((all ? 1 : 0) + (count ? 1 : 0) + (limit == null ? 0 : 1) > 1) {
            return "give only one of --all, --count and -n";
        }
        if ("-".equals(hint) && file.equals("-")) {
            return "only one of FILE and the hint can be standard input";
        }
        if (core && goal() != Goal.BEST) {
            return "--core does not go with --all, --count or -n";
        }
        if (plainDrcp && certificate == null) {
            return "--plain-drcp needs --certificate";
        }
        if (limit != null && limit < 1) {
            return "-n must be at least 1";
        }
        if (threads < 1 || threads > Solver.MOST_THREADS) {
            return "--threads must be from 1 to " + Solver.MOST_THREADS;
        }
        if (!Seconds.isLimit(seconds)) {
            return Seconds.RULE;
        }
        return kind == Solver.Kind.FAST && tunesReference() ? "--ac, --encoding and --domains do not go with --solver fast" : null;
    }

    private boolean tunesReference() {
        return arcConsistency != null || encoding != null || domains != null;
    }

    @Override
    public Goal goal() {
        if (count) {
            return Goal.COUNT;
        }
        return all || limit != null ? Goal.ALL : Goal.BEST;
    }

    @Override
    public Solver solver(Model model) {
        Solver solver = new Solver(model).seed(seed).provedOnly(provedOnly).freeSearch(freeSearch).preprocess(preprocessing)
                .threads((int) threads).plainDrcp(plainDrcp);
        if (kind != null || tunesReference()) {
            solver.use(kind == null ? Solver.Kind.REFERENCE : kind);
        }
        if (arcConsistency != null) {
            solver.arcConsistency(arcConsistency);
        }
        if (encoding != null) {
            solver.encoding(encoding);
        }
        if (domains != null) {
            solver.domains(domains);
        }
        return limit == null ? solver : solver.solutionLimit(limit);
    }

    @Override
    public @Nullable String certificate() {
        return certificate;
    }

    @Override
    public @Nullable String hint() {
        return hint;
    }

    @Override
    public boolean wantsCore() {
        return core;
    }
}
