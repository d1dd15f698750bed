package prove;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import prove.Rejections.Reason;
import prove.Spoiler.Edit;
import prove.Standing.Duty;
import prove.source.Program;
import prove.source.Project;
import prove.source.SourceFile;

/** Sees that each method with code and no planted bug has a wrong version that the prover rejects, and keeps the record of it. */
final class Spoiled implements Planting.Book {
    private record Row(String edit, String reason, String hash) {
    }

    static final String PATH = "proofs/spoiled.tsv";
    private static final List<String> HEADING = List.of("# Vouch rejected edits, format 1. Written by proofs/prove --spoil; do not edit.",
            "method\tedit\treason\thash");

    private final Project project;
    private final Standing standing;
    private final List<Duty> duties;
    private final Map<String, Row> rows = new TreeMap<>();

    Spoiled(Project project, Program program, List<SourceFile> chosen, Standing standing, Planted planted) {
        this.project = project;
        this.standing = standing;
        Set<Duty> covered = planted.mutations().stream().filter(bug -> bug.victims().size() == 1).map(bug -> bug.victims().get(0))
                .collect(Collectors.toSet());
        duties = chosen.stream().flatMap(file -> standing.duties(file).stream())
                .filter(duty -> !duty.method().isEmpty() && !duty.listedAsOpen() && !covered.contains(duty)).toList();
        Map<String, Row> old = read();
        program.files().stream().flatMap(file -> standing.duties(file).stream())
                .filter(duty -> !covered.contains(duty) && old.containsKey(duty.key()) && old.get(duty.key()).hash().equals(duty.hash()))
                .forEach(duty -> rows.put(duty.key(), old.get(duty.key())));
    }

    private Map<String, Row> read() {
        List<String> lines = Files.exists(project.root().resolve(PATH)) ? project.read(PATH).lines().toList() : HEADING;
        Map<String, Row> read = new HashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            String[] fields = lines.get(i).split("\t");
            if (i < HEADING.size() ? !lines.get(i).equals(HEADING.get(i)) : fields.length != 4) {
                throw new IllegalArgumentException(PATH + ":" + (i + 1)
                        + ": not a line of a format 1 record. Restore the file, or delete it");
            }
            if (i >= HEADING.size()) {
                read.put(fields[0], new Row(fields[1], fields[2], fields[3]));
            }
        }
        return read;
    }

    /** The methods that have no rejected version on record for the source of today. */
    synchronized List<Duty> missing() {
        return duties.stream().filter(duty -> !rows.containsKey(duty.key())).toList();
    }

    /** Tries each edit on the methods that no earlier one has settled. A refusal shows nothing unless the right version is proved. */
    void run(Program program, Planting planting) {
        Map<Duty, Map<Edit, Mutation>> versions = missing().stream().filter(standing::isProved)
                .collect(Collectors.toMap(duty -> duty, duty -> Spoiler.versionsOf(program, duty)));
        for (Edit edit : Edit.values()) {
            List<Mutation> round = missing().stream()
                    .flatMap(duty -> Optional.ofNullable(versions.get(duty)).map(all -> all.get(edit)).stream()).toList();
            // Patience is costly, and pays only when there is no other edit to try.
            planting.run(round, edit == Edit.CRASH ? Planting.LAST_STEPS : Planting.FIRST_STEPS);
        }
    }

    @Override
    public synchronized void add(Mutation mutation, Reason reason) {
        Duty duty = mutation.victims().get(0);
        rows.put(duty.key(), new Row(mutation.bug().title(), reason.name().toLowerCase(Locale.ROOT), duty.hash()));
    }

    @Override
    public synchronized void write() {
        project.write(PATH, String.join("\n", HEADING) + "\n" + rows.entrySet().stream()
                .map(row -> String.join("\t", row.getKey(), row.getValue().edit(), row.getValue().reason(), row.getValue().hash()) + "\n")
                .collect(Collectors.joining()));
    }

    synchronized String summary() {
        List<String> edits = duties.stream().filter(duty -> rows.containsKey(duty.key())).map(duty -> rows.get(duty.key()).edit()).toList();
        return duties.size() + " methods with no planted bug, by the edit that was rejected: " + Arrays.stream(Edit.values())
                .map(edit -> edits.stream().filter(edit.toString()::equals).count() + " " + edit + ", ").collect(Collectors.joining())
                + missing().size() + " not on record.";
    }
}
