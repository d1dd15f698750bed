package prove;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only OpenJML's full word is taken for a proof. */
class TranscriptTest {
    private static final String KEY = "a.Box.open(Lid,int[])";
    private static final String PROVED = """
            Proving methods in a.Box
            Starting proof of a.Box.open(a.Lid,int[]) with prover z3_4_3
            Method assertions are validated [0.13 secs]
            a/Box.java:13:Feasibility check #1 - at program exit : OK [0.02 secs]
            Completed proof of a.Box.open(a.Lid,int[]) with prover z3_4_3 - no warnings [0.16 secs]
            Completed proving methods in a.Box [0.20 secs]
             TOTAL METHODS: 1
            """;

    @Test
    void aProofIsReadWithItsTime() {
        assertEquals(new Transcript.Outcome(Result.PROVED, 0.16, "", true), new Transcript(PROVED).outcome(KEY));
    }

    @ParameterizedTest
    @CsvSource({"no warnings, with warnings, FAILED", "no warnings, TIMEOUT, TIMEOUT", "no warnings, UNKNOWN, TIMEOUT",
        "no warnings, SKIPPED, ERROR", ": OK, : infeasible, INFEASIBLE", ": OK, : unknown reason: canceled, TIMEOUT",
        "Feasibility check, No check, ERROR", "Completed proof, Killed, ERROR", "Box.open, Box.shut, MISSING",
        "Proving methods in a.Box, a/Box.java:3: Note: Not implemented for static checking: sum, ERROR",
        "Method assertions, a/Box.java:3: error: A catastrophic error, ERROR"})
    void anythingLessIsNoProof(String before, String after, Result result) {
        assertEquals(result, new Transcript(PROVED.replace(before, after)).outcome(KEY).result());
    }

    @Test
    void silenceIsNoProof() {
        assertEquals(Result.ERROR, new Transcript("").outcome(KEY).result());
    }
}
