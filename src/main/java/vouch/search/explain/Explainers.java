package vouch.search.explain;

import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vouch.engine.Propagator;
import vouch.engine.propagator.BinLoads;
import vouch.engine.propagator.CountPropagator;
import vouch.engine.propagator.DistinctValues;
import vouch.engine.propagator.EdgeFinding;
import vouch.engine.propagator.ElementPropagator;
import vouch.engine.propagator.Equal;
import vouch.engine.propagator.Equation;
import vouch.engine.propagator.HalfReified;
import vouch.engine.propagator.HallSets;
import vouch.engine.propagator.Inverse;
import vouch.engine.propagator.LessOrEqual;
import vouch.engine.propagator.LexOrder;
import vouch.engine.propagator.Linear;
import vouch.engine.propagator.LinearNotEqual;
import vouch.engine.propagator.MinimumDistance;
import vouch.engine.propagator.NotEqual;
import vouch.engine.propagator.Subtours;
import vouch.engine.propagator.Sweep;
import vouch.engine.propagator.TimeTable;
import vouch.engine.propagator.ValueCount;
import vouch.engine.propagator.ValuePrecedence;
import vouch.network.Table;

/** Finds the explainer of a propagator. Where it has none, or no rule applies, the explanation is the domains of the scope. */
public final class Explainers {
    private final Map<long[][], RowIndex> rowIndexes = new IdentityHashMap<>();

    /** The table is the one that the propagator was compiled from, if it was. */
    public Explainer of(Propagator propagator, @Nullable Table table) {
        if (propagator instanceof HalfReified wrapper) {
            return new HalfReifiedExplainer(wrapper.escape, of(wrapper.primitive, null));
        }
        Explainer rules = table == null ? rulesOf(propagator)
            : new TableExplainer(table, rowIndexes.computeIfAbsent(table.rows, RowIndex::new));
        return new ScopeExplainer(propagator, rules, !readsOnlyBounds(propagator));
    }

    private static @Nullable Explainer rulesOf(Propagator propagator) {
        if (propagator instanceof LessOrEqual order) {
            return new LessOrEqualExplainer(order);
        } else if (propagator instanceof Linear sum) {
            return new LinearExplainer(sum);
        } else if (propagator instanceof Equal equal) {
            return new EqualExplainer(equal.left, equal.right);
        } else if (propagator instanceof NotEqual apart) {
            return new NotEqualExplainer(new int[] {apart.x, apart.y});
        } else if (propagator instanceof LinearNotEqual apart) {
            return new NotEqualExplainer(apart.scope());
        } else if (propagator instanceof MinimumDistance apart) {
            return new MinimumDistanceExplainer(apart);
        } else if (propagator instanceof Equation equation) {
            return new EquationExplainer(equation);
        } else if (propagator instanceof ElementPropagator element) {
            return new ElementExplainer(element);
        } else if (propagator instanceof CountPropagator count) {
            return new CountExplainer(count);
        }
        return rulesOfGlobal(propagator);
    }

    private static @Nullable Explainer rulesOfGlobal(Propagator propagator) {
        if (propagator instanceof DistinctValues distinct) {
            return new DistinctValuesExplainer(distinct.terms);
        } else if (propagator instanceof HallSets hall) {
            return new HallSetExplainer(hall.terms);
        } else if (propagator instanceof Inverse inverse) {
            return new InverseExplainer(inverse);
        } else if (propagator instanceof Subtours circuit) {
            return new SubtourExplainer(circuit.successors);
        } else if (propagator instanceof TimeTable cumulative) {
            return new TimeTableExplainer(cumulative);
        } else if (propagator instanceof ValuePrecedence precedence) {
            return new PrecedenceExplainer(precedence);
        }
        return propagator instanceof LexOrder lex ? new LexExplainer(lex) : rulesOfFilter(propagator);
    }

    private static @Nullable Explainer rulesOfFilter(Propagator propagator) {
        if (propagator instanceof EdgeFinding edges) {
            return new EdgeFindingExplainer(edges);
        } else if (propagator instanceof BinLoads loads) {
            return new BinLoadsExplainer(loads);
        } else if (propagator instanceof Sweep sweep) {
            return new SweepExplainer(sweep);
        }
        return propagator instanceof ValueCount count ? new ValueCountExplainer(count) : null;
    }

    private static boolean readsOnlyBounds(Propagator propagator) {
        return propagator instanceof LessOrEqual || propagator instanceof Linear || propagator instanceof LexOrder
            || propagator instanceof EdgeFinding;
    }
}
