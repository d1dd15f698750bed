package prove.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns Java with JML into text that a Java parser accepts, with everything at the same offset. Model methods, ghost variables and
 * {@code set} statements become Java, so one set of rules covers them and the real code. What has no Java form becomes a {@link Clause}.
 */
final class Lowering {
    private static final Set<String> WITH_OPERAND = Set.of("requires", "ensures", "assignable", "accessible", "signals", "signals_only",
            "old", "measured_by", "diverges", "callable", "recommends", "forall", "invariant", "constraint", "initially", "axiom",
            "represents", "in", "maps", "maintaining", "loop_writes", "decreases", "assert", "check", "assume", "havoc", "show", "use",
            "reachable", "unreachable", "halt", "split", "nowarn");
    private static final Set<String> LEADERS = Set.of("behavior", "normal_behavior", "exceptional_behavior", "also", "{|", "|}", "set",
            "debug", "refining", "implies_that", "for_example", "static_initializer", "initializer");
    private static final Set<String> MODIFIERS = Set.of("pure", "helper", "heap_free", "model", "ghost", "instance", "spec_public",
            "spec_protected", "nullable", "non_null", "nullable_by_default", "non_null_by_default", "code_java_math", "code_safe_math",
            "code_bigint_math", "spec_java_math", "spec_safe_math", "spec_bigint_math", "inline", "skipesc", "skiprac", "immutable",
            Lexer.CONDITIONAL);
    private static final Set<String> JAVA_MODIFIERS = Set.of("public", "protected", "private", "static", "final", "abstract");
    private static final Set<String> JAVA_STATEMENTS = Set.of("}", "if", "for", "while", "return", "int", "long", "boolean");
    /** After one of these, a word such as {@code old} or {@code set} is a variable. */
    private static final Set<String> AFTER_VARIABLE = Set.of("=", ".", "[", "+=", "-=", "++", "--");
    private static final Map<String, String> OPERATORS = Map.of("==>", "||", "<==", "||", "<==>", "==", "<=!=>", "!=", "\\bigint",
            "bigint");

    private final List<Token> tokens;
    private final char[] java;
    private final List<Clause> clauses = new ArrayList<>();

    Lowering(String text, List<Token> tokens) {
        this.tokens = tokens;
        java = text.replaceAll("[^\\r\\n\\x{10000}-\\x{10FFFF}]", " ").replaceAll("[^\\r\\n ]", "  ").toCharArray();
        boolean atStart = true;
        int at = 0;
        while (at < tokens.size()) {
            Token token = tokens.get(at);
            int after = token.jml() ? takeClause(at, atStart) : at;
            if (after == at) {
                write(token.jml() ? OPERATORS.getOrDefault(token.text(), token.text().replace('\\', '$')) : token.text(), token.start());
                atStart = !token.jml() || token.is(";") || token.is("{") || token.is("}");
                after++;
            }
            at = after;
        }
        clauses.stream().filter(clause -> clause.is("instance")).forEach(this::initialize);
    }

    String java() {
        return new String(java);
    }

    List<Clause> clauses() {
        return clauses;
    }

    /** Records the clause that starts at this token, if one does, and returns the index after it. */
    private int takeClause(int from, boolean atStart) {
        if (MODIFIERS.contains(word(from))) {
            return add(word(from), from, from + 1, from + 1, from + 1);
        }
        if (Clause.binds(tokens.get(from))) {
            int end = endOfExpression(from);
            write("$", tokens.get(from).start());
            return add(Clause.QUANTIFIER, from, from, end, end);
        }
        int at = from;
        while (JAVA_MODIFIERS.contains(word(at)) || word(at).equals("instance")) {
            at++;
        }
        if (!atStart || AFTER_VARIABLE.contains(word(at + 1))) {
            return from;
        }
        if (LEADERS.contains(word(at))) {
            return add(word(at), from, at + 1, at + 1, at + 1);
        }
        if (WITH_OPERAND.contains(word(at))) {
            int end = endOfExpression(at + 1);
            boolean isStatic = tokens.subList(from, at).stream().anyMatch(token -> token.is("static"));
            return add((isStatic ? "static " : "") + word(at), from, at + 1, end, word(end).equals(";") ? end + 1 : end);
        }
        return from;
    }

    private int add(String keyword, int first, int operandFrom, int operandTo, int after) {
        clauses.add(new Clause(keyword, tokens.subList(operandFrom, operandTo), tokens.get(first).start(), tokens.get(after - 1).end()));
        return after;
    }

    /** The index of the semicolon or bracket that ends an expression. A bare quantifier owns one semicolon, and two if it has a range. */
    private int endOfExpression(int from) {
        int owed = 0;
        int optional = 0;
        int depth = 0;
        for (int at = from; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            depth += token.nesting();
            if (depth < 0 || !token.jml()) {
                return at;
            }
            if (depth == 0 && Clause.binds(token)) {
                owed++;
                optional += token.is("\\let") ? 0 : 1;
            } else if (depth == 0 && token.is(";")) {
                if (owed > 0) {
                    owed--;
                } else if (optional > 0 && !startsSomethingElse(at + 1)) {
                    optional--;
                } else {
                    return at;
                }
            }
        }
        return tokens.size();
    }

    private boolean startsSomethingElse(int at) {
        String word = word(at);
        boolean keyword = WITH_OPERAND.contains(word) || LEADERS.contains(word);
        return word.isEmpty() || keyword && !AFTER_VARIABLE.contains(word(at + 1)) || MODIFIERS.contains(word)
                || JAVA_MODIFIERS.contains(word) || JAVA_STATEMENTS.contains(word);
    }

    /** Java wants a value for a field of an interface. The word {@code instance} has left room for one. */
    private void initialize(Clause instance) {
        int end = instance.end();
        while (end < java.length && "(=;".indexOf(java[end]) < 0) {
            end++;
        }
        if (end < java.length && java[end] == ';') {
            System.arraycopy(java, instance.end(), java, instance.end() - 2, end - instance.end());
            write("=$", end - 2);
        }
    }

    /** The JML word at this index, or nothing if Java stands there. */
    private String word(int at) {
        return at < tokens.size() && tokens.get(at).jml() ? Clause.SYNONYMS.getOrDefault(tokens.get(at).text(), tokens.get(at).text()) : "";
    }

    private void write(String text, int at) {
        text.getChars(0, text.length(), java, at);
    }
}
