package prove.exercise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import prove.source.Fingerprints;
import prove.source.Project;
import prove.source.SourceFile;

/** All the exercises, and the source with all their holes cut, so that reading around one gives away no other. */
final class Course {
    static final String FOLDER = "proofs/exercises";
    private static final Pattern NAME = Pattern.compile(FOLDER + "/\\d\\d-[\\w-]+\\.txt");

    private final Project project;
    private final List<Exercise> exercises = new ArrayList<>();
    private final Map<String, SourceFile> source = new LinkedHashMap<>();

    Course(Project project) {
        this.project = project;
        project.provedFiles().forEach(file -> source.put(file.path(), file));
        for (String path : project.find(FOLDER, ".txt")) {
            int number = exercises.size() + 1;
            if (!NAME.matcher(path).matches() || Integer.parseInt(path.substring(FOLDER.length() + 1, FOLDER.length() + 3)) != number) {
                throw new IllegalArgumentException(path + ": exercises are named 01-NAME.txt, 02-NAME.txt and so on, with no gap");
            }
            Exercise exercise = Exercise.parse(number, path, project.read(path));
            SourceFile file = source.get(exercise.path());
            if (file == null) {
                throw new IllegalArgumentException(path + ": there is no proved class " + exercise.className());
            }
            source.put(file.path(), new SourceFile(file.path(), file.className(), exercise.cutHoles(file.text())));
            exercises.add(exercise);
        }
    }

    Project project() {
        return project;
    }

    List<Exercise> exercises() {
        return exercises;
    }

    Exercise exercise(String number) {
        if (!number.matches("\\d{1,4}") || Integer.parseInt(number) < 1 || Integer.parseInt(number) > exercises.size()) {
            throw new IllegalArgumentException("there is no exercise '" + number + "': give a number from 1 to " + exercises.size());
        }
        return exercises.get(Integer.parseInt(number) - 1);
    }

    List<SourceFile> source() {
        return List.copyOf(source.values());
    }

    Slot slot(Exercise exercise) {
        return new Slot(source.get(exercise.path()), exercise.method());
    }

    String modelAnswer(Exercise exercise) {
        if (exercise.holes().isEmpty()) {
            throw new IllegalArgumentException("this copy was exported without the answers");
        }
        return new Slot(new SourceFile(exercise.path(), exercise.className(), project.read(exercise.path())), exercise.method()).text();
    }

    /** The packages that a file draws in, with that file in place of its namesake. Reading the others would only cost time. */
    List<SourceFile> around(SourceFile file) {
        Map<String, List<SourceFile>> packages = source.values().stream().collect(Collectors.groupingBy(SourceFile::packageName));
        Set<String> needed = Fingerprints.closure(List.of(file.packageName()), user -> packages.keySet().stream().filter(
                used -> packages.get(user).stream().anyMatch(each -> each.text().contains(used + "."))).toList());
        return source.values().stream().filter(each -> needed.contains(each.packageName()))
                .map(each -> each.path().equals(file.path()) ? file : each).toList();
    }
}
