package vouch.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vouch.model.Constraint;

/** Loads 100 MB of tables, clauses and expressions. It runs only when named; docs/formats.md has the command. */
class LoadingBenchmark {
    private static final int BYTES = 100_000_000;
    private static final int VARIABLES = 100_000;
    private static final int DISTINCT_ITEMS = 200_000;
    private static final String XCSP3 = "<instance format='XCSP3' type='CSP'><variables><array id='x' size='[" + VARIABLES
            + "]'>0..999</array></variables><constraints>";

    @TempDir
    Path folder;
    private final Random random = new Random(1);

    @Test
    void tables() throws IOException {
        String[] xcsp2 = Xcsp2ReaderTest.relation("a b c", "supports", "#").split("#");
        load("XCSP 2.1 table", xcsp2[0], i -> row(" ") + "|", xcsp2[1]);
        load("XCSP3 table", XCSP3 + "<extension><list>x[0..2]</list><supports>", i -> "(" + row(",") + ")",
                "</supports></extension></constraints></instance>");
        load("FlatZinc table", "var 0..999: a; var 0..999: b; var 0..999: c; constraint fzn_table_int([a,b,c],[", i -> row(",") + ",",
                "]); solve satisfy;");
    }

    @Test
    void clauses() throws IOException {
        load("DIMACS clauses", "p cnf " + VARIABLES + " #\n", i -> any() + " -" + any() + " " + any() + " 0\n", "");
        load("XCSP3 clauses", XCSP3, i -> "<clause> x[" + any() + "] not(x[" + any() + "]) x[" + any() + "] </clause>\n",
                "</constraints></instance>");
        load("FlatZinc clauses", IntStream.range(0, VARIABLES).mapToObj(i -> "var bool: x" + i + ";\n").collect(Collectors.joining()),
                i -> "constraint bool_clause([x" + any() + ",x" + any() + "],[x" + any() + "]);\n", "solve satisfy;");
    }

    @Test
    void expressions() throws IOException {
        load("XCSP3 group", XCSP3 + "<group><intension> ne(add(%0,%1),%2) </intension>",
                i -> "<args> x[" + any() + "] x[" + any() + "] x[" + any() + "] </args>\n", "</group></constraints></instance>");
    }

    private String row(String separator) {
        return random.nextInt(1000) + separator + random.nextInt(1000) + separator + random.nextInt(1000);
    }

    private int any() {
        return 1 + random.nextInt(VARIABLES - 1);
    }

    /** A {@code #} in the head stands for the number of items. */
    private void load(String name, String head, IntFunction<String> item, String tail) throws IOException {
        String block = IntStream.range(0, DISTINCT_ITEMS).mapToObj(item).collect(Collectors.joining());
        int blocks = BYTES / block.length() + 1;
        Path file = folder.resolve("large");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(head.replace("#", Integer.toString(blocks * DISTINCT_ITEMS)));
            for (int i = 0; i < blocks; i++) {
                out.write(block);
            }
            out.write(tail);
        }
        System.gc();
        Duration before = cpuTime();
        Instance instance = Instance.read(file);
        System.out.printf(Locale.ROOT, "%-18s %4d MB %5.1f s of CPU in a heap of %d MB%n", name, Files.size(file) / 1_000_000,
                cpuTime().minus(before).toMillis() / 1000.0, Runtime.getRuntime().maxMemory() >> 20);
        assertEquals(blocks * DISTINCT_ITEMS,
                instance.model().constraints().stream().mapToInt(c -> c instanceof Constraint.Table table ? table.rows().length : 1).sum());
    }

    private static Duration cpuTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}
