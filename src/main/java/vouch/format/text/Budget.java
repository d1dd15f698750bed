package vouch.format.text;

import vouch.model.Expr;

/** What a reader has spent so far. It refuses a file that passes the {@link Limits}, or the heap, before the memory is taken. */
public final class Budget {
    private final long heap = Runtime.getRuntime().maxMemory();
    private long variables;
    private long entries;
    private long elements;

    Budget() { }

    /** Call before making this many variables. */
    public void reserveVariables(Place place, long count) {
        if (count > Limits.VARIABLES - variables) {
            String asked = count > 1 ? count + " variables at once make " : "the file has ";
            throw place.unsupported(asked + "more than the limit of " + Limits.VARIABLES + " variables");
        }
        variables += count;
        requireHeap(place);
    }

    /** Call before making this many list entries that the file does not spell out. */
    public void reserveEntries(Place place, long count) {
        if (count > Limits.ENTRIES - entries) {
            throw place.unsupported("the file expands to more than the limit of " + Limits.ENTRIES + " list entries");
        }
        entries += count;
        requireHeap(place);
    }

    /** Call with the number of XML elements that are held in memory at once. */
    public void holdElements(Place place, long count) {
        elements = count;
        requireHeap(place);
    }

    /** Call as a file streams, with the bytes that its method of compression has taken and given so far. */
    static void requireExpansion(Place start, String method, long consumed, long produced, long limit) {
        start.support(produced <= limit, "the file is longer than the limit of {} bytes", limit);
        int ratio = method.equals("gzip") ? Limits.GZIP_EXPANSION_RATIO : Limits.EXPANSION_RATIO;
        start.support(produced <= Limits.FREE_EXPANSION_BYTES || produced <= consumed * ratio,
                "the {} data expands by more than the limit of {} to 1, like a decompression bomb; if you trust it, decompress it first",
                method, ratio);
    }

    /** The number of nodes of an expression, a shared one counted at each use. */
    public static long size(Expr term) {
        long size = 1;
        if (term instanceof Expr.Call call) {
            for (Expr operand : call.operands()) {
                size += size(operand);
            }
        }
        return term instanceof Expr.In in ? 1 + size(in.operand()) : size;
    }

    /** Pays for one more use of an expression, and returns its depth. */
    public int reserveUse(Place place, Expr term) {
        reserveEntries(place, 1);
        int depth = 0;
        if (term instanceof Expr.Call call) {
            for (Expr operand : call.operands()) {
                depth = Math.max(depth, 1 + reserveUse(place, operand));
            }
        }
        return term instanceof Expr.In in ? 1 + reserveUse(place, in.operand()) : depth;
    }

    private void requireHeap(Place place) {
        long bytes = elements * Limits.BYTES_PER_ELEMENT + variables * Limits.BYTES_PER_VARIABLE + entries * Limits.BYTES_PER_ENTRY;
        if (bytes > heap / 2) {
            throw place.unsupported(heapTooSmall());
        }
    }

    public static String heapTooSmall() {
        return "the problem does not fit the memory limit of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB; Java's -Xmx raises it";
    }
}
