package vouch.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import vouch.model.Model;

/**
 * Plants bugs in the unproved search. Each run then fails with an error, which is exit 4, or has the right answer. None has a wrong one.
 */
class SearchBugsTest {
    private static final int CASES = 180;
    private static final String REFUSED = "refused";
    private static final String NO_ANSWER = "no answer";

    private record Bug(String name, String file, String right, String wrong) {
    }

    private static final List<Bug> BUGS = List.of(
            new Bug("a sum has too much slack", "explain/LinearExplainer", "slack = -limit - 1;", "slack = -limit + 1;"),
            new Bug("an escape is forgotten", "explain/HalfReifiedExplainer", "why.add(escape, false);", ""),
            new Bug("a count is one short", "explain/CountExplainer", "long left = wanted;", "long left = wanted - 1;"),
            new Bug("a table blames nothing", "explain/TableExplainer", "oldest != Events.ROOT) {\n                why", "r < 0) {\n why"),
            new Bug("a task need not cover the moment", "explain/TimeTableExplainer", "why.atMost(table.starts[j], first);", ""),
            new Bug("minimisation drops any literal", "learning/ConflictAnalysis", "return marks[event] == IMPLIED ||", "return true ||"),
            new Bug("an event keeps the weaker need", "learning/Nogoods", "implies(a, b) ? a : b", "implies(a, b) ? b : a"),
            new Bug("the nogood loses its last literal", "learning/ConflictAnalysis", "k = lower.size() - 1; k >= 0",
                "k = lower.size() - 1; k > 0"),
            new Bug("the search gives up at a conflict", "learning/Learner", "if (store.depth() == 0) {", "if (store.depth() <= 1) {"),
            new Bug("the bound cuts too deep", "learning/LearningSearch", "incumbent.cost()));", "incumbent.cost() - 1));"),
            new Bug("a table's clauses take rows for values", "learning/ImpliedNogoods", "(int) row[1 - side]));", "(int) row[side]));"),
            new Bug("a sum of rows fails with no slack left", "linear/Deductions", "if (slack < 0) {", "if (slack-- <= 0) {"),
            new Bug("a lemma forgets a premise", "linear/Premises", "gain.amount() <= left) {", "gain.amount() <= left + gain.slope()) {"));

    /** Runs under whichever class loader made it. */
    public static final class Answers implements Supplier<List<String>> {
        @Override
        public List<String> get() {
            return IntStream.range(0, CASES).mapToObj(Answers::answer).toList();
        }

        private static String answer(int seed) {
            try {
                Model model = seed % 2 == 0 ? LinearModels.draw(seed) : seed % 10 == 1 ? LookupModels.of(seed) : LearningTest.small(seed);
                Result result = LearningTest.frantic(model).timeLimit(Duration.ofSeconds(10)).solve();
                return result.status() == Status.OPTIMUM ? result.solution().orElseThrow().objective().orElseThrow().toString()
                        : result.status() == Status.UNSATISFIABLE ? "no solution" : NO_ANSWER;
            } catch (ContradictionException refusal) {
                return REFUSED;
            } catch (RuntimeException crash) {
                return NO_ANSWER;
            }
        }
    }

    @TestFactory
    Stream<DynamicTest> noBugGivesAWrongAnswer(@TempDir Path folder) {
        List<String> right = new Answers().get();
        return BUGS.stream().map(bug -> DynamicTest.dynamicTest(bug.name(), () -> {
            List<String> answers = answersWith(bug, Files.createTempDirectory(folder, "bug"));
            for (int seed = 0; seed < CASES; seed++) {
                assertTrue(List.of(right.get(seed), REFUSED, NO_ANSWER).contains(answers.get(seed)), "seed " + seed);
            }
            assertTrue(answers.contains(REFUSED), "the kernel never met the bug");
        }));
    }

    private static List<String> answersWith(Bug bug, Path folder) throws Exception {
        Path original = Path.of("src/main/java/vouch/search", bug.file() + ".java");
        String text = Files.readString(original);
        assertTrue(text.contains(bug.right()), "the bug no longer fits");
        Path source = Files.writeString(folder.resolve(original.getFileName()), text.replace(bug.right(), bug.wrong()));
        String classes = System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"));
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-encoding", "UTF-8", "-cp", classes,
                "-d", folder.toString(), source.toString()));
        List<URL> path = new ArrayList<>(List.of(folder.toUri().toURL()));
        for (String entry : classes.split(File.pathSeparator)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        try (URLClassLoader loader = new URLClassLoader(path.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
            Supplier<?> answers = (Supplier<?>) loader.loadClass(Answers.class.getName()).getConstructor().newInstance();
            return ((List<?>) answers.get()).stream().map(String.class::cast).toList();
        }
    }
}
