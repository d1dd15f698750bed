package vouch.adapters;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.constraints.nary.automata.FA.FiniteAutomaton;
import org.chocosolver.solver.exception.SolverException;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.strategy.BlackBoxConfigurator;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;
import org.jspecify.annotations.Nullable;
import vouch.domain.IntervalList;
import vouch.model.Automaton;
import vouch.model.Operator;
import vouch.model.Var;

/** Choco 6, on one thread. */
public final class ChocoAdapter implements Adapter {
    private final Model model;
    private final List<IntVar> variables = new ArrayList<>();

    /** With learning, Choco runs as a lazy clause generation solver. */
    public ChocoAdapter(boolean learning) {
        model = new Model(SettingsBuilder.init().setLCG(learning));
    }

    private IntVar of(Var variable) {
        return variables.get(variable.index());
    }

    private IntVar[] of(List<Var> list) {
        return list.stream().map(this::of).toArray(IntVar[]::new);
    }

    private BoolVar bool(Var variable) {
        return (BoolVar) of(variable);
    }

    @Override
    public void declare(Var variable, IntervalList domain) {
        String name = variable.name();
        if (domain.min() >= 0 && domain.max() <= 1) {
            variables.add(domain.size() == 1 ? model.boolVar(name, domain.min() == 1) : model.boolVar(name));
        } else {
            variables.add(domain.intervalCount() == 1 ? model.intVar(name, domain.min(), domain.max())
                    : model.intVar(name, domain.values()));
        }
    }

    @Override
    public void linear(long[] weights, List<Var> terms, Operator comparison, long constant, @Nullable Var truth) {
        String sign = switch (comparison) {
            case LT -> "<";
            case LE -> "<=";
            case GE -> ">=";
            case GT -> ">";
            case EQ -> "=";
            default -> "!=";
        };
        Constraint sum = model.scalar(of(terms), LongStream.of(weights).mapToInt(Math::toIntExact).toArray(), sign,
                Math.toIntExact(constant));
        if (truth == null) {
            sum.post();
        } else {
            sum.reifyWith(bool(truth));
        }
    }

    @Override
    public void clause(List<Var> positive, List<Var> negative) {
        model.or(Stream.concat(positive.stream().map(this::bool), negative.stream().map(each -> bool(each).not())).toArray(BoolVar[]::new))
                .post();
    }

    @Override
    public void function(Operator operator, List<Var> operands, Var result) {
        IntVar[] x = of(operands);
        Auxiliaries.require(operator != Operator.POW || x[1].getUB() > 0, "the exponent 0");
        Constraint definition = switch (operator) {
            case ABS -> model.absolute(of(result), x[0]);
            case MUL -> model.times(x[0], x[1], of(result));
            case DIV -> model.div(x[0], x[1], of(result));
            case MOD -> model.mod(x[0], x[1], of(result));
            case POW -> model.pow(x[0], x[1], of(result));
            case MIN -> model.min(of(result), x);
            default -> model.max(of(result), x);
        };
        definition.post();
    }

    @Override
    public void allDifferent(List<Var> list, IntervalList except) {
        (except.isEmpty() ? model.allDifferent(of(list)) : model.allDifferentExceptValues(of(list), except.values())).post();
    }

    @Override
    public void table(List<Var> list, List<int[]> rows, boolean supports) {
        Tuples tuples = new Tuples(supports);
        rows.forEach(tuples::add);
        model.table(of(list), tuples).post();
    }

    @Override
    public void element(List<Var> list, Var index, Var result) {
        model.element(of(result), of(list), of(index), 0).post();
    }

    @Override
    public void inverse(List<Var> left, List<Var> right) {
        model.inverseChanneling(of(left), of(right), 0, 0).post();
    }

    @Override
    public void circuit(List<Var> successors, boolean whole) {
        (whole ? model.circuit(of(successors), 0) : model.subCircuit(of(successors), 0, model.intVar(0, successors.size()))).post();
    }

