package prove;

import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Collectors;
import prove.Rejections.Reason;
import prove.Standing.Duty;
import prove.Transcript.Outcome;
import prove.source.Fingerprints;
import prove.source.Method;
import prove.source.Program;
import prove.source.SourceFile;

/**
 * Shows that the proofs bite: each bug is planted in a copy of the source, and the prover must reject it. On a false goal with
 * quantifiers z3 often searches for ever. Giving up shows something only if the right version needs far less, so that is tried too,
 * and the allowance grows until it does.
 */
final class Planting {
    private static final long FIRST_STEPS = 1_000_000;
    private static final long LAST_STEPS = 81_000_000;
    private static final int GROWTH = 3;
    private static final int BATCH = 40;
    private static final Comparator<Mutation> BY_PLACE = Comparator.comparing(mutation -> mutation.bug().place());

    private final Program program;
    private final Standing standing;
    private final OpenJml openJml;
    private final Rejections rejections;
    private final PrintStream out;

    Planting(Program program, Standing standing, OpenJml openJml, Rejections rejections, PrintStream out) {
        this.program = program;
        this.standing = standing;
        this.openJml = openJml;
        this.rejections = rejections;
        this.out = out;
    }

    /** Tries each bug that is not on record. The record is written after each call of the prover, so a stopped run resumes. */
    void run(int jobs) {
        List<Mutation> undecided = new ArrayList<>();
        for (Mutation mutation : rejections.missing()) {
            if (mutation.victims().stream().anyMatch(this::isKnownToFail)) {
                say(mutation, "NO TEST, as the right version is not proved");
            } else {
                undecided.add(mutation);
            }
        }
        Map<Mutation, List<Method>> waiting = plantAll(undecided, 2 * FIRST_STEPS, jobs);
        for (long steps = FIRST_STEPS; steps <= LAST_STEPS && !waiting.isEmpty(); steps *= GROWTH) {
            List<Mutation> enough = control(waiting, steps, jobs);
            Collection<Mutation> exhausted = steps == FIRST_STEPS ? enough : plantAll(enough, 2 * steps, jobs).keySet();
            exhausted.forEach(mutation -> reject(mutation, Reason.EXHAUSTED));
            rejections.write();
        }
        waiting.keySet().forEach(mutation -> say(mutation, "NO TEST, as the prover gives up on the right version too"));
    }

    private boolean isKnownToFail(Duty duty) {
        return standing.fresh(duty).map(entry -> entry.result() != Result.PROVED).orElse(duty.listedAsOpen());
    }

    /** Settles the bugs that it can, and returns the others, each with the methods on which the prover gave up. */
    private Map<Mutation, List<Method>> plantAll(List<Mutation> mutations, long steps, int jobs) {
        Map<Mutation, List<Method>> exhausted = new ConcurrentSkipListMap<>(BY_PLACE);
        Processes.inParallel(jobs, batches(mutations), batch -> plant(batch, steps, exhausted));
        return exhausted;
    }

    /** Proves the right versions. Returns the bugs for which these steps are enough, and leaves waiting those that need more. */
    private List<Mutation> control(Map<Mutation, List<Method>> waiting, long steps, int jobs) {
        List<Mutation> all = List.copyOf(waiting.keySet());
        List<List<Mutation>> parts = new ArrayList<>();
        for (int from = 0; from < all.size(); from += BATCH) {
            parts.add(all.subList(from, Math.min(all.size(), from + BATCH)));
        }
        Set<Mutation> enough = new ConcurrentSkipListSet<>(BY_PLACE);
        Processes.inParallel(jobs, parts, part -> {
            Transcript transcript = prove(List.of(), part.stream().flatMap(each -> waiting.get(each).stream()).toList(), steps);
            for (Mutation mutation : part) {
                List<Outcome> outcomes = waiting.get(mutation).stream().map(method -> transcript.outcome(method.key())).toList();
                if (outcomes.stream().allMatch(Outcome::valid)) {
                    enough.add(mutation);
                    waiting.remove(mutation);
                } else if (outcomes.stream().noneMatch(outcome -> outcome.result() == Result.TIMEOUT)) {
                    say(mutation, "NO TEST, as the right version is not proved");
                    waiting.remove(mutation);
                }
            }
        });
        return List.copyOf(enough);
    }

