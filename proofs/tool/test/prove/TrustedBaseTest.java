package prove;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static prove.Toy.expect;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Unproved code is trusted if the command reaches it, unless the list says why not. */
class TrustedBaseTest {
    @TempDir
    Path root;
    private Toy toy;

    @BeforeEach
    void addACommand() {
        toy = new Toy(root);
        add("cli", "Main", "import vouch.read.Reader;\n\n// Unused is named in a comment only.\nclass Main { Reader r; Guess g; }");
        add("cli", "Guess", "class Guess { vouch.read.Dice dice; }");
        add("cli", "Unused", "class Unused { }");
        add("read", "Reader", "class Reader {\n" + "    int field;\n".repeat(200) + "}");
        add("read", "Dice", "class Dice { }");
        toy.write(TrustedBase.EXEMPT, "cli.Guess  it only chooses\n");
        toy.write(TrustedBase.PAGE, "Before.\n\n| code | lines |\n\nAfter.\n");
    }

    private void add(String folder, String name, String code) {
        toy.write("src/main/java/vouch/" + folder + "/" + name + ".java", "package vouch." + folder + ";\n" + code + "\n");
    }

    @Test
    void whatTheCommandReachesIsCounted() {
        assertEquals(new Toy.Run(0, """
                     1 vouch.cli.Main
                   202 vouch.read.Reader
                203 lines of code in 2 files are trusted, and 9 are proved.
                """), toy.withoutProver("--trusted"));
        toy.write(TrustedBase.EXEMPT, "");
        expect(0, "1 vouch.read.Dice", toy.withoutProver("--trusted"));
    }

    @Test
    void theFiguresOfTheSpecCannotGoStale() {
        toy.prove();
        assertTrue(toy.project().read(TrustedBase.PAGE).matches("(?s)Before.*\\| trusted \\| 200 \\|.*\n\nAfter.\n"));
        expect(0, "203 lines of code", toy.withoutProver("--check-ledger"));
        add("read", "Reader", "class Reader { }");
        expect(1, "its table of lines of code is out of date", toy.withoutProver("--check-ledger"));
    }

    @Test
    void aRunTrustsTheReaderOfOneFormat() {
        add("cli", "Main", "class Main { vouch.format.dimacs.DimacsReader a; vouch.format.xcsp.Xcsp3Reader b; }");
        toy.write("src/main/java/vouch/format/dimacs/DimacsReader.java", "package vouch.format.dimacs;\nclass DimacsReader { }\n");
        toy.write("src/main/java/vouch/format/xcsp/Xcsp3Reader.java",
                "package vouch.format.xcsp;\nclass Xcsp3Reader { vouch.read.Reader r; }\n");
        toy.withoutProver("--trusted");
        assertTrue(toy.project().read(TrustedBase.PAGE).contains("""
                | trusted | 200 |
                | of these, by a run on DIMACS | 0 |
                | of these, by a run on XCSP3 | 200 |
                """));
    }

    @Test
    void anExemptionNeedsCodeAndAReason() {
        toy.write(TrustedBase.EXEMPT, "cli.Gone  it only chose\ncli.Guess\n");
        Toy.Run run = toy.withoutProver("--trusted");
        expect(1, "untrusted.txt:1: expected", run);
        expect(1, "untrusted.txt:2: expected", run);
    }
}
