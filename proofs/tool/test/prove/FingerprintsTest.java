package prove;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import prove.source.Fingerprints;
import prove.source.Program;
import prove.source.SourceFile;

/** The hash of {@code User.use} must change with all that its proof rests on, and should change with nothing else. */
class FingerprintsTest {
    private static final Map<String, String> SOURCE = new TreeMap<>(Map.of(
            "a.User", """
                    package a;
                    import b.Box;
                    class User implements Duty {
                        //@ invariant 1 > 0;
                        /** Uses a box. */
                        public int use(Box box) { /*@ assert 2 > 0; @*/ return box.open(); }
                        int other() { return 3; }
                    }""",
            "a.Duty", "package a; interface Duty { /*@ ensures \\result > 4; @*/ int use(b.Box box); }",
            "b.Box", """
                    package b;
                    //@ model import c.Laws;
                    public class Box {
                        //@ invariant 5 > 0;
                        //@ ensures Laws.holds(6);
                        public int open() { return 7; }
                        //@ ensures 8 > 0;
                        private void hidden() { }
                    }""",
            "c.Laws", """
                    package c;
                    public class Laws {
                        public static final int LIMIT = 9;
                        //@ ensures \\result == x > 10; public model static pure boolean holds(int x);
                    }""",
            "c.Stranger", "package c; class Stranger { /*@ ensures 11 > 0; @*/ void idle() { } }"));

    @ParameterizedTest(name = "{0}")
    @CsvSource({"its body, return box.open(), return -box.open()", "an assertion in it, 2 > 0, 2 < 0", "its invariant, 1 > 0, 1 < 0",
        "an inherited contract, > 4, < 4", "a callee's contract, holds(6), holds(-6)", "a callee's invariant, 5 > 0, 5 < 0",
        "a predicate that a callee names, > 10, < 10", "a constant there, = 9, = 0",
        "a contract made a comment, //@ ensures L, // ensures L", "code made a ghost, return box.open();, /*@ return box.open(); @*/"})
    void changesWith(String what, String before, String after) {
        assertNotEquals(hash("", "", ""), hash(before, after, ""));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"a comment, Uses a box, Opens a box", "layout, use(Box box), use( Box  box )", "another body, return 3, return 0",
        "a callee's body, return 7, return 0", "a private method elsewhere, 8 > 0, 8 < 0", "a class that it never meets, 11 > 0, 11 < 0"})
    void ignores(String what, String before, String after) {
        assertEquals(1, SOURCE.values().stream().filter(text -> text.contains(before)).count());
        assertEquals(hash("", "", ""), hash(before, after, ""));
    }

    @Test
    void changesWithTheProversFlags() {
        assertNotEquals(hash("", "", ""), hash("", "", "--other"));
    }

    private static String hash(String before, String after, String salt) {
        List<SourceFile> files = SOURCE.entrySet().stream()
                .map(file -> new SourceFile(file.getKey().replace('.', '/') + ".java", file.getKey(),
                        file.getValue().replace(before, after))).toList();
        Program program = new Program(files);
        return new Fingerprints(program, salt).of(program.methodsNamed("use").stream().filter(use -> use.hasBody()).findFirst().get());
    }
}
