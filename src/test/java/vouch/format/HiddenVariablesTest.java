package vouch.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vouch.format.Texts.read;
import static vouch.format.Texts.write;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import vouch.model.Constraint;
import vouch.model.Evaluator;
import vouch.model.Model;

/** XCSP has no hidden variables. A model that has some is written with its own count and optimum, or not at all. */
class HiddenVariablesTest {
    /** Far too many assignments to try out, so that only a rule can show that h and g have no choice. */
    private static final String WIDE = "var 1..99999999: x :: output_var; var 1..99999999: y :: output_var; var 1..99999999: h;"
            + "var 1..99999999: g; var bool: b; var bool: c; var 0..1: i; array [1..2] of var int: a = [h,g]; constraint ";
    private static final List<String> CALLS = List.of("int_plus(_,_,_)", "int_times(_,_,_)", "int_abs(_,_)", "int_max(_,_,_)",
            "int_le(_,_)", "int_ne(_,_)", "int_lin_eq([#,#],[_,_],#)", "int_le_reif(_,_,?)", "int_eq_reif(_,#,?)", "int_le_imp(_,_,?)",
            "bool_not(?,?)", "bool_clause([?],[?])", "array_bool_xor([?,?,?])", "array_int_element(_,[#,#,#],_)", "fzn_nvalue(_,[_,_])",
            "array_var_int_element(_,a,#)", "array_var_int_element(_,a,1); constraint array_var_int_element(_,a,2)",
            "array_var_int_element(_,a,_)", "fzn_table_int([_,_],[#,#,#,#,#,#])", "vouch_inverse([_,_],1,[_,_],1)",
            "fzn_count_eq([_,_],_,_)", "bool2int(?,_)");

    @ParameterizedTest
    @ValueSource(strings = {
        "int_lin_eq([1,2],[x,h],99999); constraint int_le_reif(h,x,b); constraint bool2int(b,i)",
        "int_plus(h,x,y); constraint int_times(g,h,y)",
        "fzn_nvalue(h,[x,y])",
        "vouch_inverse([x,y],1,[h,g],1)",
        "fzn_table_int([x,h,g],[1,5,6, 2,5,7, 2,5,7])",
        "array_int_element(h,[1,1,2,2],x); constraint array_int_element(h,[1,2,1,2],y)",
        "array_var_int_element(x,a,7); constraint array_var_int_element(y,a,8)",
        "int_le_reif(x,y,b); constraint bool_clause([b],[c]); constraint bool_clause([c],[b]); constraint int_le_imp(x,y,c)"})
    void addsNoTableForVariablesThatTheOutputsDetermine(String constraints) {
        Model model = wide(constraints).model();
        int before = model.constraints().size();
        Instance.revealHidden(model);
        assertEquals(model.variables(), model.outputs());
        // A variable in no constraint is fixed by an expression.
        assertTrue(model.constraints().stream().skip(before).allMatch(added -> added instanceof Constraint.Intension));
    }

    @ParameterizedTest
    @ValueSource(strings = {"int_le(x,h)", "int_times(h,i,x)", "int_lin_eq([1,1,1],[x,h,g],99999)", "array_var_int_element(x,a,7)"})
    void refusesAChoiceThatItCannotRemove(String constraints) {
        StringWriter text = new StringWriter();
        String message = assertThrows(UnsupportedException.class, () -> wide(constraints).write(Format.XCSP3, text)).getMessage();
        assertTrue(message.contains("the count could change: the hidden variable 'h'"), message);
        assertEquals("", text.toString());
    }

    private static Instance wide(String constraints) {
        return read(WIDE + constraints + "; solve satisfy;");
    }

    @Test
    void keepsTheCountAndTheOptimumOfRandomFiles() {
        Random random = new Random(1);
        int withChoice = 0;
        for (int trial = 0; trial < Integer.getInteger("trials", 600); trial++) {
            String text = randomFile(random);
            Model model = read(text).model();
            int shown = model.outputs().size();
            List<int[]> before = Texts.bruteForce(model);
            Instance.revealHidden(model);
            List<int[]> after = before.stream().filter(solution -> Evaluator.isSolution(model, solution)).toList();
            assertEquals(Texts.prefixes(before, shown).stream().distinct().toList(), Texts.prefixes(after, shown), text);
            assertEquals(best(model, before), best(model, after), text);
            withChoice += after.size() < before.size() ? 1 : 0;
        }
        assertTrue(withChoice > 100);
    }

    private static long best(Model model, List<int[]> solutions) {
        int sign = model.objective().orElseThrow().minimize() ? 1 : -1;
        return solutions.stream().mapToLong(solution -> sign * Evaluator.objective(model, solution).orElseThrow().longValue()).min()
                .orElse(Long.MAX_VALUE);
    }

    private static String randomFile(Random random) {
        StringBuilder text = new StringBuilder("var 0..2: x :: output_var; var 1..3: y :: output_var; var bool: p :: output_var;"
                + "var 0..2: h; var 1..3: g; var bool: q; array [1..2] of var int: a = [h,g];");
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            String call = CALLS.get(random.nextInt(CALLS.size()));
            text.append("constraint ").append(Pattern.compile("(?<=[(\\[,])[_#?]").matcher(call).replaceAll(hole -> {
                String fillers = hole.group().equals("_") ? "xyhghg1" : hole.group().equals("#") ? "0123" : "pq";
                return String.valueOf(fillers.charAt(random.nextInt(fillers.length())));
            })).append(';');
        }
        return text + (random.nextBoolean() ? "solve minimize " : "solve maximize ") + "xhg".charAt(random.nextInt(3)) + ";";
    }

    @ParameterizedTest
    @MethodSource("vouch.format.Texts#samples")
    void whatVouchWritesAsFlatZincConvertsBack(Path sample) throws IOException {
        Model model = Instance.read(sample).model();
        Model back = read(write(read(write(model, Format.FLATZINC)).model(), Format.XCSP3)).model();
        assertEquals(Texts.solved(model).size(), Texts.solved(back).size());
    }
}
