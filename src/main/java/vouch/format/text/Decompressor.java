package vouch.format.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.lzma.LZMACompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** The bytes of a file once any compression is undone. It stops a file that is too large, or that expands too fast, as it streams. */
public final class Decompressor extends InputStream {
    private final Place start;
    private final ByteCounter meter;
    private final InputStream source;
    private final String kind;
    private final long limit;
    private @Nullable InputStream decoded;
    private long produced;

    public Decompressor(InputStream in, Place start) throws IOException {
        this(in, start, Limits.FILE_BYTES);
    }

    /** The limit is on the bytes after decompression. */
    public Decompressor(InputStream in, Place start, long limit) throws IOException {
        this.start = start;
        this.limit = limit;
        meter = new ByteCounter(in);
        source = new BufferedInputStream(meter, 1 << 13);
        source.mark(6);
        String magic = HexFormat.of().formatHex(source.readNBytes(6));
        source.reset();
        kind = kindOf(magic);
    }

    private String kindOf(String magic) {
        if (magic.startsWith("504b0304") || magic.startsWith("28b52ffd") || magic.startsWith("377abcaf")) {
            throw start.unsupported("zip, 7z and zstd files are not read: unpack this one, or use gzip, bzip2, xz or lzma");
        } else if (magic.startsWith("1f8b")) {
            return "gzip";
        } else if (magic.startsWith("425a68")) {
            return "bzip2";
        } else if (magic.equals("fd377a585a00")) {
            return "xz";
        }
        return magic.startsWith("5d00") ? "lzma" : "";
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = kind.isEmpty() ? source.read(into, offset, length) : decode(into, offset, length);
        produced += Math.max(count, 0);
        Budget.requireExpansion(start, kind, meter.consumed, produced, limit);
        return count;
    }

    private int decode(byte[] into, int offset, int length) {
        try {
            if (decoded == null) {
                decoded = Codecs.open(kind, source);
            }
            return decoded.read(into, offset, length);
        } catch (UncheckedIOException unreadable) {
            throw unreadable;
        } catch (IOException | RuntimeException failure) {
            start.support(!(failure instanceof MemoryLimitException), "the {} dictionary is above the limit of {} MB", kind,
                    Limits.DICTIONARY_KIB >> 10);
            throw start.broken("the {} data is {}", kind, failure instanceof EOFException ? "cut short" : "damaged or cut short");
        }
    }

    /** Apart, so that a plain file loads none of the library. */
    private static final class Codecs {
        static InputStream open(String kind, InputStream in) throws IOException {
            return switch (kind) {
                case "gzip" -> GzipCompressorInputStream.builder().setInputStream(in).setDecompressConcatenated(true).get();
                case "bzip2" -> new BZip2CompressorInputStream(in, true);
                case "xz" -> XZCompressorInputStream.builder().setInputStream(in).setDecompressConcatenated(true)
                        .setMemoryLimitKiB(Limits.DICTIONARY_KIB).get();
                default -> LZMACompressorInputStream.builder().setInputStream(in).setMemoryLimitKiB(Limits.DICTIONARY_KIB).get();
            };
        }
    }

    /**
     * Counts the bytes taken, and makes a failure of the device unchecked so that it is not mistaken for damaged data. It never asks how
     * many bytes are available, which a pipe cannot say.
     */
    private static final class ByteCounter extends FilterInputStream {
        private long consumed;

        ByteCounter(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 0;
        }

        /** The buffer above it reads only in this way. */
        @Override
        public int read(byte[] into, int offset, int length) {
            try {
                int count = in.read(into, offset, length);
                consumed += Math.max(count, 0);
                return count;
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
