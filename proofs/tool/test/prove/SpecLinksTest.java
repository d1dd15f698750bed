package prove;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import prove.source.Lexer;
import prove.source.Project;
import prove.source.SourceFile;
import prove.source.Token;

/** A link in {@code spec/} must lead to a file, to its heading if it names one, and to each Java name that its text spells. */
class SpecLinksTest {
    private static final Project PROJECT = new Project(Path.of(""));
    private static final Pattern LINK = Pattern.compile("\\[((?:`[^`]*`|[^\\[\\]`])*+)]\\(([^)#\\s]*)(?:#([^)]*))?\\)");
    private static final Set<String> BEFORE_A_USE = Set.of("return", "new", "throw", "else", "instanceof", "extends", "implements",
            "throws", "public", "private", "protected", "static", "final", "assert", "case", "yield");

    @Test
    void noLinkIsDead() {
        List<String> pages = PROJECT.find("spec", ".md");
        assertFalse(pages.isEmpty());
        assertEquals(List.of(), pages.stream().flatMap(page -> deadLinks(PROJECT, page).stream()).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"network_inv_n_translate_None_False", "translate_cspn_network_inv", "translate_complete", "translate_nosol",
        "result_n_ok", "interp_op_length_extension", "tuple_to_from_list", "proj_tuple_nth_error", "length_tuple_to_list", "invBoolean",
        "invInterval", "create_Inv_t", "remove_Inv_t", "values_Sorted", "values_NoDup", "member_correct", "min_elt_list_values",
        "size_elt_list_values", "fold_correct", "boolean_correct", "interval_correct", "exists_t_correct", "remove_correct_1",
        "remove_correct_2", "included_correct", "create_correct", "is_singleton_correct", "get_value_correct"})
    void eachCoqLemmaLeadsToAContractAndATest(String lemma) {
        assertTrue(PROJECT.find("spec", ".md").stream().flatMap(page -> PROJECT.read(page).lines()).anyMatch(row -> row.matches(
                "\\|[^|]*`" + lemma + "`.*]\\(\\.\\./(src/main|proofs/lemmas)/.*]\\(\\.\\./src/test/.*")), lemma + " is in no catalogue");
    }

    @Test
    void eachKindOfDeadLinkIsFound(@TempDir Path root) {
        Project project = new Project(root);
        project.write("A.java", """
                final class A {
                    //@ ensures named(1); model boolean law();
                    //@ ghost int count;
                    List<int[]> real() { return called(); } // void remark()
                }""");
        String dead = "[`A.named`](../A.java) [`A.called`](../A.java) [`A.remark`](../A.java) [`B`](../A.java) [b](../B.java) [h](#other)";
        project.write("spec/a.md", "# The `A` page\n[`A.law`](../A.java) [`A.count`](../A.java) [`real()`](../A.java) [h](a.md#the-a-page) "
                + "[web](https://example.org) `a[i](x)`\n" + dead);
        assertEquals(Stream.of(dead.split(" ")).map(link -> "spec/a.md: " + link).toList(), deadLinks(project, "spec/a.md"));
    }

    private static List<String> deadLinks(Project project, String page) {
        List<String> dead = new ArrayList<>();
        Pattern linkOrCode = Pattern.compile(LINK + "|(?s:```.*?```)|`[^`]*`");
        for (MatchResult link : linkOrCode.matcher(project.read(page)).results().filter(found -> found.group(2) != null).toList()) {
            String target = link.group(2).isEmpty() ? page : Path.of(page).resolveSibling(link.group(2)).toString();
            if (!link.group(2).contains(":") && !leadsTo(project, target, link.group(1), link.group(3))) {
                dead.add(page + ": " + link.group());
            }
        }
        return dead;
    }

    private static boolean leadsTo(Project project, String target, String text, String heading) {
        if (!Files.exists(project.root().resolve(target))) {
            return false;
        }
        if (heading != null) {
            return project.read(target).lines().filter(line -> line.startsWith("#")).anyMatch(line -> heading.equals(
                    line.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d_ -]", "").strip().replace(' ', '-')));
        }
        return !target.endsWith(".java") || !text.matches("`[\\w.]+(\\(.*\\))?`")
                || declaredIn(project, target).containsAll(List.of(text.replaceAll("`|\\(.*|\\.java`", "").split("\\.")));
    }

    /** The names of the package, and those that follow a type. Lowering drops the clauses, and makes Java of model and ghost members. */
    private static Set<String> declaredIn(Project project, String path) {
        Set<String> names = new HashSet<>();
        Path.of(path).getParent().forEach(folder -> names.add(folder.toString()));
        List<Token> tokens = Lexer.tokens(new SourceFile(path, "", project.read(path)).lowered());
        for (int at = 2; at < tokens.size(); at++) {
            Token before = tokens.get(at - 1);
            boolean closesType = before.text().matches("]|>+|\\.\\.\\.") && (before.is("]") || tokens.get(at - 2).end() == before.start());
            boolean constant = tokens.get(at).text().matches("[A-Z][A-Z\\d_]+") && before.text().matches("[{,]");
            if (closesType || constant || before.isName() && !BEFORE_A_USE.contains(before.text())) {
                names.add(tokens.get(at).text());
            }
        }
        return names;
    }
}
