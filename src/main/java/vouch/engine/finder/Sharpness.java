package vouch.engine.finder;

import vouch.engine.term.Always;
import vouch.engine.term.Between;
import vouch.engine.term.Condition;
import vouch.engine.term.Equal;
import vouch.engine.term.Equivalence;
import vouch.engine.term.Junction;
import vouch.engine.term.LessOrEqual;
import vouch.engine.term.Literal;
import vouch.engine.term.Member;
import vouch.engine.term.Not;
import vouch.engine.term.NotEqual;
import vouch.engine.term.VariableTerm;
import vouch.network.AllEqual;
import vouch.network.Binary;
import vouch.network.Comparison;
import vouch.network.Constraint;
import vouch.network.Disjunction;
import vouch.network.Expression;
import vouch.network.Intension;
import vouch.network.Logic;
import vouch.network.Membership;
import vouch.network.NValues;
import vouch.network.Negation;
import vouch.network.Reified;
import vouch.network.Relation;
import vouch.network.Sum;
import vouch.network.Truth;
import vouch.network.Unary;
import vouch.network.WeightedSum;

/** Judges how much a condition can prune on its own. */
final class Sharpness {
    private Sharpness() {
    }

    /** Whether enforcing it already leaves only values that have a support, so that a table would add nothing. */
    static boolean isExact(Condition condition) {
        if (condition instanceof Junction both) {
            return !both.decisive && both.left instanceof NotEqual && both.right instanceof NotEqual;
        }
        if (condition instanceof Equivalence pair) {
            return pair.left instanceof Literal && pair.right instanceof Literal;
        }
        return condition instanceof Always || condition instanceof Literal || condition instanceof Equal || condition instanceof NotEqual
            || condition instanceof LessOrEqual || (condition instanceof Member member && member.term instanceof VariableTerm);
    }

    /** Whether it is made of inequalities, which bounds serve as well as a table would, and faster. */
    static boolean isMonotone(Condition condition) {
        if (condition instanceof Junction both) {
            return isMonotone(both.left) && isMonotone(both.right);
        }
        if (condition instanceof Not not) {
            return not.operand instanceof Between range && !range.term.seesHoles();
        }
        return condition instanceof LessOrEqual || condition instanceof Literal
            || (condition instanceof Between range && range.low < range.high && !range.term.seesHoles());
    }

    /** Whether the constraint holds an operator that bounds describe poorly. */
    static boolean isBlunt(Constraint constraint) {
        if (constraint instanceof Intension intension) {
            return isBlunt(intension.expression, false);
        }
        if (constraint instanceof Reified reified) {
            return isBlunt(reified.constraint);
        }
        return !(constraint instanceof Sum || constraint instanceof Disjunction || constraint instanceof AllEqual);
    }

    private static boolean isBlunt(Expression e, boolean equated) {
        if (e instanceof Comparison comparison) {
            boolean equation = comparison.relation == Relation.EQ;
            return isBlunt(comparison.left, equation) || isBlunt(comparison.right, equation);
        }
        if (e instanceof Logic logic) {
            return isBlunt(logic.left, false) || isBlunt(logic.right, false);
        }
        if (e instanceof Negation negation) {
            return isBlunt(negation.operand, false);
        }
        if (e instanceof Membership membership) {
            return isBlunt(membership.operand, true);
        }
        if (e instanceof Unary unary) {
            return (equated && unary.operator != Unary.NEG) || isBlunt(unary.operand, equated);
        }
        if (e instanceof Binary binary) {
            return isBlunt(binary, equated);
        }
        if (e instanceof WeightedSum sum) {
            for (Expression term : sum.terms) {
                if (isBlunt(term, false)) {
                    return true;
                }
            }
        }
        return e instanceof NValues || (e instanceof Truth truth && isBlunt(truth.constraint));
    }

    private static boolean isBlunt(Binary e, boolean equated) {
        boolean blunt = switch (e.operator) {
            case Binary.DIV, Binary.MOD, Binary.POW -> true;
            case Binary.DIST -> equated;
            case Binary.MUL -> equated && e.left.constant() == Expression.UNKNOWN && e.right.constant() == Expression.UNKNOWN;
            default -> false;
        };
        return blunt || isBlunt(e.left, equated) || isBlunt(e.right, equated);
    }
}
