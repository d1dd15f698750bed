package vouch.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vouch.format.Meanings.at;
import static vouch.format.Meanings.bit;
import static vouch.format.Meanings.count;
import static vouch.format.Meanings.cycle;
import static vouch.format.Meanings.distinct;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each FlatZinc builtin, from the text through the solver to the printed solutions, against its definition by brute force. Arguments are
 * random, with constants, repeated variables, negative values, holes and empty arrays. {@link FznCall} explains the signatures.
 */
class FznBuiltinsTest {
    private static final int TRIALS = Integer.getInteger("trials", 20);

    private record Builtin(String name, String signature, Predicate<FznCall> meaning) {
        /** The builtin itself, and its {@code _reif} and {@code _imp} forms. */
        Stream<Builtin> withControls() {
            int last = signature.length();
            return Stream.of(this, new Builtin(name + "_reif", signature + "b", v -> v.at(last) == bit(meaning.test(v))),
                    new Builtin(name + "_imp", signature + "b", v -> v.at(last) == 0 || meaning.test(v)));
        }

        DynamicTest test() {
            return DynamicTest.dynamicTest(name + " " + signature, () -> {
                Random random = new Random(name.hashCode());
                int solutions = 0;
                for (int trial = 0; trial < TRIALS; trial++) {
                    FznCall call = new FznCall(signature, !name.startsWith("bool_clause"), random);
                    List<String> expected = call.solutions(meaning);
                    assertEquals(expected, Texts.printed(Texts.read(call.file(name))), call.file(name));
                    solutions += expected.size();
                }
                assertTrue(solutions > 0, "no trial of " + name + " had a solution");
            });
        }
    }

    @TestFactory
    Stream<DynamicTest> tests() {
        return Stream.of(
                new Builtin("int_eq", "ii", v -> v.at(0) == v.at(1)),
                new Builtin("int_ne", "ii", v -> v.at(0) != v.at(1)),
                new Builtin("int_le", "ii", v -> v.at(0) <= v.at(1)),
                new Builtin("int_lt", "ii", v -> v.at(0) < v.at(1)),
                new Builtin("int_lin_eq", "KIk", v -> dot(v) == v.at(2)),
                new Builtin("int_lin_ne", "KIk", v -> dot(v) != v.at(2)),
                new Builtin("int_lin_le", "KIk", v -> dot(v) <= v.at(2)),
                new Builtin("bool_eq", "bb", v -> v.at(0) == v.at(1)),
                new Builtin("bool_le", "bb", v -> v.at(0) <= v.at(1)),
                new Builtin("bool_lt", "bb", v -> v.at(0) < v.at(1)),
                new Builtin("bool_clause", "BB", v -> count(1, v.list(0)) + count(0, v.list(1)) > 0),
                new Builtin("set_in", "is", v -> count(v.at(0), v.list(1)) > 0),
                new Builtin("set_eq", "ss", v -> Arrays.equals(v.list(0), v.list(1))),
                new Builtin("set_ne", "ss", v -> !Arrays.equals(v.list(0), v.list(1))),
                new Builtin("set_subset", "ss", v -> Arrays.stream(v.list(0)).allMatch(member -> count(member, v.list(1)) > 0)),
                new Builtin("set_superset", "ss", v -> Arrays.stream(v.list(1)).allMatch(member -> count(member, v.list(0)) > 0)),
                new Builtin("set_le", "ss", v -> Arrays.compare(v.list(0), v.list(1)) <= 0),
                new Builtin("set_lt", "ss", v -> Arrays.compare(v.list(0), v.list(1)) < 0))
                .flatMap(Builtin::withControls).map(Builtin::test);
    }

