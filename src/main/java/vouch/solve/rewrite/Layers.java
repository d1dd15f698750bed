package vouch.solve.rewrite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vouch.domain.Domain;
import vouch.network.Regular;
import vouch.network.Table;

/**
 * Regular and mdd as a chain of tables. Between two symbols stands a variable for the state, and each table lists the transitions that can
 * be used at its place. The chain has no cycle, so the tables together are domain consistent.
 */
final class Layers {
    private static final long MOST_ROWS = 8_000_000;

    private final Regular regular;
    /** The transitions that leave state q are {@code first[q]}, then {@code sibling} of that, and so on to -1. */
    private final int[] first;
    private final int[] sibling;
    /** For each state, its number in the layer at hand, or -1. */
    private final int[] numbers;

    private Layers(Regular regular) {
        this.regular = regular;
        first = new int[regular.accepting.length];
        sibling = new int[regular.from.length];
        numbers = new int[regular.accepting.length];
        Arrays.fill(first, -1);
        Arrays.fill(numbers, -1);
        for (int t = sibling.length - 1; t >= 0; t--) {
            sibling[t] = first[regular.from[t]];
            first[regular.from[t]] = t;
        }
    }

    /** Says whether the tables were small enough to post. */
    static boolean post(Regular regular, Draft draft) {
        if (regular.list.length == 0 || !draft.canName(regular.list)) {
            return false;
        }
        Layers layers = new Layers(regular);
        List<int[]> usable = layers.reachable(draft);
        if (usable.size() < regular.list.length) {
            return false;
        }
        draft.took("regular as a chain of tables");
        layers.postBackwards(usable, draft.name(regular.list), draft);
        return true;
    }

    /** For each place, the transitions that the start can lead to. The list ends early if they are too many. */
    private List<int[]> reachable(Draft draft) {
        List<int[]> layers = new ArrayList<>();
        Set<Integer> states = Set.of(regular.start);
        int[] found = new int[sibling.length];
        long rows = 0;
        for (int i = 0; i < regular.list.length && rows <= MOST_ROWS; i++) {
            Domain symbols = draft.values(regular.list[i]);
            Set<Integer> entered = new LinkedHashSet<>();
            int count = 0;
            for (int state : states) {
                for (int t = first[state]; t >= 0; t = sibling[t]) {
                    if (symbols.contains(regular.symbol[t])) {
                        found[count++] = t;
                        entered.add(regular.to[t]);
                    }
                }
            }
            layers.add(Arrays.copyOf(found, count));
            rows += count;
            states = entered;
        }
        return layers;
    }

    /** Going backwards drops the transitions that lead to no accepting state. The last table needs no column for where it leads. */
    private void postBackwards(List<int[]> layers, int[] word, Draft draft) {
        int after = -1;
        List<Integer> live = List.of();
        for (int i = word.length - 1; i >= 0; i--) {
            Map<Integer, Integer> sources = new LinkedHashMap<>();
            List<long[]> rows = new ArrayList<>();
            for (int t : layers.get(i)) {
                int target = regular.to[t];
                if (after < 0 ? regular.accepting[target] : numbers[target] >= 0) {
                    sources.putIfAbsent(regular.from[t], sources.size());
                    long source = sources.getOrDefault(regular.from[t], 0);
                    rows.add(after < 0 ? new long[] {source, regular.symbol[t]} : new long[] {source, regular.symbol[t], numbers[target]});
                }
            }
            int before = draft.newVariable(0, Math.max(0, sources.size() - 1));
            int[] columns = after < 0 ? new int[] {before, word[i]} : new int[] {before, word[i], after};
            draft.post(new Table(columns, rows.toArray(new long[0][]), true));
            live = renumber(live, new ArrayList<>(sources.keySet()));
            after = before;
        }
    }

    private List<Integer> renumber(List<Integer> old, List<Integer> states) {
        for (int state : old) {
            numbers[state] = -1;
        }
        for (int k = 0; k < states.size(); k++) {
            numbers[states.get(k)] = k;
        }
        return states;
    }
}
