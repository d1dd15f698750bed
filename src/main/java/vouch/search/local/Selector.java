package vouch.search.local;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import vouch.engine.Domains;
import vouch.engine.Propagation;
import vouch.engine.Propagator;
import vouch.search.proof.Readers;
import vouch.search.trail.IntStack;

/** Chooses which variables of a solution to let go. */
final class Selector {
    /** Any, those near each other in the constraint graph, in the model, or in value, which for a time is a window. */
    enum Shape { RANDOM, GRAPH, STRETCHES, WINDOW }

    /** The walk through the graph takes no more neighbours than this from one constraint. */
    private static final int NEIGHBOURS = 6;

    private final Domains store;
    private final List<Propagator> propagators;
    private final Readers readers;
    private final SplittableRandom random;
    private BitSet relaxed = new BitSet();

    Selector(Domains store, Propagation propagation, SplittableRandom random) {
        this.store = store;
        this.random = random;
        propagators = IntStream.range(0, propagation.size()).mapToObj(propagation::get).toList();
        readers = new Readers(store.variables(), propagators);
    }

    /** About so many variables of a pool, which is in a random order. */
    BitSet select(Shape shape, int[] pool, int count, int[] solution) {
        relaxed = new BitSet();
        switch (count == 0 ? Shape.RANDOM : shape) {
            case RANDOM -> Arrays.stream(pool, 0, count).forEach(relaxed::set);
            case GRAPH -> walk(pool, count);
            case STRETCHES -> stretches(Arrays.stream(pool).sorted().toArray(), count);
            default -> stretches(Arrays.stream(pool).boxed().sorted(Comparator.comparingInt(x -> solution[x])).mapToInt(x -> x).toArray(),
                count);
        }
        return relaxed;
    }

    int[] shuffled(int[] items) {
        for (int k = items.length - 1; k > 0; k--) {
            int other = random.nextInt(k + 1);
            int item = items[other];
            items[other] = items[k];
            items[k] = item;
        }
        return items;
    }

    /** One to three runs of neighbours in a list. */
    private void stretches(int[] line, int count) {
        int runs = 1 + random.nextInt(3);
        int length = Math.max(1, count / runs);
        for (int run = 0; run < runs; run++) {
            int start = Math.max(0, Math.min(line.length - length, random.nextInt(line.length) - length / 2));
            Arrays.stream(line, start, start + length).forEach(relaxed::set);
        }
    }

    /** Spreads from a variable through its constraints, and starts from another whenever it can go no further. */
    private void walk(int[] pool, int count) {
        BitSet pooled = new BitSet();
        Arrays.stream(pool).forEach(pooled::set);
        BitSet seen = new BitSet();
        IntStack reached = new IntStack();
        int found = 0;
        for (int head = 0, starts = 0; found < count; head++) {
            while (head == reached.size()) {
                int start = pool[starts++];
                if (!seen.get(start)) {
                    seen.set(start);
                    reached.push(start);
                }
            }
            int x = reached.get(head);
            relaxed.set(x, pooled.get(x));
            found += pooled.get(x) ? 1 : 0;
            for (int n = Math.min(NEIGHBOURS, readers.count(x)); n > 0; n--) {
                int[] scope = propagators.get(readers.get(x, random.nextInt(readers.count(x)))).scope();
                for (int k = Math.min(NEIGHBOURS, scope.length); k > 0; k--) {
                    int y = scope[scope.length <= NEIGHBOURS ? k - 1 : random.nextInt(scope.length)];
                    if (!seen.get(y) && !store.isFixed(y)) {
                        seen.set(y);
                        reached.push(y);
                    }
                }
            }
        }
    }
}
