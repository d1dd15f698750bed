package vouch.engine.term;

import vouch.network.AllDifferent;
import vouch.network.AllDifferentExcept;
import vouch.network.AllDifferentLists;
import vouch.network.AllEqual;
import vouch.network.Binary;
import vouch.network.Channel;
import vouch.network.Circuit;
import vouch.network.Comparison;
import vouch.network.Conditional;
import vouch.network.Constraint;
import vouch.network.Count;
import vouch.network.Cumulative;
import vouch.network.Disjunction;
import vouch.network.Element;
import vouch.network.Expression;
import vouch.network.Intension;
import vouch.network.Lex;
import vouch.network.Logic;
import vouch.network.Membership;
import vouch.network.NValues;
import vouch.network.Negation;
import vouch.network.NoOverlap;
import vouch.network.Precedence;
import vouch.network.Reified;
import vouch.network.Sum;
import vouch.network.Table;
import vouch.network.Truth;
import vouch.network.Unary;
import vouch.network.WeightedSum;

/**
 * Casts to the classes of {@code network}. The prover learns nothing from a cast, but takes the result of a method to meet the invariant
 * of its class. For these immutable classes that is so: each constructor is proved to establish it.
 */
public final class Shapes {
    private Shapes() {
    }

    /** Whether the expression is of a kind that is always defined, and is 0 or 1. */
    //@ public normal_behavior ensures \result ==> e.defined && (e.value == 0 || e.value == 1); pure
    public static boolean isBoolean(Expression e) {
        return (e instanceof Comparison && comparison(e) == e) || (e instanceof Logic && logic(e) == e)
                || (e instanceof Negation && negation(e) == e) || (e instanceof Membership && membership(e) == e)
                || (e instanceof Truth && truth(e) == e);
    }

    //@ public normal_behavior requires e instanceof Unary; ensures \result == e; pure
    public static Unary unary(Expression e) {
        return (Unary) e;
    }

    //@ public normal_behavior requires e instanceof Binary; ensures \result == e; pure
    public static Binary binary(Expression e) {
        return (Binary) e;
    }

    //@ public normal_behavior requires e instanceof Comparison; ensures \result == e; pure
    public static Comparison comparison(Expression e) {
        return (Comparison) e;
    }

    //@ public normal_behavior requires e instanceof Logic; ensures \result == e; pure
    public static Logic logic(Expression e) {
        return (Logic) e;
    }

    //@ public normal_behavior requires e instanceof Negation; ensures \result == e; pure
    public static Negation negation(Expression e) {
        return (Negation) e;
    }

    //@ public normal_behavior requires e instanceof Membership; ensures \result == e; pure
    public static Membership membership(Expression e) {
        return (Membership) e;
    }

    //@ public normal_behavior requires e instanceof Truth; ensures \result == e; pure
    public static Truth truth(Expression e) {
        return (Truth) e;
    }

    //@ public normal_behavior requires e instanceof Conditional; ensures \result == e; pure
    public static Conditional conditional(Expression e) {
        return (Conditional) e;
    }

    //@ public normal_behavior requires e instanceof WeightedSum; ensures \result == e; pure
    public static WeightedSum weightedSum(Expression e) {
        return (WeightedSum) e;
    }

    //@ public normal_behavior requires e instanceof Count; ensures \result == e; pure
    public static Count count(Expression e) {
        return (Count) e;
    }

    //@ public normal_behavior requires e instanceof NValues; ensures \result == e; pure
    public static NValues nValues(Expression e) {
        return (NValues) e;
    }

    //@ public normal_behavior requires e instanceof Element; ensures \result == e; pure
    public static Element element(Expression e) {
        return (Element) e;
    }

    //@ public normal_behavior requires c instanceof Intension; ensures \result == c; pure
    public static Intension intension(Constraint c) {
        return (Intension) c;
    }

    //@ public normal_behavior requires c instanceof Sum; ensures \result == c; pure
    public static Sum sum(Constraint c) {
        return (Sum) c;
    }

    //@ public normal_behavior requires c instanceof Reified; ensures \result == c; pure
    public static Reified reified(Constraint c) {
        return (Reified) c;
    }

    //@ public normal_behavior requires c instanceof Disjunction; ensures \result == c; pure
    public static Disjunction disjunction(Constraint c) {
        return (Disjunction) c;
    }

    //@ public normal_behavior requires c instanceof AllEqual; ensures \result == c; pure
    public static AllEqual allEqual(Constraint c) {
        return (AllEqual) c;
    }

    //@ public normal_behavior requires c instanceof AllDifferent; ensures \result == c; pure
    public static AllDifferent allDifferent(Constraint c) {
        return (AllDifferent) c;
    }

    //@ public normal_behavior requires c instanceof AllDifferentExcept; ensures \result == c; pure
    public static AllDifferentExcept allDifferentExcept(Constraint c) {
        return (AllDifferentExcept) c;
    }

    //@ public normal_behavior requires c instanceof AllDifferentLists; ensures \result == c; pure
    public static AllDifferentLists allDifferentLists(Constraint c) {
        return (AllDifferentLists) c;
    }

    //@ public normal_behavior requires c instanceof Lex; ensures \result == c; pure
    public static Lex lex(Constraint c) {
        return (Lex) c;
    }

    //@ public normal_behavior requires c instanceof Cumulative; ensures \result == c; pure
    public static Cumulative cumulative(Constraint c) {
        return (Cumulative) c;
    }

    //@ public normal_behavior requires c instanceof NoOverlap; ensures \result == c; pure
    public static NoOverlap noOverlap(Constraint c) {
        return (NoOverlap) c;
    }

    //@ public normal_behavior requires c instanceof Channel; ensures \result == c; pure
    public static Channel channel(Constraint c) {
        return (Channel) c;
    }

    //@ public normal_behavior requires c instanceof Precedence; ensures \result == c; pure
    public static Precedence precedence(Constraint c) {
        return (Precedence) c;
    }

    //@ public normal_behavior requires c instanceof Circuit; ensures \result == c; pure
    public static Circuit circuit(Constraint c) {
        return (Circuit) c;
    }

    //@ public normal_behavior requires c instanceof Table; ensures \result == c; pure
    public static Table table(Constraint c) {
        return (Table) c;
    }

    //@ public normal_behavior requires c instanceof NotEqual; ensures \result == c; pure
    public static NotEqual notEqual(Condition c) {
        return (NotEqual) c;
    }

    //@ public normal_behavior requires c instanceof Equal; ensures \result == c; pure
    public static Equal equal(Condition c) {
        return (Equal) c;
    }

    //@ public normal_behavior requires c instanceof Junction; ensures \result == c; pure
    public static Junction junction(Condition c) {
        return (Junction) c;
    }

    //@ public normal_behavior requires c instanceof LessOrEqual; ensures \result == c; pure
    public static LessOrEqual lessOrEqual(Condition c) {
        return (LessOrEqual) c;
    }

    //@ public normal_behavior requires c instanceof Between; ensures \result == c; pure
    public static Between between(Condition c) {
        return (Between) c;
    }

    //@ normal_behavior requires t instanceof LinearSum; ensures \result == t; pure
    static LinearSum linearSum(Term t) {
        return (LinearSum) t;
    }
}
