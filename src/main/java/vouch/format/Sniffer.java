package vouch.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.Charsets;
import org.apache.commons.io.input.BOMInputStream;
import vouch.format.dimacs.DimacsReader;
import vouch.format.flatzinc.FznJsonReader;
import vouch.format.flatzinc.FznOutput;
import vouch.format.flatzinc.FznReader;
import vouch.format.text.Cursor;
import vouch.format.text.Decompressor;
import vouch.format.text.Place;
import vouch.format.text.Reading;
import vouch.format.xcsp.XcspReader;

/** Tells the format of a file from its first word, and hands it to that format's reader. */
final class Sniffer {
    private static final int HEAD_CHARS = 16;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private Sniffer() { }

    static Instance read(InputStream in, String name) throws IOException {
        Place start = new Place(new Reading(name), 1, 1);
        PushbackReader text = new PushbackReader(decoded(new Decompressor(in, start.here())), 1 << 12);
        skipSpace(text, start);
        StringBuilder first = new StringBuilder();
        for (int c = text.read(); c >= 0; c = first.length() < HEAD_CHARS ? text.read() : -1) {
            first.append((char) c);
        }
        String head = first.toString();
        start.require(!head.isEmpty(), "the file is empty");
        start.require(head.indexOf(0) < 0,
                "this is not text in UTF-8; if it is in UTF-16 or UTF-32, save it as UTF-8 or with a byte-order mark");
        text.unread(head.toCharArray());
        List<FznOutput> outputs = List.of();
        Format format;
        if (head.startsWith("<")) {
            format = XcspReader.read(start, text);
        } else if (isJson(head)) {
            format = Format.FLATZINC;
            outputs = FznJsonReader.read(start, text);
        } else if (isDimacs(head)) {
            format = Format.DIMACS;
            DimacsReader.read(new Cursor(start, text));
        } else {
            format = Format.FLATZINC;
            outputs = FznReader.read(new Cursor(start, text));
        }
        // A checksum comes last, and damage before it must not go unnoticed.
        text.transferTo(Writer.nullWriter());
        return new Instance(start.reading, format, outputs);
    }

    /** The library takes a fifth of a small run to start, so it is not loaded for a file that begins in ASCII. */
    private static Reader decoded(InputStream in) throws IOException {
        InputStream bytes = new BufferedInputStream(in);
        bytes.mark(1);
        int first = bytes.read();
        bytes.reset();
        if (first > 0 && first <= Byte.MAX_VALUE) {
            return new InputStreamReader(bytes, StandardCharsets.UTF_8);
        }
        BOMInputStream text = BOMInputStream.builder().setInputStream(bytes).setByteOrderMarks(ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_32BE, ByteOrderMark.UTF_32LE, ByteOrderMark.UTF_8).get();
        return new InputStreamReader(text, Charsets.toCharset(text.getBOMCharsetName(), StandardCharsets.UTF_8));
    }

    /** FlatZinc's text may start with a brace too, but then with a set of numbers. */
    private static boolean isJson(String head) {
        return head.startsWith("[") || (head.startsWith("{") && !head.matches("(?s)\\{\\s*[-+0-9].*"));
    }

    private static boolean isDimacs(String head) {
        char first = head.charAt(0);
        if (first == 'c') {
            return !head.startsWith("constraint");
        }
        return first == '-' || Place.isDigit(first) || (first == 'p' && head.length() > 1 && Cursor.isSpace(head.charAt(1)));
    }

    /** XML allows nothing before its declaration, but files do have blank lines there. */
    private static void skipSpace(PushbackReader text, Place place) throws IOException {
        char[] block = new char[1 << 10];
        char previous = ' ';
        for (int count = text.read(block); count >= 0; count = text.read(block)) {
            for (int i = 0; i < count; i++) {
                char c = block[i];
                if (Cursor.isLineEnd(c)) {
                    place.line += c == '\n' && previous == '\r' ? 0 : 1;
                    place.column = 1;
                } else if (Cursor.isSpace(c)) {
                    place.column++;
                } else if (c != BYTE_ORDER_MARK) {
                    text.unread(block, i, count - i);
                    return;
                }
                previous = c;
            }
        }
    }
}
