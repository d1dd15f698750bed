package vouch.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vouch.format.Texts.printed;
import static vouch.format.Texts.read;
import static vouch.format.Texts.xcsp3;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vouch.domain.IntervalList;
import vouch.model.Constraint;
import vouch.model.Evaluator;
import vouch.model.Model;

/** Declarations, compact lists, objectives and printed solutions. */
class Xcsp3ReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            y[][]          | y[0][0], y[0][1], y[0][2], y[1][0], y[1][1], y[1][2]
            y[][1]         | y[0][1], y[1][1]
            y[1][1..2] v   | y[1][1], y[1][2], v
            y[0..1][2]     | y[0][2], y[1][2]
            y[01][+2] v    | y[1][2], v
            """)
    void expandsCompactListsWithTheLastIndexFastest(String list, String cells) {
        Model model = read(xcsp3("<var id='v'>0</var><array id='y' size='[2][3]'>0</array>", "<allDifferent>" + list + "</allDifferent>"))
                .model();
        assertEquals("[" + cells + "]", model.constraints().get(0).operands().toString());
    }

    @ParameterizedTest
    @CsvSource({"y[0][][]", "y[][][]", "y[0..0][][0..1]"})
    void readsAMatrixFromTwoFreeIndices(String matrix) {
        String text = xcsp3("<array id='y' size='[1][2][2]'>0 1</array>", "<allDifferent><matrix>" + matrix + "</matrix></allDifferent>");
        assertEquals(List.of("[0, 1, 1, 0]", "[1, 0, 0, 1]"), Texts.prefixes(Texts.bruteForce(read(text).model()), 4));
    }

    @Test
    void givesEachCellItsDomain() {
        Model model = read(xcsp3("<array id='x' size='[2][2]'><domain for='others'>7</domain><domain for='x[0][] x[1][1]'>9 1..2</domain>"
                + "</array><var id='v'>-2147483648 2147483647</var><var id='w' as='v'/>", "")).model();
        IntervalList named = IntervalList.of(1, 2, 9);
        IntervalList ends = IntervalList.of(Integer.MIN_VALUE, Integer.MAX_VALUE);
        assertEquals(List.of(named, named, IntervalList.of(7), named, ends, ends), model.variables().stream().map(model::domain).toList());
    }

    @Test
    void printsAStarForAMissingCellAndReadsItBack() {
        String variables = "<var id='u'>4</var><array id='x' size='[4]'><domain for='x[1] x[3]'>0 1</domain></array><var id='v'>5</var>";
        String solution = "<instantiation type=\"solution\"> <list> u x[] v </list> <values> 4 * 0 * 1 5 </values> </instantiation>";
        assertEquals(List.of(solution), printed(read(xcsp3(variables, "<ordered><list>x[]</list><operator>lt</operator></ordered>"))));
        assertEquals(List.of(solution), printed(read(xcsp3(variables, solution))));
    }

    @Test
    void printsSymbolsByName() {
        String text = xcsp3("<var id='p' type='symbolic'>red green</var><array id='q' size='[2]' type='symbolic'>blue green red</array>",
                "<intension>ne(p,red)</intension><allDifferent>p q[]</allDifferent><intension>in(q[1],set(red,blue))</intension>"
                + "<extension><list>p q[0]</list><conflicts>(*,blue)(black,red)</conflicts></extension>");
        assertEquals(List.of("<instantiation type=\"solution\"> <list> p q[] </list> <values> green red blue </values> </instantiation>"),
                printed(read(text)));
    }

    @Test
    void emptySupportsAreFalse() {
        for (String list : List.of("x[0]", "x[]")) {
            String text = xcsp3("<array id='x' size='[2]'>0 1</array>", "<extension><list>" + list + "</list><supports/></extension>");
            assertEquals(List.of(), Texts.bruteForce(read(text).model()));
        }
    }

    @Test
    void warnsOfAStateThatNoTransitionHas() {
        String regular = "<regular><list>x</list><transitions>(p,0,q)</transitions><start>p</start><final>q\nr</final></regular>";
        assertEquals(List.of("f:2:1: this state is in no transition (in constraint regular)"),
                read(xcsp3("<var id='x'>0</var>", regular)).warnings());
    }

    @Test
    void equalTablesAreOneObject() {
        String table = "<extension><list>x[]</list><supports>(0,1)(1,0)</supports></extension>";
        List<Constraint> tables = read(xcsp3("<array id='x' size='[2]'>0 1</array>", table + table)).model().constraints();
        assertSame(((Constraint.Table) tables.get(0)).rows(), ((Constraint.Table) tables.get(1)).rows());
    }

    /** The assignment is 2, -3, 2. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <minimize> x[1] </minimize>                                                          | -3
            <maximize> sub(x[0],x[1]) </maximize>                                                | 5
            <minimize type='sum'> x[] </minimize>                                                | 1
            <maximize type='sum'><list>x[] abs(x[1])</list><coeffs>1 2 3x2</coeffs></maximize>   | 11
            <minimize type='sum'><list>x[0..1]</list><coeffs>x[1..2]</coeffs></minimize>         | -12
            <minimize type='product'><list>x[]</list><coeffs>1 1 2</coeffs></minimize>           | -24
            <maximize type='minimum'><list>x[]</list><coeffs>1 -1 -4</coeffs></maximize>         | -8
            <minimize type='maximum'> x[] add(x[0],4) </minimize>                                | 6
            <minimize type='nValues'> x[] </minimize>                                            | 2
            <maximize type='nValues'><list>x[]</list><coeffs>1 1 5</coeffs></maximize>           | 3
            """)
    void readsEachObjective(String objective, long value) {
        Instance instance = read("<instance format='XCSP3' type='COP'><variables><array id='x' size='[3]'>-3..3</array></variables>"
                + "<objectives>" + objective + "</objectives><annotations><decision>x[]</decision></annotations></instance>");
        int[] assignment = {2, -3, 2};
        assertEquals(objective.startsWith("<min"), instance.model().objective().orElseThrow().minimize());
        assertEquals(BigInteger.valueOf(value), Evaluator.objective(instance.model(), assignment).orElseThrow());
        assertEquals(List.of("<instantiation type=\"solution\" cost=\"" + value + "\"> <list> x[] </list> <values> 2 -3 2 </values>"
                + " </instantiation>"), instance.solutionLines(assignment));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ne(add(%0,add(%1,x[2])),%0)", "or(in(%0,1..2),or(%1,%0))", "in(%0,set(%1,3))", "eq(%1,max(%0,x[]))"})
    void aGroupSaysWhatItsConstraintsSayOneByOne(String template) {
        StringBuilder group = new StringBuilder("<group><intension>" + template + "</intension>");
        StringBuilder single = new StringBuilder();
        for (String arguments : List.of("x[0] x[1]", "x[1] 2", "div(x[0],x[1]) x[2]", "-1 x[0]", "x[2] x[2]")) {
            String[] words = arguments.split(" ");
            group.append("<args>").append(arguments).append("</args>");
            single.append("<intension>").append(template.replace("%0", words[0]).replace("%1", words[1])).append("</intension>");
        }
        String array = "<array id='x' size='[3]'>0..3</array>";
        assertEquals(Texts.read(Texts.xcsp3(array, single.toString())).model().constraints(),
                Texts.read(Texts.xcsp3(array, group + "</group>")).model().constraints());
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "<allDifferent><list>s[]</list><except>0</except></allDifferent>",
        "<allDifferent><list>x[]</list><except>a</except></allDifferent>",
        "<nValues><list>x[]</list><except>a</except><condition>(eq,1)</condition></nValues>",
        "<sum><list>x[]</list><condition>(in,a)</condition></sum>",
        "<group><sum><list>x[]</list><condition>(in,{%0})</condition></sum><args>a</args></group>",
        "<stretch><list>x[]</list><values>0</values><widths>b</widths></stretch>",
        "<intension>in(s[0],0..1)</intension>"})
    void neverTakesASymbolForItsNumber(String constraint) {
        String message = assertThrows(BrokenFileException.class, () -> withSymbols(constraint)).getMessage();
        assertTrue(message.contains("symbol") && message.contains("number"), message);
    }

    @Test
    void aSymbolMayBeExceptedButIsNoCount() {
        assertEquals(27 * 3, Texts.bruteForce(withSymbols("<allDifferent><list>s[]</list><except>b</except></allDifferent>")).size());
        String counted = "<cardinality><list>x[]</list><values>0</values><occurs>b</occurs></cardinality>";
        assertTrue(assertThrows(UnsupportedException.class, () -> withSymbols(counted)).getMessage().contains("symbolic"));
    }

    private static Model withSymbols(String constraint) {
        return Texts.read(Texts.xcsp3("<array id='x' size='[3]'>0..2</array><array id='s' size='[2]' type='symbolic'>a b</array>",
                constraint)).model();
    }

    @Test
    void aGroupChecksTheTypesOfLaterArgumentsToo() {
        String file = Texts.xcsp3("<var id='x'>0..3</var><var id='s' type='symbolic'>a b</var>",
                "<group><intension>lt(%0,%1)</intension><args>x 1</args><args>x 2</args><args>x s</args></group>");
        assertTrue(assertThrows(BrokenFileException.class, () -> Texts.read(file)).getMessage().contains("takes no symbolic value"));
    }
}
