package vouch.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vouch.format.Texts.prefixes;
import static vouch.format.Texts.read;
import static vouch.format.Texts.solved;
import static vouch.format.Texts.write;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import vouch.model.Constraints;
import vouch.model.Evaluator;
import vouch.model.Model;
import vouch.model.Var;
import vouch.solve.copy.Draws;
import vouch.solve.copy.RandomModels;

/** What is written and read again has the same solutions, one for one. A writer puts its own variables after the model's. */
class RoundTripTest {
    static final List<Format> TARGETS = List.of(Format.XCSP2, Format.XCSP3, Format.FLATZINC);
    private static final int TRIALS = Integer.getInteger("trials", 25);

    @ParameterizedTest
    @EnumSource(value = RandomModels.Kind.class, mode = EnumSource.Mode.EXCLUDE, names = "CUSTOM")
    void keepsTheSolutionsOfEachKindOfConstraint(RandomModels.Kind kind) {
        Random random = new Random(kind.ordinal());
        for (int trial = 0; trial < TRIALS * (kind == RandomModels.Kind.INTENSION ? 8 : 1); trial++) {
            RandomModels maker = new RandomModels(new Draws(random), 4, false);
            Model model = maker.model().post(maker.constraint(kind));
            int size = model.variables().size();
            List<String> expected = prefixes(Texts.bruteForce(model), size);
            for (Format target : TARGETS) {
                try {
                    String text = write(model, target);
                    assertEquals(expected, prefixes(solved(read(text).model()), size), () -> model.constraints() + "\n" + text);
                } catch (UnsupportedException refusal) {
                    // Only a tower of powers gets there from values this small.
                    assertTrue(refusal.getMessage().contains("32 bits") && model.constraints().toString().contains("pow"),
                            refusal::toString);
                }
            }
        }
    }

    @Test
    void keepsTheValueOfTheObjective() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2 * TRIALS; trial++) {
            RandomModels maker = new RandomModels(new Draws(random), 3, false);
            Model model = maker.model().optimize(maker.objective());
            for (Format target : List.of(Format.XCSP3, Format.FLATZINC)) {
                Model copy = read(write(model, target)).model();
                boolean minimize = model.objective().orElseThrow().minimize();
                assertEquals(minimize, copy.objective().orElseThrow().minimize());
                assertEquals(best(model, Texts.bruteForce(model), minimize), best(copy, solved(copy), minimize), write(model, target));
            }
        }
    }

    private static long best(Model model, List<int[]> solutions, boolean minimize) {
        return solutions.stream().mapToLong(solution -> Evaluator.objective(model, solution).orElseThrow().longValueExact())
                .map(value -> minimize ? value : -value).min().orElse(Long.MAX_VALUE);
    }

    @ParameterizedTest
    @MethodSource("vouch.format.Texts#samples")
    void samplesSurviveATourOfTheFormats(Path sample) throws IOException {
        Model model = Instance.read(sample).model();
        int size = model.variables().size();
        List<String> expected = prefixes(solved(model), size);
        assertFalse(expected.isEmpty());
        for (Format target : List.of(Format.XCSP3, Format.XCSP2, Format.FLATZINC, Format.XCSP3)) {
            model = read(write(model, target)).model();
            assertEquals(expected, prefixes(solved(model), size), target.name());
        }
    }

    @Test
    void flatZincKeepsItsOutputItemsAndItsSearch() throws IOException {
        Instance instance = Instance.read(Path.of("test-resources/formats/flatzinc/mixture.fzn"));
        StringWriter text = new StringWriter();
        instance.write(Format.FLATZINC, text);
        Instance copy = read(text.toString());
        assertEquals(Texts.printed(instance), Texts.printed(copy));
        assertEquals(instance.model().search(), copy.model().search());
    }

    @Test
    void hiddenVariablesDoNotMultiplySolutions() throws IOException {
        Random random = new Random(2);
        for (int trial = 0; trial < 8 * TRIALS; trial++) {
            RandomModels maker = new RandomModels(new Draws(random), 4, false);
            Model model = maker.model().post(maker.constraint(RandomModels.Kind.values()[trial % 2 * 3]))
                    .post(maker.expression(1).eq(maker.expression(0)));
            int shown = random.nextInt(model.variables().size());
            model.setOutputs(model.variables().subList(0, shown));
            StringWriter text = new StringWriter();
            Instance.write(model, TARGETS.get(trial / 2 % 2), text);
            assertEquals(prefixes(Texts.bruteForce(model), shown).stream().distinct().toList(),
                    prefixes(Texts.bruteForce(read(text.toString()).model()), shown), text::toString);
        }
    }

    @Test
    void escapesNamesAndKeepsThemApart() {
        Model model = new Model();
        List<String> names = List.of("plain", "a b", "a_b", "a_b", "<&\">", "--", "7", "", "var", "add", "true", "x[0]", "é", "aux", "%0");
        for (String name : names) {
            Var variable = model.intVar(name, 0, 20);
            model.post(variable.times(2).eq(2L * variable.index()));
        }
        for (Format target : TARGETS) {
            String text = write(model, target);
            Model copy = read(text).model();
            assertTrue(text.chars().allMatch(c -> c < 127), text);
            assertEquals(List.of("plain", "a_b"), List.of(copy.variables().get(0).name(), copy.variables().get(2).name()));
            assertEquals(prefixes(solved(model), names.size()), prefixes(solved(copy), names.size()));
        }
    }

    @Test
    void refusesWhatTheTargetCannotExpress() {
        Model model = new Model();
        Var x = model.intVar("x", 0, Integer.MAX_VALUE);
        assertRefused(model, Format.DIMACS, "not written");
        assertRefused(model.minimize(x), Format.XCSP2, "objective");
        assertRefused(model.post(x.times(x).mod(7).eq(2)), Format.FLATZINC, "32 bits");
        assertRefused(model.post(Constraints.predicate(values -> true, x)), Format.XCSP3, "constraint #2: it is Java code");
        assertRefused(read("var int: y; solve satisfy;").model(), Format.XCSP3, "'y'");
    }

    private static void assertRefused(Model model, Format target, String cause) {
        StringWriter text = new StringWriter();
        String message = assertThrows(UnsupportedException.class, () -> Instance.write(model, target, text)).getMessage();
        assertTrue(message.contains(cause), message);
        assertEquals("", text.toString());
    }
}
