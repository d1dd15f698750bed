package prove;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import prove.lint.Finding;
import prove.source.Program;
import prove.source.Project;

/** A quoted contract is called proved only while the ledger says so of today's source. */
class QuotationsTest {
    private static final String CONSTANT = "src/main/java/vouch/toy/Constant.java";

    @TempDir
    Path root;

    private void write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
    }

    private String quotation(String name, Finding... findings) {
        Project project = new Project(root);
        Program program = new Program(project.provedFiles());
        String text = new Quotations(project, program, new Standing(project, program), List.of(findings)).text();
        return Arrays.stream(text.split("\f")).filter(each -> each.startsWith("toy." + name + "\t")).findFirst().orElseThrow();
    }

    private String state(String name, Finding... findings) {
        return quotation(name, findings).split("\t")[2];
    }

    private void recordAll(Result result) {
        Project project = new Project(root);
        Program program = new Program(project.provedFiles());
        Standing standing = new Standing(project, program);
        Map<String, Ledger.Entry> entries = program.files().stream().flatMap(file -> standing.duties(file).stream())
                .collect(Collectors.toMap(Standing.Duty::key, duty -> new Ledger.Entry(result, 1, "any", "any", duty.hash())));
        standing.record(entries);
    }

    @Test
    void followsTheSourceTheCatalogueAndTheLedger() throws IOException {
        write(Project.PACKAGES, "vouch.toy\n");
        write("spec/toy.md", """
                | lemma | contract | test |
                | --- | --- | --- |
                | `one_correct` | [`One.get`](../src/main/java/vouch/toy/One.java) | |
                """);
        write("src/main/java/vouch/toy/One.java", """
                package vouch.toy;
                public interface One {
                    /** Gives {@code 1}. */
                    /*@ public normal_behavior
                      @   ensures \\result == 1;
                      @ pure
                      @*/
                    int get();
                }
                """);
        assertEquals("assumed", state("One.get"));
        String constant = "package vouch.toy; public final class Constant implements One { public int get() { return 1; } }";
        write(CONSTANT, constant);
        assertEquals("not in the ledger", state("One.get"));
        recordAll(Result.FAILED);
        assertEquals("failed", state("One.get"));
        recordAll(Result.PROVED);
        assertEquals("""
                toy.One.get\tsrc/main/java/vouch/toy/One.java:4\tproved\tone_correct\tGives 1.
                public normal_behavior
                  ensures \\result == 1;
                pure
                int get();
                """, quotation("One.get"));
        assertEquals("refused by the lint", state("One.get", new Finding(CONSTANT, 1, "rule", "a trap")));
        write(CONSTANT, constant.replace("return 1", "return 2"));
        assertEquals(List.of("stale", "stale"), List.of(state("One.get"), state("Constant.get")));
    }
}
