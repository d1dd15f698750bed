package vouch.adapters;

import com.google.ortools.Loader;
import com.google.ortools.sat.AutomatonConstraint;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.NoOverlap2dConstraint;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.TableConstraint;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vouch.domain.IntervalList;
import vouch.model.Automaton;
import vouch.model.Operator;
import vouch.model.Var;

/** CP-SAT 9.15. The meaning of each of its constraints is stated in OR-Tools' {@code cp_model.proto}. */
public final class CpSatAdapter implements Adapter {
    static {
        Loader.loadNativeLibraries();
    }

    private final CpModel model = new CpModel();
    private final List<IntVar> variables = new ArrayList<>();

    private IntVar of(Var variable) {
        return variables.get(variable.index());
    }

    private IntVar[] of(List<Var> list) {
        return list.stream().map(this::of).toArray(IntVar[]::new);
    }

    private Literal literal(Var variable) {
        return model.getBoolVarFromProtoIndex(of(variable).getIndex());
    }

    @Override
    public void declare(Var variable, IntervalList domain) {
        variables.add(model.newIntVarFromDomain(Domain.fromIntervals(IntStream.range(0, domain.intervalCount())
                .mapToObj(i -> new long[] {domain.low(i), domain.high(i)}).toArray(long[][]::new)), variable.name()));
    }

    @Override
    public void linear(long[] weights, List<Var> terms, Operator comparison, long constant, @Nullable Var truth) {
        LinearExpr sum = LinearExpr.weightedSum(of(terms), weights);
        Domain allowed = switch (comparison) {
            case LT -> new Domain(Long.MIN_VALUE, constant - 1);
            case LE -> new Domain(Long.MIN_VALUE, constant);
            case GE -> new Domain(constant, Long.MAX_VALUE);
            case GT -> new Domain(constant + 1, Long.MAX_VALUE);
            case EQ -> new Domain(constant);
            default -> new Domain(constant).complement();
        };
        if (truth == null) {
            model.addLinearExpressionInDomain(sum, allowed);
        } else {
            reify(sum, allowed, literal(truth));
        }
    }

    private void reify(LinearExpr sum, Domain allowed, Literal truth) {
        model.addLinearExpressionInDomain(sum, allowed).onlyEnforceIf(truth);
        model.addLinearExpressionInDomain(sum, allowed.complement()).onlyEnforceIf(truth.not());
    }

    @Override
    public void clause(List<Var> positive, List<Var> negative) {
        model.addBoolOr(Stream.concat(positive.stream().map(this::literal), negative.stream().map(each -> literal(each).not())).toList());
    }

    @Override
    public void function(Operator operator, List<Var> operands, Var result) {
        IntVar[] x = of(operands);
        switch (operator) {
            case ABS -> model.addAbsEquality(of(result), x[0]);
            case MUL -> model.addMultiplicationEquality(of(result), x);
            case DIV -> model.addDivisionEquality(of(result), x[0], x[1]);
            case MOD -> model.addModuloEquality(of(result), x[0], x[1]);
            case MIN -> model.addMinEquality(of(result), x);
            case MAX -> model.addMaxEquality(of(result), x);
            default -> throw new UnsupportedOperationException("powers");
        }
    }

    @Override
    public void allDifferent(List<Var> list, IntervalList except) {
        Auxiliaries.require(except.isEmpty(), "allDifferent with exceptions");
        model.addAllDifferent(of(list));
    }

    /** CP-SAT has no such constraint, and its own models count with a Boolean for each entry. */
    @Override
    public void count(List<Var> list, Var value, Var result) {
        BoolVar[] equal = new BoolVar[list.size()];
        for (int i = 0; i < equal.length; i++) {
            equal[i] = model.newBoolVar("");
            reify(LinearExpr.weightedSum(of(List.of(list.get(i), value)), new long[] {1, -1}), new Domain(0), equal[i]);
        }
        model.addEquality(LinearExpr.sum(equal), of(result));
    }

