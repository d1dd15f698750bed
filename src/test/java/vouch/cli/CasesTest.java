package vouch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Tiny files that have tripped other solvers, and files that must be refused. */
class CasesTest {
    private static final List<String> SETTINGS = List.of("--solver fast", "--proved-only", "--solver reference", "--solver both",
            "--ac ac3 --encoding dual --domains sparse", "--ac hac --domains bitset", "--encoding double --domains gaps",
            "--preprocess decompose,merge", "--preprocess merge --solver reference");

    @TestFactory
    Stream<DynamicTest> everySettingIsRight() throws IOException {
        return Known.in("cases").stream().flatMap(known -> SETTINGS.stream().map(flags -> dynamicTest(known.name() + " " + flags, () -> {
            for (String mode : known.row().get("status").equals("OPTIMUM") ? List.of("", "--all") : List.of("", "--all", "--count")) {
                Outcome outcome = known.solve(flags + " " + mode);
                assertTrue(known.isSettledBy(outcome), () -> known.name() + " " + flags + " " + mode + ": " + outcome);
            }
        })));
    }

    @TestFactory
    Stream<DynamicTest> badFilesAreRefused() throws IOException {
        return Known.in("cases/bad").stream().map(known -> dynamicTest(known.name(), () -> {
            Outcome outcome = known.solve("");
            boolean broken = known.row().get("outcome").equals("error");
            assertEquals(broken ? 2 : 3, outcome.exit(), outcome::toString);
            assertEquals(broken ? List.of() : List.of("UNSUPPORTED"), outcome.lines("s "));
            assertTrue(!broken || outcome.err().matches("(?s).*" + known.name() + ":\\d+:\\d+: .*"), outcome::toString);
            String token = known.row().get("must_mention");
            assertTrue(token.equals("-") || outcome.err().contains(token), outcome::toString);
            assertFalse(outcome.err().contains("\tat "), outcome::toString);
        }));
    }
}
