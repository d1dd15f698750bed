package prove.exercise;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import prove.Processes;
import prove.exercise.Grade.Verdict;

/** Grades a folder that holds a folder of answers for each student, into a table. */
final class Submissions {
    private record Item(Path student, Exercise exercise) {
    }

    private record Answer(int number, String text) {
    }

    private final BiFunction<Exercise, String, Grade> grader;
    private final Map<Answer, Grade> known = new ConcurrentHashMap<>();

    Submissions(BiFunction<Exercise, String, Grade> grader) {
        this.grader = grader;
    }

    /** The CSV text, with a row for each student and exercise. */
    String grade(Path folder, List<Exercise> exercises, PrintStream progress) {
        List<Item> items = new ArrayList<>();
        students(folder).forEach(student -> exercises.forEach(exercise -> items.add(new Item(student, exercise))));
        Map<Item, String> rows = new ConcurrentHashMap<>();
        Processes.inParallel(Runtime.getRuntime().availableProcessors(), items, item -> {
            Grade grade = gradeOf(item);
            String name = item.student().getFileName().toString();
            rows.put(item, row(name, "" + item.exercise().number(), grade.verdict().toString(), String.join("; ", grade.reasons())));
            if (grade.verdict() != Verdict.MISSING) {
                progress.println(name.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + ", exercise " + item.exercise().number() + ": "
                        + grade.verdict());
            }
        });
        return row("student", "exercise", "result", "reason") + items.stream().map(rows::get).collect(Collectors.joining());
    }

    private static List<Path> students(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> students = entries.filter(Files::isDirectory).filter(path -> !path.endsWith(".git")).sorted().toList();
            if (students.isEmpty()) {
                throw new IllegalArgumentException(folder + " must hold a folder for each student, with answers named as 01.java is");
            }
            return students;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot list " + folder, e);
        }
    }

    private Grade gradeOf(Item item) {
        Path file = item.student().resolve(item.exercise().fileName());
        if (Files.isSymbolicLink(item.student()) || Files.isSymbolicLink(file)) {
            return new Grade(Verdict.REFUSED, "a symbolic link could lead to another's answer");
        }
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return new Grade(Verdict.MISSING, List.of());
        }
        try {
            Answer answer = new Answer(item.exercise().number(), Desk.read(file));
            Grade grade = known.containsKey(answer) ? known.get(answer) : grader.apply(item.exercise(), answer.text());
            known.put(answer, grade);
            return grade;
        } catch (RuntimeException | StackOverflowError e) {
            // One strange file must not cost the class its grades.
            return new Grade(Verdict.NOT_GRADED, e.getMessage() == null ? e.toString() : e.getMessage());
        }
    }

    /** A spreadsheet takes a cell that starts with one of these signs for a formula, even in quotes. An apostrophe keeps it text. */
    private static String row(String... cells) {
        return Stream.of(cells).map(cell -> cell.matches("(?s)(?:\\s*[-=+@]|['\\t\\r\\n]).*") ? "'" + cell : cell)
                .map(cell -> '"' + cell.replace("\"", "\"\"") + '"').collect(Collectors.joining(",", "", "\r\n"));
    }
}
