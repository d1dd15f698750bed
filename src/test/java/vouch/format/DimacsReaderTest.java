package vouch.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vouch.format.Texts.printed;
import static vouch.format.Texts.read;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DimacsReaderTest {
    @ParameterizedTest
    @ValueSource(strings = {"p cnf 3 2\n1 0\n-1 -2 0\n", "p cnf 3 2\n1 0 -1\n-2\n0", "c p cnf 9 9\nc\n  p  cnf\t3 2 \n1 0\nc 2 0\n-1 -2 0",
        "p cnf 3 3\n1 1 0 3 -3 0 -2\nc inside\n-1 0", "p cnf 3 2\n1 0\n-1 -2 0\n%\n0\n", "p cnf 3 2\r+1 0\r-1 -2 0 c last"})
    void readsClausesAsAStreamOfIntegers(String text) {
        Instance instance = read(text);
        assertEquals(List.of("1 -2 -3 0", "1 -2 3 0"), printed(instance));
        assertEquals(List.of(), instance.warnings());
    }

    @Test
    void aLoneZeroIsAnEmptyClauseOnlyIfDeclared() {
        assertEquals(List.of(), printed(read("p cnf 1 2\n1 0\n0\n")));
        Instance stray = read("p cnf 1 1\n1 0\n0\n");
        assertEquals(List.of("1 0"), printed(stray));
        assertEquals(List.of("f:3:1: ignored a lone 0 after the last declared clause"), stray.warnings());
    }

    @Test
    void theEmptyFormulaHasOneSolution() {
        assertEquals(List.of("0"), printed(read("p cnf 0 0")));
    }

    @Test
    void breaksLongSolutionsIntoShortLines() {
        List<String> lines = read("p cnf 5000 0").solutionLines(new int[5000]);
        assertTrue(lines.stream().allMatch(line -> ("v " + line).length() <= 4096));
        assertEquals(IntStream.rangeClosed(1, 5000).mapToObj(i -> "-" + i + " ").collect(Collectors.joining()) + "0",
                String.join(" ", lines));
    }

    @Test
    void numbersMayStraddleBuffers() {
        Instance instance = read("p cnf 12345 20000\n" + "-12345 1 0\n".repeat(20_000));
        assertEquals(List.of("[x1, x12345]"), instance.model().constraints().stream().map(c -> c.operands().toString()).distinct()
                .toList());
        assertEquals(20_001, instance.model().source(19_999).line());
    }
}
