package prove.source;

import com.sun.source.tree.ImportTree;
import com.sun.source.util.TreePath;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * Hashes what a proof rests on: the method's body, the outline of its file, and the outline of every file that these name, and so on.
 * An outline is a file without its method bodies. Seen from outside, it also lacks the private methods that no clause names.
 */
public final class Fingerprints {
    /** A run of tokens, reduced to its digest and the files that it names. */
    private record Part(String digest, Set<SourceFile> names) {
    }

    private final Program program;
    private final String salt;
    private final Map<String, SourceFile> byClass = new HashMap<>();
    private final Map<SourceFile, Part> ownOutlines = new HashMap<>();
    private final Map<SourceFile, Part> outlines = new HashMap<>();
    private final Map<SourceFile, Set<SourceFile>> named = new ConcurrentHashMap<>();

    /** {@code salt} goes into every hash: it stands for the way in which the prover is called. */
    public Fingerprints(Program program, String salt) {
        this.program = program;
        this.salt = salt;
        program.files().forEach(file -> byClass.put(file.className(), file));
        for (SourceFile file : program.files()) {
            ownOutlines.put(file, part(file, outline(file, List.of())));
            outlines.put(file, part(file, outline(file, hiddenMethods(file))));
        }
    }

    public String of(Method method) {
        Part body = part(method.file(), method.file().tokens(method.bodyStart(), method.end()));
        Part own = ownOutlines.get(method.file());
        Set<SourceFile> direct = new HashSet<>(body.names());
        direct.addAll(own.names());
        Set<String> rest = closure(direct, file -> outlines.get(file).names()).stream()
                .map(file -> file.className() + " " + outlines.get(file).digest()).collect(Collectors.toCollection(TreeSet::new));
        return digest(String.join("\n", salt, method.key(), body.digest(), own.digest(), String.join("\n", rest))).substring(0, 24);
    }

    /** The files that a file names anywhere, bodies included. */
    public Set<SourceFile> namedBy(SourceFile file) {
        return named.computeIfAbsent(file, key -> part(file, file.tokens()).names());
    }

    /** The given things and all that can be reached from them. */
    public static <T> Set<T> closure(Collection<T> from, Function<T, Collection<T>> next) {
        Set<T> seen = new LinkedHashSet<>(from);
        Deque<T> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            next.apply(open.pop()).stream().filter(seen::add).forEach(open::add);
        }
        return seen;
    }

    private List<Method> hiddenMethods(SourceFile file) {
        Set<String> inClauses = file.clauses().stream().flatMap(clause -> clause.operand().stream()).map(Token::text)
                .collect(Collectors.toSet());
        return program.methods(file).stream().filter(method -> method.element().getModifiers().contains(Modifier.PRIVATE)
                && !method.has("spec_public") && !method.has("spec_protected") && !inClauses.contains(method.simpleName())).toList();
    }

    /** Leaves out bodies, hidden methods and imports. A part takes back the imports that it uses. */
    private List<Token> outline(SourceFile file, List<Method> hidden) {
        List<Token> outline = new ArrayList<>();
        int from = 0;
        TreePath unit = new TreePath(program.unit(file));
        for (ImportTree tree : program.unit(file).getImports()) {
            TreePath path = new TreePath(unit, tree);
            file.tokens(from, program.start(path)).stream().filter(token -> !token.is("model")).forEach(outline::add);
            from = program.end(path);
        }
        for (Method method : program.methods(file)) {
            if (method.start() < method.end()) {
                outline.addAll(file.tokens(from, hidden.contains(method) ? method.start() : method.bodyStart()));
                from = method.end();
            }
        }
        outline.addAll(file.tokens(from, file.text().length()));
        return outline;
    }

    private Part part(SourceFile file, List<Token> tokens) {
        StringBuilder text = new StringBuilder();
        Set<String> words = new HashSet<>();
        Set<String> candidates = new HashSet<>();
        String dotted = "";
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            text.append(token.jml() ? '@' : ' ').append(token.text()).append('\n');
            if (token.isName()) {
                dotted = Scope.isSelected(tokens, at) ? dotted + "." + token.text() : token.text();
                words.add(token.text());
                candidates.add(dotted);
                candidates.add(file.packageName() + "." + dotted);
            }
        }
        for (ImportTree tree : program.unit(file).getImports()) {
            String name = tree.getQualifiedIdentifier().toString();
            if (name.endsWith("*") || words.contains(name.substring(name.lastIndexOf('.') + 1))) {
                text.append("import ").append(name).append('\n');
                words.forEach(word -> candidates.add(name.replace("*", word)));
                for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
                    candidates.add(name.substring(0, dot));
                }
            }
        }
        return new Part(digest(text.toString()),
                candidates.stream().filter(byClass::containsKey).map(byClass::get).collect(Collectors.toSet()));
    }

    public static String digest(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