    /** Starting the prover costs more than most proofs, so bugs that cannot see each other share a call. */
    private List<List<Mutation>> batches(List<Mutation> mutations) {
        List<List<Mutation>> batches = new ArrayList<>();
        for (Mutation mutation : mutations) {
            batches.stream().filter(batch -> batch.size() < BATCH
                    && batch.stream().noneMatch(other -> disturbs(mutation, other) || disturbs(other, mutation)))
                    .findFirst().ifPresentOrElse(batch -> batch.add(mutation), () -> batches.add(new ArrayList<>(List.of(mutation))));
        }
        return batches;
    }

    private boolean disturbs(Mutation one, Mutation other) {
        return one.isWithinBody() ? !Collections.disjoint(one.victims(), other.victims())
                : Fingerprints.closure(List.of(other.file()), standing.fingerprints()::namedBy).contains(one.file());
    }

    private void plant(List<Mutation> batch, long steps, Map<Mutation, List<Method>> exhausted) {
        Transcript transcript = prove(batch, batch.stream().flatMap(each -> each.victims().stream()).map(Duty::method).toList(), steps);
        if (!transcript.compiled() && batch.size() > 1) {
            split(batch, transcript).forEach(part -> plant(part, steps, exhausted));
            return;
        }
        for (Mutation mutation : batch) {
            List<Method> victims = mutation.victims().stream().map(Duty::method).toList();
            List<Outcome> outcomes = victims.stream().map(victim -> transcript.outcome(victim.key())).toList();
            List<Method> givenUp = victims.stream().filter(victim -> transcript.outcome(victim.key()).result() == Result.TIMEOUT
                    && !transcript.outcome(victim.key()).valid()).toList();
            if (outcomes.stream().anyMatch(outcome -> outcome.result() == Result.FAILED || outcome.result() == Result.INFEASIBLE)) {
                reject(mutation, Reason.REFUTED);
            } else if (!givenUp.isEmpty()) {
                exhausted.put(mutation, givenUp);
            } else {
                say(mutation, outcomes.stream().filter(outcome -> !outcome.valid()).findFirst()
                        .map(outcome -> "BROKEN (" + outcome.result() + ": " + outcome.detail() + ")").orElse("SURVIVED"));
            }
        }
        rejections.write();
    }

    /** Parts the bugs of the files that the compiler blames from the rest, or else halves the batch. */
    private static List<List<Mutation>> split(List<Mutation> batch, Transcript transcript) {
        String complaints = transcript.outcome("").detail();
        Map<Boolean, List<Mutation>> blamed = batch.stream()
                .collect(Collectors.partitioningBy(mutation -> complaints.contains(mutation.file().path())));
        return blamed.containsValue(List.of()) ? List.of(batch.subList(0, batch.size() / 2), batch.subList(batch.size() / 2, batch.size()))
                : List.copyOf(blamed.values());
    }

    private Transcript prove(List<Mutation> planted, List<Method> methods, long steps) {
        Map<SourceFile, StringBuilder> texts = new LinkedHashMap<>();
        for (Mutation mutation : planted.stream().sorted(Comparator.comparing(each -> -each.offset())).toList()) {
            texts.computeIfAbsent(mutation.file(), file -> new StringBuilder(file.text()))
                    .replace(mutation.offset(), mutation.end(), mutation.bug().after());
        }
        // Non-linear arithmetic is not counted in steps, so a clock stands behind them.
        Duration backstop = Duration.ofSeconds(10 * steps / FIRST_STEPS);
        try (Scratch copy = new Scratch(program.files())) {
            texts.forEach((file, text) -> copy.write(file.path(), text.toString()));
            return openJml.limitedTo(steps, copy).prove(copy.root(), methods, backstop, !planted.isEmpty());
        }
    }

    private void reject(Mutation mutation, Reason reason) {
        rejections.add(mutation, reason);
        say(mutation, reason == Reason.REFUTED ? "refuted" : "exhausted the prover");
    }

    private void say(Mutation mutation, String verdict) {
        out.println(mutation.bug().place() + ": " + verdict + ": " + mutation.bug().title());
    }
}
