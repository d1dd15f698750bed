package bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A solver in one setting, run as a whole process on one thread. */
enum Contender {
    VOUCH, VOUCH_PROVED, CHOCO, CHOCO_FREE, GECODE;

    static final long LIMIT_SECONDS = Long.parseLong(System.getenv().getOrDefault("BENCH_SECONDS", "60"));
    private static final Path OUTPUT = Benchmark.FOLDER.resolve("output");
    private static final Path USAGE = Benchmark.FOLDER.resolve("usage");

    private List<String> command(Problem problem) {
        boolean flatZinc = problem.is("fzn");
        String parser = flatZinc ? "flatzinc.ChocoFZN" : problem.is("cnf") ? "dimacs.ChocoDIMACS" : "xcsp.ChocoXCSP";
        String words = switch (this) {
            case VOUCH, VOUCH_PROVED -> flatZinc ? "./vouch fzn -s" : "./vouch solve";
            case CHOCO, CHOCO_FREE -> "java -cp target/bench/choco/* org.chocosolver.parser." + parser + " -p 1";
            case GECODE -> "fzn-gecode -s -p 1";
        };
        List<String> command = new ArrayList<>(List.of(words.split(" ")));
        if (problem.all()) {
            command.add(words.endsWith("solve") ? "--all" : "-a");
        }
        if (this == VOUCH_PROVED || this == CHOCO_FREE) {
            command.add(this == CHOCO_FREE ? "-f" : "--proved-only");
        }
        command.add(problem.file().toString());
        return command;
    }

    /** The options go to Vouch's JVM. */
    Measure run(Problem problem, String javaOptions) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("/usr/bin/time", "-q", "-f", "%M %U %S", "-o", USAGE.toString()));
        command.addAll(command(problem));
        ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(OUTPUT.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        Process process = builder.start();
        boolean ended = process.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS);
        double seconds = (System.nanoTime() - start) / 1e9;
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.waitFor();
        String[] usage = Files.readString(USAGE).trim().split(" ");
        Answer answer = ended ? Answer.read(OUTPUT, problem.all()) : Answer.NONE;
        return new Measure(answer, answer.settles() ? seconds : LIMIT_SECONDS, Double.parseDouble(usage[1]) + Double.parseDouble(usage[2]),
                Long.parseLong(usage[0]) / 1024.0);
    }
}
