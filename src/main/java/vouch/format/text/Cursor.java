package vouch.format.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vouch.format.BrokenFileException;

/** Walks over text with one character of look-ahead. As a {@link Place} it stands at the start of the latest token. */
public final class Cursor extends Place {
    public static final int END = -1;
    public static final long NO_NUMBER = Long.MIN_VALUE;
    /** So many digits always fit a long. */
    public static final int SAFE_DIGITS = 18;
    private static final int BUFFER_CHARS = 1 << 14;

    /** A stretch of text and where it starts. */
    public record Chunk(String text, int line, int column) {
        public boolean isBlank() {
            int i = 0;
            while (i < text.length() && isSpace(text.charAt(i))) {
                i++;
            }
            return i == text.length();
        }
    }

    private final List<Chunk> chunks;
    private final @Nullable Reader reader;
    private final char[] buffer;
    private final StringBuilder token = new StringBuilder();
    private int nextChunk;
    private String text = "";
    private int position;
    private int nextLine;
    private int nextColumn;
    private boolean afterReturn;

    /** Over text that is in memory. */
    public Cursor(Place start, List<Chunk> chunks) {
        this(start, chunks, null);
    }

    /** Over a stream. */
    public Cursor(Place start, Reader reader) {
        this(start, List.of(), reader);
    }

    private Cursor(Place start, List<Chunk> chunks, @Nullable Reader reader) {
        super(start.reading, start.line, start.column);
        this.chunks = chunks;
        this.reader = reader;
        buffer = new char[reader == null ? 0 : BUFFER_CHARS];
        nextLine = start.line;
        nextColumn = start.column;
    }

    public int peek() {
        return position < text.length() || refill() ? text.charAt(position) : END;
    }

    private boolean refill() {
        while (position == text.length()) {
            if (nextChunk < chunks.size()) {
                Chunk chunk = chunks.get(nextChunk++);
                text = chunk.text();
                nextLine = chunk.line();
                nextColumn = chunk.column();
            } else {
                try {
                    int count = reader == null ? END : reader.read(buffer);
                    if (count == END) {
                        return false;
                    }
                    text = new String(buffer, 0, count);
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            }
            position = 0;
        }
        return true;
    }

    /** Steps over the character that {@link #peek} gave. */
    public void advance() {
        char c = text.charAt(position++);
        nextColumn++;
        if (isLineEnd(c)) {
            nextLine += c == '\n' && afterReturn ? 0 : 1;
            nextColumn = 1;
        }
        afterReturn = c == '\r';
    }

    /** Skips white space and peeks. */
    public int skipSpace() {
        int c = peek();
        while (isSpace(c)) {
            advance();
            c = peek();
        }
        return c;
    }

    public void skipLine() {
        while (peek() != END && !isLineEnd(peek())) {
            advance();
        }
    }

    public boolean atEnd() {
        return skipSpace() == END;
    }

    /** Starts a token at the next character. */
    public void mark() {
        peek();
        line = nextLine;
        column = nextColumn;
    }

    public boolean accept(char expected) {
        if (skipSpace() != expected) {
            return false;
        }
        mark();
        advance();
        return true;
    }

    public void expect(char expected) {
        if (!accept(expected)) {
            throw unexpected("'" + expected + "'");
        }
    }

    public void expectEnd() {
        if (!atEnd()) {
            throw unexpected("nothing more");
        }
    }

    public BrokenFileException unexpected(String expected) {
        return Quoting.unexpected(this, expected);
    }

    /** The next token, which ends at white space or before one of {@code stops}. It is overwritten by the one after it. */
    public CharSequence token(String stops) {
        int c = skipSpace();
        mark();
        token.setLength(0);
        while (c != END && !isStop((char) c, stops)) {
            take(token);
            c = peek();
        }
        if (token.length() == 0) {
            throw unexpected("a name or a number");
        }
        return token;
    }

    /** Moves the character that {@link #peek} gave to the end of a token. */
    public void take(StringBuilder into) {
        if (into.length() == Limits.TOKEN_LENGTH) {
            throw unsupported("'{}' is longer than the limit of {} characters", into, Limits.TOKEN_LENGTH);
        }
        into.append(text.charAt(position));
        advance();
    }

    public String word(String stops) {
        skipSpace();
        int end = position;
        while (end < text.length() && !isStop(text.charAt(end), stops)) {
            end++;
        }
        if (end == position || end == text.length() || end - position > Limits.TOKEN_LENGTH) {
            return token(stops).toString();
        }
        String word = text.substring(position, end);
        takeUpTo(end);
        return word;
    }

    private static boolean isStop(char c, String stops) {
        return !isDigit(c) && (isSpace(c) || stops.indexOf(c) >= 0);
    }

    /** Takes a token that lies within the text in hand. */
    private void takeUpTo(int end) {
        mark();
        nextColumn += end - position;
        position = end;
        afterReturn = false;
    }

    public long integer(String stops) {
        long value = plainInteger(stops);
        return value == NO_NUMBER ? toLong(token(stops)) : value;
    }

    /**
     * The short cut that nearly every number of a large file takes: digits that end within the text in hand. For anything else it takes
     * nothing and gives {@link #NO_NUMBER}, and the caller falls back on {@link #token}.
     */
    public long plainInteger(String stops) {
        boolean negative = skipSpace() == '-';
        int first = negative ? position + 1 : position;
        int end = first;
        long value = 0;
        for (; end < text.length() && isDigit(text.charAt(end)); end++) {
            value = 10 * value + text.charAt(end) - '0';
        }
        if (end == first || end - first > SAFE_DIGITS || end == text.length() || !isStop(text.charAt(end), stops)) {
            return NO_NUMBER;
        }
        takeUpTo(end);
        return negative ? -value : value;
    }

    /** The like short cut for a FlatZinc name in ASCII, which starts at the next character. Empty if it takes nothing. */
    public String plainName() {
        int end = position;
        while (end < text.length() && isAsciiNamePart(text.charAt(end))) {
            end++;
        }
        if (end == position || end == text.length() || text.charAt(end) > '~' || isDigit(text.charAt(position))
                || end - position > Limits.TOKEN_LENGTH) {
            return "";
        }
        String name = text.substring(position, end);
        takeUpTo(end);
        return name;
    }

    private static boolean isAsciiNamePart(char c) {
        return ('a' <= c && c <= 'z') || ('A' <= c && c <= 'Z') || isDigit(c) || c == '_';
    }

    /** The no-break space counts, as text that is pasted from a web page has it. */
    public static boolean isSpace(int c) {
        return c == ' ' || ('\t' <= c && c <= '\r') || c == 0xA0;
    }

    public static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r';
    }
}
