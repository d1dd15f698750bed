package vouch.search.learning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vouch.engine.Propagation;
import vouch.engine.propagator.Linear;
import vouch.search.linear.Relaxation;
import vouch.search.proof.Derivation;
import vouch.search.trail.EventStore;
import vouch.search.trail.PackedLiteral;

/**
 * Core-guided search for an objective that is a sum of penalties. It assumes that no penalty is paid which the relaxation does not pay.
 * A <em>core</em> is a set of these assumptions that cannot all hold. Each becomes a row of the relaxation, and so raises its bound.
 *
 * <p>Davies and Bacchus, "Solving MAXSAT by solving a sequence of simpler SAT instances", CP 2011.
 */
final class CoreTactic implements Tactic {
    /** A variable of the objective, and what a rise by 1 adds to the cost. */
    private record Penalty(int variable, double weight) {
    }

    private static final double LEAST_SHARE = 0.02;
    private static final int FEWEST_PENALTIES = 3;
    private static final int LONGEST_CORE = 50;
    /** A penalty counts as paid from this value in the relaxation. */
    private static final double PAID = 0.2;

    private final Workspace work;
    private final EventStore store;
    private final LinearTactic linear;
    private final List<Penalty> penalties;
    private final SplittableRandom random;
    private final Assumptions assumptions;
    private final List<Long> wanted = new ArrayList<>();
    private double share = 0.5;
    private int conflictsLeft;
    private int cores;
    private boolean done;

    CoreTactic(Workspace work, LinearTactic linear, long seed) {
        this.work = work;
        this.linear = linear;
        store = work.store();
        random = new SplittableRandom(seed);
        assumptions = new Assumptions(store);
        penalties = penalties(work.flat().propagation, work.objective());
    }

    /** Replaces the objective by the terms of the longest equation that has it, and those in turn while they are sums of many. */
    private static List<Penalty> penalties(Propagation propagation, ObjectiveProbe objective) {
        Map<Integer, List<Linear>> equations = new HashMap<>();
        for (int p = 0; p < propagation.size() && objective.variable() >= 0; p++) {
            if (propagation.get(p) instanceof Linear sum && sum.low == sum.high) {
                Arrays.stream(sum.variables).forEach(x -> equations.computeIfAbsent(x, absent -> new ArrayList<>()).add(sum));
            }
        }
        List<Penalty> leaves = new ArrayList<>();
        Set<Linear> used = new HashSet<>();
        Deque<Penalty> open = new ArrayDeque<>(List.of(new Penalty(objective.variable(), objective.minimises() ? 1 : -1)));
        while (!open.isEmpty()) {
            Penalty penalty = open.remove();
            List<Linear> others = equations.getOrDefault(penalty.variable(), List.of()).stream().filter(sum -> !used.contains(sum))
                .toList();
            Linear sum = others.stream().max(Comparator.comparingInt(other -> other.variables.length)).orElse(null);
            int own = sum == null ? -1 : Arrays.stream(sum.variables).boxed().toList().indexOf(penalty.variable());
            if (sum == null || (!used.isEmpty() && !defines(sum, own))) {
                leaves.add(penalty);
                continue;
            }
            used.add(sum);
            IntStream.range(0, sum.variables.length).filter(k -> k != own)
                .forEach(k -> open.add(new Penalty(sum.variables[k], -penalty.weight() * sum.coefficients[k] / sum.coefficients[own])));
        }
        return leaves;
    }

    /** Whether one term stands alone against all the others. */
    private static boolean defines(Linear sum, int own) {
        return Math.abs(sum.coefficients[own]) == 1
            && IntStream.range(0, sum.variables.length).allMatch(k -> k == own || sum.coefficients[k] * sum.coefficients[own] < 0);
    }

    @Override
    public double share() {
        return penalties.size() >= FEWEST_PENALTIES && linear.relaxation() != null && linear.share() > 0 ? share : 0;
    }

    /** The heavier penalties come first, so that a core has few light ones. */
    @Override
    public void begin() {
        Relaxation relaxation = Objects.requireNonNull(linear.relaxation());
        relaxation.catchUp();
        relaxation.deduce(work.ticks().getAsLong() / 16, work.clock()).forEach(work.learner()::apply);
        Map<Long, Double> ranks = new LinkedHashMap<>();
        for (Penalty penalty : penalties) {
            int x = penalty.variable();
            int hope = penalty.weight() > 0 ? store.min(x) : store.max(x);
            if (!store.isFixed(x) && Math.abs(relaxation.value(x) - hope) < PAID) {
                ranks.put(PackedLiteral.of(x, penalty.weight() > 0 ? PackedLiteral.AT_MOST : PackedLiteral.AT_LEAST, hope),
                    -Math.abs(penalty.weight()) * (1 + random.nextDouble()));
            }
        }
        wanted.clear();
        ranks.keySet().stream().sorted(Comparator.comparingDouble(ranks::get)).forEach(wanted::add);
        assumptions.set(wanted.stream().mapToLong(Long::longValue).toArray());
        conflictsLeft = 2 * work.tuning().restartUnit();
        cores = 0;
        done = wanted.isEmpty();
    }

    /** After a core, the search goes on without its assumptions, so the cores of one run share none. */
    @Override
    public boolean act() {
        long denied = assumptions.denied();
        if (denied == PackedLiteral.NONE) {
            return false;
        }
        Derivation derivation = work.learner().analyseDenial(denied);
        long[] core = work.learner().analysis.nogood.toArray();
        work.backjump().accept(0);
        if (core.length > 1 && core.length <= LONGEST_CORE && Objects.requireNonNull(linear.relaxation()).add(core, derivation)) {
            cores++;
        } else {
            work.team().log.forget(derivation);
            cores += core.length == 1 ? 1 : 0;
        }
        Set<Integer> spent = Arrays.stream(core).mapToObj(PackedLiteral::variable).collect(Collectors.toSet());
        wanted.removeIf(literal -> spent.contains(PackedLiteral.variable(literal)));
        assumptions.set(wanted.stream().mapToLong(Long::longValue).toArray());
        done = wanted.isEmpty();
        return true;
    }

    @Override
    public long decide() {
        long literal = assumptions.decide();
        return literal != PackedLiteral.NONE ? literal : work.strategy().decideActively(work.strategy()::aim);
    }

    @Override
    public boolean isRunOver() {
        return done || conflictsLeft <= 0;
    }

    @Override
    public void conflicted() {
        conflictsLeft--;
    }

    @Override
    public void restored() {
        assumptions.restored();
    }

    @Override
    public void solved() {
        done = true;
    }

    @Override
    public void ended(long ticks) {
        share = cores > 0 ? Math.min(0.5, 2 * share) : Math.max(LEAST_SHARE, share / 2);
    }
}
