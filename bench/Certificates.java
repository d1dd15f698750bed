package bench;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a certificate costs to write and to verify, in user CPU time of whole processes. */
final class Certificates {
    private static final Path FOLDER = Benchmark.FOLDER.toAbsolutePath();
    private static final double LONG_PROOF_LIMIT = 120;
    private static final double LONG_PROOF_BYTES = 100e6;
    private static final Path PROOF = FOLDER.resolve("certificate");

    /** What a process printed, and its seconds of user CPU time and peak megabytes. */
    private record Timed(String output, double seconds, double megabytes) {
        boolean says(String line) {
            return output.lines().anyMatch(line::equals);
        }

        boolean claims() {
            return says("s UNSATISFIABLE") || says("s OPTIMUM FOUND");
        }
    }

    private final Settings settings;
    private final Map<String, List<Double>> ratios = new TreeMap<>();
    private int verified;
    private int refused;
    private int lost;

    Certificates(Settings settings) {
        this.settings = settings;
    }

    /** Returns whether a certificate was not verified. */
    boolean run(List<String> summary) throws IOException, InterruptedException {
        System.out.printf("%-36s | %6s %6s %6s %8s | %7s %7s%n",
                "certificates", "solve", "write", "verify", "cake_lpr", "file MB", "peak MB");
        for (Problem problem : Stream.concat(Formulas.problems(settings.quick()).stream(), Corpus.problems(settings).stream()).toList()) {
            if (isWanted(problem.name()) && (!problem.known().status().equals("SAT") || !problem.known().objective().isEmpty())) {
                measure(problem.name(), problem.file(), settings.limit());
            }
        }
        Problem hard = Formulas.withLongProof();
        if (!settings.quick() && isWanted(hard.name())) {
            measure(hard.name(), hard.file(), LONG_PROOF_LIMIT);
        }
        Path table = settings.challenge().resolve("expected.tsv");
        List<String> lines = Files.exists(table) && !settings.quick() ? Files.readAllLines(table) : List.of();
        for (String[] cells : lines.stream().skip(1).map(line -> line.split("\t")).filter(cells -> isWanted(cells[0])).toList()) {
            Path flat = FOLDER.resolve("challenge.fzn");
            Files.deleteIfExists(flat);
            time(Stream.concat(Stream.of("minizinc", "--solver", "./vouch.msc", "-c", "--no-output-ozn", "--fzn", flat.toString()),
                    Stream.of(cells[1].split(" ")).map(name -> table.resolveSibling(name).toString())).toArray(String[]::new));
            measure(cells[0], flat, settings.limit());
        }
        summary.add("  certificates: %d verified, %d not; %d settled only without one".formatted(verified, refused, lost));
        ratios.forEach((what, logs) -> summary.add("  %-44s %6.2f  %d".formatted("certificates: " + what,
                Benchmark.geometricMean(logs.stream().mapToDouble(Double::doubleValue).toArray()), logs.size())));
        return refused > 0;
    }

    private boolean isWanted(String name) {
        return !settings.filesOnly() && settings.only().matcher(name).find();
    }

    private void measure(String name, Path file, double seconds) throws IOException, InterruptedException {
        String limit = Double.toString(seconds);
        Timed plain = time("./vouch", "solve", "-f", "--time-limit", limit, file.toString());
        if (!plain.claims()) {
            return;
        }
        Files.deleteIfExists(PROOF);
        Timed writing = time("./vouch", "solve", "-f", "--time-limit", limit, file.toString(), "--certificate", PROOF.toString());
        if (!writing.claims()) {
            lost++;
            System.out.printf("%-36s | %6.2f, and not settled with a certificate%n", name, plain.seconds());
            return;
        }
        Timed verifying = time("./vouch", "verify", file.toString(), PROOF.toString());
        boolean accepted = verifying.says("s VERIFIED");
        String peer = "";
        if (name.endsWith(".cnf") && isInstalled("cake_lpr")) {
            Timed cake = time("cake_lpr", file.toString(), PROOF.toString());
            peer = cake.says("s VERIFIED UNSAT") ? "%.2f".formatted(cake.seconds()) : "refuses";
            if (cake.says("s VERIFIED UNSAT") && Files.size(PROOF) >= LONG_PROOF_BYTES) {
                ratio("verifying 100 MB / cake_lpr", verifying, cake);
            }
        }
        verified += accepted ? 1 : 0;
        refused += accepted ? 0 : 1;
        ratio("writing / solving", writing, plain);
        ratio("verifying / solving", verifying, plain);
        System.out.printf("%-36s | %6.2f %6.2f %6.2f %8s | %7.1f %7.0f%s%n", name, plain.seconds(), writing.seconds(), verifying.seconds(),
                peer, Files.size(PROOF) / 1e6, verifying.megabytes(), accepted ? "" : " | WRONG: not verified");
    }

    private void ratio(String what, Timed over, Timed under) {
        ratios.computeIfAbsent(what, unused -> new ArrayList<>()).add(Math.log(over.seconds() / under.seconds()));
    }

    private static boolean isInstalled(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator)).anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    private static Timed time(String... words) throws IOException, InterruptedException {
        Path output = FOLDER.resolve("output");
        Path usage = FOLDER.resolve("usage");
        List<String> command = Stream.concat(Stream.of("/usr/bin/time", "-q", "-f", "%U %M", "-o", usage.toString()), Stream.of(words))
                .toList();
        new ProcessBuilder(command).redirectOutput(output.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD).start().waitFor();
        String[] used = Files.readString(usage).trim().split(" ");
        return new Timed(Files.readString(output, StandardCharsets.ISO_8859_1), Double.parseDouble(used[0]),
                Long.parseLong(used[1]) / 1024.0);
    }
}
