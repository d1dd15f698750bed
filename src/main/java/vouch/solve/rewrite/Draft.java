package vouch.solve.rewrite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vouch.domain.Domain;
import vouch.domain.IntervalList;
import vouch.engine.Store;
import vouch.engine.TrailedStore;
import vouch.engine.term.Terms;
import vouch.network.Comparison;
import vouch.network.Constraint;
import vouch.network.Expression;
import vouch.network.Intension;
import vouch.network.Network;
import vouch.network.Relation;
import vouch.network.Variable;
import vouch.network.WeightedSum;

/** A network while it is being rewritten. */
final class Draft {
    private final List<Domain> domains;
    private final List<Constraint> constraints = new ArrayList<>();
    private final Set<String> steps = new LinkedHashSet<>();
    private final Domain[] declared;
    private @Nullable Store bounds;

    Draft(Domain[] declared) {
        this.declared = declared;
        domains = new ArrayList<>(Arrays.asList(declared));
    }

    void took(String step) {
        steps.add(step);
    }

    List<String> steps() {
        return List.copyOf(steps);
    }

    void post(Constraint constraint) {
        constraints.add(constraint);
    }

    int newVariable(int min, int max) {
        domains.add(IntervalList.range(min, max));
        return domains.size() - 1;
    }

    Network network() {
        return new Network(domains.toArray(new Domain[0]), constraints.toArray(new Constraint[0]));
    }

    /** Whether each of the expressions, which are over the declared variables, stays within the range of a variable. */
    boolean canName(Expression[] list) {
        for (Expression e : list) {
            if (e.variable() < 0 && !(fitsInt(min(e)) && fitsInt(max(e)))) {
                return false;
            }
        }
        return true;
    }

    /** Whether the expression is a variable or a number of 32 bits. */
    static boolean isPlain(Expression e) {
        return e.variable() >= 0 || fitsInt(e.constant());
    }

    static boolean fitsInt(long number) {
        return number == (int) number;
    }

    /** For each expression, a variable that equals it. An undefined expression leaves its variable no value. */
    int[] name(Expression[] list) {
        int[] names = new int[list.length];
        for (int i = 0; i < list.length; i++) {
            names[i] = list[i].variable();
            if (names[i] < 0) {
                names[i] = newVariable((int) min(list[i]), (int) max(list[i]));
                post(new Intension(new Comparison(list[i], Relation.EQ, new Variable(names[i]))));
            }
        }
        return names;
    }

    /** A set that holds every value of an expression that {@link #canName} accepts. */
    Domain values(Expression e) {
        return e.variable() >= 0 ? domains.get(e.variable()) : IntervalList.range((int) min(e), (int) max(e));
    }

    /** A lower bound on an expression over the declared variables. */
    long min(Expression e) {
        return Terms.of(e, Terms.BUDGET).min(bounds());
    }

    long max(Expression e) {
        return Terms.of(e, Terms.BUDGET).max(bounds());
    }

    static WeightedSum total(List<Expression> terms) {
        int[] ones = new int[terms.size()];
        Arrays.fill(ones, 1);
        return new WeightedSum(ones, terms.toArray(new Expression[0]));
    }

    private Store bounds() {
        if (bounds == null) {
            bounds = TrailedStore.create();
            for (Domain domain : declared) {
                bounds.newVariable(domain.isEmpty() ? 0 : domain.min(), domain.isEmpty() ? 0 : domain.max());
            }
        }
        return bounds;
    }
}
