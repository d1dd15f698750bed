package bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Published instances, listed with their answers in {@code expected.tsv}. */
final class Corpus {
    private static final int SAMPLE_STEP = 15;

    private Corpus() { }

    /** The files in a format that Choco reads, unpacked, since it does not read them all compressed. */
    static List<Problem> problems(Settings settings) throws IOException, InterruptedException {
        Path table = settings.corpus().resolve("expected.tsv");
        if (!Files.exists(table)) {
            System.out.println("skipped: " + table + " is absent");
            return List.of();
        }
        List<String> lines = Files.readAllLines(table);
        List<String> columns = List.of(lines.get(0).split("\t"));
        List<String> readable = lines.stream().filter(line -> line.matches("(xcsp3|flatzinc|dimacs)/.*")).toList();
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; i < readable.size(); i += settings.quick() ? SAMPLE_STEP : 1) {
            String[] cells = readable.get(i).split("\t");
            String status = cells[columns.indexOf("status")];
            Answer known = status.equals("OPTIMUM") ? new Answer("SAT", cells[columns.indexOf("optimum")], "", "")
                    : new Answer(status, "", "", "");
            problems.add(new Problem(unpack(table.resolveSibling(cells[columns.indexOf("file")])), false, known));
        }
        return problems;
    }

    private static Path unpack(Path packed) throws IOException, InterruptedException {
        Path plain = Benchmark.FOLDER.resolve(packed.getFileName().toString().replaceFirst("\\.(xz|lzma)$", ""));
        if (new ProcessBuilder("xz", "-dcf", "--", packed.toString()).redirectOutput(plain.toFile()).start().waitFor() != 0) {
            throw new IOException("xz cannot unpack " + packed);
        }
        return plain;
    }
}
