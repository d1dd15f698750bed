package prove;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import prove.lint.Finding;
import prove.source.Fingerprints;
import prove.source.Program;
import prove.source.SourceFile;
import prove.source.Type;

/**
 * What the jar knows of the ledger. Each line names a class of a proved package, then its gaps: the classes that it rests on, itself
 * included, which have a lint finding or a method with no fresh proof. The build writes it, so edited source never passes as proved.
 */
final class Stamp {
    static final String RESOURCE = "vouch/solve/ledger.txt";
    static final String HEADING = "vouch-gaps 1\n";

    private Stamp() {
    }

    static String of(Program program, Standing standing, List<Finding> findings) {
        Set<String> refused = findings.stream().map(Finding::path).collect(Collectors.toSet());
        Map<SourceFile, Collection<SourceFile>> restsOn = new HashMap<>();
        program.files().forEach(file -> restsOn.put(file, new HashSet<>(standing.fingerprints().namedBy(file))));
        for (Type type : program.types()) {
            // Whoever is handed a Domain may be handed any of the package's own. Another package's are named by those who make them.
            program.types().stream().filter(sub -> sub.file().packageName().equals(type.file().packageName())
                    && program.isSubtype(sub.element(), type.element())).forEach(sub -> restsOn.get(type.file()).add(sub.file()));
        }
        Set<SourceFile> gaps = program.files().stream()
                .filter(file -> refused.contains(file.path()) || !standing.duties(file).stream().allMatch(standing::isProved))
                .collect(Collectors.toSet());
        StringBuilder text = new StringBuilder(HEADING);
        for (SourceFile file : program.files()) {
            text.append(file.className());
            Fingerprints.closure(List.of(file), restsOn::get).stream().filter(gaps::contains).map(SourceFile::className).sorted()
                    .forEach(gap -> text.append(' ').append(gap));
            text.append('\n');
        }
        return text.toString();
    }
}
