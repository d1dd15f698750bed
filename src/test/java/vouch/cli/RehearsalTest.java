package vouch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The rehearsal is silent, so a piece that Vouch refused would only make each start slower. */
class RehearsalTest {
    @Test
    void eachPieceIsSettled() throws IOException {
        List<String> verdicts = List.of("s OPTIMUM FOUND", "s UNSATISFIABLE", "s UNSATISFIABLE", "==========");
        assertEquals(verdicts.size(), Rehearsal.PIECES.size());
        for (int i = 0; i < verdicts.size(); i++) {
            String piece = Rehearsal.PIECES.get(i);
            StringWriter out = new StringWriter();
            try (InputStream text = Rehearsal.open(piece)) {
                Main.run(new Console(text, out, new PrintWriter(out), false), piece.endsWith("fzn") ? "fzn" : "solve", "-");
            }
            assertTrue(out.toString().contains(verdicts.get(i)), piece + ": " + out);
        }
    }
}
