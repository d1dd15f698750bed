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
