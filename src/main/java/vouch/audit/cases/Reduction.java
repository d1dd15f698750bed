package vouch.audit.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shrinks a failing instance by greedy descent. Each trial may start a JVM, so a sweep goes on from where it last succeeded and does
 * not start over.
 */
public final class Reduction {
    private final Predicate<Specimen> fails;
    private final BooleanSupplier mustStop;
    private Specimen smallest;

    /** Each instance that {@code fails} accepts becomes the smallest so far. */
    public Reduction(Specimen failing, Predicate<Specimen> fails, BooleanSupplier mustStop) {
        this.smallest = failing;
        this.fails = fails;
        this.mustStop = mustStop;
    }

    /** Drops constraints until each one left is needed. */
    public void dropConstraints() {
        boolean smaller = true;
        while (smaller) {
            Optional<Specimen> next = smallest.withFewerConstraints().takeWhile(unused -> !mustStop.getAsBoolean()).filter(fails)
                    .findFirst();
            smaller = next.isPresent();
            smallest = next.orElse(smallest);
        }
    }

    /** Takes every kind of step until none helps, and returns the smallest instance. */
    public Specimen finish() {
        Specimen before;
        do {
            before = smallest;
            dropConstraints();
            for (int kind = 0; kind < smallest.simplifications().size(); kind++) {
                sweep(kind);
            }
        } while (smallest != before);
        return smallest;
    }

    private void sweep(int kind) {
        List<Specimen> candidates = smallest.simplifications().get(kind);
        int next = 0;
        while (next < candidates.size() && !mustStop.getAsBoolean()) {
            if (fails.test(candidates.get(next))) {
                smallest = candidates.get(next);
                candidates = smallest.simplifications().get(kind);
            } else {
                next++;
            }
        }
    }

    /** The list without each half, then without each quarter, and so on down to single items. */
    static <T> Stream<List<T>> cuts(List<T> list) {
        int size = list.size();
        // Flattened by index, as flatMap would copy the list for every cut before the first is tried.
        List<int[]> gaps = new ArrayList<>();
        IntStream.iterate((size + 1) / 2, width -> width > 0, width -> width == 1 ? 0 : (width + 1) / 2).forEach(width -> {
            for (int from = (size - 1) / width * width; from >= 0; from -= width) {
                gaps.add(new int[] {from, Math.min(size, from + width)});
            }
        });
        return gaps.stream().map(gap -> Stream.concat(list.subList(0, gap[0]).stream(), list.subList(gap[1], size).stream()).toList());
    }
}
