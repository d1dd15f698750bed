package vouch.domain;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static vouch.domain.DomainAssertions.assertMembers;

import com.pholser.junit.quickcheck.From;
import com.pholser.junit.quickcheck.Property;
import com.pholser.junit.quickcheck.When;
import com.pholser.junit.quickcheck.runner.JUnitQuickcheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.runner.RunWith;

/** Each of the four representations against a plain set. A property that is a Coq lemma bears its name. */
@RunWith(JUnitQuickcheck.class)
public class DomainPropertiesTest {
    private static final int TRIALS = 400;

    @Property(trials = TRIALS)
    public void createCorrect(@When(seed = 1) @From(Samples.class) Sample sample) {
        Domain domain = sample.domain();
        Set<Integer> set = sample.set();
        for (int value : sample.probes()) {
            assertEquals(set.contains(value), domain.contains(value), "value " + value);
        }
    }

    @Property(trials = TRIALS)
    public void valuesSorted(@When(seed = 2) @From(Samples.class) Sample sample) {
        assertArrayEquals(Sample.array(sample.set()), sample.domain().values());
    }

    @Property(trials = TRIALS)
    public void valuesNoDup(@When(seed = 3) @From(Samples.class) Sample sample) {
        int[] values = sample.domain().values();
        assertEquals(values.length, Arrays.stream(values).distinct().count());
    }

    @Property(trials = TRIALS)
    public void memberCorrect(@When(seed = 4) @From(Samples.class) Sample sample) {
        Domain domain = sample.domain();
        List<Integer> values = Arrays.stream(domain.values()).boxed().toList();
        for (int value : sample.probes()) {
            assertEquals(values.contains(value), domain.contains(value), "value " + value);
        }
    }

    @Property(trials = TRIALS)
    public void minCorrect(@When(seed = 5) @From(Samples.class) Sample sample) {
        Domain domain = sample.domain();
        if (sample.values().isEmpty()) {
            assertThrows(NoSuchElementException.class, domain::min);
        } else {
            assertEquals(sample.set().first(), domain.min());
        }
    }

    @Property(trials = TRIALS)
    public void maxCorrect(@When(seed = 6) @From(Samples.class) Sample sample) {
        Domain domain = sample.domain();
        if (sample.values().isEmpty()) {
            assertThrows(NoSuchElementException.class, domain::max);
        } else {
            assertEquals(sample.set().last(), domain.max());
        }
    }

    @Property(trials = TRIALS)
    public void sizeCorrect(@When(seed = 7) @From(Samples.class) Sample sample) {
        assertEquals(sample.set().size(), sample.domain().size());
        assertEquals(sample.set().size(), sample.domain().values().length);
    }

    @Property(trials = TRIALS)
    public void isEmptyCorrect(@When(seed = 8) @From(Samples.class) Sample sample) {
        assertEquals(sample.values().isEmpty(), sample.domain().isEmpty());
    }

    @Property(trials = TRIALS)
    public void isSingletonCorrect(@When(seed = 9) @From(Samples.class) Sample sample) {
        assertEquals(sample.set().size() == 1, sample.domain().isSingleton());
    }

    @Property(trials = TRIALS)
    public void getValueCorrect(@When(seed = 10) @From(Samples.class) Sample sample) {
        assertEquals(sample.values().isEmpty() ? Long.MAX_VALUE : sample.set().first(), sample.domain().first());
    }

    @Property(trials = TRIALS)
    public void foldCorrect(@When(seed = 11) @From(Samples.class) Sample sample) {
        StringBuilder expected = new StringBuilder();
        sample.set().forEach(value -> expected.append(value).append(" :: "));
        assertEquals(expected + "nil", sample.domain().foldRight((value, rest) -> value + " :: " + rest, "nil"));
    }

    @Property(trials = TRIALS)
    public void existsCorrect(@When(seed = 12) @From(Samples.class) Sample sample) {
        Set<Integer> accepted = sample.otherSet();
        assertEquals(!Collections.disjoint(sample.set(), accepted), sample.domain().anyMatch(accepted::contains));
    }

