package vouch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vouch.cli.Outcome.EXAMPLES;
import static vouch.cli.Outcome.piped;
import static vouch.cli.Outcome.vouch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vouch.format.Instance;
import vouch.model.Model;

class ConvertCommandTest {
    private static final List<String> FORMATS = List.of("xcsp2", "xcsp3", "flatzinc");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "--encoding hidden", "--encoding dual", "--encoding double"})
    void keepsTheNumberOfSolutions(String flags) {
        // A ternary clause, a binary one, a unary one, and a variable in none.
        String clauses = "p cnf 6 4\n1 2 3 0\n-1 4 0\n5 0\n-2 -3 -4 0\n";
        for (String format : FORMATS) {
            Outcome converted = piped(clauses, "convert --to " + format + " " + flags);
            assertEquals(0, converted.exit(), converted::toString);
            assertEquals("16", piped(converted.out(), "solve --count").line("d SOLUTIONS "), converted::toString);
            String pigeons = vouch(Outcome.words("convert --to " + format + " " + flags, EXAMPLES + "pigeons.cnf")).out();
            assertEquals("UNSATISFIABLE", piped(pigeons, "solve").line("s "));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--encoding hidden", "--encoding dual", "--encoding double", "--preprocess decompose"})
    void aHiddenVariableDoesNotChangeTheCount(String flags) {
        // Of the nine pairs, only 3 and 3 leave no room for h.
        String file = "var 1..3: x :: output_var; var 1..3: y :: output_var; var 0..5: h; var bool: unused;"
                + "constraint int_lin_le([1,1,-1],[x,y,h],0); solve satisfy;";
        for (String format : FORMATS) {
            Outcome converted = piped(file, "convert --to " + format + " " + flags);
            assertEquals("8", piped(converted.out(), "solve --count").line("d SOLUTIONS "), converted::toString);
        }
    }

    @Test
    void aHiddenObjectiveKeepsItsOptimumAndTheCount() {
        String file = "var 1..3: x :: output_var; var 1..5: h; constraint int_le(x,h); solve maximize h;";
        String copy = piped(file, "convert --to xcsp3").out();
        assertEquals("3", piped(copy, "solve --count").line("d SOLUTIONS "));
        assertEquals("5", piped(copy, "solve").line("o "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            var 0..99999999: h | --to xcsp2                         | the hidden variable 'h'
            var 0..99999999: h | --to xcsp3 --preprocess decompose  | the hidden variable 'h'
            var 0..99999999: h | --to flatzinc --encoding dual      | the hidden variable 'h'
            var int: h         | --to xcsp3                         | 'h', which has no 32-bit bounds
            var int: h         | --to flatzinc --preprocess merge   | h has no bounds
            """)
    void refusesRatherThanChangeTheSolutions(String hidden, String flags, String cause) {
        Path file = folder.resolve("out");
        String text = "var 1..3: x :: output_var; " + hidden + "; constraint int_le(x,h); solve satisfy;";
        Outcome outcome = piped(text, "convert " + flags + " -o " + file);
        assertEquals(3, outcome.exit(), outcome::toString);
        assertTrue(outcome.err().contains(cause) && !Files.exists(file), outcome::toString);
    }

    @Test
    void theHiddenEncodingIsTheTextbooks() throws IOException {
        Path file = folder.resolve("binary network.xml");
        assertEquals(new Outcome(0, "", ""),
                vouch("convert", EXAMPLES + "sums.xml", "--to=xcsp2", "--encoding=hidden", "-o", file.toString()));
        Model binary = Instance.read(file).model();
        assertEquals(10, binary.variables().size());
        assertEquals(14, binary.constraints().size());
        assertTrue(binary.constraints().stream().allMatch(constraint -> Set.copyOf(constraint.operands()).size() == 2));
        assertTrue(vouch("solve", "--all", file.toString()).line("v ").startsWith("1 0 1 1 0 0 "));
    }

    @Test
    void gecodeReadsTheBinaryNetwork() throws Exception {
        Outcome.need("fzn-gecode");
        String file = folder.resolve("queens.fzn").toString();
        assertEquals(0, vouch("convert", EXAMPLES + "queens.xml", "--to=flatzinc", "--encoding=hidden", "-o", file).exit());
        assertEquals(92, Outcome.program("fzn-gecode", "-a", file).flatZincSolutions().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--encoding hidden", "--encoding dual", "--encoding double"})
    void toulbar2ReadsTheTables(String flags) throws Exception {
        // Holes in domains, stars, a row outside the domains, conflicts, and a variable in no constraint.
        String tables = """
                <instance format="XCSP3" type="CSP">
                  <variables>
                    <var id="a"> -2 0 3..5 </var> <var id="b"> -1..2 </var> <var id="c"> 1 7 </var> <var id="free"> 1..3 </var>
                  </variables>
                  <constraints>
                    <extension> <list> a b c </list> <supports> (-2,*,1)(3,2,7)(9,9,9)(5,-1,*) </supports> </extension>
                    <extension> <list> a b </list> <conflicts> (-2,0) </conflicts> </extension>
                  </constraints>
                </instance>
                """;
        assertEquals(18, toulbar2Count(tables, flags));
    }

    /** Toulbar2 drops predicates and globals without a word, so it can be given these problems only as binary networks. */
    @ParameterizedTest
    @ValueSource(strings = {"--encoding hidden", "--encoding dual", "--encoding double"})
    void toulbar2ReadsTheBinaryNetwork(String flags) throws Exception {
        assertEquals(8, toulbar2Count(Files.readString(Path.of("test-resources/formats/dimacs/parity.cnf")), flags));
        assertEquals(1, toulbar2Count(Files.readString(Path.of(EXAMPLES, "sums.xml")), flags));
        assertEquals(0, toulbar2Count(Files.readString(Path.of(EXAMPLES, "pigeons.cnf")), flags));
    }

    private int toulbar2Count(String problem, String flags) throws IOException, InterruptedException {
        Outcome.need("toulbar2");
        Files.writeString(folder.resolve("written.xml"), piped(problem, "convert --to xcsp2 " + flags).out());
        // It leaves a file in its working directory.
        Outcome outcome = Outcome.program(new ProcessBuilder("toulbar2", "written.xml", "-a").directory(folder.toFile()));
        return Integer.parseInt(outcome.line("Number of solutions    : =").strip());
    }

    @Test
    void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("out.xml"), "precious");
        Outcome outcome = vouch("convert", EXAMPLES + "knapsack.xml", "--to", "xcsp2", "-o", file.toString());
        assertEquals(3, outcome.exit(), outcome::toString);
        assertEquals("precious", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
        assertEquals("s UNSUPPORTED\n", vouch("convert", EXAMPLES + "knapsack.xml", "--to", "xcsp2").out());
    }

    @Test
    void writesThroughALink() throws IOException {
        Path file = Files.writeString(folder.resolve("real"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        assertEquals(0, vouch("convert", EXAMPLES + "sums.xml", "--to", "xcsp3", "-o", link.toString()).exit());
        assertTrue(Files.isSymbolicLink(link) && Files.readString(file).contains("XCSP3"));
    }

    @Test
    void namesATargetThatCannotBeWritten() {
        Outcome outcome = vouch("convert", EXAMPLES + "sums.xml", "--to", "xcsp3", "-o", folder.resolve("absent/out.xml").toString());
        assertEquals(2, outcome.exit());
        assertTrue(outcome.err().contains("out.xml: cannot be written: no such file"), outcome::toString);
    }
}
