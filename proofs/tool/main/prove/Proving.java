package prove;

import java.io.PrintStream;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import prove.Ledger.Entry;
import prove.Standing.Duty;
import prove.Transcript.Outcome;
import prove.source.Program;
import prove.source.SourceFile;

/** Proves files, each in one call of OpenJML. A proof can depend on what else its call proves, so the call is always the same. */
final class Proving {
    private static final Duration SAMPLE_STARTS = Duration.ofMinutes(3);
    private static final Duration SAMPLE_ENDS = Duration.ofSeconds(270);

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

    /** Writes the ledger after each file, so that {@code --changed} resumes an interrupted run. */
    void prove(List<SourceFile> files) {
        List<SourceFile> todo = files.stream()
                .filter(file -> standing.duties(file).stream().anyMatch(duty -> !options.changed() || needsProof(duty)))
                .sorted(Comparator.comparing((SourceFile file) -> -standing.duties(file).size())).toList();
        standing.record(Map.of());
        try (Scratch copy = new Scratch(program.files())) {
            proveEach(copy, todo, options.jobs());
            List<SourceFile> late = todo.stream().filter(file -> standing.duties(file).stream()
                    .anyMatch(duty -> standing.fresh(duty).orElseThrow().result() == Result.TIMEOUT)).toList();
            if (!late.isEmpty() && options.jobs() > Options.CORES) {
                out.println("Trying the time-outs again, with a core for each.");
                proveEach(copy, late, Options.CORES);
            }
        }
    }

    private boolean needsProof(Duty duty) {
        return standing.fresh(duty).filter(entry -> !entry.result().isAccident() && (entry.result() != Result.OPEN || duty.listedAsOpen())
                && entry.openJml().equals(openJml.version()) && entry.z3().equals(openJml.z3Version())).isEmpty();
    }

    private void proveEach(Scratch copy, List<SourceFile> files, int jobs) {
        AtomicInteger done = new AtomicInteger();
        Processes.inParallel(jobs, files, file -> {
            List<Duty> duties = standing.duties(file);
            Duration limit = options.timeout().multipliedBy(2L * duties.size() + 5);
            Transcript transcript = openJml.prove(copy.root(), file, options.timeout(), limit);
            Map<String, Entry> made = new HashMap<>();
            for (Duty duty : duties) {
                Outcome outcome = transcript.outcome(duty.key());
                made.put(duty.key(), new Entry(outcome.result(), outcome.seconds(), openJml.version(), openJml.z3Version(), duty.hash()));
            }
            transcript.keys().stream().filter(key -> !made.containsKey(key)).findFirst().ifPresent(key -> {
                out.println(file.path() + ": the prover knows a method that the ledger would miss: " + key);
                made.replaceAll((each, entry) -> entry.with(Result.ERROR));
            });
            standing.record(made);
            out.print("[" + done.incrementAndGet() + "/" + files.size() + "] " + report(file, duties, transcript));
        });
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
            Processes.inParallel(options.jobs(), order, file -> {
                Duration spent = Duration.between(start, Instant.now());
                if (spent.compareTo(SAMPLE_STARTS) > 0) {
                    return;
                }
                Transcript transcript = openJml.prove(copy.root(), file, options.timeout(), SAMPLE_ENDS.minus(spent));
                List<Result> results = standing.duties(file).stream().map(duty -> transcript.outcome(duty.key()).result()).toList();
                boolean cutShort = Instant.now().isAfter(start.plus(SAMPLE_ENDS));
                if (results.stream().allMatch(result -> result == Result.PROVED)) {
                    held.incrementAndGet();
                } else if (cutShort && results.stream().allMatch(result -> result == Result.PROVED || result.isAccident())) {
                    out.println(file.path() + ": out of time, not counted");
                    return;
                } else {
                    broken.incrementAndGet();
                }
                out.print(report(file, standing.duties(file), transcript));
            });
        }
        out.println("Sample with --seed " + seed + ": " + held + " of " + order.size() + " files proved again, " + broken + " did not.");
        return broken.get() == 0 && held.get() > 0;
    }

    private static String report(SourceFile file, List<Duty> duties, Transcript transcript) {
        StringBuilder failures = new StringBuilder();
        int proved = 0;
        double seconds = 0;
        for (Duty duty : duties) {
            Outcome outcome = transcript.outcome(duty.key());
            seconds += outcome.seconds();
            if (outcome.result() == Result.PROVED) {
                proved++;
            } else if (transcript.compiled() || failures.length() == 0) {
                failures.append(("  " + outcome.result() + ": " + duty.key() + "\n" + outcome.detail().indent(4)).stripTrailing())
                        .append('\n');
            }
        }
        return String.format(Locale.ROOT, "%s: %d of %d proved, %.0f s%n%s", file.className(), proved, duties.size(), seconds, failures);
    }
}
