package vouch.search.finder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import vouch.engine.Domains;
import vouch.engine.propagator.Probe;
import vouch.flat.CliqueFinder;
import vouch.network.Comparison;
import vouch.network.Constraint;
import vouch.network.Intension;
import vouch.network.Relation;
import vouch.network.Sum;
import vouch.network.Table;
import vouch.search.trail.IntStack;

/** Covers the graph of disequalities with cliques, each grown greedily from an edge that lies in none so far. */
final class GreedyCliques implements CliqueFinder {
    /** Smaller cliques seldom hold a Hall set that their pairs would not soon find. */
    private static final int SMALLEST = 4;
    private static final int MOST_VALUES = 1024;
    private static final int MOST_EDGES = 100_000;

    private final Domains domains;
    private final Map<Long, Integer> reasons = new HashMap<>();
    private final Map<Integer, List<Integer>> neighbours = new TreeMap<>();
    private final IdentityHashMap<long[][], Boolean> irreflexive = new IdentityHashMap<>();
    private final List<int[]> cliques = new ArrayList<>();
    /** What may still be spent on the search, in pairs looked up. */
    private long effort = 3_000_000;
    /** How many more values may be tried to tell disequalities from other constraints. */
    private long probes = 3_000_000;
    private int largest = SMALLEST - 1;

    GreedyCliques(Constraint[] constraints, Domains domains) {
        this.domains = domains;
        // Each edge is a constraint's position and its two variables.
        IntStack edges = new IntStack();
        int[] degrees = new int[constraints.length == 0 ? 0 : domains.variables()];
        int highest = 0;
        for (int c = 0; c < constraints.length; c++) {
            boolean maySeparate = constraints[c] instanceof Intension || constraints[c] instanceof Sum || constraints[c] instanceof Table;
            int[] pair = maySeparate ? StandardFinders.openVariables(constraints[c], domains, 2) : new int[0];
            if (pair.length == 2) {
                edges.push(c);
                edges.push(pair[0]);
                edges.push(pair[1]);
                highest = Math.max(highest, Math.max(++degrees[pair[0]], ++degrees[pair[1]]));
            }
        }
        for (int k = 0; k < edges.size() && highest >= SMALLEST - 1 && reasons.size() < MOST_EDGES && probes > 0; k += 3) {
            consider(constraints[edges.get(k)], edges.get(k), edges.get(k + 1), edges.get(k + 2));
        }
        cover();
    }

    private void consider(Constraint constraint, int index, int x, int y) {
        if (overlap(x, y) && separates(constraint, x, y) && reasons.putIfAbsent(key(x, y), index) == null) {
            neighboursOf(x).add(y);
            neighboursOf(y).add(x);
        }
    }

    private List<Integer> neighboursOf(int x) {
        List<Integer> list = neighbours.get(x);
        if (list == null) {
            list = new ArrayList<>();
            neighbours.put(x, list);
        }
        return list;
    }

    private boolean overlap(int x, int y) {
        return domains.size(x) <= MOST_VALUES && domains.size(y) <= MOST_VALUES && domains.min(x) <= domains.max(y)
            && domains.min(y) <= domains.max(x);
    }

    /** Only disequalities count. An order keeps two variables apart as well, but its bounds do the work of Hall sets. */
    private boolean separates(Constraint constraint, int x, int y) {
        if (constraint instanceof Table table && table.supports && table.columns.length == 2) {
            Boolean known = irreflexive.get(table.rows);
            if (known == null) {
                known = isIrreflexive(table.rows);
                irreflexive.put(table.rows, known);
            }
            return known;
        }
        boolean ordered = (constraint instanceof Sum sum && sum.relation != Relation.NE)
            || (constraint instanceof Intension c && c.expression instanceof Comparison test && test.relation != Relation.NE);
        if (ordered || !Probe.separates(constraint, domains, x, y)) {
            return false;
        }
        probes -= domains.size(x);
        return true;
    }

    private static boolean isIrreflexive(long[][] rows) {
        for (long[] row : rows) {
            if (row[0] == row[1] || row[0] == Table.STAR || row[1] == Table.STAR) {
                return false;
            }
        }
        return true;
    }

    /** Variables and edges are mixed before hashing, as a plain pair of halves would collide on each diagonal. */
    private static long key(int x, int y) {
        return (((long) Math.min(x, y) << 32) + Math.max(x, y)) * 0x9E3779B97F4A7C15L;
    }

    private void cover() {
        Set<Long> covered = new HashSet<>();
        for (Map.Entry<Integer, List<Integer>> entry : neighbours.entrySet()) {
            int x = entry.getKey();
            int tries = 0;
            for (int y : entry.getValue()) {
                if (effort > 0 && tries < 3 && entry.getValue().size() >= SMALLEST - 1 && !covered.contains(key(x, y))) {
                    tries++;
                    keep(grow(x, y), covered);
                }
            }
        }
    }

    private int[] grow(int x, int y) {
        List<Integer> clique = new ArrayList<>(List.of(x, y));
        List<Integer> candidates = adjacent(neighboursOf(x), y);
        while (!candidates.isEmpty()) {
            int best = candidates.get(0);
            for (int z : candidates) {
                best = neighboursOf(z).size() > neighboursOf(best).size() ? z : best;
            }
            clique.add(best);
            candidates = adjacent(candidates, best);
        }
        int[] members = new int[clique.size()];
        for (int i = 0; i < members.length; i++) {
            members[i] = clique.get(i);
        }
        return members;
    }

    private List<Integer> adjacent(List<Integer> candidates, int x) {
        effort -= candidates.size();
        List<Integer> adjacent = new ArrayList<>();
        for (int y : candidates) {
            if (reasons.containsKey(key(x, y))) {
                adjacent.add(y);
            }
        }
        return adjacent;
    }

    /** A clique is worth a propagator if it is short of values, is the largest yet, or is mostly new and has few to spare. */
    private void keep(int[] clique, Set<Long> covered) {
        int fresh = 0;
        long fewest = Long.MAX_VALUE;
        long most = 0;
        for (int j = 0; j < clique.length; j++) {
            fewest = Math.min(fewest, domains.size(clique[j]));
            most = Math.max(most, domains.size(clique[j]));
            for (int i = 0; i < j; i++) {
                fresh += covered.add(key(clique[i], clique[j])) ? 1 : 0;
            }
        }
        long pairs = (long) clique.length * (clique.length - 1) / 2;
        effort -= pairs;
        boolean tight = clique.length >= SMALLEST && 2L * fresh >= pairs && fewest <= 2L * clique.length;
        if (most < clique.length || clique.length > largest || tight) {
            largest = Math.max(largest, clique.length);
            cliques.add(clique);
        }
    }

    @Override
    public int count() {
        return cliques.size();
    }

    @Override
    public int[] clique(int index) {
        return cliques.get(index).clone();
    }

    @Override
    public int reason(int x, int y) {
        return reasons.getOrDefault(key(x, y), -1);
    }
}
