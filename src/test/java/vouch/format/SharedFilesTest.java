package vouch.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import vouch.model.Model;

/** The instances kept beside the checkout, if they are there. */
class SharedFilesTest {
    private static final Path CORPUS = Path.of("..", "shared", "corpus");
    private static final Path CASES = Path.of("..", "shared", "cases");

    private static Stream<String[]> rows(Path folder) throws IOException {
        assumeTrue(Files.exists(folder), folder + " is absent");
        return Files.readAllLines(folder.resolve("expected.tsv")).stream().skip(1).map(line -> line.split("\t"));
    }

    @TestFactory
    Stream<DynamicTest> everyCorpusFileLoads() throws IOException {
        return rows(CORPUS).map(row -> dynamicTest(row[0], () -> {
            Instance instance = Instance.read(CORPUS.resolve(row[0]));
            assertEquals(row[1], instance.format().name().toLowerCase(Locale.ROOT));
            assertEquals(row[3].equals("OPTIMUM"), instance.model().objective().isPresent());
            assertFalse(instance.model().constraints().isEmpty());
        }));
    }

    @TestFactory
    Stream<DynamicTest> everyCaseKeepsItsCountInEachFormat() throws IOException {
        return rows(CASES).filter(row -> !row[1].equals("OPTIMUM")).flatMap(row -> RoundTripTest.TARGETS.stream()
                .map(target -> dynamicTest(row[0] + " as " + target, () -> {
                    Model copy = Texts.read(Texts.write(Instance.read(CASES.resolve(row[0])).model(), target)).model();
                    assertEquals(Integer.parseInt(row[2]), Texts.solved(copy).size());
                })));
    }
}
