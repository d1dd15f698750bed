package vouch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Published instances against their known answers: a few on every build, and a table of any number on demand. */
class CorpusTest {
    private static final String QUICK = "zebra|Zebra|queens-|queensAllDiff|langford-|hanoi-3|K02-P03|Allergy|CarSequencing|MagicS|Nonogram"
            + "|Warehouse|warehouses|GolombRuler|golomb|Mario|Rack|QuasiGroup|Rcpsp|steiner|photo|quinn|uuf50|aim-50|Australia";
    private static final String QUICK_FOR_REFERENCE = "xcsp2/(zebra|queens|langford|.*aim-50|.*ruler)|K02-P03|dimacs/quinn|queens-008";

    @TestFactory
    Stream<DynamicTest> fastSolverSettles() throws IOException {
        return settles(QUICK, "");
    }

    @TestFactory
    Stream<DynamicTest> referenceSolverSettles() throws IOException {
        return Stream.concat(settles(QUICK_FOR_REFERENCE, "--ac ac3"), settles(QUICK_FOR_REFERENCE, "--ac ac2001"));
    }

    private static Stream<DynamicTest> settles(String names, String flags) throws IOException {
        return select(names).stream().map(known -> dynamicTest(known.name() + " " + flags, () -> {
            Outcome outcome = attempt(known, flags);
            assertTrue(known.isSettledBy(outcome), () -> known.name() + ": " + outcome);
            secondOpinion(known, outcome, flags);
        }));
    }

    /** {@code -Dcorpus=REGEX} picks the files; {@code -Dcorpus.flags} and {@code -Dcorpus.seconds} are optional. */
    @Test
    @EnabledIfSystemProperty(named = "corpus", matches = ".+")
    void table() throws Exception {
        String flags = System.getProperty("corpus.flags", "") + " --time-limit " + System.getProperty("corpus.seconds", "60");
        List<Known> files = select(System.getProperty("corpus"));
        List<String> wrong = new ArrayList<>();
        int settled = 0;
        for (Known known : files) {
            long start = System.nanoTime();
            Outcome outcome = attempt(known, flags + " --stats");
            double seconds = (System.nanoTime() - start) / 1e9;
            String verdict;
            try {
                verdict = known.isSettledBy(outcome) ? "settled" : "open    " + outcome.lines("c ").stream().findFirst().orElse("");
                secondOpinion(known, outcome, flags);
            } catch (AssertionError fault) {
                verdict = "WRONG   " + (outcome.err().isEmpty() ? fault.getMessage() : outcome.err()).lines().findFirst().orElse("");
                wrong.add(known.name());
            }
            settled += verdict.equals("settled") ? 1 : 0;
            System.out.printf(Locale.ROOT, "%-50s %6.2f s %10s nodes  %-6s  %s%n", known.name(), seconds,
                    String.join("", outcome.lines("d NODES ")), String.join("", outcome.lines("d ASSURANCE ")), verdict);
        }
        System.out.println(settled + " of " + files.size() + " settled, " + wrong.size() + " wrong");
        assertEquals(List.of(), wrong);
    }

    /** On demand, with {@code -Dsettings=REGEX}: each of the reference solver's 36 settings counts each of these files. */
    @TestFactory
    @EnabledIfSystemProperty(named = "settings", matches = ".+")
    Stream<DynamicTest> everySettingCountsTheSame() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Known known : select(System.getProperty("settings"))) {
            for (String encoding : List.of("hidden", "dual", "double")) {
                for (String ac : List.of("ac3", "ac2001", "hac")) {
                    for (String domains : List.of("intervals", "bitset", "sparse", "gaps")) {
                        String flags = "--encoding " + encoding + " --ac " + ac + " --domains " + domains;
                        tests.add(dynamicTest(known.name() + " " + flags, () -> settlesOrRefuses(known, flags)));
                    }
                }
            }
        }
        return tests.stream();
    }

    private static void settlesOrRefuses(Known known, String flags) throws IOException {
        long start = System.nanoTime();
        Outcome outcome = attempt(known, flags + " --time-limit " + System.getProperty("corpus.seconds", "60"));
        System.out.printf(Locale.ROOT, "%-40s %-52s %6.2f s  %s%n", known.name(), flags, (System.nanoTime() - start) / 1e9,
                outcome.line("s "));
        assertTrue(known.isSettledBy(outcome) || outcome.exit() == 3, () -> known.name() + " " + flags + ": " + outcome);
    }

    private static List<Known> select(String names) throws IOException {
        List<Known> files = Known.in("corpus").stream().filter(known -> Pattern.compile(names).matcher(known.name()).find()).toList();
        assertFalse(files.isEmpty(), "no file matches " + names);
        return files;
    }

    private static Outcome attempt(Known known, String flags) {
        return known.solve(flags + (known.isCounted() ? " --count" : ""));
    }

    private static void secondOpinion(Known known, Outcome outcome, String flags) throws Exception {
        // The checker of xcsp3-tools cannot read symbolic values.
        if (known.row().get("format").equals("xcsp3") && !known.row().get("features").contains("symbolic")) {
            boolean onlyCounted = known.isCounted() && !outcome.lines("s SATISFIABLE").isEmpty();
            List<String> values = (onlyCounted ? known.solve(flags) : outcome).lines("v ");
            if (!values.isEmpty()) {
                Xcsp3Checker.check(known.file(), values);
            }
        }
    }
}
