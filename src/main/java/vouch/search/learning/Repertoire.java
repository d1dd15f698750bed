package vouch.search.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vouch.search.linear.Relaxation;
import vouch.search.local.Annealing;
import vouch.search.local.Neighbourhoods;

/** The tactics of one search. It begins with the plain one alone, so that an easy problem pays for no other. */
final class Repertoire {
    /** After so many solutions the search is taken to be creeping towards the optimum. */
    private static final int MANY_SOLUTIONS = 20;
    /** How much more a member of a team gives to its own speciality. */
    private static final double SPECIALITY = 8;

    final Turns turns;
    private final Workspace work;
    private final Guidance guidance;
    private final boolean hasPropagators;
    private final List<LinearTactic> linears = new ArrayList<>();
    private @Nullable FirstSolutionTactic first;
    private @Nullable AnnealingTactic annealing;
    private int solutions;

    /** A problem of clauses alone, with no objective, has no use for any other tactic. */
    Repertoire(Workspace work, Guidance guidance, boolean hasPropagators, BooleanSupplier isFirstDecision) {
        this.work = work;
        this.guidance = guidance;
        this.hasPropagators = hasPropagators;
        turns = new Turns(new PlainTactic(work.strategy(), isFirstDecision, 1), work.ticks(), work.tuning().restartUnit());
    }

    /** In a team, the even members lean to the complete search, and the odd ones to everything else. */
    void widen() {
        boolean restartsAsTold = guidance.runLengths() != null && !guidance.free();
        if (!linears.isEmpty() || !hasPropagators || restartsAsTold) {
            return;
        }
        double eagerness = work.team().size() == 1 ? 1 : guidance.member() % 2 == 1 ? SPECIALITY : 1 / SPECIALITY;
        LinearTactic linear = new LinearTactic(work, Math.sqrt(eagerness), Relaxation.Extent.EVERYTHING);
        linears.add(linear);
        if (work.objective().variable() >= 0 && Relaxation.hasFewSums(work.flat().propagation)) {
            linears.add(new LinearTactic(work, Math.sqrt(eagerness), Relaxation.Extent.SUMS));
        }
        linears.forEach(turns::add);
        if (work.strategy().isFree()) {
            first = new FirstSolutionTactic(work, linear, guidance.seed());
            turns.add(first);
            turns.add(new ProbingTactic(work, linear));
            turns.add(new CoreTactic(work, linear, guidance.seed()));
            turns.add(new NeighbourhoodTactic(work,
                () -> new Neighbourhoods(work.store(), work.flat().propagation, pools(), guidance.seed()), eagerness, guidance.seed()));
            if (work.objective().variable() >= 0) {
                annealing = new AnnealingTactic(work,
                    () -> new Annealing(work.twin().get(), decisions(), guidance.seed(), work.clock()), eagerness);
                turns.add(annealing);
            }
        }
    }

    /** The variables that the search annotation names, and those that the user sees. */
    private List<int[]> pools() {
        IntPredicate decides = x -> x != work.objective().variable() && !work.store().isFixed(x);
        int[] annotated = guidance.phases().stream().flatMap(phase -> phase.variables().stream()).mapToInt(x -> x).filter(decides).sorted()
            .distinct().toArray();
        int[] outputs = IntStream.range(0, guidance.outputs()).filter(decides).toArray();
        if (annotated.length == 0 && outputs.length == 0) {
            return List.of(IntStream.range(0, work.store().variables()).filter(decides).toArray());
        }
        return Arrays.equals(annotated, outputs) ? List.of(outputs) : List.of(annotated, outputs);
    }

    private int[] decisions() {
        return pools().stream().filter(pool -> pool.length > 0).findFirst().orElse(new int[0]);
    }

    void solved() {
        if (annealing != null) {
            annealing.improved();
        }
        if (++solutions == MANY_SOLUTIONS) {
            widen();
        }
    }

    /** Whether a tactic that depth-first search lacks is doing well. */
    boolean pays() {
        return linears.stream().anyMatch(LinearTactic::pays);
    }

    void changed(int x) {
        if (turns.tactic() instanceof LinearTactic linear) {
            linear.changed(x);
        }
    }

    /** The work that is no propagation. */
    long ticks() {
        long ticks = (first == null ? 0 : first.ticks()) + (annealing == null ? 0 : annealing.ticks());
        for (int k = 0; k < linears.size(); k++) {
            ticks += linears.get(k).ticks();
        }
        return ticks;
    }
}
