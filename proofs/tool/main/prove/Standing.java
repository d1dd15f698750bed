package prove;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import prove.Ledger.Entry;
import prove.source.Fingerprints;
import prove.source.Method;
import prove.source.Program;
import prove.source.Project;
import prove.source.SourceFile;
import prove.source.SpecPages;

/** How the ledger stands against the source of today. The source says which methods there are; the ledger never does. */
final class Standing {
    /** A method with a body, which must be proved or be listed as open. */
    record Duty(Method method, String key, String hash, boolean listedAsOpen) {
    }

    private final Project project;
    private final Fingerprints fingerprints;
    private final Map<SourceFile, List<Duty>> duties = new LinkedHashMap<>();
    private final Set<String> keys = new HashSet<>();
    private final Map<String, Entry> entries;

    Standing(Project project, Program program) {
        this.project = project;
        fingerprints = new Fingerprints(program, String.join(" ", OpenJml.FLAGS));
        entries = Ledger.read(project);
        SpecPages spec = new SpecPages(project);
        program.files().forEach(file -> duties.put(file, new ArrayList<>()));
        for (Method method : program.methods()) {
            if (method.hasBody()) {
                if (!keys.add(method.key())) {
                    throw new IllegalArgumentException(method.file().path() + ": two methods are known as " + method.key()
                            + "; rename one");
                }
                duties.get(method.file()).add(new Duty(method, method.key(), fingerprints.of(method), spec.listsAsOpen(method)));
            }
        }
    }

    Fingerprints fingerprints() {
        return fingerprints;
    }

    List<Duty> duties(SourceFile file) {
        return duties.get(file);
    }

    /** The entry that was made from today's source, if there is one. */
    synchronized Optional<Entry> fresh(Duty duty) {
        return Optional.ofNullable(entries.get(duty.key())).filter(entry -> entry.hash().equals(duty.hash()));
    }

    boolean isProved(Duty duty) {
        return fresh(duty).filter(entry -> entry.result() == Result.PROVED).isPresent();
    }

    /** What is wrong with a method's entry, if anything. */
    synchronized Optional<String> fault(Duty duty) {
        Entry entry = entries.get(duty.key());
        if (entry == null) {
            return Optional.of("not in the ledger");
        }
        if (!entry.hash().equals(duty.hash())) {
            return Optional.of("stale");
        }
        if (entry.result() == Result.OPEN) {
            return duty.listedAsOpen() ? Optional.empty() : Optional.of("open, but not listed in spec/");
        }
        if (entry.result() == Result.PROVED) {
            return duty.listedAsOpen() && !hasOpenNamesake(duty) ? Optional.of("proved, but listed as open in spec/") : Optional.empty();
        }
        return Optional.of(entry.result().toString());
    }

    private boolean hasOpenNamesake(Duty duty) {
        return duties(duty.method().file()).stream()
                .anyMatch(other -> other.method().name().equals(duty.method().name()) && !isProved(other));
    }

    /** One line for each file and kind of fault. */
    List<String> faults(List<SourceFile> files) {
        List<String> lines = new ArrayList<>();
        for (SourceFile file : files) {
            Map<String, List<String>> byFault = new LinkedHashMap<>();
            duties(file).forEach(duty -> fault(duty)
                    .ifPresent(fault -> byFault.computeIfAbsent(fault, key -> new ArrayList<>()).add(duty.method().simpleName())));
            byFault.forEach((fault, names) -> lines.add(file.path() + ": " + fault + ": " + String.join(", ", names)));
        }
        return lines;
    }

    /** The entries whose methods are gone. */
    synchronized List<String> leftovers() {
        return entries.keySet().stream().filter(key -> !keys.contains(key)).toList();
    }

    /** Records new entries and writes the ledger, without leftovers. A failure is recorded as open if {@code spec/} lists it. */
    synchronized void record(Map<String, Entry> made) {
        entries.putAll(made);
        entries.keySet().retainAll(keys);
        duties.values().stream().flatMap(List::stream).filter(duty -> duty.listedAsOpen() && !isProved(duty))
                .forEach(duty -> fresh(duty).ifPresent(entry -> entries.put(duty.key(), entry.with(Result.OPEN))));
        Ledger.write(project, entries);
    }

    String summary(List<SourceFile> files) {
        List<Duty> all = files.stream().flatMap(file -> duties(file).stream()).toList();
        Map<String, Long> counts = all.stream().collect(Collectors.groupingBy(
                duty -> fresh(duty).map(entry -> entry.result().toString()).orElse("stale or new"), LinkedHashMap::new,
                        Collectors.counting()));
        return all.size() + " methods in " + files.size() + " files: "
                + counts.entrySet().stream().map(count -> count.getValue() + " " + count.getKey()).collect(Collectors.joining(", "));
    }
}
