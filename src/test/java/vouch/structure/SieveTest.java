package vouch.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vouch.structure.Samples.forAll;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Lists long enough to be split, with repeats and extreme values, since nothing proves that the splitting ends. */
class SieveTest {
    private static final int[] SCOPE = {0, 1, 2};
    private static final int[] VALUES = {Integer.MIN_VALUE, -3, -2, -1, 0, 1, Integer.MAX_VALUE};

    private static Rows draw(Random random) {
        Rows rows = LinkedRows.on(SCOPE);
        for (int count = random.nextInt(300); count > 0; count--) {
            rows = rows.plus(random.ints(SCOPE.length, 0, VALUES.length).map(i -> VALUES[i]).toArray());
        }
        return rows;
    }

    private static List<String> sorted(Rows rows) {
        List<String> all = new ArrayList<>();
        for (Rows left = rows; !left.isEmpty(); left = left.rest()) {
            all.add(Arrays.toString(left.first()));
        }
        return all.stream().sorted().toList();
    }

    @Test
    void siftsAsAScanWould() {
        forAll(40, random -> List.of(draw(random), draw(random)), lists -> {
            List<String> others = sorted(lists.get(1));
            for (boolean shared : new boolean[] {false, true}) {
                assertEquals(sorted(lists.get(0)).stream().filter(row -> others.contains(row) == shared).toList(),
                        sorted(Sieve.sift(lists.get(0), lists.get(1), shared)));
            }
        });
    }
}
