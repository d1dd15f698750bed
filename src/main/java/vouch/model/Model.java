package vouch.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vouch.domain.IntervalList;
import vouch.model.origin.ExprWalk;
import vouch.model.origin.Provenance;

/**
 * A constraint problem, built step by step. The lists it returns are read-only views. It is not safe for one thread to change a
 * model while another uses it.
 *
 * <pre>{@code
 * Model model = new Model();
 * Var[] queens = model.intVars("q", 8, 1, 8);
 * model.post(Constraints.allDifferent(queens));
 * for (int i = 0; i < 8; i++) {
 *     for (int j = 0; j < i; j++) {
 *         model.post(queens[i].dist(queens[j]).ne(i - j));
 *     }
 * }
 * }</pre>
 */
@SuppressWarnings("exports") // The base class has no member that a caller could use.
public final class Model extends Provenance.Carrier {
    /** Where a constraint comes from: its id or else its kind as written, and its line in the file. Empty and 0 when unknown. */
    public record Source(String name, int line) { }

    private final List<Var> variables = new ArrayList<>();
    private final List<IntervalList> domains = new ArrayList<>();
    private final List<VarArray> arrays = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private Sources sources = new Sources();
    private final List<String> symbols = new ArrayList<>();
    private final Map<String, Integer> symbolValues = new HashMap<>();
    private final BitSet symbolic = new BitSet();
    private final List<Search> search = new ArrayList<>();
    private final Map<Var, Integer> hints = new LinkedHashMap<>();
    private @Nullable Restarts restarts;
    private @Nullable List<Var> outputs;
    private @Nullable Objective objective;

    /**
     * A new model that shares the variables of this one, and starts with the same domains, arrays, symbols and outputs. It has no
     * constraint, objective or search yet. Later changes to one model do not reach the other.
     */
    public Model withSameVariables() {
        Model other = new Model();
        other.variables.addAll(variables);
        other.domains.addAll(domains);
        other.arrays.addAll(arrays);
        symbols.forEach(other::symbol);
        other.symbolic.or(symbolic);
        other.outputs = outputs;
        Provenance.of(other).addAll(Provenance.of(this));
        return other;
    }

    /** A new model that shares the variables of this one, and starts the same in all else. Later changes to one do not reach the other. */
    public Model copy() {
        Model other = withSameVariables();
        other.constraints.addAll(constraints);
        other.sources = new Sources(sources);
        other.search.addAll(search);
        other.hints.putAll(hints);
        other.restarts = restarts;
        other.objective = objective;
        return other;
    }

    /** A new variable. An empty domain is legal, and leaves the model without a solution. */
    public Var intVar(String name, IntervalList domain) {
        Var variable = new Var(variables.size(), name);
        variables.add(variable);
        domains.add(domain);
        return variable;
    }

    /** A new variable from {@code min} to {@code max}, both included. Names are for people, and need not differ. */
    public Var intVar(String name, int min, int max) {
        return intVar(name, IntervalList.range(min, max));
    }

    /** A new variable that is 0 for false and 1 for true. */
    public Var boolVar(String name) {
        return intVar(name, 0, 1);
    }

    /** A new set variable, as one Boolean for each possible member. They are named {@code name{3}} and so on. */
    public SetExpr.Flagged setVar(String name, IntervalList possible) {
        IntervalList bool = IntervalList.bool();
        return new SetExpr.Flagged(possible, Arrays.stream(possible.values()).mapToObj(v -> intVar(name + "{" + v + "}", bool)).toList());
    }

    /** A new task that starts no earlier than one time and ends no later than another. Its start is named {@code name}. */
    public IntervalVar intervalVar(String name, int earliestStart, int latestEnd, int length) {
        return IntervalVar.within(this, name, earliestStart, latestEnd, length);
    }

    /** A new task that may be left out. It then starts at its earliest, so that each schedule is one solution. */
    public IntervalVar optionalIntervalVar(String name, int earliestStart, int latestEnd, int length) {
        return IntervalVar.optionalWithin(this, name, earliestStart, latestEnd, length);
    }

