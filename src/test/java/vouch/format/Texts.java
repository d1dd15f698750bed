package vouch.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import vouch.model.Evaluator;
import vouch.model.Model;
import vouch.solve.Solution;
import vouch.solve.Solver;
import vouch.solve.copy.RandomModels;

/** Short ways to read, write and solve in tests. */
final class Texts {
    private Texts() { }

    static Instance read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    static Instance read(byte[] bytes) {
        try {
            return Instance.read(new ByteArrayInputStream(bytes), "f");
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    static String write(Model model, Format format) {
        try {
            StringWriter text = new StringWriter();
            Instance.write(model, format, text);
            return text.toString();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    static String xcsp3(String variables, String constraints) {
        return "<instance format='XCSP3' type='CSP'><variables>" + variables + "</variables><constraints>" + constraints
                + "</constraints></instance>";
    }

    /** The solutions by brute force, in lexicographic order. */
    static List<int[]> bruteForce(Model model) {
        return RandomModels.assignments(model).stream().filter(assignment -> Evaluator.isSolution(model, assignment)).toList();
    }

    /** The solutions that the solver finds. */
    static List<int[]> solved(Model model) {
        try (Stream<Solution> solutions = new Solver(model).solutions()) {
            return solutions.map(Solution::assignment).toList();
        }
    }

    /** Each solution as the file's notation prints it, sorted. */
    static List<String> printed(Instance instance) {
        return solved(instance.model()).stream().map(solution -> String.join(" ", instance.solutionLines(solution))).sorted().toList();
    }

    /** The first so many values of each assignment, sorted. */
    static List<String> prefixes(List<int[]> assignments, int length) {
        return assignments.stream().map(assignment -> Arrays.toString(Arrays.copyOf(assignment, length))).sorted().toList();
    }

    /** The sample files of every format. */
    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("test-resources", "formats"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
