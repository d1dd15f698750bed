package vouch.solve.rewrite;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vouch.network.Channel;
import vouch.network.Constraint;
import vouch.network.Extension;
import vouch.network.Intension;
import vouch.network.NValues;
import vouch.network.Network;
import vouch.network.NoOverlap;
import vouch.network.Objective;
import vouch.network.Regular;
import vouch.network.Table;

/**
 * A network whose solutions, cut down to the variables of another, are that one's solutions. New variables come last.
 *
 * @param steps the name of each kind of rewriting that was used
 */
public record Rewriting(Network network, @Nullable Objective objective, List<String> steps) {
    /** Returns the network itself, and no step, if there is nothing to gain. */
    public static Rewriting of(Network network, @Nullable Objective objective) {
        Draft draft = new Draft(network.domains);
        Totals totals = new Totals();
        for (Constraint constraint : network.constraints) {
            totals.note(constraint);
            if (!rewrite(constraint, objective != null, draft)) {
                draft.post(constraint);
            }
        }
        totals.post(draft);
        Objective goal = objective;
        if (objective != null && objective.expression instanceof NValues count) {
            goal = new Objective(UsedValues.count(count, draft), objective.minimize);
        }
        return draft.steps().isEmpty() ? new Rewriting(network, objective, List.of()) : new Rewriting(draft.network(), goal, draft.steps());
    }

    /** Says whether the draft now holds something in place of the constraint. */
    private static boolean rewrite(Constraint constraint, boolean optimising, Draft draft) {
        if (constraint instanceof Regular regular) {
            return Layers.post(regular, draft);
        } else if (constraint instanceof Extension extension) {
            return postTable(extension, draft);
        } else if (constraint instanceof Channel channel) {
            postConverse(channel, draft);
        } else if (constraint instanceof NoOverlap boxes) {
            Schedules.postShadows(boxes, draft);
            return optimising && Schedules.postOrders(boxes, draft);
        } else if (constraint instanceof Intension intension) {
            return UsedValues.post(intension.expression, draft);
        }
        return false;
    }

    private static boolean postTable(Extension table, Draft draft) {
        if (!draft.canName(table.list)) {
            return false;
        }
        draft.took("table columns as variables");
        draft.post(new Table(draft.name(table.list), table.rows, table.supports));
        return true;
    }

    /** Between equally long lists, a channel in one direction is a permutation, and so a channel in the other too. */
    @SuppressWarnings("ArgumentSelectionDefectChecker") // The sides are meant to swap.
    private static void postConverse(Channel channel, Draft draft) {
        if (channel.left.length != channel.right.length || channel.left.length == 0) {
            return;
        }
        if (channel.leftOffset != channel.rightOffset || !Arrays.equals(channel.left, channel.right)) {
            draft.took("channel in both directions");
            draft.post(new Channel(channel.right, channel.rightOffset, channel.left, channel.leftOffset));
        }
    }
}