    /** A new array of variables, named {@code name[0]} and so on. */
    public Var[] intVars(String name, int size, int min, int max) {
        return array(name, List.of(size), Collections.nCopies(size, IntervalList.range(min, max))).cells().toArray(new Var[0]);
    }

    /** A new matrix of variables, row by row. */
    public Var[][] intVars(String name, int rows, int columns, int min, int max) {
        List<IntervalList> cellDomains = Collections.nCopies(Math.multiplyExact(rows, columns), IntervalList.range(min, max));
        List<@Nullable Var> cells = array(name, List.of(rows, columns), cellDomains).cells();
        Var[][] matrix = new Var[rows][];
        for (int row = 0; row < rows; row++) {
            matrix[row] = cells.subList(row * columns, (row + 1) * columns).toArray(new Var[0]);
        }
        return matrix;
    }

    /** A new array of any shape, from one domain per cell. A cell whose domain is null does not exist. */
    public VarArray array(String name, List<Integer> sizes, List<? extends @Nullable IntervalList> cellDomains) {
        int cellCount = 1;
        for (int size : sizes) {
            if (size < 0) {
                throw new IllegalArgumentException("array " + name + " cannot have the size " + size);
            }
            cellCount = Math.multiplyExact(cellCount, size);
        }
        if (cellCount != cellDomains.size()) {
            throw new IllegalArgumentException("array " + name + " needs " + cellCount + " domains, not " + cellDomains.size());
        }
        List<@Nullable Var> cells = new ArrayList<>(cellCount);
        for (IntervalList domain : cellDomains) {
            cells.add(domain == null ? null : intVar(VarArray.cellName(name, sizes, cells.size()), domain));
        }
        VarArray array = new VarArray(name, List.copyOf(sizes), Collections.unmodifiableList(cells));
        arrays.add(array);
        return array;
    }

    /** Every variable, in the order of their indices. */
    public List<Var> variables() {
        return Collections.unmodifiableList(variables);
    }

    /** The arrays, whose cells are among the variables too. */
    public List<VarArray> arrays() {
        return Collections.unmodifiableList(arrays);
    }

    /** The values that a variable of this model may take. */
    public IntervalList domain(Var variable) {
        return domains.get(indexOf(variable));
    }

    /** Replaces the domain of a variable. */
    public void setDomain(Var variable, IntervalList domain) {
        domains.set(indexOf(variable), domain);
    }

    /** Throws {@link IllegalArgumentException} if one of the expressions has a variable of another model. */
    public void requireOwn(List<? extends Expr> operands) {
        ExprWalk.forEachVariable(operands, this::indexOf);
    }

    // Another model's variable may have the same name and index, and so be equal.
    @SuppressWarnings("ReferenceEquality")
    private int indexOf(Var variable) {
        int index = variable.index();
        if (index < 0 || index >= variables.size() || variables.get(index) != variable) {
            throw new IllegalArgumentException("variable " + variable + " belongs to another model");
        }
        return index;
    }

    /** The integer that stands for a symbolic value. Symbols are numbered from 0 as they first appear. */
    public int symbol(String name) {
        if (symbolValues.putIfAbsent(name, symbols.size()) == null) {
            symbols.add(name);
        }
        return symbolValues.getOrDefault(name, -1);
    }

    /** The name of each symbol, by its number. */
    public List<String> symbols() {
        return Collections.unmodifiableList(symbols);
    }

    /** Says that the values of a variable are symbols. */
    public void markSymbolic(Var variable) {
        symbolic.set(indexOf(variable));
    }

    /** Whether {@link #markSymbolic} was called for this variable. */
    public boolean isSymbolic(Var variable) {
        return symbolic.get(variable.index());
    }

    /** A value as its author would write it: a symbol or a number. */
    public String valueName(Var variable, int value) {
        return isSymbolic(variable) && 0 <= value && value < symbols.size() ? symbols.get(value) : Integer.toString(value);
    }

