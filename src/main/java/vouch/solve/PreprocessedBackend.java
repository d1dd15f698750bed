package vouch.solve;

import java.math.BigInteger;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vouch.model.Model;
import vouch.solve.preprocess.Decomposed;
import vouch.solve.preprocess.Merged;
import vouch.textbook.structure.Decomposition;
import vouch.textbook.structure.Merging;
import vouch.textbook.structure.merge.Merger;

/** A search of the model after merging, which hands on the original solutions behind each one that it finds. */
final class PreprocessedBackend extends TestedBackend {
    private static final String STEP = "copying constraints into the tables of preprocessing and back";

    private final Backend search;
    private final Merger merger;
    /** Otherwise the solutions behind one agree on the outputs and the objective, and any of them will do. */
    private final boolean wantsEach;
    private Merger.@Nullable Originals originals;

    private PreprocessedBackend(Task task, Backend search, Merger merger, boolean wantsEach) {
        super(task, STEP);
        this.search = search;
        this.merger = merger;
        this.wantsEach = wantsEach;
    }

    static Backend open(Task task) {
        Steps steps = task.steps();
        Model model = task.model();
        if (task.options().provedOnly()) {
            steps.notes.add("no preprocessing was done: a part of it is tested and not proved");
            return Backends.withoutPreprocessing(task);
        }
        Set<Solver.Preprocessing> wanted = task.options().preprocessing();
        steps.tookUnproved(STEP);
        if (wanted.contains(Solver.Preprocessing.DECOMPOSE)) {
            steps.took("decomposition", Decomposition.class);
            model = Decomposed.of(model, task.stopwatch(), steps.notes::add);
        }
        if (!wanted.contains(Solver.Preprocessing.MERGE)) {
            return open(task, model, task.options());
        }
        steps.took("merging", Merging.class);
        Merged merged = Merged.of(model, task.enumerates(), task.stopwatch(), steps.notes::add);
        // Each merged solution must be seen to be undone, and a count on several threads shows only their number.
        Options options = task.enumerates() ? task.options().onOneThread() : task.options();
        return new PreprocessedBackend(task, open(task, merged.model(), options), merged.merger(),
                task.enumerates() && model.outputs().size() == model.variables().size());
    }

    private static Backend open(Task task, Model model, Options options) {
        return Backends.open(new Task(model, task.goal(), options.withoutPreprocessing(), task.stopwatch(), task.steps(), task.bounds()));
    }

    @Override
    boolean findNext() {
        if (wantsEach && originals != null && originals.advance()) {
            return true;
        }
        if (!search.advance()) {
            return false;
        }
        originals = merger.rebuild(search.authority().solution());
        if (!originals.advance()) {
            throw new ContradictionException("a solution of the merged problem stands for none of the original");
        }
        return true;
    }

    @Override
    int[] solution() {
        return originals == null ? new int[0] : originals.solution();
    }

    @Override
    BigInteger weight() {
        return search.authority().weight();
    }

    @Override
    public Effort effort() {
        return search.effort();
    }
}
