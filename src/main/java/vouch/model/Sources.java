package vouch.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The name and the line of each constraint of a model. They lie in parallel lists, as a file may hold millions of constraints. */
final class Sources {
    private final List<String> names = new ArrayList<>();
    private int[] lines = new int[16];
    /** The constraints whose name their author chose. */
    private final BitSet named = new BitSet();

    Sources() { }

    Sources(Sources original) {
        names.addAll(original.names);
        lines = original.lines.clone();
        named.or(original.named);
    }

    void add(String name, int line) {
        if (names.size() == lines.length) {
            lines = Arrays.copyOf(lines, lines.length * 2);
        }
        lines[names.size()] = line;
        named.set(names.size(), line == 0 && !name.isEmpty());
        names.add(name);
    }

    Model.Source get(int position) {
        return new Model.Source(names.get(position), lines[position]);
    }

    Optional<String> name(int position) {
        return Optional.of(names.get(position)).filter(name -> named.get(position));
    }

    void setName(int position, String name) {
        names.set(position, name);
        named.set(position, !name.isEmpty());
    }
}
