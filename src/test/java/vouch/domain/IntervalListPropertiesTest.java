package vouch.domain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vouch.domain.DomainAssertions.assertInvariant;
import static vouch.domain.DomainAssertions.assertMembers;

import com.pholser.junit.quickcheck.From;
import com.pholser.junit.quickcheck.Property;
import com.pholser.junit.quickcheck.When;
import com.pholser.junit.quickcheck.runner.JUnitQuickcheck;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import org.junit.runner.RunWith;

/** The operations that only interval lists have, against a plain set. Checking members also checks the invariant. */
@RunWith(JUnitQuickcheck.class)
public class IntervalListPropertiesTest {
    private static final int TRIALS = 400;

    @Property(trials = TRIALS)
    public void createKeepsInvariant(@When(seed = 1) @From(Samples.class) Sample sample) {
        assertInvariant(sample.list());
    }

    @Property(trials = TRIALS)
    public void removeKeepsInvariant(@When(seed = 2) @From(Samples.class) Sample sample) {
        IntervalList list = sample.list();
        for (int value : sample.probes()) {
            assertInvariant(list.remove(value));
        }
    }

    @Property(trials = TRIALS)
    public void intervalCorrect(@When(seed = 3) @From(Samples.class) Sample sample) {
        int[] probes = sample.probes();
        for (int i = 0; i < probes.length; i++) {
            int low = probes[i];
            int high = probes[(5 * i + 1) % probes.length];
            IntervalList range = IntervalList.range(low, high);
            assertInvariant(range);
            assertEquals(Math.max(0, high + 1L - low), range.size());
            for (int value : List.of(low - 1, low, low + 1, high - 1, high, high + 1)) {
                assertEquals(low <= value && value <= high, range.contains(value));
            }
        }
    }

    @Property(trials = TRIALS)
    public void singletonCorrect(@When(seed = 4) @From(Samples.class) Sample sample) {
        for (int value : sample.probes()) {
            assertMembers(List.of(value), IntervalList.singleton(value));
        }
    }

    @Property(trials = TRIALS)
    public void canonicalForm(@When(seed = 5) @From(Samples.class) Sample sample) {
        IntervalList added = IntervalList.empty();
        for (int value : sample.values()) {
            added = added.add(value);
        }
        assertMembers(sample.values(), added);
        IntervalList pieced = added.difference(sample.otherList()).union(added.intersection(sample.otherList()));
        for (IntervalList same : List.of(added, pieced, IntervalList.copyOf(sample.domain()))) {
            assertEquals(intervals(sample.list()), intervals(same));
        }
    }

    @Property(trials = TRIALS)
    public void unionCorrect(@When(seed = 6) @From(Samples.class) Sample sample) {
        Set<Integer> set = sample.set();
        set.addAll(sample.others());
        assertMembers(set, sample.list().union(sample.otherList()));
    }

    @Property(trials = TRIALS)
    public void intersectionCorrect(@When(seed = 7) @From(Samples.class) Sample sample) {
        Set<Integer> set = sample.set();
        set.retainAll(sample.others());
        assertMembers(set, sample.list().intersection(sample.otherList()));
    }

    @Property(trials = TRIALS)
    public void differenceCorrect(@When(seed = 8) @From(Samples.class) Sample sample) {
        Set<Integer> set = sample.set();
        set.removeAll(sample.otherSet());
        assertMembers(set, sample.list().difference(sample.otherList()));
    }

    @Property(trials = TRIALS)
    public void complementCorrect(@When(seed = 9) @From(Samples.class) Sample sample) {
        IntervalList complement = sample.list().complement();
        assertInvariant(complement);
        assertEquals((1L << 32) - sample.set().size(), complement.size());
        for (int value : sample.probes()) {
            assertEquals(!sample.values().contains(value), complement.contains(value));
        }
    }

    @Property(trials = TRIALS)
    public void removeAboveAndBelowCorrect(@When(seed = 10) @From(Samples.class) Sample sample) {
        IntervalList list = sample.list();
        NavigableSet<Integer> set = sample.set();
        for (int bound : sample.probes()) {
            assertMembers(set.headSet(bound, true), list.removeAbove(bound));
            assertMembers(set.tailSet(bound, true), list.removeBelow(bound));
        }
    }

    @Property(trials = TRIALS)
    public void foldIntervalsCorrect(@When(seed = 11) @From(Samples.class) Sample sample) {
        IntervalList list = sample.list();
        assertEquals(intervals(list) + "nil", list.foldIntervals((low, high, rest) -> low + ".." + high + " " + rest, "nil"));
    }

    private static String intervals(IntervalList list) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < list.intervalCount(); i++) {
            text.append(list.low(i)).append("..").append(list.high(i)).append(' ');
        }
        return text.toString();
    }
}
