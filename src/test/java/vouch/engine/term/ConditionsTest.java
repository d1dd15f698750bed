package vouch.engine.term;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vouch.engine.Propagator.ON_BOUNDS;
import static vouch.engine.Propagator.ON_DOMAIN;
import static vouch.engine.Propagator.ON_FIX;
import static vouch.engine.term.ConditionsTest.Exact.ALWAYS;
import static vouch.engine.term.ConditionsTest.Exact.AT_A_POINT;
import static vouch.engine.term.ConditionsTest.Exact.WITH_ONE_OPEN;
import static vouch.engine.term.Scene.X;
import static vouch.engine.term.Scene.Y;
import static vouch.model.Operator.EQ;
import static vouch.model.Operator.IF;
import static vouch.model.Operator.MAX;
import static vouch.model.Operator.MIN;
import static vouch.model.Operator.NE;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vouch.domain.IntervalList;
import vouch.engine.TrailedStore;
import vouch.model.Expr;
import vouch.network.Constraint;
import vouch.network.Expression;

/** Which condition an expression gets, what wakes it, and what it finds on every small scene, as it stands and negated. */
class ConditionsTest {
    private static final IntervalList SOME = IntervalList.of(new int[] {-2, 0, 1});

    /** Where the status is known as soon as it can be, or enforcing leaves only values with a support and reports entailment. */
    enum Exact {
        AT_A_POINT, WITH_ONE_OPEN, ALWAYS;

        boolean covers(Scene scene) {
            return scene.unfixed() <= ordinal();
        }
    }

    record Line(Expr expression, Class<?> kind, int wakesOn, int wakesOnceTrue, Exact status, Exact enforcing) {
        Condition condition() {
            return Conditions.truth(Scene.copy(expression), Terms.BUDGET);
        }

        @Override
        public String toString() {
            return expression.toString();
        }
    }

