package bench;

import java.util.Locale;

/** One run of one solver. */
record Measure(Answer answer, boolean timedOut, double seconds, double cpuSeconds, double megabytes) {
    /** The solver ended by itself with no full answer, so its time says nothing of its speed. */
    boolean gaveUp() {
        return !timedOut && !answer.settles();
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%6.2f%s (%5.2f) %4.0f", seconds, timedOut ? "+" : gaveUp() ? "!" : " ", cpuSeconds, megabytes);
    }
}
