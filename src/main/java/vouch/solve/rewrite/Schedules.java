package vouch.solve.rewrite;

import vouch.network.Binary;
import vouch.network.Comparison;
import vouch.network.Constant;
import vouch.network.Cumulative;
import vouch.network.Expression;
import vouch.network.Intension;
import vouch.network.Logic;
import vouch.network.NoOverlap;
import vouch.network.Relation;
import vouch.network.Variable;

/** Two views of noOverlap that its pairwise disjunctions lack. */
final class Schedules {
    private static final int MOST_TO_ORDER = 150;

    private Schedules() {
    }

    /**
     * Gives each pair of tasks on one machine a flag that says which goes first. An optimum is proved far sooner by deciding orders than
     * by trying start times. Says whether the flags now stand for the constraint.
     */
    static boolean postOrders(NoOverlap c, Draft draft) {
        int n = c.origins.length;
        if (c.dimensions != 1 || n < 2 || n > MOST_TO_ORDER || !isBounded(c, 1, draft)) {
            return false;
        }
        draft.took("noOverlap with a flag for each order");
        for (int b = 0; b < n; b++) {
            for (int a = 0; a < b; a++) {
                Expression flag = new Variable(draft.newVariable(0, 1));
                draft.post(new Intension(new Logic(Logic.OR, flag, before(c, a, b))));
                draft.post(new Intension(new Logic(Logic.IMP, flag, before(c, b, a))));
            }
        }
        return true;
    }

    private static Expression before(NoOverlap c, int a, int b) {
        return new Comparison(new Binary(Binary.ADD, c.origins[a][0], c.lengths[a][0]), Relation.LE, c.origins[b][0]);
    }

    /** Rectangles that one line crosses must fit side by side along it: a cumulative constraint for each of the two directions. */
    static void postShadows(NoOverlap c, Draft draft) {
        if (c.dimensions != 2 || c.origins.length < 3 || !isBounded(c, 0, draft)) {
            return;
        }
        draft.took("noOverlap with a cumulative for each direction");
        for (int along = 0; along < 2; along++) {
            int across = 1 - along;
            long first = Long.MAX_VALUE;
            long last = Long.MIN_VALUE;
            for (int box = 0; box < c.origins.length; box++) {
                first = Math.min(first, draft.min(c.origins[box][across]));
                last = Math.max(last, draft.max(c.origins[box][across]) + draft.max(c.lengths[box][across]));
            }
            Expression room = new Constant(last - first);
            draft.post(new Cumulative(column(c.origins, along), column(c.lengths, along), column(c.lengths, across), room));
        }
    }

    private static Expression[] column(Expression[][] rows, int column) {
        Expression[] entries = new Expression[rows.length];
        for (int r = 0; r < rows.length; r++) {
            entries[r] = rows[r][column];
        }
        return entries;
    }

    /** Whether every operand is a variable or a number of 32 bits, and no length can be less than {@code shortest}. */
    private static boolean isBounded(NoOverlap c, int shortest, Draft draft) {
        for (int box = 0; box < c.origins.length; box++) {
            for (int d = 0; d < c.dimensions; d++) {
                Expression length = c.lengths[box][d];
                if (!Draft.isPlain(c.origins[box][d]) || !Draft.isPlain(length) || draft.min(length) < shortest) {
                    return false;
                }
            }
        }
        return true;
    }
}
