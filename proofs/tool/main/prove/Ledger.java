package prove;

import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import prove.source.Project;

/** The file of results: a heading, then one line of tab-separated fields per method, sorted by name. */
final class Ledger {
    record Entry(Result result, double seconds, String openJml, String z3, String hash) {
        Entry with(Result other) {
            return new Entry(other, seconds, openJml, z3, hash);
        }
    }

    static final String PATH = "proofs/ledger.tsv";
    private static final String VERSION = "# Vouch proof ledger, format 1. Written by proofs/prove; do not edit.";
    private static final String COLUMNS = "method\tresult\tseconds\topenjml\tz3\thash";

    private Ledger() {
    }

    /** A missing file is an empty ledger. */
    static SortedMap<String, Entry> read(Project project) {
        SortedMap<String, Entry> entries = new TreeMap<>();
        if (!Files.exists(project.root().resolve(PATH))) {
            return entries;
        }
        List<String> lines = project.read(PATH).lines().toList();
        if (lines.size() < 2 || !lines.get(0).equals(VERSION) || !lines.get(1).equals(COLUMNS)) {
            throw broken(1);
        }
        for (int i = 2; i < lines.size(); i++) {
            String[] fields = lines.get(i).split("\t");
            if (fields.length != 6 || entries.containsKey(fields[0])) {
                throw broken(i + 1);
            }
            try {
                Result result = Result.valueOf(fields[1].toUpperCase(Locale.ROOT));
                entries.put(fields[0], new Entry(result, Double.parseDouble(fields[2]), fields[3], fields[4], fields[5]));
            } catch (IllegalArgumentException e) {
                throw broken(i + 1);
            }
        }
        return entries;
    }

    static void write(Project project, Map<String, Entry> entries) {
        StringBuilder text = new StringBuilder(VERSION + "\n" + COLUMNS + "\n");
        new TreeMap<>(entries).forEach((key, entry) -> text.append(String.format(Locale.ROOT, "%s\t%s\t%.1f\t%s\t%s\t%s\n",
                key, entry.result(), entry.seconds(), entry.openJml(), entry.z3(), entry.hash())));
        project.write(PATH, text.toString());
    }

    private static IllegalArgumentException broken(int line) {
        return new IllegalArgumentException(PATH + ":" + line
                + ": not a line of a format 1 ledger. Restore the file, or delete it and prove again");
    }
}
