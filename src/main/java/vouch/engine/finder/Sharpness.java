package vouch.engine.finder;

import vouch.engine.term.Always;
import vouch.engine.term.Between;
import vouch.engine.term.Condition;
import vouch.engine.term.Equivalence;
import vouch.engine.term.Junction;
import vouch.engine.term.LessOrEqual;
import vouch.engine.term.Literal;
import vouch.engine.term.Member;
import vouch.engine.term.Not;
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
        if (condition instanceof Junction either) {
            return either.decisive && either.left instanceof Literal && either.right instanceof Literal;
        }
        if (condition instanceof Equivalence pair) {
            return isExact(pair.left) && isExact(pair.right);
        }
        return condition instanceof Always || condition instanceof Literal
            || (condition instanceof Member member && member.term instanceof VariableTerm);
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

    /** Whether it says no more than x y = z, whose bounds leave a last variable no wrong value. */
    static boolean isProduct(Constraint constraint) {
        return constraint instanceof Intension c && c.expression instanceof Comparison test
            && (isProduct(test.left, test.right) || isProduct(test.right, test.left));
    }

    private static boolean isProduct(Expression product, Expression result) {
        return product instanceof Binary e && e.operator == Binary.MUL && e.left.variable() >= 0 && e.right.variable() >= 0
            && result.variable() >= 0;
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
            if (comparison.left instanceof Unary size && size.operand.variable() >= 0 && comparison.right.variable() >= 0) {
                return false;
            }
            boolean equation = comparison.relation == Relation.EQ;
            return isBlunt(comparison.left, equation) || isBlunt(comparison.right, equation);
        }
        if (e instanceof Logic logic) {
            return (logic.operator == Logic.OR && isEquation(logic.left) && isEquation(logic.right))
                || isBlunt(logic.left, false) || isBlunt(logic.right, false);
        }
        if (e instanceof Negation negation) {
            return isBlunt(negation.operand, false);
        }
        if (e instanceof Membership membership) {
            return isBlunt(membership.operand, true);
        }
        if (e instanceof Unary unary) {
            return (equated && unary.operator != Unary.NEG) || isBlunt(unary.operand, equated || unary.operator == Unary.ABS);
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
            case Binary.MOD, Binary.POW -> true;
            case Binary.DIV -> e.right.constant() <= 0;
            case Binary.DIST -> equated;
            case Binary.MUL -> equated && e.left.constant() == Expression.UNKNOWN && e.right.constant() == Expression.UNKNOWN;
            default -> false;
        };
        return blunt || isBlunt(e.left, equated) || isBlunt(e.right, equated);
    }

    private static boolean isEquation(Expression e) {
        return e instanceof Comparison test && test.relation == Relation.EQ && test.left.constant() == Expression.UNKNOWN
            && test.right.constant() == Expression.UNKNOWN;
    }
}
