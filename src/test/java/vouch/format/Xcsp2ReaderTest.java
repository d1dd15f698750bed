package vouch.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vouch.format.Meanings.at;
import static vouch.format.Meanings.distinct;
import static vouch.format.Meanings.peak;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each form of XCSP 2.1 against a formula, over variables a to d in -1..3. */
class Xcsp2ReaderTest {
    /** Every declared count is wrong, on purpose. */
    static String file(String definitions, String constraints) {
        return "<instance><presentation format='XCSP 2.0'>A remark</presentation><domains nbDomains='7'>"
                + "<domain nbValues='2000000000' name='D'>3 -1..1 2</domain></domains><variables nbVariables='1'>"
                + "<variable name='a' domain='D'/><variable name='b' domain='D'/><variable name='c' domain='D'/>"
                + "<variable domain='D' name='d'/></variables>" + definitions + "<constraints nbConstraints='0'>" + constraints
                + "</constraints></instance>";
    }

    static String relation(String scope, String semantics, String tuples) {
        return file("<relations><relation name='R' arity='" + scope.split(" ").length + "' nbTuples='9' semantics='" + semantics + "'>"
                + tuples + "</relation></relations>", "<constraint name='C' scope='" + scope + "' reference='R'/>");
    }

    /** The formals share their names with the variables. */
    static String predicate(String body, String actuals) {
        return file("<predicates><predicate name='P'><parameters>int a int b int c</parameters><expression><functional>" + body
                + "</functional></expression></predicate></predicates>", call("P", "<parameters>" + actuals + "</parameters>"));
    }

    static String global(String name, String parameters) {
        return file("", call("global:" + name, parameters.isEmpty() ? "" : "<parameters>" + parameters + "</parameters>"));
    }

    private static String call(String reference, String content) {
        return "<constraint name='C' arity='4' scope='a b c d' reference='" + reference + "'>" + content + "</constraint>";
    }

    private static DynamicTest means(String file, Meanings.Formula formula) {
        return Meanings.of(file.substring(file.indexOf("</variables>")), file, formula);
    }

    @TestFactory
    List<DynamicTest> relations() {
        return List.of(
                means(relation("b a", "supports", "2 1|0 -1 | 2 1|8 8"), (a, b, c, d) -> (b == 2 && a == 1) || (b == 0 && a == -1)),
                means(relation("a b a", "conflicts", "1 2 1|0 0 3"), (a, b, c, d) -> a != 1 || b != 2),
                means(relation("c", "supports", "1|3|9"), (a, b, c, d) -> c == 1 || c == 3));
    }

    @Test
    void anEmptyRelationAllowsAllOrNothing() {
        assertEquals(0, Texts.bruteForce(Texts.read(relation("a b", "supports", "")).model()).size());
        assertEquals(625, Texts.bruteForce(Texts.read(relation("a b", "conflicts", " ")).model()).size());
    }

    @TestFactory
    List<DynamicTest> predicates() {
        return List.of(
                means(predicate("lt(sub(a,b),c)", "b a -1"), (a, b, c, d) -> b - a < -1),
                means(predicate("eq(mul(a,b),neg(abs(c)))", "d d a"), (a, b, c, d) -> d * d == -Math.abs(a)),
                means(predicate("ne(div(a,b),mod(c,b))", "a b -7"), (a, b, c, d) -> b != 0 && a / b != -7 % b),
                means(predicate("ge(pow(a,2),add(min(b,c),max(b,2)))", "a b c"), (a, b, c, d) -> a * a >= Math.min(b, c) + Math.max(b, 2)),
                means(predicate("xor(gt(a,b),iff(le(b,c),not(true)))", "a b c"), (a, b, c, d) -> a > b != b > c),
                means(predicate("and(or(false,eq(if(gt(a,0),b,c),1)),true)", "a b c"), (a, b, c, d) -> (a > 0 ? b : c) == 1));
    }

    @Test
    void aLongSumIsNotDeep() {
        String sum = "add(1,".repeat(50_000) + "a" + ")".repeat(50_000);
        assertEquals("[eq(add(" + "1,".repeat(50_000) + "a),b)]",
                Texts.read(predicate("eq(" + sum + ",b)", "a b c")).model().constraints().get(0).operands().toString());
    }

    @TestFactory
    List<DynamicTest> globals() {
        return List.of(
                means(global("allDifferent", ""), (a, b, c, d) -> distinct(a, b, c, d) == 4),
                means(global("alldifferent", "[a b 2]"), (a, b, c, d) -> distinct(a, b, 2) == 3),
                means(global("weightedSum", "[ { 2 a } {-1 b}{1 a} ] <ge/> 5"), (a, b, c, d) -> 3 * a - b >= 5),
                means(global("weightedsum", "[{1 a}{1 b}]<ne></ne>2"), (a, b, c, d) -> a + b != 2),
                means(global("element", "a [ b 2 c ] d"), (a, b, c, d) -> at(a - 1, b, 2, c) == d),
                means(global("element", "a[a 3]3"), (a, b, c, d) -> a == 2),
                means(global("cumulative", "[ { a 2 <nil/> 2 } { b 1 <nil/> c } ] 3"), (a, b, c, d) -> peak(a, 2, 2, b, 1, c) <= 3),
                means(global("cumulative", "[{<nil/> 2 a 1}{b <nil/> c 1}] 1"), (a, b, c, d) -> peak(a - 2, 2, 1, b, c - b, 1) <= 1),
                means(global("cumulative", "[ { a b c 1 } ] 1"), (a, b, c, d) -> a + b == c));
    }

    @Test
    void printsValuesInTheOrderOfDeclaration() {
        assertEquals(List.of("3 -1 0 2"), Texts.printed(Texts.read(relation("d c b a", "supports", "2 0 -1 3"))));
    }
}