    @Override
    public void regular(List<Var> list, Automaton automaton) {
        Auxiliaries.require(Stream.of(of(list)).allMatch(entry -> entry.getLB() >= 0)
                && automaton.transitions().stream().allMatch(step -> step.value() >= 0), "an automaton on negative values");
        FiniteAutomaton copy = new FiniteAutomaton();
        IntStream.range(0, automaton.states()).forEach(state -> copy.addState());
        copy.setInitialState(automaton.start());
        copy.setFinal(automaton.accepting().values());
        automaton.transitions().forEach(step -> copy.addTransition(step.from(), step.to(), step.value()));
        model.regular(of(list), copy).post();
    }

    @Override
    public void cumulative(List<TaskSpan> tasks, List<Var> heights, Var limit) {
        model.cumulative(tasks.stream().map(task -> new Task(of(task.start()), of(task.length()), of(task.end()))).toArray(Task[]::new),
                of(heights), of(limit)).post();
    }

    /** Choco's manual does not say what a box of size 0 means, so none is given to it. */
    @Override
    public void noOverlap(List<List<TaskSpan>> boxes, List<Var> present) {
        Auxiliaries.require(boxes.stream().flatMap(List::stream).allMatch(span -> of(span.length()).getLB() > 0),
                "a box that may have no size");
        if (boxes.get(0).size() == 1) {
            // Each box is present, so its flag is a height of 1.
            cumulative(boxes.stream().map(box -> box.get(0)).toList(), present, present.get(0));
        } else {
            model.diffN(side(boxes, 0, TaskSpan::start), side(boxes, 1, TaskSpan::start), side(boxes, 0, TaskSpan::length),
                    side(boxes, 1, TaskSpan::length), true).post();
        }
    }

    private IntVar[] side(List<List<TaskSpan>> boxes, int dimension, Function<TaskSpan, Var> part) {
        return of(boxes.stream().map(box -> part.apply(box.get(dimension))).toList());
    }

    @Override
    public void count(List<Var> list, Var value, Var result) {
        model.count(of(value), of(list), of(result)).post();
    }

    @Override
    public void nValues(List<Var> list, Var result) {
        model.nValues(of(list), of(result)).post();
    }

    @Override
    public void cardinality(List<Var> list, int[] values, List<Var> counts, boolean closed) {
        model.globalCardinality(of(list), values, of(counts), closed).post();
    }

    @Override
    public void lex(List<Var> left, List<Var> right, boolean strict) {
        (strict ? model.lexLess(of(left), of(right)) : model.lexLessEq(of(left), of(right))).post();
    }

    @Override
    public void precedence(List<Var> list, int[] values) {
        model.intValuePrecedeChain(of(list), values).post();
    }

    @Override
    public void binPacking(List<Var> items, int[] sizes, List<Var> loads) {
        model.binPacking(of(items), sizes, of(loads), 0).post();
    }

    @Override
    public boolean isRefusal(RuntimeException thrown) {
        return thrown instanceof SolverException && String.valueOf(thrown.getMessage()).contains("not supported in LCG mode");
    }

    @Override
    public void minimize(Var cost) {
        model.setObjective(Model.MINIMIZE, of(cost));
    }

    @Override
    public List<int[]> solve(int count, SearchFlags flags) {
        boolean optimises = model.getObjective() != null;
        model.setSeed(flags.seed());
        // Restarts could list a solution twice.
        if (flags.free() && (optimises || !flags.all())) {
            (optimises ? BlackBoxConfigurator.forCOP() : BlackBoxConfigurator.forCSP()).make(model);
        }
        model.getSolver().limitTime(flags.limit().toMillis());
        List<int[]> found = new ArrayList<>();
        while ((found.isEmpty() || optimises || flags.all()) && model.getSolver().solve()) {
            found.add(variables.stream().limit(count).mapToInt(IntVar::getValue).toArray());
        }
        if (model.getSolver().getSearchState() == SearchState.STOPPED) {
            throw new OutOfTime(List.of());
        }
        return found;
    }
}