    @Property(trials = TRIALS)
    public void includedCorrect(@When(seed = 13) @From(Samples.class) Sample sample) {
        for (Representation other : Representation.values()) {
            if (other.fits(sample.otherList())) {
                Domain domain = other.convert(sample.otherList());
                assertEquals(sample.otherSet().containsAll(sample.set()), sample.domain().isSubsetOf(domain));
                assertEquals(sample.set().containsAll(sample.otherSet()), domain.isSubsetOf(sample.domain()));
            }
        }
    }

    /** Removes one value after another, since a removal must also leave a structure that the next can use. */
    @Property(trials = TRIALS)
    public void removeCorrect(@When(seed = 14) @From(Samples.class) Sample sample) {
        Domain original = sample.domain();
        Domain domain = original;
        Set<Integer> set = sample.set();
        List<Integer> doomed = new ArrayList<>(sample.others());
        doomed.addAll(sample.values());
        for (int value : doomed) {
            domain = domain.remove(value);
            set.remove(value);
            assertFalse(domain.contains(value));
            assertMembers(set, domain);
            assertEquals(original.getClass(), domain.getClass());
        }
        assertMembers(sample.values(), original);
    }

    @Property(trials = TRIALS)
    public void retainCorrect(@When(seed = 15) @From(Samples.class) Sample sample) {
        Domain domain = sample.domain();
        for (int count : List.of(0, sample.others().size() / 2, sample.others().size())) {
            Set<Integer> set = sample.set();
            set.retainAll(sample.others().subList(0, count));
            Domain kept = domain.retain(Sample.array(sample.others()), count);
            assertMembers(set, kept);
            assertEquals(domain.getClass(), kept.getClass());
        }
    }

    @Property(trials = TRIALS)
    public void withinCorrect(@When(seed = 16) @From(Samples.class) Sample sample) {
        Domain domain = sample.domain();
        long[] bounds = wideProbes(sample);
        for (int i = 0; i < bounds.length; i++) {
            long low = bounds[i];
            for (long high : List.of(low, bounds[(7 * i + 3) % bounds.length], Long.MAX_VALUE)) {
                Domain part = domain.within(low, high);
                assertMembers(sample.values().stream().filter(value -> low <= value && value <= high).toList(), part);
                assertEquals(domain.getClass(), part.getClass());
            }
        }
    }

    @Property(trials = TRIALS)
    public void nextAndPreviousCorrect(@When(seed = 17) @From(Samples.class) Sample sample) {
        Domain domain = sample.domain();
        NavigableSet<Long> set = new TreeSet<>(sample.values().stream().map(Long::valueOf).toList());
        for (long value : wideProbes(sample)) {
            assertEquals(Optional.ofNullable(set.higher(value)).orElse(Long.MAX_VALUE), domain.next(value), "after " + value);
            assertEquals(Optional.ofNullable(set.lower(value)).orElse(Long.MIN_VALUE), domain.previous(value), "before " + value);
        }
    }

    @Property(trials = TRIALS)
    public void endOfRunCorrect(@When(seed = 18) @From(Samples.class) Sample sample) {
        Domain domain = sample.domain();
        Set<Integer> set = sample.set();
        for (int value : sample.probes()) {
            int end = value;
            while (end < Integer.MAX_VALUE && set.contains(end + 1)) {
                end++;
            }
            assertEquals(end, domain.endOfRun(value), "from " + value);
        }
    }

    @Property(trials = TRIALS)
    public void equalityIsByMembers(@When(seed = 19) @From(Samples.class) Sample sample) {
        Domain domain = sample.domain();
        assertEquals(sample.set().equals(sample.otherSet()), domain.equals(sample.otherDomain()));
        assertEquals(sample.list(), domain);
        assertEquals(domain, sample.list());
        assertEquals(sample.list().hashCode(), domain.hashCode());
        assertEquals(sample.list().toString(), domain.toString());
        assertNotEquals(domain, sample.set());
        assertNotEquals(domain, null);
    }

    private static long[] wideProbes(Sample sample) {
        LongStream outside = LongStream.of(Long.MIN_VALUE, Integer.MIN_VALUE - 1L, Integer.MAX_VALUE + 1L, Long.MAX_VALUE);
        return LongStream.concat(Arrays.stream(sample.probes()).asLongStream(), outside).toArray();
    }
}
