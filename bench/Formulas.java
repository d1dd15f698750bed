package bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Generated DIMACS formulas of three kinds, the same on every run. Each takes MiniSat seconds. */
final class Formulas {
    private final List<int[]> clauses = new ArrayList<>();
    private int variables;

    private Formulas() {
    }

    static List<Problem> problems(boolean quick) throws IOException {
        if (quick) {
            return List.of(random(1, 100).write("random.cnf"), colouring(1, 60).write("colouring.cnf"),
                    products(5, 1).write("product.cnf"));
        }
        return List.of(random(1, 240).write("random-240.cnf"), random(3, 250).write("random-250.cnf"),
                colouring(1, 150).write("colouring-150.cnf"), colouring(2, 160).write("colouring-160.cnf"),
                products(7, 1).write("product-7.cnf"));
    }

    /** One whose LRAT proof has over 100 MB. */
    static Problem withLongProof() throws IOException {
        return products(7, 5).write("products-7x5.cnf");
    }

    /** Random 3-SAT just past the threshold. */
    private static Formulas random(long seed, int size) {
        Random random = new Random(seed);
        Formulas formula = new Formulas();
        formula.variables = size;
        for (int c = 0; c < 4.4 * size; c++) {
            formula.add(random.ints(1, size + 1).distinct().limit(3).map(x -> random.nextBoolean() ? x : -x).toArray());
        }
        return formula;
    }

    /** Four colours for a random graph that has slightly too many edges. */
    private static Formulas colouring(long seed, int nodes) {
        Random random = new Random(seed);
        Formulas formula = new Formulas();
        formula.variables = 4 * nodes;
        for (int node = 0; node < nodes; node++) {
            formula.add(IntStream.rangeClosed(4 * node + 1, 4 * node + 4).toArray());
        }
        for (int edge = 0; edge < 4.6 * nodes; edge++) {
            int[] ends = random.ints(0, nodes).distinct().limit(2).toArray();
            for (int colour = 1; colour <= 4; colour++) {
                formula.add(-4 * ends[0] - colour, -4 * ends[1] - colour);
            }
        }
        return formula;
    }

    /** Pairs of circuits for a times b and b times a. The results of some pair differ. */
    private static Formulas products(int bits, int pairs) {
        Formulas formula = new Formulas();
        formula.add(IntStream.range(0, pairs).flatMap(pair -> IntStream.of(formula.differences(bits))).toArray());
        return formula;
    }

    private int[] differences(int bits) {
        int[] a = IntStream.range(0, bits).map(i -> ++variables).toArray();
        int[] b = IntStream.range(0, bits).map(i -> ++variables).toArray();
        int[] one = multiply(a, b);
        int[] other = multiply(b, a);
        return IntStream.range(0, one.length).map(i -> xor(one[i], other[i])).toArray();
    }

    private int[] multiply(int[] a, int[] b) {
        int zero = and(a[0], -a[0]);
        int[] sum = IntStream.range(0, 2 * a.length).map(i -> zero).toArray();
        for (int j = 0; j < b.length; j++) {
            int carry = zero;
            for (int i = 0; i < a.length; i++) {
                int term = and(a[i], b[j]);
                int half = xor(sum[i + j], term);
                int next = -and(-and(sum[i + j], term), -and(half, carry));
                sum[i + j] = xor(half, carry);
                carry = next;
            }
            sum[j + a.length] = carry;
        }
        return sum;
    }

    private int and(int p, int q) {
        int gate = ++variables;
        add(-gate, p);
        add(-gate, q);
        add(gate, -p, -q);
        return gate;
    }

    private int xor(int p, int q) {
        int gate = ++variables;
        add(-gate, p, q);
        add(-gate, -p, -q);
        add(gate, -p, q);
        add(gate, p, -q);
        return gate;
    }

    private void add(int... clause) {
        clauses.add(clause);
    }

    private Problem write(String name) throws IOException {
        String text = clauses.stream().map(clause -> IntStream.of(clause).mapToObj(x -> x + " ").collect(Collectors.joining()) + "0\n")
                .collect(Collectors.joining("", "p cnf " + variables + " " + clauses.size() + "\n", ""));
        return new Problem(Files.writeString(Benchmark.FOLDER.resolve(name), text), false, Answer.NONE);
    }
}
