package vouch.domain;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vouch.domain.DomainAssertions.assertMembers;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The published examples, the ends of the range, large domains and bad input. */
class DomainExamplesTest {
    private static final IntervalList ALL = IntervalList.range(Integer.MIN_VALUE, Integer.MAX_VALUE);

    @ParameterizedTest
    @EnumSource
    void createAndRemoveAsPublished(Representation representation) {
        Domain domain = representation.convert(IntervalList.of(5, 3, 1, 5, 2, 1, 0));
        assertEquals("{0..3, 5}", domain.toString());
        assertEquals(List.of(5L, 0, 5), List.of(domain.size(), domain.min(), domain.max()));
        assertEquals("{0..1, 3, 5}", domain.remove(2).toString());
        assertEquals("{0..3}", domain.remove(5).toString());
        assertSame(domain, domain.remove(4));
    }

    @ParameterizedTest
    @EnumSource
    void booleanCorrect(Representation representation) {
        assertMembers(List.of(0, 1), representation.convert(IntervalList.bool()));
    }

    @ParameterizedTest
    @EnumSource
    void emptyCorrect(Representation representation) {
        Domain empty = representation.convert(IntervalList.empty());
        assertMembers(List.of(), empty);
        assertEquals("{}", empty.toString());
        assertNotEquals(IntervalList.singleton(Integer.MIN_VALUE), empty);
    }

    @ParameterizedTest
    @CsvSource({"INTERVALS, IntervalList", "BITSET, BitVector", "SPARSE, SparseSet", "GAPS, GapTree"})
    void convertGivesTheChosenRepresentation(Representation representation, String name) {
        for (Representation from : Representation.values()) {
            Domain domain = representation.convert(from.convert(IntervalList.of(-70, 1, 2, 200)));
            assertEquals(name, domain.getClass().getSimpleName());
            assertMembers(List.of(-70, 1, 2, 200), domain);
        }
    }

    @ParameterizedTest
    @CsvSource({"BITSET, 134217728", "SPARSE, 16777216"})
    void tooWideADomainIsRefused(Representation representation, int span) {
        assertEquals(span, representation.maxSpan());
        assertTrue(representation.fits(IntervalList.of(-1, span - 2)));
        assertFalse(representation.fits(IntervalList.of(-1, span - 1)));
        assertFalse(representation.fits(ALL));
        assertThrows(IllegalArgumentException.class, () -> representation.convert(ALL));
    }

    @ParameterizedTest
    @EnumSource(names = {"INTERVALS", "GAPS"})
    void everyIntFits(Representation representation) {
        Domain all = representation.convert(ALL);
        assertEquals(1L << 32, all.size());
        assertEquals(ALL, all);
        assertEquals("{-2147483647..-1, 1..2147483646}", all.remove(0).remove(Integer.MIN_VALUE).remove(Integer.MAX_VALUE).toString());
        assertThrows(OutOfMemoryError.class, all::values);
    }

    @ParameterizedTest
    @EnumSource
    void largeDomainsNeedNoDeepRecursion(Representation representation) {
        int[] evens = IntStream.range(0, 100_000).map(i -> 2 * i).toArray();
        int[] descending = IntStream.range(0, 100_000).map(i -> 3 * (99_999 - i)).toArray();
        Domain domain = representation.convert(IntervalList.of(evens));
        assertArrayEquals(evens, domain.values());
        assertEquals(33_333, domain.retain(descending, descending.length).remove(6).size());
        assertEquals(100_000, domain.foldRight((value, count) -> count + 1, 0));
    }

    @ParameterizedTest
    @EnumSource
    void arraysAreNotShared(Representation representation) {
        int[] values = {3, 1, 2};
        Domain domain = representation.convert(IntervalList.of(values)).retain(values, 3);
        assertArrayEquals(new int[] {3, 1, 2}, values);
        Arrays.fill(values, 9);
        Arrays.fill(domain.values(), 9);
        assertMembers(List.of(1, 2, 3), domain);
    }

    @ParameterizedTest
    @EnumSource
    void retainRefusesABadCount(Representation representation) {
        Domain domain = representation.convert(IntervalList.bool());
        assertThrows(IllegalArgumentException.class, () -> domain.retain(new int[2], 3));
        assertThrows(IllegalArgumentException.class, () -> domain.retain(new int[2], -1));
    }

    @Test
    void smallDomainsHaveDistinctHashCodes() {
        Set<Integer> codes = new HashSet<>();
        for (int subset = 0; subset < 512; subset++) {
            int bits = subset;
            codes.add(IntervalList.of(IntStream.rangeClosed(-4, 4).filter(v -> (bits >> (v + 4) & 1) == 1).toArray()).hashCode());
        }
        assertEquals(512, codes.size());
    }

    @Test
    void samplesShrinkToASmallCase() {
        Sample sample = new Sample(Representation.GAPS, List.of(900, -4, 17, 18, 2000), List.of(5, 6));
        Optional<Sample> smaller = Optional.of(sample);
        while (smaller.isPresent()) {
            sample = smaller.get();
            smaller = new Samples().doShrink(null, sample).stream().filter(next -> next.domain().previous(1000) > 500).findFirst();
        }
        assertEquals(new Sample(Representation.GAPS, List.of(900), List.of()), sample);
    }
}
