package vouch.format.write;

import static vouch.format.write.OperandShapes.scope;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import vouch.domain.IntervalList;
import vouch.format.Format;
import vouch.format.UnsupportedException;
import vouch.format.text.Place;
import vouch.format.text.Quoting;
import vouch.model.Constraint;
import vouch.model.Evaluator;
import vouch.model.Expr;
import vouch.model.Model;
import vouch.model.Objective;
import vouch.model.Var;

/**
 * What the three writers share. Each constraint is written in the format's own terms if it has them, and else as expressions. The text is
 * gathered first, so that a model that cannot be written leaves the output untouched.
 */
public abstract class ModelWriter implements Decomposer.Target {
    final Model model;
    /** The model's variables and then those that the writer adds, with their domains. */
    final List<Var> variables;
    final List<IntervalList> domains = new ArrayList<>();
    final BitSet unbounded = new BitSet();
    /** The name that its author gave the constraint being written, or the empty one. */
    String givenName = "";
    private final String formatName;
    private Portable portable = new Portable(this::range);

    ModelWriter(Model model, String formatName) {
        this.model = model;
        this.formatName = formatName;
        variables = new ArrayList<>(model.variables());
        for (Var variable : variables) {
            // Solvers refuse an empty domain, so it becomes a value and a false constraint.
            domains.add(model.domain(variable).isEmpty() ? IntervalList.singleton(0) : model.domain(variable));
        }
        for (Var variable : model.inventedBounds()) {
            unbounded.set(variable.index());
        }
    }

    /** Writes a constraint in the format's own terms, or says that there are none. Its operands go through {@link #total}. */
    abstract boolean writeDirectly(Constraint constraint);

    /** Writes that a portable Boolean expression holds. */
    abstract void writeTest(Expr test);

    abstract void writeObjective(Objective objective);

    abstract void print(Writer out) throws IOException;

    /** Says that all that is written from now on has this name, which is not the one before. */
    void rename(String name) {
        givenName = name;
    }

    private void useName(String name) {
        if (!name.equals(givenName)) {
            rename(name);
        }
    }

    /** Whether the format can say which variables tell solutions apart. */
    boolean hasOutputItems() {
        return false;
    }

    public final void write(Writer out) throws IOException {
        List<Constraint> pins = hasOutputItems() ? List.of() : HiddenVariables.pins(model);
        if (model.variables().stream().anyMatch(variable -> model.domain(variable).isEmpty())) {
            writeTest(Expr.Const.FALSE);
        }
        int position = 0;
        try {
            for (; position < model.constraints().size(); position++) {
                useName(model.name(position).orElse(""));
                state(model.constraints().get(position));
            }
            useName("");
            if (model.objective().isPresent()) {
                requireDefined(model.objective().get().terms());
                writeObjective(model.objective().get());
            }
        } catch (UnsupportedException failure) {
            throw cannotExpress(describe(position) + ": " + failure.getMessage());
        }
        pins.forEach(this::state);
        print(out);
    }

    @Override
    public final void state(Constraint constraint) {
        requireDefined(constraint.operands());
        if (!writeDirectly(constraint)) {
            new Decomposer(this).state(constraint);
        }
    }

    private String describe(int position) {
        if (position == model.constraints().size()) {
            return "the objective";
        }
        Model.Source source = model.source(position);
        return "constraint " + (source.name().isEmpty() ? "#" + (position + 1) : Quoting.printable(source.name()))
                + (source.line() == 0 ? "" : " on line " + source.line());
    }

    final UnsupportedException cannotExpress(String what) {
        return new UnsupportedException(formatName + " cannot express " + what);
    }

    private void requireDefined(List<Expr> operands) {
        portable = new Portable(this::range);
        for (Expr operand : operands) {
            portable.total(operand).defined().forEach(this::writeTest);
        }
    }

    final Expr total(Expr operand) {
        return portable.total(operand).value();
    }

    @Override
    public final void require(Expr test) {
        writeTest(portable.truth(test));
    }

    @Override
    public final Expr define(Expr term, int low, int high) {
        Var variable = newVariable(IntervalList.range(low, high));
        require(term.eq(variable));
        return variable;
    }

    Var newVariable(IntervalList domain) {
        Var variable = new Var(variables.size(), "aux");
        variables.add(variable);
        domains.add(domain);
        return variable;
    }

    final Enclosure range(Var variable) {
        return unbounded.get(variable.index()) ? Enclosure.ALL : Enclosure.of(domains.get(variable.index()));
    }

    /** For XCSP, where a constraint needs a variable: nothing if the test is constantly true, and a stand-in if constantly false. */
    final List<Expr> withVariable(Expr test) {
        if (!scope(List.of(test)).isEmpty()) {
            return List.of(test);
        }
        if (Evaluator.holds(new Constraint.Intension(test), new int[0])) {
            return List.of();
        }
        Var any = variables.isEmpty() ? newVariable(IntervalList.singleton(0)) : variables.get(0);
        return List.of(any.gt(domains.get(any.index()).max()));
    }

    final void requireBounded() {
        if (!model.inventedBounds().isEmpty()) {
            throw cannotExpress("the variable " + Place.quote(model.inventedBounds().get(0).name()) + ", which has no 32-bit bounds");
        }
    }

    static String members(IntervalList set, String separator) {
        return Arrays.stream(set.values()).mapToObj(Integer::toString).collect(Collectors.joining(separator));
    }

    /** A set as XCSP writes a domain. */
    static String intervals(IntervalList set) {
        StringJoiner text = new StringJoiner(" ");
        for (int i = 0; i < set.intervalCount(); i++) {
            text.add(set.low(i) == set.high(i) ? Integer.toString(set.low(i)) : set.low(i) + ".." + set.high(i));
        }
        return text.toString();
    }

    /** Symbolic values are written as numbers, and a comment says which is which. */
    final String symbolComment(String opening, String closing) {
        StringJoiner legend = new StringJoiner(" ", opening + " Symbolic values: ", closing + "\n").setEmptyValue("");
        Identifiers names = new Identifiers(Set.of(), model.symbols());
        for (int value = 0; value < model.symbols().size(); value++) {
            legend.add(names.claim(model.symbols().get(value)) + "=" + value);
        }
        return legend.toString();
    }

    /** Throws {@link UnsupportedException} if the target cannot express the model. */
    public static ModelWriter of(Model model, Format target) {
        return switch (target) {
            case XCSP2 -> new Xcsp2Writer(model);
            case XCSP3 -> new Xcsp3Writer(model);
            case FLATZINC -> new FznWriter(model, FznWriter.outputsOf(model));
            case DIMACS -> throw new UnsupportedException("DIMACS is read, but not written");
        };
    }
}
