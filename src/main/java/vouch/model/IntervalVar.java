package vouch.model;

/**
 * A task of a schedule, made by {@link Model#intervalVar} or {@link Model#optionalIntervalVar}. It runs from its start up to, but not
 * including, its end. An absent one takes no room in {@code noOverlap} or {@code cumulative}.
 *
 * @param start when it begins
 * @param length how long it takes
 * @param present 1 if it takes place, and 0 if not
 */
public record IntervalVar(Var start, Expr length, Expr present) {
    /** The start plus the length. */
    public Expr end() {
        return start.plus(length);
    }

    /** True if this ends before the other starts, or if either is absent. */
    public Expr precedes(IntervalVar other) {
        Expr inOrder = end().le(other.start);
        return isOptional() || other.isOptional() ? present.and(other.present).implies(inOrder) : inOrder;
    }

    /** The given amount if the task is present, and otherwise 0. */
    public Expr ifPresent(Expr amount) {
        return isOptional() ? amount.times(present) : amount;
    }

    private boolean isOptional() {
        return !present.equals(Expr.Const.TRUE);
    }

    static IntervalVar within(Model model, String name, int earliestStart, int latestEnd, int length) {
        if (length < 0 || (long) earliestStart + length > latestEnd) {
            throw new IllegalArgumentException("task " + name + " of length " + length + " does not fit between " + earliestStart + " and "
                    + latestEnd + "; give it a length of 0 or more, and room for that");
        }
        return new IntervalVar(model.intVar(name, earliestStart, latestEnd - length), Expr.of(length), Expr.Const.TRUE);
    }

    static IntervalVar optionalWithin(Model model, String name, int earliestStart, int latestEnd, int length) {
        IntervalVar task = within(model, name, earliestStart, latestEnd, length);
        Var present = model.boolVar(name + ".present");
        model.post(present.or(task.start().le(earliestStart)));
        return new IntervalVar(task.start(), task.length(), present);
    }
}
