package vouch.domain;

import com.pholser.junit.quickcheck.generator.GenerationStatus;
import com.pholser.junit.quickcheck.generator.Generator;
import com.pholser.junit.quickcheck.random.SourceOfRandomness;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Draws runs of values near zero and near both ends of the {@code int} range. Shrinks by dropping values and by halving them. */
public final class Samples extends Generator<Sample> {
    private static final List<Integer> ANCHORS = List.of(Integer.MIN_VALUE, 0, 1000, Integer.MAX_VALUE);

    public Samples() {
        super(Sample.class);
    }

    @Override
    public Sample generate(SourceOfRandomness random, GenerationStatus status) {
        Representation representation = random.choose(Representation.values());
        boolean wide = representation.maxSpan() > Integer.MAX_VALUE && random.nextBoolean();
        List<Integer> anchors = wide ? ANCHORS : List.of(random.choose(ANCHORS));
        int radius = random.choose(List.of(2, 10, 70, 400));
        List<Integer> values = runs(random, anchors, radius);
        List<Integer> others = runs(random, anchors, radius);
        // Independent sets are hardly ever nested or equal.
        if (random.nextInt(3) == 0) {
            others.subList(Math.min(others.size(), random.nextInt(3)), others.size()).clear();
            others.addAll(values.subList(Math.min(values.size(), random.nextInt(2)), values.size()));
        }
        return new Sample(representation, values, others);
    }

    private static List<Integer> runs(SourceOfRandomness random, List<Integer> anchors, int radius) {
        List<Integer> values = new ArrayList<>();
        for (int runs = random.nextInt(random.choose(List.of(3, 12))); runs > 0; runs--) {
            long start = (long) random.choose(anchors) + random.nextInt(-radius, radius);
            for (int step = random.nextInt(random.choose(List.of(1, 4, 20))); step >= 0; step--) {
                values.add((int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, start + step)));
            }
        }
        if (random.nextBoolean()) {
            Collections.shuffle(values, new Random(random.nextLong()));
        } else {
            Collections.sort(values);
        }
        return values;
    }

    @Override
    public List<Sample> doShrink(SourceOfRandomness random, Sample sample) {
        List<Sample> smaller = new ArrayList<>();
        shorter(sample.values()).forEach(values -> smaller.add(new Sample(sample.representation(), values, sample.others())));
        shorter(sample.others()).forEach(others -> smaller.add(new Sample(sample.representation(), sample.values(), others)));
        Sample halved = new Sample(sample.representation(), halved(sample.values()), halved(sample.others()));
        if (!halved.equals(sample)) {
            smaller.add(halved);
        }
        return smaller;
    }

    /** The list with one block left out, largest blocks first. */
    private static List<List<Integer>> shorter(List<Integer> values) {
        List<List<Integer>> lists = new ArrayList<>();
        for (int block = values.size(); block > 0; block /= 2) {
            for (int from = 0; from + block <= values.size(); from += block) {
                List<Integer> rest = new ArrayList<>(values);
                rest.subList(from, from + block).clear();
                lists.add(rest);
            }
        }
        return lists;
    }

    private static List<Integer> halved(List<Integer> values) {
        return values.stream().map(value -> value / 2).toList();
    }
}