    @Override
    public void table(List<Var> list, List<int[]> rows, boolean supports) {
        TableConstraint table = supports ? model.addAllowedAssignments(of(list)) : model.addForbiddenAssignments(of(list));
        rows.forEach(table::addTuple);
    }

    @Override
    public void element(List<Var> list, Var index, Var result) {
        model.addElement(of(index), of(list), of(result));
    }

    @Override
    public void inverse(List<Var> left, List<Var> right) {
        model.addInverse(of(left), of(right));
    }

    @Override
    public void circuit(List<Var> successors, boolean whole) {
        CircuitConstraint circuit = model.addCircuit();
        for (int from = 0; from < successors.size(); from++) {
            for (int to = 0; to < successors.size(); to++) {
                Literal arc = whole && from == to ? model.falseLiteral() : model.newBoolVar("");
                reify(of(successors.get(from)).build(), new Domain(to), arc);
                circuit.addArc(from, to, arc);
            }
        }
    }

    @Override
    public void regular(List<Var> list, Automaton automaton) {
        AutomatonConstraint posted = model.addAutomaton(of(list), automaton.start(),
                IntStream.of(automaton.accepting().values()).asLongStream().toArray());
        automaton.transitions().forEach(step -> posted.addTransition(step.from(), step.to(), step.value()));
    }

    private IntervalVar interval(TaskSpan span, Literal present) {
        return model.newOptionalIntervalVar(of(span.start()), of(span.length()), of(span.end()), present, "");
    }

    @Override
    public void cumulative(List<TaskSpan> tasks, List<Var> heights, Var limit) {
        CumulativeConstraint resource = model.addCumulative(of(limit));
        for (int task = 0; task < tasks.size(); task++) {
            resource.addDemand(interval(tasks.get(task), model.trueLiteral()), of(heights.get(task)));
        }
    }

    @Override
    public void noOverlap(List<List<TaskSpan>> boxes, List<Var> present) {
        List<List<IntervalVar>> intervals = IntStream.range(0, boxes.size())
                .mapToObj(box -> boxes.get(box).stream().map(span -> interval(span, literal(present.get(box)))).toList()).toList();
        if (boxes.get(0).size() == 1) {
            model.addNoOverlap(intervals.stream().map(box -> box.get(0)).toList());
        } else {
            NoOverlap2dConstraint plane = model.addNoOverlap2D();
            intervals.forEach(box -> plane.addRectangle(box.get(0), box.get(1)));
        }
    }

    @Override
    public void minimize(Var cost) {
        model.minimize(of(cost));
    }

    @Override
    public List<int[]> solve(int count, SearchFlags flags) {
        boolean lists = flags.all() && !model.hasObjective();
        CpSolver solver = new CpSolver();
        solver.getParameters().setRandomSeed(flags.seed()).setEnumerateAllSolutions(lists).setNumWorkers(lists ? 1 : flags.threads())
                .setCatchSigintSignal(false).setMaxTimeInSeconds(flags.limit().toMillis() / 1e3);
        if (flags.free()) {
            solver.getParameters().setSearchBranching(SatParameters.SearchBranching.PORTFOLIO_WITH_QUICK_RESTART_SEARCH);
        }
        List<int[]> all = new ArrayList<>();
        CpSolverStatus status = !lists ? solver.solve(model) : solver.solve(model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                all.add(values(count, this::value));
            }
        });
        return switch (status) {
            case OPTIMAL -> lists ? all : List.of(values(count, solver::value));
            case INFEASIBLE -> List.of();
            case MODEL_INVALID -> throw new UnsupportedOperationException(solver.getSolutionInfo());
            default -> throw new OutOfTime(status == CpSolverStatus.FEASIBLE && !lists ? List.of(values(count, solver::value)) : List.of());
        };
    }

    private int[] values(int count, ToLongFunction<IntVar> value) {
        return variables.stream().limit(count).mapToInt(variable -> Math.toIntExact(value.applyAsLong(variable))).toArray();
    }
}
