package vouch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static vouch.cli.Outcome.EXAMPLES;
import static vouch.cli.Outcome.vouch;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vouch.solve.CertificateSamples;

/** Certificates from the command line: writing them, verifying them, and giving them to {@code check}. */
class VerifyCommandTest {
    private static final String SQUARE = "p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n";
    private static final String STAIRS = """
            var 0..9: x :: output_var;
            var 0..9: y :: output_var;
            var 0..9: top = y;
            constraint int_lin_le([1, -1], [x, y], -3);
            solve minimize y;
            """;
    private static final String STAIRS_PROOF = """
            a 1 [x >= 0]
            a 2 [top >= 3]
            i 2 0 1 l:initial_domain
            i 3 1 0 2 c:1 l:linear_bounds
            n 4 -2 0 2 3
            c 2
            """;

    private static String write(Path folder, String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private static Outcome verify(Path folder, String model, String proof) throws IOException {
        return vouch("verify", write(folder, "model", model), write(folder, "proof", proof));
    }

    @ParameterizedTest
    @CsvSource({"pigeons.cnf,UNSATISFIABLE", "knapsack.xml,OPTIMUM", "money.fzn,SATISFIABLE"})
    void verifiesWhatSolveWrote(String example, String claim, @TempDir Path folder) {
        String proof = folder.resolve("proof.gz").toString();
        Outcome solved = vouch("solve", EXAMPLES + example, "--certificate", proof);
        Outcome verified = vouch("verify", EXAMPLES + example, proof);
        assertEquals(0, verified.exit(), verified::toString);
        assertEquals("VERIFIED", verified.line("s "));
        assertEquals(claim, verified.line("d CLAIM "));
        assertEquals(String.join(" ", solved.lines("v ")), String.join(" ", verified.lines("v ")));
        JsonObject json = JsonParser.parseString(vouch("verify", EXAMPLES + example, proof, "--json").out()).getAsJsonObject();
        assertEquals(claim, json.get("claim").getAsString());
    }

    @Test
    void readsLratInTextAndInBinary(@TempDir Path folder) throws IOException {
        assertEquals(0, verify(folder, SQUARE, "\uFEFFc a comment\r\n5 1 1 0 1 2 0\r\n\r\n5 d 1 2 0\r\n300 0 5 3 4 0").exit());
        byte[] binary = {'a', 10, 2, 0, 2, 4, 0, 'd', 2, 4, 0, 'a', (byte) 0xD8, 4, 0, 10, 6, 8, 0};
        String model = write(folder, "square", SQUARE);
        assertEquals(0, vouch(new ByteArrayInputStream(binary), "verify", model, "-").exit());
        for (int length = 0; length < binary.length; length++) {
            int exit = vouch(new ByteArrayInputStream(binary, 0, length), "verify", model, "-").exit();
            assertEquals(List.of(0, 7, 11).contains(length) ? 1 : 2, exit, "cut to " + length);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5 1 0 1 0                         | beyond-rules | clause 5, on line 1 of the certificate: '1' does not follow
            5 1 0 -3 1 0                      | beyond-rules | needs the RAT rule
            5 3 0 0                           | beyond-rules | the variable 3
            4 d 1 0;5 1 0 1 2 0               | flawed       | its hint 1 is no clause
            4 1 0 1 2 0                       | flawed       | another clause has this number
            5 1 0 1 2 0                       | flawed       | ends before the empty clause
            """)
    void saysWhyLratFails(String proof, String kind, String reason, @TempDir Path folder) throws IOException {
        Outcome outcome = verify(folder, SQUARE, proof.replace(';', '\n'));
        assertEquals(1, outcome.exit(), outcome::toString);
        assertEquals("NOT-VERIFIED", outcome.line("s "));
        assertEquals(kind, outcome.line("d REJECTION "));
        assertTrue(outcome.out().contains(reason), outcome::toString);
    }

    @Test
    void aFalseStepHasItsConstraintAndACounterexample(@TempDir Path folder) throws IOException {
        assertEquals("3", verify(folder, STAIRS, STAIRS_PROOF).line("d BOUND "));
        Outcome outcome = verify(folder, STAIRS.replace("-3", "-2"), STAIRS_PROOF);
        assertEquals(1, outcome.exit());
        assertEquals("inference 3, on line 4 of the certificate: [y >= 3] does not follow from constraint 1 (int_lin_le on line 4)"
                + " and [x >= 0]", outcome.lines("c ").get(0));
        assertEquals("false", outcome.line("d REJECTION "));
        assertEquals(List.of("x = 0;", "y = 2;"), outcome.lines("v "));
    }

    @Test
    void aConclusionMustBeTheOneThatWasShown(@TempDir Path folder) throws IOException {
        assertEquals("false", verify(folder, STAIRS, STAIRS_PROOF.replace("c 2", "a 3 [y >= 4]\nc 3")).line("d REJECTION "));
        assertEquals("false", verify(folder, STAIRS, STAIRS_PROOF.replace("c 2", "c UNSAT")).line("d REJECTION "));
        assertEquals("flawed", verify(folder, STAIRS, STAIRS_PROOF.replace("c 2", "c 1")).line("d REJECTION "));
        assertEquals("flawed", verify(folder, STAIRS.replace("minimize", "maximize"), STAIRS_PROOF).line("d REJECTION "));
        String solved = STAIRS_PROOF.replace("c 2", "a 3 [x == 0]\na 4 [y == 3]\nc 2");
        assertEquals("OPTIMUM", verify(folder, STAIRS, solved).line("d CLAIM "));
        assertEquals("BOUND", verify(folder, STAIRS, solved.replace("y == 3", "y == 4")).line("d CLAIM "));
        assertEquals("flawed", verify(folder, STAIRS, solved.replace("x == 0", "x == 1")).line("d REJECTION "));
    }

    @Test
    void anInferenceMayUseTermsThatAnotherEquationAddsUp(@TempDir Path folder) throws IOException {
        String model = """
                var 0..9: a; var 0..9: b; var 0..9: c; var 0..18: both;
                constraint int_lin_eq([1, 1, -1], [a, b, both], 0);
                constraint int_lin_le([1, 1, 1], [a, b, c], 9);
                solve maximize c;
                """;
        String proof = "a 1 [a >= 5]\na 2 [b >= 5]\na 3 [c <= 9]\ni 3 1 2 0 c:2 l:linear_bounds\nn 4 1 2 0 3\nc 3\n";
        assertEquals("9", verify(folder, model, proof).line("d BOUND "));
    }

    /** Each of the pigeons needs a hole, and there is one hole too few. */
    private static String pigeons(int count) {
        StringBuilder text = new StringBuilder();
        IntStream.range(0, count * (count - 1)).forEach(k -> text.append("var 0..1: x" + k + ";\n"));
        for (int line = 0; line < 2 * count - 1; line++) {
            int sign = line < count ? -1 : 1;
            int own = line % count;
            List<String> cells = IntStream.range(0, count * (count - 1)).filter(k -> (sign < 0 ? k % count : k / count) == own)
                    .mapToObj(k -> "x" + k).toList();
            text.append("constraint int_lin_le(%s, %s, %d);\n".formatted(Collections.nCopies(cells.size(), sign), cells, sign));
        }
        return text + "solve satisfy;\n";
    }

    @Test
    void plainDrcpIsGivenUpForSumsUnlessItIsAskedFor(@TempDir Path folder) throws IOException {
        String model = write(folder, "pigeons.fzn", pigeons(9));
        Path proof = folder.resolve("proof");
        for (String flag : List.of("--stats", "--plain-drcp")) {
            Outcome solved = vouch("solve", model, "--certificate", proof.toString(), flag);
            boolean extended = flag.equals("--stats");
            assertEquals(extended, solved.lines("c ").stream().anyMatch(note -> note.contains("extensions")), flag);
            assertEquals(extended, Files.readString(proof).startsWith("v vouch"), flag);
            assertEquals("UNSATISFIABLE", vouch("verify", model, proof.toString()).line("d CLAIM "));
        }
        assertEquals(2, vouch("solve", model, "--plain-drcp").exit());
        assertEquals(2, vouch("solve", "test-resources/examples/knapsack.xml", "--plain-drcp", "--certificate", proof.toString()).exit());
    }

    @Test
    void aNogoodWithoutHintsMayUseEverything(@TempDir Path folder) throws IOException {
        assertEquals(0, verify(folder, STAIRS, "a 1 [y <= 2]\nn 2 1\nc -1").exit());
    }

    @Test
    void aBrokenCertificateIsNamedWithItsLine(@TempDir Path folder) throws IOException {
        Outcome outcome = verify(folder, STAIRS, STAIRS_PROOF.replace("n 4 -2", "n 4 -two"));
        assertEquals(2, outcome.exit());
        assertEquals(folder.resolve("proof") + ":5:6: expected an atom or 0 but found 't'", outcome.err().strip());
        assertEquals(3, verify(folder, STAIRS, "v vouch 2 hall\n").exit());
        assertEquals(2, vouch("verify", EXAMPLES + "pigeons.cnf", folder.resolve("absent").toString()).exit());
    }

    @Test
    void refusesBeforeTheSearchAndHarmsNoFile(@TempDir Path folder) throws IOException {
        String model = write(folder, "model", SQUARE);
        String old = write(folder, "old", "kept");
        for (String flags : List.of("--count", "--all", "--solver reference", "--preprocess merge")) {
            Outcome outcome = vouch(Outcome.words("solve " + flags, model, "--certificate", old));
            assertEquals(2, outcome.exit(), flags);
            assertTrue(outcome.err().contains("certificate") && outcome.out().isEmpty(), outcome::toString);
        }
        for (String target : List.of(model, "-", folder.toString(), folder + "/no/proof", folder + "/proof.zst")) {
            assertEquals(2, vouch("solve", model, "--certificate", target).exit(), target);
        }
        assertTrue(vouch("solve", write(folder, "easy", "p cnf 1 1\n1 0\n"), "--certificate", old).out().contains("no certificate"));
        assertEquals(List.of(SQUARE, "kept"), List.of(Files.readString(Path.of(model)), Files.readString(Path.of(old))));
    }

    @Test
    void checkBelievesACertificateOnlyIfItIsVerified(@TempDir Path folder) throws IOException {
        String proof = write(folder, "proof", STAIRS_PROOF);
        String output = write(folder, "output", "x = 0;\ny = 3;\n----------\n==========\n");
        Outcome right = vouch("check", write(folder, "model", STAIRS), output, "--certificate", proof);
        assertEquals(List.of("RIGHT", "VERIFIED"), List.of(right.line("s "), right.line("d CERTIFICATE ")));
        Outcome wrong = vouch("check", write(folder, "loose", STAIRS.replace("-3", "-2")), output, "--certificate", proof);
        assertEquals(List.of("WRONG", "NOT-VERIFIED"), List.of(wrong.line("s "), wrong.line("d CERTIFICATE ")));
        String worse = write(folder, "worse", "x = 0;\ny = 4;\n----------\n==========\n");
        assertEquals("WRONG", vouch("check", write(folder, "model", STAIRS), worse, "--certificate", proof).line("s "));
    }

    @Test
    void checkTakesARefutationByASum(@TempDir Path folder) throws IOException {
        String model = write(folder, "model", """
                var 0..1000000000: x;
                var 0..1000000000: y;
                constraint int_lt(x, y);
                constraint int_lt(y, x);
                solve satisfy;
                """);
        String proof = write(folder, "proof", "v vouch 1 hall\nl 3 0 1:0 1 2:0 1\nr 3\nc UNSAT\n");
        Outcome outcome = vouch("check", model, write(folder, "output", "=====UNSATISFIABLE=====\n"), "--certificate", proof);
        assertEquals(List.of("RIGHT", "VERIFIED"), List.of(outcome.line("s "), outcome.line("d CERTIFICATE ")));
    }

    @ParameterizedTest
    @CsvSource({"valid-rcpsp00,53", "valid-rcpsp02,53", "valid-sudoku_p0,-3", "valid-sudoku_p17,1", "invalid-rcpsp00,"})
    void judgesPumpkinsOwnProofs(String name, String bound) {
        Path shared = Path.of("..", "shared", "certificates");
        assumeTrue(Files.isDirectory(shared), shared + " is absent");
        Outcome outcome = vouch("verify", shared.resolve(name + ".fzn.xz").toString(), shared.resolve(name + ".drcp.xz").toString());
        assertEquals(bound == null ? List.of() : List.of(bound), outcome.lines("d BOUND "));
        assertEquals(bound == null, outcome.exit() == 1 && outcome.out().contains("nogood 124,"), outcome::toString);
    }

    /** No registry has these checkers, so even continuous integration may lack them. */
    @ParameterizedTest
    @CsvSource({"lrat-check,c VERIFIED", "cake_lpr,s VERIFIED UNSAT"})
    void otherCheckersAcceptTheLrat(String checker, String verdict, @TempDir Path folder) throws Exception {
        assumeTrue(Stream.of(System.getenv("PATH").split(File.pathSeparator)).anyMatch(bin -> Files.isExecutable(Path.of(bin, checker))),
                checker + " is not installed");
        Path proof = folder.resolve("proof");
        List<String> odd = List.of("p cnf 1 2\n1 0\n-1 0\n", "p cnf 1 2\n1 0\n0\n", "p cnf 2 4\n1 -1 0\n1 1 0\n-1 2 2 0\n-2 -1 -2 0\n");
        for (int seed = 0; seed < 30; seed++) {
            String model = write(folder, "cnf", seed < odd.size() ? odd.get(seed) : CertificateSamples.formula(new Random(seed), 3 * seed));
            Files.deleteIfExists(proof);
            if (vouch("solve", model, "--certificate", proof.toString()).line("s ").equals("UNSATISFIABLE")) {
                Outcome outcome = Outcome.program(checker, model, proof.toString());
                assertTrue(outcome.out().lines().anyMatch(verdict::equals), "seed " + seed + ": " + outcome);
                assertEquals(0, vouch("verify", model, proof.toString()).exit());
            } else {
                assertFalse(seed < odd.size() || Files.exists(proof));
            }
        }
    }
}
