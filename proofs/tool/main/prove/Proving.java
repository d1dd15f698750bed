package prove;

import java.io.PrintStream;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import prove.Ledger.Entry;
import prove.Standing.Duty;
import prove.Transcript.Outcome;
import prove.source.Program;
import prove.source.SourceFile;

/** Shares the files out among processes, and records or compares what comes back. */
final class Proving {
    private static final Duration SAMPLE_STARTS = Duration.ofMinutes(3);
    private static final Duration SAMPLE_ENDS = Duration.ofSeconds(270);
    /** The methods of one call: enough to pay for its start, and few enough that the processes finish together. */
    private static final int BATCH = 40;

    private final Program program;
    private final Standing standing;
    private final OpenJml openJml;
    private final Options options;
    private final PrintStream out;

    Proving(Program program, Standing standing, OpenJml openJml, Options options, PrintStream out) {
        this.program = program;
        this.standing = standing;
        this.openJml = openJml;
        this.options = options;
        this.out = out;
    }

    /** Writes the ledger after each batch, so that {@code --changed} resumes an interrupted run. */
    void prove(List<SourceFile> files) {
        List<SourceFile> todo = files.stream()
                .filter(file -> standing.duties(file).stream().anyMatch(duty -> !options.changed() || needsProof(duty))).toList();
        standing.record(Map.of());
        AtomicInteger done = new AtomicInteger();
        try (Scratch copy = new Scratch(program.files())) {
            Attempts attempts = new Attempts(standing, openJml, copy, options.timeout(), Instant.MAX);
            Processes.inParallel(options.jobs(), batches(todo), batch -> {
                Map<Duty, Outcome> outcomes = attempts.prove(batch);
                Map<String, Entry> made = new HashMap<>();
                outcomes.forEach((duty, outcome) -> made.put(duty.key(),
                        new Entry(outcome.result(), outcome.seconds(), openJml.version(), openJml.z3Version(), duty.hash())));
                standing.record(made);
                batch.forEach(file -> out.print("[" + done.incrementAndGet() + "/" + todo.size() + "] " + report(file, outcomes)));
            });
        }
    }

    private boolean needsProof(Duty duty) {
        return standing.fresh(duty).filter(entry -> !entry.result().isAccident() && (entry.result() != Result.OPEN || duty.listedAsOpen())
                && entry.openJml().equals(openJml.version()) && entry.z3().equals(openJml.z3Version())).isEmpty();
    }

    /** Neighbours go together, as they draw in the same classes. */
    private List<List<SourceFile>> batches(List<SourceFile> files) {
        int size = Math.min(BATCH, methods(files) / options.jobs());
        List<List<SourceFile>> batches = new ArrayList<>();
        for (SourceFile file : files) {
            if (batches.isEmpty() || methods(batches.get(batches.size() - 1)) >= size) {
                batches.add(new ArrayList<>());
            }
            batches.get(batches.size() - 1).add(file);
        }
        return batches;
    }

    private int methods(List<SourceFile> files) {
        return files.stream().mapToInt(file -> standing.duties(file).size()).sum();
    }

    /** Proves files again in random order while time lasts, and returns whether each proof held. It writes nothing. */
    boolean sample(List<SourceFile> files, long seed) {
        List<SourceFile> order = new ArrayList<>(files);
        order.removeIf(file -> standing.duties(file).isEmpty() || !standing.duties(file).stream().allMatch(standing::isProved));
        Collections.shuffle(order, new Random(seed));
        Instant start = Instant.now();
        AtomicInteger held = new AtomicInteger();
        AtomicInteger broken = new AtomicInteger();
        try (Scratch copy = new Scratch(program.files())) {
            Attempts attempts = new Attempts(standing, openJml, copy, options.timeout(), start.plus(SAMPLE_ENDS));
            Processes.inParallel(options.jobs(), order, file -> {
                if (Instant.now().isAfter(start.plus(SAMPLE_STARTS))) {
                    return;
                }
                Map<Duty, Outcome> outcomes = attempts.prove(List.of(file));
                List<Result> results = outcomes.values().stream().map(Outcome::result).toList();
                boolean cutShort = !Instant.now().isBefore(start.plus(SAMPLE_ENDS).minusSeconds(1));
                if (results.stream().allMatch(result -> result == Result.PROVED)) {
                    held.incrementAndGet();
                } else if (cutShort && results.stream().allMatch(result -> result == Result.PROVED || result.isAccident())) {
                    out.println(file.path() + ": out of time, not counted");
                    return;
                } else {
                    broken.incrementAndGet();
                }
                out.print(report(file, outcomes));
            });
        }
        out.println("Sample with --seed " + seed + ": " + held + " of " + order.size() + " files proved again, " + broken + " did not.");
        return broken.get() == 0 && held.get() > 0;
    }

    private String report(SourceFile file, Map<Duty, Outcome> outcomes) {
        StringBuilder failures = new StringBuilder();
        Set<String> errors = new HashSet<>();
        int proved = 0;
        double seconds = 0;
        for (Duty duty : standing.duties(file)) {
            Outcome outcome = outcomes.get(duty);
            seconds += outcome.seconds();
            if (outcome.result() == Result.PROVED) {
                proved++;
            } else if (outcome.result() != Result.ERROR || errors.add(outcome.detail())) {
                failures.append(("  " + outcome.result() + ": " + duty.key() + "\n" + outcome.detail().indent(4)).stripTrailing())
                        .append('\n');
            }
        }
        return String.format(Locale.ROOT, "%s: %d of %d proved, %.0f s%n%s", file.className(), proved, standing.duties(file).size(),
                seconds, failures);
    }
}
