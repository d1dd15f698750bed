package vouch.format.text;

/** Every limit on what is read and written. The manual states each of them. */
public final class Limits {
    /** Bytes in a file, after decompression. */
    public static final long FILE_BYTES = 2_000_000_000L;
    /** A compressed file may grow to this size at any ratio. */
    public static final long FREE_EXPANSION_BYTES = 16L << 20;
    /** Beyond that size, bytes out per byte in, for gzip. Its window is short, so real files stay far below this, and bombs reach 1,030. */
    public static final int GZIP_EXPANSION_RATIO = 500;
    /** The same for the other methods. Competition files that repeat their tables reach 700, and bombs 7,000 or more. */
    public static final int EXPANSION_RATIO = 2500;
    /** The dictionary that an xz or lzma header may ask for. The strongest preset asks for half of this. */
    public static final int DICTIONARY_KIB = 128 << 10;
    /** Variables, counting missing cells and one for each possible member of a set variable. */
    public static final int VARIABLES = 10_000_000;
    /** Indices of one XCSP3 array. */
    public static final int DIMENSIONS = 32;
    /** List entries that compact notations, templates and definitions expand to, over the whole file. */
    public static final long ENTRIES = 200_000_000;
    /** Depth of XML elements, of FlatZinc annotations, and of an expression once chains such as add(add(...)) are flat. */
    public static final int DEPTH = 1000;
    /** Open parentheses in an expression as written. */
    public static final int WRITTEN_DEPTH = 100_000;
    /** Characters in one name or number. */
    public static final int TOKEN_LENGTH = 10_000;
    /** Characters in the value of an XML attribute. */
    public static final int ATTRIBUTE_LENGTH = 16 << 20;
    /** Terms that a writer may spend on one constraint that its format lacks. */
    public static final int WRITTEN_EXPANSION = 4_000_000;
    /** Steps of search to show that hidden variables have no choice, and as many again to keep one choice for the rest. */
    public static final int HIDDEN_STEPS = 10_000_000;

    // Low estimates of heap use, by which a file too large for this heap is refused before it fills it.
    public static final int BYTES_PER_VARIABLE = 128;
    public static final int BYTES_PER_ENTRY = 8;
    public static final int BYTES_PER_ELEMENT = 128;

    private Limits() { }
}
