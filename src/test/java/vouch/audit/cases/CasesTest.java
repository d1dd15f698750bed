package vouch.audit.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import vouch.format.Format;
import vouch.format.Instance;
import vouch.model.Evaluator;
import vouch.model.Model;
import vouch.solve.Result;
import vouch.solve.Solver;

class CasesTest {
    @ParameterizedTest
    @EnumSource(Format.class)
    void aCaseDependsOnItsSeedAndNumberAlone(Format format) {
        String text = Catalogue.of(format).generate(7, 3, true).text();
        assertNotEquals(text, Catalogue.of(format).generate(8, 3, true).text());
        assertEquals(text, Catalogue.of(format).generate(7, 3, true).text());
    }

    /** A shrinker that made an illegal file would blame the solver for refusing it. */
    @ParameterizedTest
    @EnumSource(Format.class)
    void everyStepOfShrinkingLeavesALegalFile(Format format) {
        Catalogue catalogue = Catalogue.of(format);
        for (int number = 0; number < catalogue.families().size(); number++) {
            Specimen first = catalogue.single(2, number);
            Specimen last = new Reduction(first, smaller -> smaller.read().format() == format, () -> false).finish();
            assertTrue(last.simplifications().stream().allMatch(List::isEmpty), last.text());
            assertTrue(last.read().model().variables().size() <= first.read().model().variables().size());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"knapsack.xml", "money.fzn", "pigeons.cnf", "queens.xml", "sums.xml"})
    void aVariantHasTheSameSolutions(String name) throws IOException {
        Path file = Path.of("test-resources/examples", name);
        Instance instance = Instance.read(file);
        Result original = new Solver(instance.model()).count();
        List<Variant> variants = Variant.of(file, instance, 1);
        for (Variant variant : variants) {
            Model model = variant.specimen().read().model();
            assertEquals(original.count(), new Solver(model).count().count(), variant.change());
            Stream<int[]> solutions = original.solution().stream().map(solution -> variant.fromOriginal(solution.assignment()));
            assertTrue(solutions.allMatch(solution -> Evaluator.isSolution(model, solution)), variant.change());
        }
        assertNotEquals(variants.get(0).specimen().text(), variants.get(2).specimen().text());
        assertTrue(variants.get(3).specimen().read().model().constraints().size() > instance.model().constraints().size());
    }
}
