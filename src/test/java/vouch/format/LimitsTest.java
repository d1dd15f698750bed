package vouch.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vouch.format.Texts.xcsp3;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vouch.format.text.Limits;

/** Each limit refuses a file by its own message, and so before the heap or the stack runs out. */
class LimitsTest {
    private static final int MILLION = 1_000_000;
    private static final String X = "<var id='x'>0 1</var>";

    private static DynamicTest refuses(String name, String file, long limit) {
        return DynamicTest.dynamicTest(name, () -> {
            String message = assertThrows(UnsupportedException.class, () -> Texts.read(file)).getMessage();
            assertTrue(message.contains("limit of " + limit), message);
        });
    }

    @TestFactory
    List<DynamicTest> sizes() {
        return List.of(
                refuses("header", "p cnf 2000000000 1\n1 0\n", Limits.VARIABLES),
                refuses("array", xcsp3("<array id='a' size='[65536][65536][65536][65536]'>0</array>", ""), Limits.VARIABLES),
                refuses("FlatZinc array", "array [1..2000000000] of var bool: a; solve satisfy;", Limits.VARIABLES),
                refuses("set variable", "var set of 1..2000000000: s; solve satisfy;", Limits.VARIABLES),
                refuses("dimensions", xcsp3("<array id='a' size='" + "[1]".repeat(33) + "'>0</array>", ""), Limits.DIMENSIONS),
                refuses("repetition", xcsp3(X, "<allDifferent>1x2000000000</allDifferent>"), Limits.ENTRIES),
                refuses("range as a list", xcsp3(X, "<allDifferent>0..2000000000</allDifferent>"), Limits.ENTRIES),
                refuses("default values", xcsp3("<var id='x'>0..2000000000</var>", "<precedence>x</precedence>"), Limits.ENTRIES),
                refuses("printed set", "var set of int: s :: output_var = 1..2000000000; solve satisfy;", Limits.ENTRIES),
                refuses("arity", Xcsp2ReaderTest.relation("a", "supports", "").replace("arity='1'", "arity='2000000000'"), Limits.ENTRIES),
                refuses("name", "var bool: " + "n".repeat(10_001) + "; solve satisfy;", Limits.TOKEN_LENGTH));
    }

    @TestFactory
    List<DynamicTest> nesting() {
        return List.of(
                refuses("blocks", xcsp3(X, "<block>".repeat(MILLION) + "</block>".repeat(MILLION)), Limits.DEPTH),
                refuses("elements", xcsp3(X, "<sum>".repeat(MILLION)), Limits.DEPTH),
                refuses("parentheses", xcsp3(X, negations(MILLION)), Limits.WRITTEN_DEPTH),
                refuses("expression", xcsp3(X, negations(Limits.DEPTH + 1)), Limits.DEPTH),
                refuses("predicate", Xcsp2ReaderTest.predicate("neg(".repeat(MILLION), ""), Limits.WRITTEN_DEPTH),
                refuses("annotation", "solve :: " + "f([".repeat(MILLION), Limits.DEPTH));
    }

    private static String negations(int depth) {
        return "<intension>" + "not(".repeat(depth) + "x" + ")".repeat(depth) + "</intension>";
    }

    @Test
    void theDeepestExpressionAllowedFitsTheDefaultStack() {
        assertEquals(List.of("[1]"), Texts.prefixes(Texts.bruteForce(Texts.read(xcsp3(X, negations(Limits.DEPTH))).model()), 1));
    }

    @Test
    void aHugeDomainCostsNothing() {
        assertEquals(2, Texts.read(xcsp3("<array id='a' size='[2]'>-2147483648..2147483647</array>", "")).model().variables().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "xz"})
    void stopsADecompressionBomb(String method) throws IOException {
        byte[] member = OrdinaryFilesTest.compressed(method, " ".repeat(1 << 21).getBytes(UTF_8));
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        for (int i = 0; i < 500; i++) {
            bomb.write(member);
        }
        assertTrue(assertThrows(UnsupportedException.class, () -> Texts.read(bomb.toByteArray())).getMessage().contains("bomb"));
    }

    @Test
    void theManualStatesEachLimit() throws IOException {
        String manual = Files.readString(Path.of("docs/formats.md"));
        for (long limit : new long[] {Limits.FILE_BYTES, Limits.GZIP_EXPANSION_RATIO, Limits.EXPANSION_RATIO, Limits.VARIABLES,
            Limits.DIMENSIONS, Limits.ENTRIES, Limits.DEPTH, Limits.WRITTEN_DEPTH, Limits.TOKEN_LENGTH, Limits.WRITTEN_EXPANSION}) {
            assertTrue(manual.contains(String.format(Locale.ROOT, "| %,d ", limit)), limit + " is missing");
        }
    }
}
