package vouch.format.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Bytes as text. The first bytes tell UTF-16 and UTF-32 from UTF-8. A byte that is not legal there is read as Latin-1, so two names
 * that differ in such a byte stay different.
 */
public final class TextDecoder extends Reader {
    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 14);
    private final CharBuffer chars = CharBuffer.allocate(bytes.capacity() + 1).limit(0);
    private final CharsetDecoder decoder;
    private boolean ended;

    public TextDecoder(InputStream in) throws IOException {
        this.in = in;
        bytes.position(in.readNBytes(bytes.array(), 0, 4));
        decoder = charset(bytes.getInt(0), bytes.position()).newDecoder();
    }

    /** Every format starts with an ASCII character, so without a byte-order mark the zero bytes give the encoding away. */
    private static Charset charset(int head, int length) {
        if (length == 4 && head >>> 16 == 0 && head != 0) {
            return Charset.forName("UTF-32BE");
        } else if (length == 4 && (head == 0xFFFE0000 || ((head & 0xFFFFFF) == 0 && head != 0))) {
            return Charset.forName("UTF-32LE");
        } else if (length >= 2 && (head >>> 16 == 0xFEFF || head >>> 24 == 0)) {
            return StandardCharsets.UTF_16BE;
        } else if (length >= 2 && (head >>> 16 == 0xFFFE || (head & 0xFF0000) == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    private void decodeMore() throws IOException {
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
        chars.clear();
        for (CoderResult result = decoder.decode(bytes, chars, ended); result.isError(); result = decoder.decode(bytes, chars, ended)) {
            for (int i = 0; i < result.length(); i++) {
                chars.put((char) (bytes.get() & 0xFF));
            }
        }
        bytes.compact();
        chars.flip();
    }

    /** The stream belongs to the caller. */
    @Override
    public void close() { }
}
