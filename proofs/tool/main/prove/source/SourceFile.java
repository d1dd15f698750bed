package prove.source;

import java.util.List;
import java.util.function.ToIntFunction;

/** A file of proved source: its text, its tokens and its JML clauses. */
public final class SourceFile {
    private final String path;
    private final String className;
    private final String text;
    private final List<Token> tokens;
    private final List<Clause> clauses;
    private final String lowered;

    /** {@code path} is relative to the project; {@code className} is the qualified name of the file's class. */
    public SourceFile(String path, String className, String text) {
        this.path = path;
        this.className = className;
        this.text = text;
        tokens = Lexer.tokens(text);
        Lowering lowering = new Lowering(text, tokens);
        clauses = lowering.clauses();
        lowered = lowering.java();
    }

    public String path() {
        return path;
    }

    public String className() {
        return className;
    }

    public String packageName() {
        return className.substring(0, Math.max(0, className.lastIndexOf('.')));
    }

    public String simpleName() {
        return className.substring(className.lastIndexOf('.') + 1);
    }

    public String text() {
        return text;
    }

    /** The file as plain Java, offset for offset. */
    public String lowered() {
        return lowered;
    }

    public List<Token> tokens() {
        return tokens;
    }

    /** The tokens that start in this range of offsets. */
    public List<Token> tokens(int from, int to) {
        return tokens.subList(firstFrom(tokens, Token::start, from), firstFrom(tokens, Token::start, Math.max(from, to)));
    }

    public List<Clause> clauses() {
        return clauses;
    }

    /** The clauses that start in this range of offsets. */
    public List<Clause> clauses(int from, int to) {
        return clauses.subList(firstFrom(clauses, Clause::start, from), firstFrom(clauses, Clause::start, Math.max(from, to)));
    }

    /** The clauses that stand before an offset with no Java in between. */
    public List<Clause> clausesBefore(int offset) {
        int from = offset;
        while (from > 0 && Character.isWhitespace(lowered.charAt(from - 1))) {
            from--;
        }
        return clauses(from, offset);
    }

    /** Whether the first token from this offset on stands in a JML comment. */
    public boolean isJml(int offset) {
        int index = firstFrom(tokens, Token::start, offset);
        return index < tokens.size() && tokens.get(index).jml();
    }

    public int line(int offset) {
        return 1 + (int) text.chars().limit(Math.max(0, offset)).filter(c -> c == '\n').count();
    }

    private static <T> int firstFrom(List<T> sorted, ToIntFunction<T> start, int offset) {
        int low = 0;
        int high = sorted.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (start.applyAsInt(sorted.get(middle)) < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
