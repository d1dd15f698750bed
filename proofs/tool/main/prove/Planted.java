package prove;

import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ReturnTree;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import prove.Standing.Duty;
import prove.Transcript.Outcome;
import prove.source.Method;
import prove.source.Project;
import prove.source.SourceFile;

/** Shows that the proofs bite: each committed bug is planted in a copy of the source, and the prover must reject it. */
final class Planted {
    static final String FOLDER = "proofs/planted";
    private static final int BUGS_PER_CLASS = 2;
    private static final Duration SHORTEST_WAIT = Duration.ofSeconds(10);

    /** A bug that fits the source at {@code offset}. One of {@code victims} must fail; there are several if the name is overloaded. */
    private record Mutation(Bug bug, SourceFile file, int offset, List<Duty> victims) {
        /** An edit within a body is seen by no other proof, so such edits can share a call. */
        boolean isWithinBody() {
            Method method = victims.get(0).method();
            return method.bodyStart() < offset && offset + bug.before().length() < method.end();
        }
    }

    private enum Verdict { REFUTED, TIMED_OUT, NOT_REJECTED }

    private final List<SourceFile> all;
    private final Standing standing;
    private final Map<SourceFile, List<Mutation>> mutations = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();

    /** Reads the bugs of the {@code chosen} files. */
    Planted(Project project, List<SourceFile> all, List<SourceFile> chosen, Standing standing) {
        this.all = all;
        this.standing = standing;
        chosen.forEach(file -> mutations.put(file, new ArrayList<>()));
        for (String path : project.find(FOLDER, ".bugs")) {
            String className = "vouch." + Project.nameUnder(FOLDER, path);
            Optional<SourceFile> file = all.stream().filter(each -> each.className().equals(className)).findFirst();
            if (file.isEmpty()) {
                faults.add(path + ": there is no proved class " + className);
            } else if (mutations.containsKey(file.get())) {
                try {
                    Bug.parse(path, project.read(path)).forEach(bug -> fit(bug, file.get()));
                } catch (IllegalArgumentException e) {
                    faults.add(e.getMessage());
                }
            }
        }
        mutations.forEach((file, planted) -> {
            long distinct = planted.stream().map(mutation -> List.of(mutation.bug().before(), mutation.bug().after())).distinct().count();
            if (distinct < BUGS_PER_CLASS && standing.duties(file).stream().anyMatch(Planted::hasCode)) {
                faults.add(file.path() + ": has " + distinct + " planted bugs, and needs " + BUGS_PER_CLASS);
            }
        });
    }

    /** What can be told without a prover: bugs that do not fit the source, and classes with too few. */
    List<String> faults() {
        return faults;
    }

    /** An empty body, or one that returns a literal, leaves no room for a bug. Nor can a bug be told in a method that is open. */
    private static boolean hasCode(Duty duty) {
        Method method = duty.method();
        return !duty.listedAsOpen() && !method.isEmpty() && !method.tree().getBody().getStatements().isEmpty()
                && !(method.tree().getBody().getStatements().get(0) instanceof ReturnTree tree
                        && tree.getExpression() instanceof LiteralTree);
    }

    private void fit(Bug bug, SourceFile file) {
        int offset = file.text().indexOf(bug.before());
        List<Duty> named = standing.duties(file).stream()
                .filter(duty -> duty.method().simpleName().equals(bug.method()) || duty.method().name().equals(bug.method())).toList();
        List<Duty> around = named.stream().filter(duty -> duty.method().start() <= offset && offset < duty.method().end()).toList();
        if (offset < 0 || file.text().indexOf(bug.before(), offset + 1) >= 0) {
            faults.add(bug.place() + ": the text occurs " + (offset < 0 ? "nowhere" : "more than once") + " in " + file.path());
        } else if (named.isEmpty()) {
            faults.add(bug.place() + ": " + file.simpleName() + " has no method " + bug.method() + " with a body");
        } else {
            mutations.get(file).add(new Mutation(bug, file, offset, around.isEmpty() ? named : around));
        }
    }

