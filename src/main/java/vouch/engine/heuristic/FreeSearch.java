package vouch.engine.heuristic;

import vouch.engine.Bound;
import vouch.engine.Domains;
import vouch.engine.Propagator;

/** dom/wdeg with last conflict, geometric restarts, and the values of the best solution tried first. */
final class FreeSearch implements Brancher {
    private static final double FIRST_RUN = 100;
    private static final double GROWTH = 1.1;
    /** A variable that is chosen this often in a row is halved from then on, as its values may be too many to try one by one. */
    private static final int PATIENCE = 64;

    private final Domains domains;
    private final int outputs;
    private final Counters counters;
    private final WeightedDegree order;

    private int lastDecided = -1;
    private int repeats;
    private int lastConflict = -1;

    private double runLength = FIRST_RUN;
    private long runStart;

    private final boolean[] inObjective;
    private boolean minimising;
    private int[] phase = new int[0];

    FreeSearch(Domains domains, int outputs, long seed, Counters counters) {
        this.domains = domains;
        this.outputs = outputs;
        this.counters = counters;
        order = new WeightedDegree(domains, outputs, seed);
        inObjective = new boolean[domains.variables()];
    }

    @Override
    public int variable() {
        int best = order.best();
        boolean retry = lastConflict >= 0 && !domains.isFixed(lastConflict) && (lastConflict < outputs || best >= outputs);
        int x = retry ? lastConflict : best;
        if (!retry) {
            lastConflict = -1;
        }
        repeats = x == lastDecided ? repeats + 1 : 0;
        lastDecided = x;
        return x;
    }

    @Override
    public void choose(int x, Range range) {
        int min = domains.min(x);
        int max = domains.max(x);
        boolean guided = phase.length > 0;
        // The bound has pushed the variable up, so that is where the better solutions are.
        boolean upwards = guided && inObjective[x] && phase[x] < min;
        if (guided && domains.contains(x, phase[x]) && (domains.keepsHoles(x) || phase[x] == min || phase[x] == max)) {
            range.only(phase[x]);
        } else if (repeats < PATIENCE) {
            range.only(upwards ? max : min);
        } else if (upwards) {
            range.from(Values.midpoint(domains, x) + 1);
        } else {
            range.upTo(Values.midpoint(domains, x));
        }
    }

    @Override
    public boolean wantsRestart() {
        if (counters.failures() - runStart < runLength) {
            return false;
        }
        runStart = counters.failures();
        runLength *= GROWTH;
        lastConflict = -1;
        return true;
    }

    @Override
    public void posted(Propagator propagator) {
        order.posted(propagator);
        if (propagator instanceof Bound) {
            minimising = true;
            for (int x : propagator.scope()) {
                inObjective[x] = true;
            }
        }
    }

    @Override
    public void changed(int x) {
        order.changed(x);
    }

    @Override
    public void failed(Propagator propagator) {
        order.failed(propagator);
        if (lastConflict < 0) {
            lastConflict = lastDecided;
        }
    }

    @Override
    public void restored() {
        order.restored();
    }

    @Override
    public void solved() {
        if (minimising) {
            if (phase.length == 0) {
                phase = new int[domains.variables()];
            }
            for (int x = 0; x < phase.length; x++) {
                phase[x] = domains.min(x);
            }
        }
    }
}
