package vouch.solve.copy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Random choices that can be played again. Smaller choices give simpler things, so shrinking the record shrinks whatever it made. */
public final class Draws {
    private final @Nullable Random random;
    private final List<Integer> script;
    private final List<Integer> made = new ArrayList<>();

    public Draws(Random random) {
        this.random = random;
        script = List.of();
    }

    /** Plays the script, then chooses 0 for ever. */
    public Draws(List<Integer> script) {
        random = null;
        this.script = script;
    }

    public int below(int bound) {
        int choice = random != null ? random.nextInt(bound) : made.size() < script.size() ? script.get(made.size()) % bound : 0;
        made.add(choice);
        return choice;
    }

    public boolean oneIn(int odds) {
        return below(odds) == odds - 1;
    }

    public <T> T among(List<T> options) {
        return options.get(below(options.size()));
    }

    public <T> List<T> list(int size, Supplier<T> item) {
        List<T> list = new ArrayList<>();
        while (list.size() < size) {
            list.add(item.get());
        }
        return list;
    }

    /** Scripts with one choice of this record left out or made smaller. */
    public List<List<Integer>> simpler() {
        List<List<Integer>> scripts = new ArrayList<>();
        for (int i = 0; i < made.size(); i++) {
            if (made.get(i) > 0) {
                for (int smaller : List.of(0, made.get(i) - 1)) {
                    List<Integer> changed = new ArrayList<>(made);
                    changed.set(i, smaller);
                    scripts.add(changed);
                }
                List<Integer> shorter = new ArrayList<>(made);
                shorter.remove(i);
                scripts.add(shorter);
            }
        }
        return scripts;
    }

    /** Falls with every real step of shrinking. */
    public long weight() {
        return 1000L * made.size() + made.stream().mapToLong(Integer::longValue).sum();
    }
}