    /** Returns whether every bug was rejected. */
    boolean run(OpenJml openJml, int jobs, PrintStream out) {
        Map<Mutation, Verdict> verdicts = new ConcurrentHashMap<>();
        List<List<Mutation>> batches = new ArrayList<>();
        for (List<Mutation> ofFile : mutations.values()) {
            List<Mutation> ready = new ArrayList<>();
            for (Mutation mutation : ofFile) {
                if (mutation.victims().stream().allMatch(standing::isProved)) {
                    ready.add(mutation);
                } else {
                    out.println(mutation.bug().place() + ": " + mutation.bug().method()
                            + " has no fresh proof, so a failure would show nothing");
                    verdicts.put(mutation, Verdict.NOT_REJECTED);
                }
            }
            batches.addAll(batches(ready));
        }
        Processes.inParallel(jobs, batches, batch -> plant(batch, openJml, verdicts, out));
        long[] counts = new long[Verdict.values().length];
        verdicts.values().forEach(verdict -> counts[verdict.ordinal()]++);
        out.println(verdicts.size() + " planted bugs: " + counts[Verdict.REFUTED.ordinal()] + " rejected, "
                + counts[Verdict.TIMED_OUT.ordinal()]
                + " rejected by a time-out, " + counts[Verdict.NOT_REJECTED.ordinal()] + " not rejected.");
        return counts[Verdict.NOT_REJECTED.ordinal()] == 0;
    }

    private static List<List<Mutation>> batches(List<Mutation> mutations) {
        List<List<Mutation>> batches = new ArrayList<>();
        for (Mutation mutation : mutations) {
            batches.stream().filter(batch -> mutation.isWithinBody()
                    && batch.stream().allMatch(other -> other.isWithinBody() && !other.victims().equals(mutation.victims())))
                    .findFirst().ifPresentOrElse(batch -> batch.add(mutation), () -> batches.add(new ArrayList<>(List.of(mutation))));
        }
        return batches;
    }

    private void plant(List<Mutation> batch, OpenJml openJml, Map<Mutation, Verdict> verdicts, PrintStream out) {
        SourceFile file = batch.get(0).file();
        StringBuilder text = new StringBuilder(file.text());
        Set<String> filter = new HashSet<>();
        Duration wait = SHORTEST_WAIT;
        for (Mutation mutation : batch.stream().sorted(Comparator.comparing(each -> -each.offset())).toList()) {
            text.replace(mutation.offset(), mutation.offset() + mutation.bug().before().length(), mutation.bug().after());
            for (Duty victim : mutation.victims()) {
                filter.add(victim.key().substring(file.className().length() + 1, victim.key().indexOf('(')));
                // A time-out says something only if the right version needed far less.
                Duration ample = Duration.ofMillis((long) (3000 * standing.fresh(victim).orElseThrow().seconds()));
                wait = ample.compareTo(wait) > 0 ? ample : wait;
            }
        }
        Transcript transcript;
        try (Scratch copy = new Scratch(all)) {
            copy.write(file.path(), text.toString());
            transcript = openJml.prove(copy.root(), file, List.copyOf(filter), wait, wait.multipliedBy(4L * batch.size() + 30));
        }
        if (!transcript.compiled() && batch.size() > 1) {
            batch.forEach(mutation -> plant(List.of(mutation), openJml, verdicts, out));
            return;
        }
        for (Mutation mutation : batch) {
            List<Outcome> outcomes = mutation.victims().stream().map(victim -> transcript.outcome(victim.key())).toList();
            List<Result> results = outcomes.stream().map(Outcome::result).toList();
            Verdict verdict = results.contains(Result.FAILED) || results.contains(Result.INFEASIBLE) ? Verdict.REFUTED
                    : results.contains(Result.TIMEOUT) && !outcomes.get(0).detail().contains("feasibility") ? Verdict.TIMED_OUT
                    : Verdict.NOT_REJECTED;
            verdicts.put(mutation, verdict);
            String word = verdict == Verdict.REFUTED ? "rejected" : verdict == Verdict.TIMED_OUT ? "rejected by a time-out"
                    : results.get(0) == Result.ERROR ? "BROKEN (" + outcomes.get(0).detail() + ")" : "SURVIVED";
            out.println(mutation.bug().place() + ": " + word + ": " + mutation.bug().title());
        }
    }
}
