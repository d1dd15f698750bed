package bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cost of a nurse roster after ten seconds on two threads. CP-SAT 9.15 gets the same model through its adapter. */
final class Roster {
    private static final Path ADAPTERS = Path.of("adapters/target/lib");
    private static final Pattern COST = Pattern.compile("(?m)^v <instantiation type=\"solution\" cost=\"(-?\\d+)\"");

    /** One run. The seconds are those of the whole process. */
    private record Outcome(Optional<Long> cost, boolean settled, double seconds) {
        boolean isBeatenBy(Outcome other) {
            return other.cost.isPresent() && other.cost.get() < cost.orElse(Long.MAX_VALUE);
        }

        @Override
        public String toString() {
            return "%s%s in %.1f s".formatted(cost.map(String::valueOf).orElse("none"), settled ? ", settled" : "", seconds);
        }
    }

    private Roster() { }

    /** Returns whether the answer of Vouch is in doubt. */
    static boolean run(Settings settings, List<String> summary) throws IOException, InterruptedException {
        Path file = settings.challenge().resolve("roster.xml.xz");
        if (!Files.exists(file) || !Files.isDirectory(ADAPTERS) || settings.filesOnly() || settings.quick()) {
            System.out.println("skipped: roster needs " + file + ", the built adapters and a full run");
            return false;
        }
        double limit = settings.limit(10);
        Outcome vouch = solve(file, "./vouch", "solve", "--threads", "2", "--time-limit", Double.toString(limit));
        Outcome peer = solve(file, "java", "-cp", ADAPTERS + "/*", "vouch.adapters.Solve", "cp_sat", "-p", "2", "-t",
                Long.toString((long) (limit * 1e3)));
        boolean inDoubt = (vouch.settled() && vouch.isBeatenBy(peer)) || (peer.settled() && peer.isBeatenBy(vouch));
        System.out.println("roster: Vouch " + vouch + " | CP-SAT " + peer + (inDoubt ? " | DISAGREE" : ""));
        summary.add("  roster: cost, Vouch " + vouch + "; CP-SAT 9.15 " + peer);
        return inDoubt;
    }

    private static Outcome solve(Path file, String... program) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(program));
        command.add(file.toString());
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0 || output.contains("s UNSUPPORTED")) {
            throw new IOException(String.join(" ", command) + " failed");
        }
        Matcher cost = COST.matcher(output);
        return new Outcome(cost.find() ? Optional.of(Long.valueOf(cost.group(1))) : Optional.empty(), output.contains("s OPTIMUM FOUND"),
                (System.nanoTime() - start) / 1e9);
    }
}
