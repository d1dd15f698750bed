package vouch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What a command printed and returned, with the ways to run one. */
record Outcome(int exit, String out, String err) {
    static final String EXAMPLES = "test-resources/examples/";

    /** Runs Vouch in this process. */
    static Outcome vouch(String... arguments) {
        return vouch(InputStream.nullInputStream(), arguments);
    }

    static Outcome vouch(InputStream in, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(new Console(in, out, new PrintWriter(err, true), false), arguments);
        return new Outcome(exit, out.toString(), err.toString());
    }

    /** Runs the words of a command on a file that comes through standard input. */
    static Outcome piped(String text, String command) {
        return vouch(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), words(command, "-"));
    }

    /** The words of a command, then arguments that may hold spaces. */
    static String[] words(String command, String... more) {
        return Stream.concat(Arrays.stream(command.trim().split(" +")), Arrays.stream(more)).toArray(String[]::new);
    }

    static Outcome program(String... command) throws IOException, InterruptedException {
        return program(new ProcessBuilder(command));
    }

    static Outcome program(ProcessBuilder builder) throws IOException, InterruptedException {
        Path out = Files.createTempFile("vouch", ".out");
        Path err = Files.createTempFile("vouch", ".err");
        Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertTrue(process.waitFor(10, TimeUnit.MINUTES), "hangs: " + builder.command());
            return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** Skips the test if a program is not installed, except in continuous integration. */
    static void need(String program) {
        boolean found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
        assertTrue(found || !"true".equals(System.getenv("CI")), program + " must be installed in CI");
        assumeTrue(found, program + " is not installed");
    }

    /** The rest of each line that starts so. */
    List<String> lines(String start) {
        return out.lines().filter(line -> line.startsWith(start)).map(line -> line.substring(start.length())).toList();
    }

    /** The rest of the only line that starts so. */
    String line(String start) {
        assertEquals(1, lines(start).size(), () -> "lines that start with '" + start + "' in " + this);
        return lines(start).get(0);
    }

    /** The solutions of FlatZinc output, sorted, each with its lines sorted and without spaces. */
    List<String> flatZincSolutions() {
        List<String> blocks = Arrays.asList(out.split("----------\n", -1));
        return blocks.subList(0, blocks.size() - 1).stream()
                .map(block -> String.join("", block.replace(" ", "").lines().sorted().toList())).sorted().toList();
    }

    @Override
    public String toString() {
        return "exit " + exit + "\n" + out.substring(Math.max(0, out.length() - 1500)) + err.substring(0, Math.min(1500, err.length()));
    }
}
