package vouch.domain;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collection;
import java.util.TreeSet;

final class DomainAssertions {
    private DomainAssertions() {
    }

    static void assertMembers(Collection<Integer> expected, Domain actual) {
        int[] sorted = Sample.array(new TreeSet<>(expected));
        assertEquals(sorted.length, actual.size());
        assertArrayEquals(sorted, actual.values());
        if (actual instanceof IntervalList list) {
            assertInvariant(list);
        }
    }

    /** Coq's Inv_t: the intervals ascend and do not touch, and the size and the bounds are theirs. */
    static void assertInvariant(IntervalList list) {
        long size = 0;
        for (int i = 0; i < list.intervalCount(); i++) {
            assertTrue(list.low(i) <= list.high(i) && (i == 0 || list.high(i - 1) + 2L <= list.low(i)), "interval " + i);
            size += list.high(i) + 1L - list.low(i);
        }
        assertEquals(size, list.size());
        if (size > 0) {
            assertEquals(list.low(0), list.min());
            assertEquals(list.high(list.intervalCount() - 1), list.max());
        }
    }
}
