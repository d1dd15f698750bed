package vouch.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** The operations on words against the JDK's. */
class BitsTest {
    @Test
    void agreeWithTheLibrary() {
        Random random = new Random(1);
        for (int trial = 0; trial < 5000; trial++) {
            long word = (random.nextLong() >>> random.nextInt(64) | 1) << random.nextInt(64);
            int v = random.nextInt();
            int w = Math.floorDiv(v, 64);
            assertEquals(w, Bits.wordOf(v));
            assertEquals(Long.bitCount(word), Bits.count(word));
            assertEquals(64 * w + Long.numberOfTrailingZeros(word), Bits.lowest(w, word));
            assertEquals(64 * w + 63 - Long.numberOfLeadingZeros(word), Bits.highest(w, word));
            assertEquals(word - Long.lowestOneBit(word), Bits.withoutLowest(w, word));
            assertEquals(Long.rotateLeft(word, v), Bits.rotate(word, v));
            assertEquals(Bits.only(v), Bits.from(v) & Bits.upTo(v));
            assertEquals(-1, Bits.from(v) | Bits.upTo(v));
            assertEquals((word & Bits.only(v)) != 0, Bits.has(word, v));
        }
    }

    @Test
    void theFallbackFindsEachBit() {
        for (int place = 0; place < 64; place++) {
            assertEquals(place, Bits.digits(1L << place));
        }
    }
}
