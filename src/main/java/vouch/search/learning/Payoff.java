package vouch.search.learning;

import vouch.domain.Domain;
import vouch.network.Comparison;
import vouch.network.Constraint;
import vouch.network.Count;
import vouch.network.Cumulative;
import vouch.network.Disjunction;
import vouch.network.Expression;
import vouch.network.Intension;
import vouch.network.Logic;
import vouch.network.Membership;
import vouch.network.Network;
import vouch.network.NoOverlap;
import vouch.network.Reified;
import vouch.network.Sum;
import vouch.network.Table;

/**
 * Judges whether learning pays. It does not if the nogoods say no more than the decisions would, lead to no jump, and never fail: the
 * search then explores the tree of a plain search, at several times the cost.
 */
public final class Payoff {
    private static final int TRIAL = 500;
    private static final double SHORT_JUMP = 1.2;
    private static final double FEW_FAILURES = 0.04;
    /** A nogood says no more than the branch if it spans this share of its levels, or has this many literals for each. */
    private static final double EVERY_LEVEL = 0.975;
    private static final double LONG_NOGOOD = 1.8;
    private static final double MOSTLY = 0.9;

    private int conflicts;
    private long depths;
    private long jumps;
    private long glues;
    private long literals;
    private int nogoodFailures;
    private boolean judged;

    /** Tables are the known case: an explanation names nearly every value that has gone, and finding it costs more than the pruning. */
    public static boolean isHopeless(Network network) {
        int tables = 0;
        for (Constraint constraint : network.constraints) {
            tables += constraint instanceof Table ? 1 : 0;
        }
        return tables > MOSTLY * network.constraints.length;
    }

    /**
     * Whether depth-first search deserves the first turn. Learning gains most where a model has Booleans, disjunctions, counts or tasks.
     * Without these, a small problem is often over before the nogoods have paid for their explanations.
     */
    public static boolean isDoubtful(Network network) {
        int booleans = 0;
        for (Domain domain : network.domains) {
            booleans += domain.size() == 2 ? 1 : 0;
        }
        int logical = 0;
        boolean linear = true;
        for (Constraint constraint : network.constraints) {
            if (constraint instanceof Cumulative || constraint instanceof NoOverlap) {
                return false;
            }
            logical += isLogical(constraint) ? 1 : 0;
            linear &= constraint instanceof Sum;
        }
        return (linear || booleans < (1 - MOSTLY) * network.domains.length) && logical <= (1 - MOSTLY) * network.constraints.length;
    }

    private static boolean isLogical(Constraint constraint) {
        return constraint instanceof Reified || constraint instanceof Disjunction
            || (constraint instanceof Intension test && (test.expression instanceof Logic || limitsCount(test.expression)));
    }

    private static boolean limitsCount(Expression test) {
        return (test instanceof Comparison comparison && (comparison.left instanceof Count || comparison.right instanceof Count))
            || (test instanceof Membership membership && membership.operand instanceof Count);
    }

    void conflicted(int depth, ConflictAnalysis analysis, boolean nogoodFailed) {
        conflicts++;
        depths += depth;
        jumps += depth - analysis.backjump();
        glues += analysis.glue();
        literals += analysis.nogood.size();
        nogoodFailures += nogoodFailed ? 1 : 0;
    }

    /** Whether the trial has just ended, and gone badly. It says so once. */
    boolean isPoor() {
        if (conflicts < TRIAL || judged) {
            return false;
        }
        judged = true;
        boolean unused = jumps == conflicts && nogoodFailures == 0;
        return jumps < SHORT_JUMP * conflicts && nogoodFailures < FEW_FAILURES * conflicts
            && (unused || glues >= EVERY_LEVEL * depths || literals >= LONG_NOGOOD * depths);
    }
}
