package prove;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import prove.source.Project;
import prove.source.SourceFile;

/** The record of which planted bugs were rejected, against which source. Each package has a file of its own, beside its bugs. */
final class Rejections implements Planting.Book {
    enum Reason {
        /** The prover named an assertion that fails. */
        REFUTED,
        /** The prover gave up, although half its allowance proves the right version. */
        EXHAUSTED
    }

    private record Row(String className, String method, String title, Reason reason, String hash) {
        @Override
        public String toString() {
            return String.join("\t", className, method, title.replace('\t', ' '), reason.name().toLowerCase(Locale.ROOT), hash);
        }
    }

    static final String NAME = "rejected.tsv";
    private static final String HEADING = "# Vouch rejected bugs, format 1. Written by proofs/prove --planted; do not edit.\n"
            + "class\tmethod\tbug\treason\thash\n";

    private final Project project;
    private final List<Mutation> mutations;
    /** For each file of the record, its rows by hash. */
    private final Map<String, Map<String, Row>> rows = new TreeMap<>();

    /** {@code mutations} are all that the {@code chosen} files have today. Their other rows are stale, and are dropped. */
    Rejections(Project project, List<SourceFile> chosen, List<Mutation> mutations) {
        this.project = project;
        this.mutations = mutations;
        Set<String> hashes = mutations.stream().map(Mutation::hash).collect(Collectors.toSet());
        chosen.stream().collect(Collectors.groupingBy(Rejections::pathOf)).forEach((path, files) -> {
            Map<String, Row> kept = read(path);
            String folder = path.substring(0, path.length() - NAME.length());
            kept.values().removeIf(row -> !hashes.contains(row.hash())
                    && (files.stream().anyMatch(file -> file.simpleName().equals(row.className()))
                            || !Files.exists(project.root().resolve(folder + row.className() + ".bugs"))));
            rows.put(path, kept);
        });
    }

    private static String pathOf(SourceFile file) {
        return Planted.FOLDER + file.packageName().substring("vouch".length()).replace('.', '/') + "/" + NAME;
    }

    private Map<String, Row> read(String path) {
        Map<String, Row> read = new HashMap<>();
        String text = Files.exists(project.root().resolve(path)) ? project.read(path) : HEADING;
        List<String> lines = text.lines().toList();
        if (!String.join("\n", lines).concat("\n").startsWith(HEADING)) {
            throw broken(path, 1);
        }
        for (int i = 2; i < lines.size(); i++) {
            String[] fields = lines.get(i).split("\t");
            if (fields.length != 5 || !fields[3].matches("refuted|exhausted")) {
                throw broken(path, i + 1);
            }
            read.put(fields[4], new Row(fields[0], fields[1], fields[2], Reason.valueOf(fields[3].toUpperCase(Locale.ROOT)), fields[4]));
        }
        return read;
    }

    private static IllegalArgumentException broken(String path, int line) {
        return new IllegalArgumentException(path + ":" + line + ": not a line of a format 1 record. Restore the file, or delete it");
    }

    /** The bugs that are not on record for the source of today. */
    synchronized List<Mutation> missing() {
        return mutations.stream().filter(mutation -> rowOf(mutation) == null).toList();
    }

    private Row rowOf(Mutation mutation) {
        return rows.get(pathOf(mutation.file())).get(mutation.hash());
    }

    @Override
    public synchronized void add(Mutation mutation, Reason reason) {
        rows.get(pathOf(mutation.file())).put(mutation.hash(),
                new Row(mutation.file().simpleName(), mutation.bug().method(), mutation.bug().title(), reason, mutation.hash()));
    }

    @Override
    public synchronized void write() {
        rows.forEach((path, ofPackage) -> {
            if (!ofPackage.isEmpty() || Files.exists(project.root().resolve(path))) {
                project.write(path, HEADING + ofPackage.values().stream().map(row -> row + "\n").sorted().collect(Collectors.joining()));
            }
        });
    }

    synchronized String summary() {
        int missing = missing().size();
        long refuted = mutations.stream().map(this::rowOf).filter(row -> row != null && row.reason() == Reason.REFUTED).count();
        return mutations.size() + " planted bugs: " + refuted + " refuted, " + (mutations.size() - missing - refuted)
                + " exhausted the prover, " + missing + " not on record as rejected.";
    }
}