    static Stream<Line> lines() {
        return Stream.of(
            new Line(X.le(1), Literal.class, ON_BOUNDS, ON_BOUNDS, ALWAYS, ALWAYS),
            new Line(X.neg().lt(1), Literal.class, ON_BOUNDS, ON_BOUNDS, ALWAYS, ALWAYS),
            new Line(X.ne(1), Literal.class, ON_DOMAIN, ON_DOMAIN, ALWAYS, ALWAYS),
            new Line(X, Literal.class, ON_DOMAIN, ON_DOMAIN, ALWAYS, ALWAYS),
            new Line(X.in(IntervalList.range(-1, 0)), Literal.class, ON_DOMAIN, ON_DOMAIN, ALWAYS, ALWAYS),
            new Line(X.in(SOME), Member.class, ON_DOMAIN, ON_DOMAIN, ALWAYS, ALWAYS),
            new Line(X.plus(1).notIn(SOME), Not.class, ON_DOMAIN, ON_DOMAIN, ALWAYS, ALWAYS),
            new Line(X.plus(1).lt(Y), LessOrEqual.class, ON_BOUNDS, ON_BOUNDS, ALWAYS, ALWAYS),
            new Line(X.minus(Y).ge(1), LessOrEqual.class, ON_BOUNDS, ON_BOUNDS, ALWAYS, ALWAYS),
            new Line(X.plus(1).eq(Y), Equal.class, ON_DOMAIN, ON_DOMAIN, WITH_ONE_OPEN, ALWAYS),
            new Line(X.plus(1).ne(Y), NotEqual.class, ON_DOMAIN, ON_FIX, WITH_ONE_OPEN, ALWAYS),
            new Line(X.plus(Y).le(1), Between.class, ON_BOUNDS, ON_BOUNDS, ALWAYS, ALWAYS),
            new Line(X.times(2).plus(Y).gt(1), Between.class, ON_BOUNDS, ON_BOUNDS, ALWAYS, ALWAYS),
            new Line(X.plus(Y).eq(1), Between.class, ON_BOUNDS, ON_BOUNDS, AT_A_POINT, WITH_ONE_OPEN),
            new Line(X.plus(Y).ne(1), Not.class, ON_BOUNDS, ON_BOUNDS, AT_A_POINT, WITH_ONE_OPEN),
            new Line(X.times(Y).le(1), Between.class, ON_BOUNDS, ON_BOUNDS, ALWAYS, WITH_ONE_OPEN),
            new Line(X.lt(1).plus(Y).le(1), Between.class, ON_DOMAIN, ON_DOMAIN, ALWAYS, ALWAYS),
            new Line(Expr.call(MIN, X, Y).le(0), Between.class, ON_BOUNDS, ON_BOUNDS, ALWAYS, ALWAYS),
            new Line(Expr.call(MAX, X, Y).le(0), Between.class, ON_BOUNDS, ON_BOUNDS, ALWAYS, ALWAYS),
            new Line(Expr.call(MIN, X.eq(0), Y).le(0), Between.class, ON_DOMAIN, ON_DOMAIN, ALWAYS, ALWAYS),
            new Line(Expr.call(MAX, Y, X.eq(0)).le(0), Between.class, ON_DOMAIN, ON_DOMAIN, ALWAYS, ALWAYS),
            new Line(Y.times(X.eq(0)).le(0), Between.class, ON_DOMAIN, ON_DOMAIN, ALWAYS, AT_A_POINT),
            new Line(X.eq(0).minus(Y).abs().le(1), Between.class, ON_DOMAIN, ON_DOMAIN, AT_A_POINT, AT_A_POINT),
            new Line(X.div(2).le(0), Between.class, ON_BOUNDS, ON_BOUNDS, ALWAYS, ALWAYS),
            new Line(X.eq(0).plus(Y).div(2).le(0), Between.class, ON_DOMAIN, ON_DOMAIN, ALWAYS, ALWAYS),
            new Line(X.abs().eq(1), Junction.class, ON_DOMAIN, ON_DOMAIN, AT_A_POINT, AT_A_POINT),
            new Line(X.dist(Y).ne(1), Junction.class, ON_DOMAIN, ON_FIX, AT_A_POINT, AT_A_POINT),
            new Line(X.dist(Y).eq(0), Between.class, ON_BOUNDS, ON_BOUNDS, AT_A_POINT, WITH_ONE_OPEN),
            new Line(X.abs().eq(Y), Equality.class, ON_DOMAIN, ON_BOUNDS, AT_A_POINT, AT_A_POINT),
            new Line(Expr.call(MAX, X, Expr.of(0)).eq(Y), Equality.class, ON_DOMAIN, ON_BOUNDS, AT_A_POINT, AT_A_POINT),
            new Line(Expr.call(IF, X.gt(0), Expr.of(2), Expr.of(1)).eq(Y), Equality.class, ON_DOMAIN, ON_DOMAIN,
                WITH_ONE_OPEN, WITH_ONE_OPEN),
            new Line(X.lt(1).eq(Y), Junction.class, ON_DOMAIN, ON_DOMAIN, AT_A_POINT, AT_A_POINT),
            new Line(X.lt(1).gt(0), Literal.class, ON_BOUNDS, ON_BOUNDS, ALWAYS, ALWAYS),
            new Line(X.lt(1).le(0), Literal.class, ON_BOUNDS, ON_BOUNDS, ALWAYS, ALWAYS),
            new Line(X.lt(1).or(Y.gt(0)), Junction.class, ON_BOUNDS, ON_BOUNDS, ALWAYS, ALWAYS),
            new Line(X.lt(1).and(Y.eq(0)), Junction.class, ON_DOMAIN, ON_DOMAIN, ALWAYS, ALWAYS),
            new Line(X.lt(1).iff(Y.gt(0)), Equivalence.class, ON_BOUNDS, ON_BOUNDS, ALWAYS, ALWAYS),
            new Line(X.eq(1).xor(Y.gt(0)), Equivalence.class, ON_DOMAIN, ON_DOMAIN, ALWAYS, ALWAYS),
            new Line(Expr.call(EQ, X, Y, X), Equal.class, ON_DOMAIN, ON_DOMAIN, WITH_ONE_OPEN, ALWAYS),
            new Line(Expr.call(NE, X, Y, Expr.of(1)), Checked.class, ON_FIX, ON_FIX, AT_A_POINT, AT_A_POINT),
            new Line(X.div(Y).ge(-9), Junction.class, ON_DOMAIN, ON_DOMAIN, ALWAYS, ALWAYS),
            new Line(X.pow(Y).le(1), Junction.class, ON_DOMAIN, ON_DOMAIN, AT_A_POINT, AT_A_POINT),
            new Line(Expr.call(IF, X, Expr.of(4).mod(Y), Y).le(0), Junction.class, ON_DOMAIN, ON_DOMAIN, AT_A_POINT, AT_A_POINT));
    }

