package bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Generated instances, the same on every run. */
final class Families {
    private Families() { }

    /** XCSP3, for each solver's own search. */
    static List<Problem> generated() throws IOException {
        return List.of(write("queens-12.xml", queens(12), true), write("queens-13.xml", queens(13), true),
                write("langford-11.xml", langford(11), true),
                write("binary-tables-1.xml", tables(1, 2, 40, 20, 230, 0.715), false),
                write("binary-tables-2.xml", tables(2, 2, 50, 15, 300, 0.745), false),
                write("4-ary-tables-1.xml", tables(1, 4, 24, 8, 50, 0.35), false),
                write("4-ary-tables-2.xml", tables(2, 4, 28, 6, 70, 0.48), false),
                write("golomb-10.xml", golomb(10), false), write("market-split.xml", marketSplit(4, 27, false), false));
    }

    /** FlatZinc with a fixed search, so that all solvers walk the same tree. */
    static List<Problem> sameTree() throws IOException {
        return List.of(write("pigeons-11.fzn", pigeons(11), false), write("queens-12.fzn", flatQueens(12), true),
                write("market-split.fzn", marketSplit(4, 28, true), false));
    }

    static Problem chain(int length) throws IOException {
        String links = "<slide><list> x[] </list><intension> ne(%0,%1) </intension></slide>\n";
        return write("chain-" + length + ".xml", xcsp(array("x", length, 0, 2), links, ""), false);
    }

    static Problem tiny() throws IOException {
        return write("queens-4.xml", queens(4), false);
    }

    private static Problem write(String name, String text, boolean all) throws IOException {
        return new Problem(Files.writeString(Benchmark.FOLDER.resolve(name), text), all);
    }

    private static String each(int from, int to, String separator, IntFunction<String> text) {
        return IntStream.range(from, to).mapToObj(text).collect(Collectors.joining(separator));
    }

    private static String pairs(int size, BiFunction<Integer, Integer, String> text) {
        return each(0, size, "", i -> each(i + 1, size, "", j -> text.apply(i, j)));
    }

    private static String array(String name, int size, int min, int max) {
        return "<array id=\"%s\" size=\"[%d]\"> %d..%d </array>\n".formatted(name, size, min, max);
    }

    private static String xcsp(String variables, String constraints, String objective) {
        return "<instance format=\"XCSP3\" type=\"%s\">\n<variables>\n%s</variables>\n<constraints>\n%s</constraints>\n%s</instance>\n"
                .formatted(objective.isEmpty() ? "CSP" : "COP", variables, constraints, objective);
    }

    private static String queens(int size) {
        return xcsp(array("q", size, 1, size), "<allDifferent> q[] </allDifferent>\n"
                + pairs(size, (i, j) -> "<intension> ne(dist(q[%d],q[%d]),%d) </intension>\n".formatted(i, j, j - i)), "");
    }

    private static String langford(int size) {
        return xcsp(array("p", 2 * size, 1, 2 * size), "<allDifferent> p[] </allDifferent>\n"
                + each(0, size, "", i -> "<intension> eq(p[%d],add(p[%d],%d)) </intension>\n".formatted(2 * i + 1, 2 * i, i + 2)), "");
    }

    /** Each table allows each tuple with the given chance, which lies near the point where solutions run out. */
    private static String tables(long seed, int arity, int variables, int values, int count, double allowed) {
        Random random = new Random(seed);
        StringBuilder tables = new StringBuilder();
        for (int table = 0; table < count; table++) {
            int[] scope = random.ints(0, variables).distinct().limit(arity).toArray();
            tables.append("<extension><list> ").append(each(0, arity, " ", i -> "x[" + scope[i] + "]")).append(" </list><supports> ");
            for (int tuple = 0; tuple < Math.pow(values, arity); tuple++) {
                int digits = tuple;
                if (random.nextDouble() < allowed) {
                    tables.append('(').append(each(0, arity, ",", i -> "" + digits / (int) Math.pow(values, arity - 1 - i) % values));
                    tables.append(')');
                }
            }
            tables.append(" </supports></extension>\n");
        }
        return xcsp(array("x", variables, 0, values - 1), tables.toString(), "");
    }

    private static String golomb(int marks) {
        IntFunction<Integer> row = i -> i * (2 * marks - i - 1) / 2 - i - 1;
        return xcsp(array("m", marks, 0, marks * marks) + array("d", marks * (marks - 1) / 2, 1, marks * marks),
                "<intension> eq(m[0],0) </intension>\n<allDifferent> d[] </allDifferent>\n"
                        + pairs(marks, (i, j) -> "<intension> eq(m[%d],add(m[%d],d[%d])) </intension>\n".formatted(j, i, row.apply(i) + j)),
                "<objectives><minimize> m[%d] </minimize></objectives>\n".formatted(marks - 1));
    }

    private static String marketSplit(int rows, int columns, boolean flat) {
        Random random = new Random(columns);
        String sums = each(0, rows, "", row -> {
            int[] weights = random.ints(columns, 0, 100).toArray();
            String form = flat ? "constraint int_lin_eq([%s], x, %d);\n"
                    : "<sum><list> x[] </list><coeffs> %s </coeffs><condition> (eq,%d) </condition></sum>\n";
            return form.formatted(each(0, columns, flat ? "," : " ", i -> "" + weights[i]), Arrays.stream(weights).sum() / 2);
        });
        return flat ? flatZinc(columns, 0, 1, sums) : xcsp(array("x", columns, 0, 1), sums, "");
    }

    private static String flatZinc(int size, int min, int max, String constraints) {
        return each(0, size, "", i -> "var %d..%d: x%d;\n".formatted(min, max, i))
                + "array [1..%d] of var int: x :: output_array([1..%d]) = [%s];\n".formatted(size, size, each(0, size, ",", i -> "x" + i))
                + constraints + "solve :: int_search(x, input_order, indomain_min, complete) satisfy;\n";
    }

    private static String pigeons(int count) {
        return flatZinc(count, 1, count - 1, pairs(count, (i, j) -> "constraint int_ne(x%d, x%d);\n".formatted(i, j)));
    }

    private static String flatQueens(int size) {
        return flatZinc(size, 1, size, pairs(size, (i, j) ->
                each(-1, 2, "", slope -> "constraint int_lin_ne([1,-1], [x%d,x%d], %d);\n".formatted(i, j, slope * (j - i)))));
    }
}
