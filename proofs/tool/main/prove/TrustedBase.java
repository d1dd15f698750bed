package prove;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import prove.source.Fingerprints;
import prove.source.Lexer;
import prove.source.Program;
import prove.source.Project;
import prove.source.Scope;
import prove.source.SourceFile;
import prove.source.Token;

/**
 * The code that is not proved, and that a proved answer rests on: whatever the command's main class names, directly or not, short of
 * what {@link #EXEMPT} lists. So new code counts as trusted until someone says why it is not.
 */
final class TrustedBase {
    /** A file of the product. */
    private record Unit(String text, List<Token> tokens) {
    }

    /** A format, and the class that reads it. A run enters the reader of one format only. */
    private record Entrance(String format, String reader) {
    }

    static final String EXEMPT = "proofs/untrusted.txt";
    static final String PAGE = "spec/README.md";
    private static final String ROOT = "vouch.cli.Main";
    private static final List<Entrance> ENTRANCES = List.of(new Entrance("DIMACS", "vouch.format.dimacs.DimacsReader"),
            new Entrance("XCSP 2.1", "vouch.format.xcsp.Xcsp2Reader"), new Entrance("XCSP3", "vouch.format.xcsp.Xcsp3Reader"),
            new Entrance("FlatZinc", "vouch.format.flatzinc.FznReader"),
            new Entrance("FlatZinc's JSON form", "vouch.format.flatzinc.FznJsonReader"));
    private static final Pattern TABLE = Pattern.compile("(?m)^\\| code \\| lines \\|\\n(?:\\|.*\\n)*");

    private final Project project;
    private final Map<String, Unit> unproved = new TreeMap<>();
    private final List<Unit> proved = new ArrayList<>();
    private final List<Unit> withContracts = new ArrayList<>();
    private final List<String> exempt = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final List<String> trusted;

    TrustedBase(Project project, Program program) {
        this.project = project;
        for (String path : project.unprovedFiles()) {
            String text = project.read(path);
            unproved.put(Project.nameUnder(Project.MAIN, path), new Unit(text, Lexer.tokens(text)));
        }
        for (SourceFile file : program.files()) {
            (file.path().startsWith(Project.MAIN) ? proved : withContracts).add(new Unit(file.text(), file.tokens()));
        }
        withContracts.addAll(proved);
        readExemptions();
        trusted = reachedWithout(List.of());
    }

    private List<String> reachedWithout(List<String> closed) {
        return Fingerprints.closure(unproved.containsKey(ROOT) ? List.of(ROOT) : List.of(),
                name -> namedBy(name).stream().filter(next -> !closed.contains(next)).toList()).stream().sorted().toList();
    }

    private void readExemptions() {
        List<String> lines = exists(EXEMPT) ? project.read(EXEMPT).lines().toList() : List.of();
        for (int i = 0; i < lines.size(); i++) {
            String[] fields = lines.get(i).strip().split(" +", 2);
            String name = "vouch." + fields[0];
            if (fields[0].isEmpty() || fields[0].startsWith("#")) {
                continue;
            }
            if (fields.length < 2 || unproved.keySet().stream().noneMatch(className -> isUnder(className, name))) {
                faults.add(EXEMPT + ":" + (i + 1) + ": expected a class or package that is not proved, and then a reason");
            }
            exempt.add(name);
        }
    }

    private static boolean isUnder(String className, String name) {
        return (className + ".").startsWith(name + ".");
    }

    /** Proved code imports nothing else, so the search need not pass through it. */
    private Collection<String> namedBy(String className) {
        String ownPackage = className.substring(0, className.lastIndexOf('.') + 1);
        List<Token> tokens = unproved.get(className).tokens();
        Set<String> names = new HashSet<>();
        String dotted = "";
        for (int at = 0; at < tokens.size(); at++) {
            if (tokens.get(at).isName()) {
                dotted = Scope.isSelected(tokens, at) ? dotted + "." + tokens.get(at).text() : tokens.get(at).text();
                names.addAll(List.of(dotted, ownPackage + dotted));
            }
        }
        names.removeIf(name -> !unproved.containsKey(name) || exempt.stream().anyMatch(entry -> isUnder(name, entry)));
        return names;
    }

    /** The lines on which a token of Java starts, or one of JML. Those that only name a package or an import do nothing. */
    private static long lines(Collection<Unit> units, boolean jml) {
        return units.stream().mapToLong(unit -> unit.tokens().stream().filter(token -> token.jml() == jml)
                .map(token -> unit.text().lastIndexOf('\n', token.start()) + 1).distinct()
                .filter(line -> !unit.text().startsWith("import ", line) && !unit.text().startsWith("package ", line)).count()).sum();
    }

    private long trustedLines() {
        return linesOf(trusted);
    }

    private long linesOf(List<String> classes) {
        return lines(classes.stream().map(unproved::get).toList(), false);
    }

    /** A row for each format, which leaves out what only the readers of the others name. */
    private String rowsByFormat() {
        return ENTRANCES.stream().filter(entrance -> trusted.contains(entrance.reader())).map(entrance -> {
            List<String> others = ENTRANCES.stream().filter(other -> !other.equals(entrance)).map(Entrance::reader).toList();
            return row("of these, by a run on " + entrance.format(), linesOf(reachedWithout(others)));
        }).collect(Collectors.joining());
    }

    /** Each trusted class with its lines, and the totals. */
    String listing() {
        return trusted.stream().map(name -> String.format(Locale.ROOT, "%6d %s%n", lines(List.of(unproved.get(name)), false), name))
                .collect(Collectors.joining()) + summary();
    }

    String summary() {
        return trustedLines() + " lines of code in " + trusted.size() + " files are trusted, and " + lines(proved, false) + " are proved.";
    }

    private String table() {
        return "| code | lines |\n| --- | ---: |\n" + row("trusted", trustedLines()) + rowsByFormat()
                + row("proved", lines(proved, false)) + row("the contracts and proofs of that code", lines(withContracts, true))
                + row("neither: it only chooses, informs or refuses, or serves another command",
                        lines(unproved.values(), false) - trustedLines());
    }

    private static String row(String what, long lines) {
        return String.format(Locale.ROOT, "| %s | %,d |\n", what, Math.round(lines / 100.0) * 100);
    }

    /** Brings the figures of {@link #PAGE} up to date. */
    void write() {
        if (exists(PAGE)) {
            String page = project.read(PAGE);
            String renewed = TABLE.matcher(page).replaceFirst(Matcher.quoteReplacement(table()));
            if (!renewed.equals(page)) {
                project.write(PAGE, renewed);
            }
        }
    }

    List<String> faults() {
        List<String> all = new ArrayList<>(faults);
        if (exists(PAGE) && !project.read(PAGE).contains(table())) {
            all.add(PAGE + ": its table of lines of code is out of date; run proofs/prove --trusted");
        }
        return all;
    }

    private boolean exists(String path) {
        return Files.exists(project.root().resolve(path));
    }
}
