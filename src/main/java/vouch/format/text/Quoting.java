package vouch.format.text;

import java.util.Locale;
import vouch.format.BrokenFileException;

/** Makes a piece of the user's file safe to show in a message. */
public final class Quoting {
    private static final int MAX_QUOTED = 80;
    private static final int MAX_FOUND = 30;
    /** What a decoder gives for bytes that make no character. */
    private static final char REPLACEMENT = 0xFFFD;

    private Quoting() { }

    /** The text cut short, with every character that is invisible or could steer a terminal spelled out. */
    public static String printable(CharSequence text) {
        return visible(text.length() > MAX_QUOTED ? text.subSequence(0, MAX_QUOTED) + "..." : text);
    }

    /** The refusal of whatever comes next. */
    static BrokenFileException unexpected(Cursor text, String expected) {
        boolean ended = text.atEnd();
        text.mark();
        StringBuilder found = new StringBuilder();
        while (text.peek() != Cursor.END && !Cursor.isSpace(text.peek()) && found.length() < MAX_FOUND) {
            text.take(found);
        }
        return text.broken("expected " + expected + " but found " + (ended ? "the end of the text" : Place.quote(found)));
    }

    public static String visible(CharSequence text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == REPLACEMENT) {
                shown.append("<not UTF-8>");
            } else if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT || (c != ' ' && Character.isSpaceChar(c))) {
                shown.append(String.format(Locale.ROOT, "<U+%04X>", (int) c));
            } else {
                shown.append(c);
            }
        }
        return shown.toString();
    }
}