    @TestFactory
    Stream<DynamicTest> functions() {
        return Stream.of(
                new Builtin("int_abs", "ii", v -> Math.abs(v.at(0)) == v.at(1)),
                new Builtin("int_plus", "iii", v -> v.at(0) + v.at(1) == v.at(2)),
                new Builtin("int_times", "iii", v -> v.at(0) * v.at(1) == v.at(2)),
                new Builtin("int_div", "iii", v -> v.at(1) != 0 && v.at(0) / v.at(1) == v.at(2)),
                new Builtin("int_mod", "iii", v -> v.at(1) != 0 && v.at(0) % v.at(1) == v.at(2)),
                new Builtin("int_min", "iii", v -> Math.min(v.at(0), v.at(1)) == v.at(2)),
                new Builtin("int_max", "iii", v -> Math.max(v.at(0), v.at(1)) == v.at(2)),
                new Builtin("int_pow", "iii", FznBuiltinsTest::power),
                new Builtin("int_pow_fixed", "iki", FznBuiltinsTest::power),
                new Builtin("array_int_element", "iKi", FznBuiltinsTest::element),
                new Builtin("array_var_int_element", "iIi", FznBuiltinsTest::element),
                new Builtin("array_int_maximum", "iI", v -> Arrays.stream(v.list(1)).max().orElse(99) == v.at(0)),
                new Builtin("array_int_minimum", "iI", v -> Arrays.stream(v.list(1)).min().orElse(99) == v.at(0)),
                new Builtin("bool2int", "bi", v -> v.at(0) == v.at(1)),
                new Builtin("bool_not", "bb", v -> v.at(0) != v.at(1)),
                new Builtin("bool_and", "bbb", v -> (v.at(0) & v.at(1)) == v.at(2)),
                new Builtin("bool_and_imp", "bbb", v -> (v.at(0) & v.at(1)) >= v.at(2)),
                new Builtin("bool_or", "bbb", v -> (v.at(0) | v.at(1)) == v.at(2)),
                new Builtin("bool_xor", "bbb", v -> (v.at(0) ^ v.at(1)) == v.at(2)),
                new Builtin("bool_xor", "bb", v -> v.at(0) != v.at(1)),
                new Builtin("bool_lin_eq", "KBi", v -> dot(v) == v.at(2)),
                new Builtin("bool_lin_le", "KBk", v -> dot(v) <= v.at(2)),
                new Builtin("array_bool_and", "Bb", v -> bit(count(0, v.list(0)) == 0) == v.at(1)),
                new Builtin("array_bool_or", "Bb", v -> bit(count(1, v.list(0)) > 0) == v.at(1)),
                new Builtin("array_bool_or_imp", "Bb", v -> count(1, v.list(0)) >= v.at(1)),
                new Builtin("array_bool_xor", "B", v -> count(1, v.list(0)) % 2 == 1),
                new Builtin("array_bool_element", "iTb", FznBuiltinsTest::element),
                new Builtin("array_var_bool_element", "iBb", FznBuiltinsTest::element),
                new Builtin("set_card", "si", v -> v.list(0).length == v.at(1)),
                new Builtin("set_union", "sss", v -> combines(v, (left, right) -> left || right)),
                new Builtin("set_intersect", "sss", v -> combines(v, (left, right) -> left && right)),
                new Builtin("set_diff", "sss", v -> combines(v, (left, right) -> left && !right)),
                new Builtin("set_symdiff", "sss", v -> combines(v, (left, right) -> left ^ right)),
                new Builtin("array_set_element", "iUs", FznBuiltinsTest::element),
                new Builtin("array_var_set_element", "iSs", FznBuiltinsTest::element)).map(Builtin::test);
    }

    /** The tables and automata of the MiniZinc library have tests in {@link FznReaderTest}. */
    @TestFactory
    Stream<DynamicTest> globals() {
        return Stream.of(
                new Builtin("fzn_all_different_int", "I", v -> distinct(v.list(0)) == v.list(0).length),
                new Builtin("fzn_alldifferent_except_0", "I", v -> each(v, i -> v.list(0)[i] == 0 || count(v.list(0)[i], v.list(0)) == 1)),
                new Builtin("fzn_count_eq", "Iii", v -> count(v.at(1), v.list(0)) == v.at(2)),
                new Builtin("fzn_nvalue", "iI", v -> distinct(v.list(1)) == v.at(0)),
                new Builtin("vouch_lex_less", "II", v -> Arrays.compare(v.list(0), v.list(1)) < 0),
                new Builtin("vouch_lex_lesseq", "II", v -> Arrays.compare(v.list(0), v.list(1)) <= 0),
                new Builtin("vouch_circuit", "Ik",
                        v -> cycle(Arrays.stream(v.list(0)).map(n -> n - v.at(1)).toArray()) == v.list(0).length),
                new Builtin("vouch_inverse", "IkIk", v -> each(v, i -> at(v.list(0)[i] - v.at(3), v.list(2)) == i + v.at(1))))
                .map(Builtin::test);
    }

    private static boolean each(FznCall v, IntPredicate position) {
        return IntStream.range(0, v.list(0).length).allMatch(position);
    }

    private static int dot(FznCall v) {
        return IntStream.range(0, v.list(0).length).map(i -> v.list(0)[i] * v.list(1)[i]).sum();
    }

    private static boolean power(FznCall v) {
        int power = (int) Math.pow(v.at(0), Math.abs(v.at(1)));
        return v.at(1) >= 0 ? power == v.at(2) : power != 0 && 1 / power == v.at(2);
    }

    private static boolean element(FznCall v) {
        return v.at(0) >= 1 && v.at(0) <= v.sets(1).size() && Arrays.equals(v.sets(1).get(v.at(0) - 1), v.list(2));
    }

    private static boolean combines(FznCall v, BiPredicate<Boolean, Boolean> keeps) {
        return Arrays.equals(v.list(2), IntStream.rangeClosed(-1, 3)
                .filter(member -> keeps.test(count(member, v.list(0)) > 0, count(member, v.list(1)) > 0)).toArray());
    }
}
