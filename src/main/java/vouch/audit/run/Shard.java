package vouch.audit.run;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Every {@code total}-th case, from case {@code index - 1} on. */
public record Shard(int index, int total) {
    private static final Pattern WRITTEN = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    /** Shard 0 is shard N, so a scheduler may count from 0 or from 1. */
    public static Shard parse(String text) {
        Matcher parts = WRITTEN.matcher(text);
        int index = parts.matches() ? Integer.parseInt(parts.group(1)) : -1;
        int total = index < 0 ? 0 : Integer.parseInt(parts.group(2));
        if (total < 1 || index > total) {
            throw new IllegalArgumentException("--shard must be I/N with I at most N, such as 2/8, not '" + text + "'");
        }
        return new Shard(index == 0 ? total : index, total);
    }

    /** The number of this shard's case at a position. */
    long number(long position) {
        return position * total + index - 1;
    }

    @Override
    public String toString() {
        return index + "/" + total;
    }
}
