package vouch.search.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vouch.kernel.SeparableSum;
import vouch.search.proof.Arithmetic;
import vouch.search.proof.Derivation;
import vouch.search.proof.ProofLog;
import vouch.search.trail.EventStore;
import vouch.search.trail.Events;
import vouch.search.trail.PackedLiteral;

/**
 * Which literals of a relaxation's columns exclude each other, as probing has shown. At most one literal of a clique is true, and that is
 * a cut. Atamtürk, Nemhauser and Savelsbergh, "Conflict graphs in solving integer programming problems", EJOR 121(1), 2000.
 *
 * <p>Node 2j says that column j is at its upper bound, and node 2j + 1 that it is at its lower.
 */
public final class ConflictGraph {
    private static final int MOST_EDGES = 2_000_000;
    private static final int LARGEST_CLIQUE = 60;
    private static final int MOST_ADDED = 100;
    private static final double POSITIVE = 0.01;
    private static final double VIOLATED = 1.05;

    private final LinearProgram program;
    private final ColumnMap map;
    private final EventStore store;
    private final ProofLog log;
    /** For each node that has been probed, those that propagation then makes false, in order. */
    private final int[] @Nullable [] excluded;
    private int edges;
    private int next;
    private int probed;

    ConflictGraph(LinearProgram program, ProofLog log) {
        this.program = program;
        this.log = log;
        map = program.map;
        store = map.store;
        excluded = new int[2 * map.size()][];
    }

    private long literal(int node) {
        long high = map.literalOf(node >> 1);
        return (node & 1) == 0 || high == PackedLiteral.NONE ? high : PackedLiteral.not(high);
    }

    private boolean isOpen(int node) {
        long literal = literal(node);
        return literal != PackedLiteral.NONE && !store.isTrue(literal) && !store.isTrue(PackedLiteral.not(literal));
    }

    private double value(int node) {
        double high = program.value(node >> 1) - (map.isSegment(node >> 1) ? 0 : map.low(node >> 1));
        return (node & 1) == 0 ? high : 1 - high;
    }

    /** At the root, the next literal to probe, or {@link PackedLiteral#NONE}. The fractional ones come first. */
    public long nextProbe() {
        for (; next < 2 * excluded.length && edges < MOST_EDGES; next++) {
            probed = next % excluded.length;
            if (excluded[probed] == null && isOpen(probed) && (next >= excluded.length || Math.abs(value(probed) - 0.5) < 0.5 - POSITIVE)) {
                excluded[probed] = new int[0];
                return literal(probed);
            }
        }
        return PackedLiteral.NONE;
    }

    /** The last probe has been propagated, and these first events of the trail rest on the problem's own propagators. */
    public void probed(int events) {
        BitSet nodes = new BitSet();
        Events trail = store.events();
        for (int event = 0; event < events; event++) {
            int x = PackedLiteral.variable(trail.literal(event));
            int first = map.columnOf(x);
            int end = first == ColumnMap.NONE ? 0 : 2 * (first + map.segments(x) + 1);
            for (int node = 2 * Math.max(0, first); node < end && trail.previous(event) == Events.ROOT; node++) {
                long literal = literal(node);
                if (literal != PackedLiteral.NONE && store.isTrue(PackedLiteral.not(literal))) {
                    int cause = store.eventOf(PackedLiteral.not(literal));
                    nodes.set(node, cause != Events.ROOT && cause < events && node >> 1 != probed >> 1);
                }
            }
        }
        excluded[probed] = nodes.stream().toArray();
        edges += nodes.cardinality();
    }

    /** The kernel must get from each literal to the other's negation, so both probes must have shown it. */
    private boolean conflict(int a, int b) {
        return excluded[a] != null && excluded[b] != null && Arrays.binarySearch(excluded[a], b) >= 0
            && Arrays.binarySearch(excluded[b], a) >= 0;
    }

    /** Grows a clique greedily from each fractional node that is in none yet. Returns how many cuts it has added. */
    int separate() {
        BitSet covered = new BitSet();
        int added = 0;
        for (int node = 0; node < excluded.length && added < MOST_ADDED; node++) {
            if (excluded[node] != null && !covered.get(node) && Math.abs(value(node) - 0.5) < 0.5 - POSITIVE && isOpen(node)) {
                List<Integer> clique = grow(node);
                if (clique.stream().mapToDouble(this::value).sum() > VIOLATED && add(clique)) {
                    clique.forEach(covered::set);
                    added++;
                }
            }
        }
        return added;
    }

    private List<Integer> grow(int seed) {
        List<Integer> clique = new ArrayList<>(List.of(seed));
        int[] neighbours = Objects.requireNonNull(excluded[seed]);
        if (value(seed) + Arrays.stream(neighbours).mapToDouble(this::value).sum() > VIOLATED) {
            for (int node : Arrays.stream(neighbours).boxed().sorted(Comparator.comparingDouble(other -> -value(other))).toList()) {
                if (clique.size() < LARGEST_CLIQUE && clique.stream().allMatch(member -> conflict(member, node)) && isOpen(node)) {
                    clique.add(node);
                }
            }
        }
        return clique;
    }

    private boolean add(List<Integer> clique) {
        clique.sort(null);
        SeparableSum cut = SeparableSum.zero().plus(-1);
        long limit = 1;
        for (int node : clique) {
            cut = cut.plus(1, PackedLiteral.unpack(literal(node)));
            long low = map.isSegment(node >> 1) ? 0 : map.low(node >> 1);
            limit += (node & 1) == 0 ? low : -low - 1;
        }
        Derivation source = log.learn(clique.stream().mapToLong(node -> PackedLiteral.not(literal(node))).toArray(), new Derivation[0],
            Arithmetic.byCases(cut));
        long[] signs = clique.stream().mapToLong(node -> (node & 1) == 0 ? 1 : -1).toArray();
        boolean added = program.add(new LinearRow(clique.stream().mapToInt(node -> node >> 1).toArray(), signs, null,
            new LinearRow.Limit(limit, source)).normalised());
        if (!added) {
            log.forget(source);
        }
        return added;
    }
}
