package vouch.solve.rewrite;

import java.util.ArrayList;
import java.util.List;
import vouch.domain.IntervalList;
import vouch.network.Comparison;
import vouch.network.Constant;
import vouch.network.Disjunction;
import vouch.network.Expression;
import vouch.network.Intension;
import vouch.network.Membership;
import vouch.network.NValues;
import vouch.network.Reified;
import vouch.network.Relation;
import vouch.network.Variable;

/** The number of different values in a list, as a sum of flags: one for each value, set if some entry takes it. */
final class UsedValues {
    private static final long MOST_CELLS = 2_000_000;

    private UsedValues() {
    }

    /** Posts a test of such a number, and says whether the expression was one. */
    static boolean post(Expression test, Draft draft) {
        if (test instanceof Comparison c && (c.left instanceof NValues || c.right instanceof NValues)) {
            draft.post(new Intension(new Comparison(operand(c.left, draft), c.relation, operand(c.right, draft))));
            return true;
        }
        if (test instanceof Membership c && c.operand instanceof NValues count) {
            draft.post(new Intension(new Membership(count(count, draft), c.choices, c.inside)));
            return true;
        }
        return false;
    }

    private static Expression operand(Expression e, Draft draft) {
        return e instanceof NValues count ? count(count, draft) : e;
    }

    /** An expression with the same value; the count itself if there are too many values. It requires the list to be defined. */
    static Expression count(NValues count, Draft draft) {
        if (count.list.length == 0 || !draft.canName(count.list)) {
            return count;
        }
        long most = MOST_CELLS / count.list.length;
        IntervalList candidates = IntervalList.empty();
        for (Expression entry : count.list) {
            candidates = candidates.union(IntervalList.copyOf(draft.values(entry)));
            // Each union copies the candidates, so a long list must not wait until its end to give up.
            if (candidates.size() - count.except.size() > most) {
                return count;
            }
        }
        candidates = candidates.difference(IntervalList.copyOf(count.except));
        if (candidates.size() > most) {
            return count;
        }
        draft.took("nValues as a sum of flags");
        int[] names = draft.name(count.list);
        List<Expression> flags = new ArrayList<>();
        for (int value : candidates.values()) {
            flags.add(flag(value, names, draft));
        }
        Expression total = Draft.total(flags);
        draft.post(new Intension(new Comparison(total, Relation.LE, new Constant(names.length))));
        if (count.except.isEmpty()) {
            draft.post(new Intension(new Comparison(total, Relation.GE, new Constant(1))));
        }
        return total;
    }

    private static Expression flag(int value, int[] list, Draft draft) {
        List<Expression> takers = new ArrayList<>();
        for (int x : list) {
            Variable entry = new Variable(x);
            if (draft.values(entry).contains(value)) {
                takers.add(new Comparison(entry, Relation.EQ, new Constant(value)));
            }
        }
        Variable flag = new Variable(draft.newVariable(0, 1));
        draft.post(new Reified(new Disjunction(takers.toArray(new Expression[0]), new Expression[0]), flag));
        return flag;
    }
}
