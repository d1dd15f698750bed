package vouch.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;
import vouch.model.Model;
import vouch.solve.copy.RandomModels;

/** Compares the meaning of a file over four variables with a formula in plain Java. */
final class Meanings {
    /** What the file should say of the four values. */
    interface Formula {
        boolean holds(int a, int b, int c, int d);
    }

    private Meanings() { }

    /** The formula must tell some assignments from others, or a reader that drops the constraint could pass. */
    static DynamicTest of(String name, String file, Formula formula) {
        return DynamicTest.dynamicTest(name, () -> {
            Model model = Texts.read(file).model();
            List<int[]> all = RandomModels.assignments(model);
            List<int[]> expected = all.stream().filter(v -> formula.holds(v[0], v[1], v[2], v[3])).toList();
            assertTrue(!expected.isEmpty() && expected.size() < all.size(), name + " is trivial");
            assertEquals(Texts.prefixes(expected, 4), Texts.prefixes(Texts.bruteForce(model), 4), name);
        });
    }

    static int bit(boolean truth) {
        return truth ? 1 : 0;
    }

    static int distinct(int... values) {
        return (int) Arrays.stream(values).distinct().count();
    }

    static int count(int value, int... list) {
        return (int) Arrays.stream(list).filter(entry -> entry == value).count();
    }

    /** The entry at an index from 0, or a value outside every domain. */
    static int at(int index, int... list) {
        return 0 <= index && index < list.length ? list[index] : 99;
    }

    /** The greatest load, for tasks given as origin, length and height in turn. */
    static int peak(int... tasks) {
        return IntStream.range(-10, 10).map(time -> IntStream.range(0, tasks.length / 3)
                .map(i -> tasks[3 * i] <= time && time < tasks[3 * i] + tasks[3 * i + 1] ? tasks[3 * i + 2] : 0).sum()).max().orElseThrow();
    }

    /** The length of the one cycle that all nodes but the self-loops form, or 0. */
    static int cycle(int... next) {
        if (distinct(next) < next.length || Arrays.stream(next).anyMatch(node -> node < 0 || node >= next.length)) {
            return 0;
        }
        int[] members = IntStream.range(0, next.length).filter(node -> next[node] != node).toArray();
        int length = members.length == 0 ? 0 : distinct(IntStream.iterate(members[0], node -> next[node]).limit(next.length).toArray());
        return length == members.length ? length : 0;
    }
}
