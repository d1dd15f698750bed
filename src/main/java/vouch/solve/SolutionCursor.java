package vouch.solve;

import java.util.Optional;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The solutions of a run, for a stream. It never splits, as that would search for solutions before they are needed. */
record SolutionCursor(Run run) implements Spliterator<Solution> {
    @Override
    public boolean tryAdvance(Consumer<? super Solution> action) {
        Optional<Solution> solution = run.next();
        solution.ifPresent(action);
        return solution.isPresent();
    }

    @Override
    public @Nullable Spliterator<Solution> trySplit() {
        return null;
    }

    @Override
    public long estimateSize() {
        return Long.MAX_VALUE;
    }

    @Override
    public int characteristics() {
        return ORDERED | NONNULL;
    }
}
