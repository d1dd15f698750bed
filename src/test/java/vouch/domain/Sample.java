package vouch.domain;

import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The input of a property: two lists of values, unsorted and with repeats, and the representation to try. */
public record Sample(Representation representation, List<Integer> values, List<Integer> others) {
    static int[] array(Collection<Integer> values) {
        return values.stream().mapToInt(Integer::intValue).toArray();
    }

    IntervalList list() {
        return IntervalList.of(array(values));
    }

    IntervalList otherList() {
        return IntervalList.of(array(others));
    }

    Domain domain() {
        return representation.convert(list());
    }

    Domain otherDomain() {
        return representation.convert(otherList());
    }

    /** The plain set that {@link #domain} must behave like. */
    NavigableSet<Integer> set() {
        return new TreeSet<>(values);
    }

    NavigableSet<Integer> otherSet() {
        return new TreeSet<>(others);
    }

    /** Each value with its neighbours, and the ends of the range: wherever an answer can change. */
    int[] probes() {
        return Stream.of(values, others, List.of(Integer.MIN_VALUE, 0, Integer.MAX_VALUE)).flatMap(List::stream)
            .flatMap(value -> Stream.of(value - 1, value, value + 1)).mapToInt(Integer::intValue).distinct().toArray();
    }
}
