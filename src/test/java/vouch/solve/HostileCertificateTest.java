package vouch.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vouch.format.BrokenFileException;
import vouch.format.Rejection;
import vouch.format.UnsupportedException;
import vouch.format.Verification;
import vouch.model.Evaluator;
import vouch.model.Model;
import vouch.model.origin.Provenance;
import vouch.solve.copy.Draws;
import vouch.solve.copy.RandomModels;

/** Certificates that are cut short, reordered or changed, and right ones on loosened models: brute force judges what is verified. */
class HostileCertificateTest {
    private static final int DRAWS = Integer.getInteger("vouch.draws", 40);
    private static final int CHANGES = 25;
    private static final List<String> ODD_WORDS = List.of("0", "-1", "d", "c", "UNSAT", "2147483647", "-2147483648", "4294967297",
            "9223372036854775807", "-9223372036854775807", "99999999999999999999", "#999", "0:999", "7:-1", "c:0", "c:-3", "\n", "\0", "");

    private final Set<String> outcomes = new HashSet<>();

    @Test
    void lrat(@TempDir Path folder) throws IOException {
        attack(seed -> CertificateSamples.read(CertificateSamples.formula(new Random(seed), 9)), folder);
    }

    @Test
    void plainDrcp(@TempDir Path folder) throws IOException {
        attack(seed -> CertificateSamples.read(CertificateSamples.pumpkin(new Random(seed), 5, 4)), folder);
    }

    @Test
    void extendedDrcp(@TempDir Path folder) throws IOException {
        attack(seed -> {
            Draws draws = new Draws(new Random(seed));
            PlantedModels random = new PlantedModels(draws, 6, 4, false);
            draws.list(6, () -> draws.below(random.families() - 1)).forEach(random::post);
            return seed % 2 == 0 ? random.model().minimize(random.total()) : random.model().maximize(random.total());
        }, folder);
    }

    private void attack(IntFunction<Model> models, Path folder) throws IOException {
        for (int seed = 0; seed < DRAWS; seed++) {
            Model model = models.apply(seed);
            Path file = folder.resolve("certificate" + seed);
            new Solver(model).tune(LearningTest.FRANTIC).certificate(file).solve();
            if (Files.exists(file)) {
                String text = Files.readString(file);
                Random random = new Random(seed);
                for (Model target : List.of(model, loosened(model, random), loosened(loosened(model, random), random))) {
                    List<int[]> solutions = RandomModels.assignments(target).stream().filter(a -> Evaluator.isSolution(target, a)).toList();
                    judge(target, solutions, text);
                    for (int k = 0; k < CHANGES; k++) {
                        judge(target, solutions, changed(text, random));
                    }
                }
            }
        }
        assertTrue(outcomes.containsAll(Set.of("verified", "broken", "FALSE", "BEYOND_RULES", "FLAWED")), outcomes::toString);
    }

    /** Some constraints give way to a copy of the first, so that the others keep their numbers. */
    private static Model loosened(Model model, Random random) {
        Model loose = model.withSameVariables();
        Provenance.of(loose).file.dimacs = Provenance.of(model).file.dimacs;
        model.constraints().forEach(constraint -> loose.post(random.nextInt(5) == 0 ? model.constraints().get(0) : constraint));
        model.objective().ifPresent(loose::optimize);
        return loose;
    }

    private static String changed(String text, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int line = random.nextInt(4) == 0 ? lines.size() - 1 : random.nextInt(lines.size());
        String[] words = lines.get(line).split(" ");
        int word = random.nextInt(words.length);
        switch (random.nextInt(8)) {
            case 0 -> {
                return text.substring(0, random.nextInt(text.length()));
            }
            case 1 -> {
                char[] bytes = text.toCharArray();
                bytes[random.nextBoolean() ? 0 : random.nextInt(bytes.length)] = random.nextBoolean() ? 'a' : (char) random.nextInt(256);
                return new String(bytes);
            }
            case 2 -> Collections.swap(lines, line, random.nextInt(lines.size()));
            case 3 -> lines.remove(line);
            default -> {
                String digits = words[word].replaceAll("\\D", "");
                words[word] = switch (random.nextInt(3)) {
                    case 0 -> ODD_WORDS.get(random.nextInt(ODD_WORDS.size()));
                    case 1 -> words[word].startsWith("-") ? words[word].substring(1) : "-" + words[word];
                    default -> digits.isEmpty() ? "" : words[word].replace(digits, "" + (Long.parseLong(digits) + random.nextInt(5) - 2));
                };
                lines.set(line, String.join(" ", words));
            }
        }
        return String.join("\n", lines);
    }

    private void judge(Model model, List<int[]> solutions, String text) throws IOException {
        Verification shown;
        try {
            shown = Verification.of(model, new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1)), "proof");
        } catch (BrokenFileException | UnsupportedException broken) {
            assertTrue(String.valueOf(broken.getMessage()).matches("proof:\\d+:\\d+: \\P{Cc}+"), broken::getMessage);
            outcomes.add("broken");
            return;
        } catch (RuntimeException crash) {
            throw new AssertionError(text, crash);
        }
        outcomes.add(shown.rejection().map(Rejection::kind).map(Enum::name).orElse("verified"));
        assertEquals(shown.isVerified(), shown.rejection().isEmpty());
        assertTrue(shown.status() != Status.UNSATISFIABLE || solutions.isEmpty(), text);
        shown.solution().ifPresent(solution -> assertTrue(Evaluator.isSolution(model, solution), text));
        for (int[] solution : shown.bound().isPresent() ? solutions : List.<int[]>of()) {
            BigInteger gap = Evaluator.objective(model, solution).orElseThrow().subtract(shown.bound().orElseThrow());
            assertTrue(gap.signum() * (model.objective().orElseThrow().minimize() ? 1 : -1) >= 0, text);
        }
    }
}
