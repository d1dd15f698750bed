package vouch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.xcsp.parser.callbacks.SolutionChecker;

/** The solution checker of xcsp3-tools, as a second opinion on our reader, evaluator and printer. */
final class Xcsp3Checker {
    private Xcsp3Checker() { }

    /** Fails unless the checker accepts the v lines as a solution of the file. */
    static void check(Path file, List<String> valueLines) throws Exception {
        Path plain = Files.createTempFile("vouch", ".xml");
        PrintStream out = System.out;
        String name = file.toString();
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = name.endsWith(".xml") ? raw
                        : new CompressorStreamFactory().createCompressorInputStream(name.substring(name.lastIndexOf('.') + 1), raw)) {
            Files.copy(in, plain, StandardCopyOption.REPLACE_EXISTING);
            System.setOut(new PrintStream(OutputStream.nullOutputStream()));
            byte[] solution = String.join("\n", valueLines).getBytes(StandardCharsets.UTF_8);
            SolutionChecker checker = new SolutionChecker(false, plain.toString(), new ByteArrayInputStream(solution));
            assertEquals(List.of(), checker.violatedCtrs);
            assertEquals(List.of(), checker.invalidObjs);
        } finally {
            System.setOut(out);
            Files.delete(plain);
        }
    }
}
