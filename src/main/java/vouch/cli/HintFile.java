package vouch.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import vouch.audit.check.Claim;
import vouch.audit.check.ClaimReader;
import vouch.format.Format;
import vouch.format.Instance;
import vouch.model.Var;

/** The file of {@code --hint}: any output that {@code vouch check} reads, of which the last solution counts, whole or not. */
final class HintFile {
    private HintFile() { }

    static Map<Var, Integer> read(Console console, String file, Instance instance) throws IOException {
        String text = TextFile.read(console, file).replace("\uFEFF", "").strip();
        try {
            // Values alone, as one object, are no output of a solver. Nor is FlatZinc that lacks its semicolons.
            boolean object = text.startsWith("{") && !text.contains("\"version\"");
            boolean typed = instance.format() == Format.FLATZINC && !text.startsWith("{") && !text.contains(";") && text.contains("=");
            List<String> solutions = object || typed ? List.of(typed ? text.replaceAll("\\R", ";") : text)
                    : ClaimReader.read(instance, text).solutions().stream().map(Claim.Printed::text).toList();
            if (solutions.isEmpty()) {
                throw new IOException(file + ": found no values in the notation of " + instance.format());
            }
            return instance.solutionParser().apply(solutions.get(solutions.size() - 1));
        } catch (IllegalArgumentException unfit) {
            throw new IOException(file + ": is no hint for this problem: " + unfit.getMessage(), unfit);
        }
    }
}
