package vouch.adapters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import vouch.adapters.Solve.Engine;
import vouch.audit.Audit;
import vouch.audit.Generator;
import vouch.format.Format;
import vouch.model.Model;

/** Each family is tested apart, since an assertion of the kit fails if the adapter refuses all its cases. */
class AdaptersTest {
    private static final int CASES = 15;

    private static List<int[]> solve(Engine engine, Model model, boolean all, Duration limit) {
        return Translation.solve(model, engine.adapter(), new Adapter.SearchFlags(all, !all, 1, 1, limit));
    }

    /** A pattern for the families that the adapter refuses. */
    private static String refused(Engine engine) {
        return "allDifferent-lists|allEqual-except|stretch|nValues-except|m..imumArg|element-(member|rank)|set_(?!in\\b|in_|card).*"
                + "|array_(var_)?set_element" + switch (engine) {
                    case CHOCO -> "";
                    case CHOCO_LCG -> "|intension-sqr|regular|mdd";
                    case CP_SAT -> "|.*pow.*|allDifferent-except|(lex|precedence|nValues|cardinality|binPacking).*";
                };
    }

    /** The same for those on which these cases meet a fault of the solver. docs/audit-results.md has them. */
    private static String faulty(Engine engine) {
        return switch (engine) {
            case CHOCO -> "extension-conflicts-starred|mdd";
            case CHOCO_LCG -> "supports-1|channel-lists";
            case CP_SAT -> "channel";
        };
    }

    static Stream<Arguments> families() {
        return Stream.of(Engine.values()).flatMap(engine -> Stream.of(Format.values()).flatMap(format -> Generator.of(format).families()
                .stream().filter(family -> !family.matches(refused(engine) + "|" + faulty(engine)))
                .map(family -> Arguments.of(engine, format, family))));
    }

    @ParameterizedTest(name = "{0} {1} {2}")
    @MethodSource("families")
    void listsTheSolutionsOfAConstraint(Engine engine, Format format, String family) {
        Audit.assertEnumerates(Generator.of(format).only(family).singleConstraint(), CASES,
                model -> solve(engine, model, true, Duration.ofHours(1)));
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void findsTheOptimum(Engine engine) {
        for (Generator cases : List.of(Generator.of(Format.XCSP3).only("sum*"), Generator.of(Format.FLATZINC).only("int_lin_le"))) {
            Audit.assertSolves(cases, 150,
                    model -> solve(engine, model, false, Duration.ofHours(1)).stream().reduce((worse, best) -> best));
        }
    }

    /** There are 10^20 solutions. */
    @ParameterizedTest
    @EnumSource(Engine.class)
    void aListThatIsCutOffIsNoAnswer(Engine engine) {
        Model model = new Model();
        IntStream.range(0, 20).forEach(i -> model.intVar("x" + i, 0, 9));
        assertThrows(Adapter.OutOfTime.class, () -> solve(engine, model, true, Duration.ofMillis(20)));
    }

    @ParameterizedTest
    @EnumSource(value = Engine.class, names = {"CHOCO_LCG", "CP_SAT"})
    void aSurveyUnderstandsTheAnswerToAHardCase(Engine engine, @TempDir Path folder) throws IOException {
        assertEquals(0, Solve.parser(new Survey()).execute(engine.name(), folder.toString(), "--format", "dimacs", "--mode", "one",
                "--size", "hard", "--cases", "1", "--time-limit", "3600"));
        assertTrue(Files.readString(folder.resolve("coverage.md")).contains("(hard)"));
    }
}