    /** Requires an expression to be defined and not 0. */
    public Model post(Expr expression) {
        return post(new Constraint.Intension(expression));
    }

    /** Adds a constraint on variables of this model. */
    public Model post(Constraint constraint) {
        return post(constraint, "", 0);
    }

    /** Posts an expression under a name. */
    public Model post(String name, Expr expression) {
        return post(name, new Constraint.Intension(expression));
    }

    /** Posts a constraint under a name, which messages and files then use. Constraints of one name form a group. */
    public Model post(String name, Constraint constraint) {
        if (name.isEmpty()) {
            throw new IllegalArgumentException("the name of a constraint cannot be empty; call post(constraint) for one with no name");
        }
        return post(constraint, name, 0);
    }

    /** Adds a constraint along with its {@link Source}. With no line, the name is taken to be one that its author chose. */
    public Model post(Constraint constraint, String name, int line) {
        requireOwn(constraint.operands());
        constraints.add(constraint);
        sources.add(name, line);
        return this;
    }

    /** The constraints, in the order of posting. */
    public List<Constraint> constraints() {
        return Collections.unmodifiableList(constraints);
    }

    /** The source of the constraint at this position of {@link #constraints()}. */
    public Source source(int position) {
        return sources.get(position);
    }

    /** The name that its author gave the constraint at this position. */
    public Optional<String> name(int position) {
        return sources.name(position);
    }

    /** Names the constraint at this position. An empty name takes its name away. */
    public void setName(int position, String name) {
        sources.setName(position, name);
    }

    /** Asks for the least value, in place of any earlier objective. */
    public Model minimize(Expr value) {
        return optimize(new Objective(true, value));
    }

    /** Asks for the greatest value, in place of any earlier objective. */
    public Model maximize(Expr value) {
        return optimize(new Objective(false, value));
    }

    /** Sets the objective, in place of any earlier one. */
    public Model optimize(Objective goal) {
        requireOwn(goal.terms());
        objective = goal;
        return this;
    }

    /** Empty if any solution will do. */
    public Optional<Objective> objective() {
        return Optional.ofNullable(objective);
    }

    /** Adds a phase of search after those added before. */
    public void addSearch(Search phase) {
        requireOwn(phase.variables());
        search.add(phase);
    }

    /** The phases of search. With none, the solver chooses freely. */
    public List<Search> search() {
        return Collections.unmodifiableList(search);
    }

    /** Says when the search starts again from the top. A free search makes its own choice. */
    public void setRestarts(Restarts policy) {
        restarts = policy;
    }

    /** Empty if that is left to the solver. */
    public Optional<Restarts> restarts() {
        return Optional.ofNullable(restarts);
    }

    /**
     * Suggests a value, in place of any earlier one for this variable. A search for one solution or the best tries the hints first, so
     * hints that are a solution are the first that it reports. A wrong hint costs a little time, and nothing else.
     */
    public Model hint(Var variable, int value) {
        indexOf(variable);
        hints.put(variable, value);
        return this;
    }

    /** The suggested values, in the order in which their variables were first given. */
    public Map<Var, Integer> hints() {
        return Collections.unmodifiableMap(hints);
    }

    /** Says that two solutions are the same when they agree on these variables. */
    public void setOutputs(List<Var> shown) {
        requireOwn(shown);
        outputs = List.copyOf(new LinkedHashSet<>(shown));
    }

    /** The variables that tell solutions apart, each once: all of them, unless {@link #setOutputs} was called. */
    public List<Var> outputs() {
        return outputs == null ? variables() : outputs;
    }

    /**
     * The variables that a file left unbounded, and whose domain here may have cut solutions off. Unless there is none, a finished search
     * shows neither "no solution", nor an optimum, nor a complete count.
     */
    public List<Var> inventedBounds() {
        BitSet invented = Provenance.of(this).invented;
        return invented.isEmpty() ? List.of() : invented.stream().mapToObj(variables::get).toList();
    }
}
