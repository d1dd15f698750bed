package vouch.search.heuristic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import vouch.engine.Domains;
import vouch.engine.Propagator;
import vouch.engine.propagator.Equation;

/** dom/wdeg: prefers the variable with the most failures around it for each value that it has left. Outputs come first. */
public final class WeightedDegree {
    /** Up to this many variables, looking at each is cheaper than keeping them in order. */
    private static final int FEW = 100;
    /** Lifts the score of any output above that of any other variable. */
    private static final double OUTPUT = 1e100;
    /** Puts a variable behind the others of its rank. */
    private static final double LAST = 1e-30;

    private final Domains domains;
    private final int outputs;
    private final double[] weights;
    private final boolean ordered;
    private final Tournament tournament;
    private final boolean[] stale;
    private final Ring staleOnes = new Ring();
    /** The variables that were scored at a level, and must be again once it is undone. */
    private final LevelStack scored = new LevelStack();
    /**
     * The results of arithmetic, until the first failure. Deciding the operands fixes them anyway, while deciding a result can make an
     * easy problem hard: quotients of 0 along a list ask for a rising one.
     */
    private final BitSet deferred = new BitSet();

    /** A seed other than 0 breaks ties at random. */
    public WeightedDegree(Domains domains, int outputs, long seed) {
        this.domains = domains;
        this.outputs = outputs;
        weights = new double[domains.variables()];
        SplittableRandom random = new SplittableRandom(seed);
        Arrays.setAll(weights, x -> seed == 0 ? 1e-3 : random.nextDouble(1e-3, 2e-3));
        ordered = weights.length > FEW;
        tournament = new Tournament(weights.length);
        stale = new boolean[weights.length];
        for (int x = 0; x < weights.length; x++) {
            touch(x);
        }
    }

    /** The best open variable, or -1. */
    public int best() {
        if (ordered) {
            while (staleOnes.size() > 0) {
                int x = staleOnes.remove();
                stale[x] = false;
                tournament.set(x, score(x));
            }
            return tournament.winner();
        }
        int best = -1;
        double most = 0;
        for (int x = 0; x < weights.length; x++) {
            double score = score(x);
            if (score > most) {
                best = x;
                most = score;
            }
        }
        return best;
    }

    private double score(int x) {
        return domains.isFixed(x) ? 0 : (x < outputs ? OUTPUT : 1) * (deferred.get(x) ? LAST : 1) * ratio(x);
    }

    double ratio(int x) {
        return weights[x] / domains.size(x);
    }

    void posted(Propagator propagator) {
        if (propagator instanceof Equation equation && equation.result.variable() >= 0) {
            deferred.set(equation.result.variable());
        }
        int[] scope = propagator.scope();
        if (scope.length > 1) {
            for (int x : scope) {
                weights[x]++;
            }
        }
    }

    /** The scope shares the blame, so that a constraint on every variable does not drown what the others tell. */
    public void failed(Propagator propagator) {
        int[] scope = propagator.scope();
        double share = 2.0 / scope.length;
        for (int x : scope) {
            blame(x, share);
        }
    }

    public void blame(int x, double share) {
        if (!deferred.isEmpty()) {
            for (int y = deferred.nextSetBit(0); y >= 0; y = deferred.nextSetBit(y + 1)) {
                touch(y);
            }
            deferred.clear();
        }
        weights[x] += share;
        touch(x);
    }

    void changed(int x) {
        if (ordered) {
            touch(x);
            if (domains.depth() > 0) {
                scored.push(x, domains.depth());
            }
        }
    }

    void restored() {
        while (scored.isAbove(domains.depth())) {
            touch(scored.pop());
        }
    }

    /** Tells that the size of x may differ from when it was last scored. */
    public void touch(int x) {
        if (ordered && !stale[x]) {
            stale[x] = true;
            staleOnes.add(x);
        }
    }
}
