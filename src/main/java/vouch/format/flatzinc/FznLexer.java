package vouch.format.flatzinc;

import java.util.List;
import vouch.format.BrokenFileException;
import vouch.format.UnsupportedException;
import vouch.format.text.Cursor;
import vouch.format.text.Place;

/** Cuts FlatZinc into tokens, one ahead of the parser. Its {@link #place} is that of the token in hand. */
final class FznLexer {
    /** The signs that never start a longer token. */
    private static final String SIGNS = ",()[];{}=";
    private static final List<String> SIGN_TOKENS = List.of(",", "(", ")", "[", "]", ";", "{", "}", "=");

    /** The kinds of token. A sign is a bracket or other punctuation. */
    enum Kind { NAME, INTEGER, FLOAT, STRING, SIGN, END }

    private final Cursor text;
    private final StringBuilder written = new StringBuilder();
    private final StringBuilder quoted = new StringBuilder();
    private String token = "";
    private Kind kind = Kind.END;
    private long integer;
    /** The first dot of '..' was taken while looking for a fraction. */
    private boolean dotTaken;

    FznLexer(Cursor text) {
        this.text = text;
        advance();
    }

    Kind kind() {
        return kind;
    }

    /** Moves with the lexer: keep {@code place().here()} instead. */
    Place place() {
        return text;
    }

    String written() {
        return token.isEmpty() && kind == Kind.INTEGER ? Long.toString(integer) : token;
    }

    /** What the string in hand says. */
    String content() {
        return FznStrings.unescaped(quoted.toString());
    }

    boolean is(String expected) {
        return token.equals(expected);
    }

    boolean accept(String expected) {
        boolean found = is(expected);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String expected) {
        if (!accept(expected)) {
            throw unexpected("'" + expected + "'");
        }
    }

    String name() {
        if (kind != Kind.NAME) {
            throw unexpected("a name");
        }
        String name = written();
        advance();
        return name;
    }

    long integer() {
        if (kind == Kind.FLOAT) {
            throw floatsUnsupported();
        }
        if (kind != Kind.INTEGER) {
            throw unexpected("an integer");
        }
        long value = integer;
        advance();
        return value;
    }

    UnsupportedException floatsUnsupported() {
        return text.unsupported("float values are not supported, and here is '{}'", written());
    }

    BrokenFileException unexpected(String expected) {
        String found = kind == Kind.END ? "the end of the file" : Place.quote(written()) + FznAdvice.MODEL_HINT;
        return text.broken("expected " + expected + " but found " + found);
    }

    void advance() {
        kind = Kind.SIGN;
        if (dotTaken) {
            dotTaken = false;
            text.mark();
            text.column--;
            text.advance();
            token = "..";
            return;
        }
        int first = text.skipSpace();
        for (; first == '%'; first = text.skipSpace()) {
            text.skipLine();
        }
        text.mark();
        int sign = SIGNS.indexOf(first);
        if (sign >= 0) {
            text.advance();
            token = SIGN_TOKENS.get(sign);
        } else if (first == Cursor.END) {
            kind = Kind.END;
            token = "";
        } else if (!plainInteger() && !plainName()) {
            anyToken(first);
        }
    }

    /** A short cut. The text of the token is made only if a message needs it. */
    private boolean plainInteger() {
        integer = text.plainInteger(SIGNS);
        kind = integer == Cursor.NO_NUMBER ? kind : Kind.INTEGER;
        token = "";
        return kind == Kind.INTEGER;
    }

    /** A short cut. */
    private boolean plainName() {
        token = text.plainName();
        kind = token.isEmpty() ? kind : Kind.NAME;
        return kind == Kind.NAME;
    }

    private void anyToken(int first) {
        written.setLength(0);
        take();
        if (first == '"') {
            string();
        } else if (Place.isDigit(first) || ((first == '-' || first == '+') && Place.isDigit(text.peek()))) {
            number();
        } else if (isNamePart(first)) {
            kind = Kind.NAME;
            takeNameParts();
        } else if ((first == ':' || first == '.') && text.peek() == first) {
            take();
        }
        token = written.toString();
    }

    private void take() {
        text.take(written);
    }

    static boolean isNamePart(int c) {
        return c == '_' || (c != Cursor.END && Character.isLetterOrDigit(c));
    }

    private void takeNameParts() {
        while (isNamePart(text.peek())) {
            take();
        }
    }

    private void string() {
        kind = Kind.STRING;
        quoted.setLength(0);
        for (boolean escaped = false; escaped || text.peek() != '"'; text.advance()) {
            text.require(text.peek() != Cursor.END && !Cursor.isLineEnd(text.peek()), "this string is not closed");
            escaped = !escaped && text.peek() == '\\';
            quoted.append((char) text.peek());
        }
        text.advance();
        written.append("...\"");
    }

    private void number() {
        takeNameParts();
        if (text.peek() == '.') {
            text.advance();
            dotTaken = text.peek() == '.';
            if (!dotTaken) {
                written.append('.');
                takeNameParts();
            }
        }
        kind = Kind.INTEGER;
        if (Place.isInteger(written)) {
            integer = text.toLong(written);
        } else if (written.toString().matches("[-+]?0(x[0-9a-fA-F]+|o[0-7]+)")) {
            try {
                integer = Long.parseLong(written.toString().replaceFirst("0[xo]", ""), written.indexOf("x") < 0 ? 8 : 16);
            } catch (NumberFormatException tooLong) {
                throw text.unsupported("the integer '{}' does not fit 64 bits", written);
            }
        } else {
            fraction();
        }
    }

    private void fraction() {
        if (Character.toLowerCase(written.charAt(written.length() - 1)) == 'e' && (text.peek() == '-' || text.peek() == '+')) {
            take();
            takeNameParts();
        }
        text.require(written.toString().matches("[-+]?[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]+)?"), "'{}' is not a number", written);
        kind = Kind.FLOAT;
    }
}
