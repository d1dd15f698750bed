package vouch.format.text;

import org.jspecify.annotations.Nullable;
import vouch.format.BrokenFileException;
import vouch.format.UnsupportedException;

/** A position in the file being read, and the way to complain about what stands there. */
public class Place {
    public final Reading reading;
    public int line;
    public int column;

    public Place(Reading reading, int line, int column) {
        this.reading = reading;
        this.line = line;
        this.column = column;
    }

    /** This position as it is now, for a subclass that moves on. */
    public final Place here() {
        return new Place(reading, line, column);
    }

    /** A place in text that a library began to read here, and whose lines and columns it counts from 1. */
    public final Place further(int lines, int columns) {
        return new Place(reading, line + lines - 1, lines == 1 ? column + columns - 1 : columns);
    }

    /** Each {@code {}} in the words stands for the next of the parts. */
    public final BrokenFileException broken(String words, Object... parts) {
        return new BrokenFileException(reading.message(this, words, parts));
    }

    public final UnsupportedException unsupported(String words, Object... parts) {
        return new UnsupportedException(reading.message(this, words, parts));
    }

    /** A rule of the format. The parts are computed even if it holds, so a loop over millions of tokens tests for itself. */
    public final void require(boolean holds, String otherwise, Object... parts) {
        if (!holds) {
            throw broken(otherwise, parts);
        }
    }

    /** What Vouch needs of a legal file. */
    public final void support(boolean holds, String otherwise, Object... parts) {
        if (!holds) {
            throw unsupported(otherwise, parts);
        }
    }

    /** What a lookup has found, if the format says that it must be there. */
    public final <T> T present(@Nullable T found, String otherwise, Object... parts) {
        if (found == null) {
            throw broken(otherwise, parts);
        }
        return found;
    }

    /** Call before making this many list entries that the file does not spell out. */
    public final void reserveEntries(long count) {
        reading.budget.reserveEntries(this, count);
    }

    /** A decimal integer with an optional sign. */
    public final long toLong(CharSequence text) {
        require(isInteger(text), "expected an integer but found '{}'", text);
        try {
            return Long.parseLong(text, 0, text.length(), 10);
        } catch (NumberFormatException tooLong) {
            throw unsupported("the integer '{}' does not fit 64 bits", text);
        }
    }

    public final int toInt(long value) {
        if (value != (int) value) {
            throw unsupported("the value {} does not fit 32 bits", value);
        }
        return (int) value;
    }

    public static boolean isInteger(CharSequence text) {
        int start = text.length() > 1 && (text.charAt(0) == '-' || text.charAt(0) == '+') ? 1 : 0;
        for (int i = start; i < text.length(); i++) {
            if (!isDigit(text.charAt(i))) {
                return false;
            }
        }
        return text.length() > 0;
    }

    public static boolean isDigit(int c) {
        return '0' <= c && c <= '9';
    }

    public static String quote(CharSequence text) {
        return "'" + Quoting.printable(text) + "'";
    }
}