    /** What is known without the domains costs nothing later. */
    static Stream<Line> simplified() {
        Expr yes = X.le(X);
        Expr no = X.lt(X);
        Stream<Expr> known = Stream.of(yes, no, X.eq(X), X.plus(1).eq(X), X.ne(X), Expr.of(1).le(1), Expr.of(2).le(1), Expr.of(1).ge(2),
                X.in(IntervalList.empty()), X.gt(Integer.MAX_VALUE), X.lt(1).le(1), X.lt(1).gt(1), Expr.of(3), Expr.of(0),
                no.and(Y.le(0)), Y.le(0).and(no), yes.or(Y.le(0)), Y.le(0).or(yes), yes.not());
        Stream<Expr> halved = Stream.of(yes.and(Y.le(0)), Y.le(0).and(yes), no.or(Y.le(0)), Y.le(0).or(no), yes.iff(Y.le(0)),
                no.iff(Y.le(0)), Y.le(0).iff(yes), Y.le(0).iff(no));
        return Stream.concat(known.map(e -> new Line(e, Always.class, ON_FIX, ON_FIX, ALWAYS, ALWAYS)),
                halved.map(e -> new Line(e, Literal.class, ON_BOUNDS, ON_BOUNDS, ALWAYS, ALWAYS)));
    }

    @ParameterizedTest
    @MethodSource({"lines", "simplified"})
    void kindAndEvents(Line line) {
        Condition condition = line.condition();
        assertEquals(List.of(line.kind(), line.wakesOn(), line.wakesOnceTrue()),
                List.of(condition.getClass(), condition.wakesOn(), condition.wakesOnceTrue()));
    }

    @ParameterizedTest
    @MethodSource({"lines", "simplified"})
    void strength(Line line) {
        Expression expression = Scene.copy(line.expression());
        Condition condition = line.condition();
        Condition negated = condition.negate();
        for (Scene scene : Scene.sets()) {
            for (boolean truth : List.of(true, false)) {
                Scene wanted = scene.supported(point -> (Scene.valueAt(expression, point) != 0) == truth);
                boolean impossible = wanted.xs().length == 0;
                boolean refuted = condition.status(scene.store()) == (truth ? Constraint.FAILS : Constraint.HOLDS);
                assertTrue(refuted == impossible || impossible && !line.status().covers(scene), () -> "status on " + scene);
                assertEquals(refuted, negated.status(scene.store()) == (truth ? Constraint.HOLDS : Constraint.FAILS));
                enforces(line, expression, scene, truth, store -> condition.enforce(store, truth));
                enforces(line, expression, scene, truth, store -> negated.enforce(store, !truth));
            }
        }
    }

    private static void enforces(Line line, Expression expression, Scene scene, boolean truth, Predicate<TrailedStore> step) {
        TrailedStore store = scene.store();
        Scene left = scene.fixpoint(store, () -> step.test(store));
        Scene wanted = scene.supported(point -> (Scene.valueAt(expression, point) != 0) == truth);
        assertTrue(left.includes(wanted) && (wanted.includes(left) || !line.enforcing().covers(scene)),
                () -> truth + " on " + scene + " leaves " + left);
        if (!store.failed()) {
            boolean entailed = left.points().stream().allMatch(point -> (Scene.valueAt(expression, point) != 0) == truth);
            boolean reported = step.test(store);
            assertTrue(reported == entailed || entailed && !line.status().covers(left), () -> "entailment of " + truth + " on " + left);
        }
    }
}
