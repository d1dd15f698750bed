package prove.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits Java and the JML in its comments into tokens. Plain comments and layout leave no trace. */
public final class Lexer {
    /** Opens a JML comment. The keys make it conditional: read by some tools and not by others. */
    private static final Pattern JML_START = Pattern.compile("/[/*]((?:[+-]\\w*)*)@+");
    private static final Pattern TOKEN = Pattern.compile(
            "(?s)\"\"\"(?:[^\\\\]|\\\\.)*?\"\"\"|\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)*+'|\\\\?\\p{javaJavaIdentifierPart}+"
            + "|<=!=>|<==>|==>|<==|\\.\\.\\.?|::|->|\\{\\||\\|}|\\+\\+|--|&&|\\|\\||(?:<<|>>>?|[-+*/%&|^!=<>])=?|.");

    /** Stands in the token list where a conditional JML comment opens. */
    public static final String CONDITIONAL = "#";

    private final String text;
    private final Matcher token;
    private final Matcher jmlStart;
    private final List<Token> tokens = new ArrayList<>();

    private Lexer(String text) {
        this.text = text;
        token = TOKEN.matcher(text);
        jmlStart = JML_START.matcher(text);
    }

    public static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text);
        lexer.scan(0, text.length(), false);
        return lexer.tokens;
    }

    private void scan(int from, int to, boolean jml) {
        int at = from;
        while (at < to) {
            char c = text.charAt(at);
            boolean margin = jml && c == '@' && !(at + 1 < to && Character.isUpperCase(text.charAt(at + 1)));
            if (Character.isWhitespace(c) || margin) {
                at++;
            } else if (text.startsWith("//", at) || text.startsWith("/*", at)) {
                at = comment(at, to);
            } else {
                token.region(at, to).lookingAt();
                tokens.add(new Token(token.group(), at, jml));
                at = token.end();
            }
        }
    }

    private int comment(int from, int limit) {
        boolean block = text.charAt(from + 1) == '*';
        int end = from + 2;
        while (end < limit && !(block ? text.startsWith("*/", end) : text.charAt(end) == '\n' || text.charAt(end) == '\r')) {
            end++;
        }
        if (jmlStart.region(from, end).lookingAt()) {
            if (!jmlStart.group(1).isEmpty()) {
                tokens.add(new Token(CONDITIONAL, from, true));
            }
            scan(jmlStart.end(), end, true);
        }
        return block ? end + 2 : end;
    }
}
