package vouch.domain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The shape of the tree, which its contract does not show. */
class GapTreeTest {
    @Test
    void publishedExample() {
        IntervalList list = IntervalList.range(-16, -6).union(IntervalList.range(1, 9)).union(IntervalList.range(11, 99))
            .union(IntervalList.range(103, 998)).union(IntervalList.range(1051, 2000));
        GapTree tree = new GapTree(list);
        assertEquals(1955, tree.size());
        assertEquals("-2147483648..-17 -5..0 10..10 100..102 999..1050 2001..2147483647 ", gaps(tree.gaps));
    }

    @Test
    void removalFusesGaps() {
        GapTree tree = new GapTree(IntervalList.of(0, 2, 4));
        assertEquals("-2147483648..-1 1..1 3..3 5..2147483647 ", gaps(tree.gaps));
        assertEquals("-2147483648..-1 1..3 5..2147483647 ", gaps(((GapTree) tree.remove(2)).gaps));
    }

    @ParameterizedTest
    @EnumSource
    void staysBalanced(Order order) {
        List<Integer> values = new ArrayList<>(IntStream.range(0, 600).map(i -> order == Order.SHUFFLED ? i : 2 * i).boxed().toList());
        if (order == Order.DESCENDING) {
            Collections.reverse(values);
        } else if (order == Order.SHUFFLED) {
            Collections.shuffle(values, new Random(1));
        }
        GapTree tree = new GapTree(IntervalList.range(-2, 1200));
        for (int value : values) {
            tree = (GapTree) tree.remove(value);
            assertBalanced(tree.gaps);
        }
        assertBalanced(new GapTree(IntervalList.copyOf(tree)).gaps);
    }

    enum Order { ASCENDING, DESCENDING, SHUFFLED }

    private static void assertBalanced(GapNode node) {
        if (node.left != node) {
            assertEquals(Math.max(node.left.height, node.right.height) + 1, node.height);
            assertTrue(Math.abs(node.left.height - node.right.height) <= 1);
            assertBalanced(node.left);
            assertBalanced(node.right);
        }
    }

    private static String gaps(GapNode node) {
        return node.height == 0 ? "" : gaps(node.left) + node.low + ".." + node.high + " " + gaps(node.right);
    }
}
