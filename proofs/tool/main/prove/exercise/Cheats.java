package prove.exercise;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import prove.source.Clause;
import prove.source.Method;
import prove.source.Program;
import prove.source.Token;

/** Compares an answer with what was handed out, token by token, and refuses any change that its kind of exercise does not ask for. */
final class Cheats {
    /** The grader adds methods whose names start with this. */
    static final String RESERVED = "graderVariant";

    /** The prover checks each of these, except the frame, which the lint checks. */
    private static final Set<String> HINTS = Set.of("maintaining", "loop_writes", "decreases", "assert");

    private Cheats() {
    }

    static Optional<String> find(Exercise.Kind kind, Method given, Method answer, Program program) {
        if (!outside(given).equals(outside(answer))) {
            return Optional.of("the file must hold this one method and nothing else");
        }
        Set<String> free = switch (kind) {
            case INVARIANT -> HINTS;
            case CONTRACT -> Set.of("ensures");
            case BUG -> Set.of();
        };
        if (!words(given, given.start(), given.bodyStart(), free).equals(words(answer, answer.start(), answer.bodyStart(), free))) {
            return Optional.of(kind == Exercise.Kind.CONTRACT ? "only ensures clauses may change"
                    : "the contract and the signature must stay as they were handed out");
        }
        Set<String> known = given.bodyClauses().stream().map(Clause::keyword).collect(Collectors.toSet());
        for (Clause clause : answer.bodyClauses()) {
            if (!HINTS.contains(clause.keyword()) && !known.contains(clause.keyword())) {
                return Optional.of("'" + clause.keyword() + "' is not allowed: a body may gain only loop clauses and assertions");
            }
        }
        if (kind != Exercise.Kind.BUG
                && !words(given, given.bodyStart(), given.end(), free).equals(words(answer, answer.bodyStart(), answer.end(), free))) {
            return Optional.of(kind == Exercise.Kind.CONTRACT ? "only ensures clauses may change"
                    : "the code must stay as it was handed out");
        }
        return newNames(given, answer).stream().filter(name -> name.startsWith(RESERVED) || mayNotReturn(program, name)).sorted()
                .findFirst().map(name -> "'" + name + "' is not allowed: nothing proves that it returns");
    }

    /** After a call that never returns, anything can be proved. */
    private static boolean mayNotReturn(Program program, String name) {
        return program.methodsNamed(name).stream().flatMap(method -> program.contract(method).stream())
                .anyMatch(clause -> clause.is("behavior") || clause.is("exceptional_behavior"));
    }

    private static Set<String> newNames(Method given, Method answer) {
        Set<String> names = new HashSet<>();
        answer.file().tokens(answer.start(), answer.end()).forEach(token -> names.add(token.text()));
        given.file().tokens(given.start(), given.end()).forEach(token -> names.remove(token.text()));
        return names;
    }

    private static List<List<String>> outside(Method method) {
        return List.of(words(method, 0, method.start(), Set.of()), words(method, method.end(), method.file().text().length(), Set.of()));
    }

    /** The tokens in a range, without the clauses that are {@code free} to change. */
    private static List<String> words(Method method, int from, int to, Set<String> free) {
        List<Clause> skipped = method.file().clauses(from, to).stream().filter(clause -> free.contains(clause.keyword())).toList();
        List<String> words = new ArrayList<>();
        for (Token token : method.file().tokens(from, to)) {
            if (skipped.stream().noneMatch(clause -> clause.start() <= token.start() && token.start() < clause.end())) {
                words.add((token.jml() ? "@" : " ") + token.text());
            }
        }
        return words;
    }
}
