package vouch.format.certificate;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vouch.engine.view.Literal;
import vouch.format.text.Place;
import vouch.format.text.Quoting;
import vouch.kernel.SeparableSum;
import vouch.model.Evaluator;
import vouch.model.Model;
import vouch.model.Objective;
import vouch.model.Var;
import vouch.model.origin.Provenance;
import vouch.search.finder.StandardFinders;
import vouch.search.proof.Arithmetic;
import vouch.search.proof.ReplaySchedule.Reach;
import vouch.search.trail.IntStack;
import vouch.search.trail.LongStack;
import vouch.solve.certificate.DrcpWriter;
import vouch.solve.certificate.IdTable;

/** Reads DRCP up to its conclusion, as Pumpkin writes it or with Vouch's extensions. */
final class DrcpReader {
    private static final String CONCLUSION = "the conclusion";

    private final ProofInput in;
    private final Steering steering;
    private final Model model;
    private final boolean extended;
    private final DrcpAtoms atoms;
    private final DrcpSums sums;
    /** Where the constraints that an inference can name begin among the model's. */
    private final List<Integer> items;
    private final List<Literal> clause = new ArrayList<>();
    /** The inferences since the last nogood. The next one is the last to use them. */
    private final LongStack stage = new LongStack();
    /** The nogoods of at most one literal, from which plain DRCP draws its conclusion. */
    private final IdTable isUnit = new IdTable();
    private final LongStack units = new LongStack();
    private boolean propagated;

    DrcpReader(ProofInput in, Steering steering, boolean extended) {
        this.in = in;
        this.steering = steering;
        this.extended = extended;
        model = steering.model;
        atoms = new DrcpAtoms(in, steering);
        sums = new DrcpSums(in, steering, atoms);
        List<Integer> stated = Provenance.of(model).file.items;
        items = stated.isEmpty() ? IntStream.range(0, model.constraints().size()).boxed().toList() : stated;
    }

    /** Reads the line {@code v vouch 1 hall}, and returns the finders that lead to the flat problem that it names. */
    static StandardFinders header(ProofInput in) throws IOException {
        if (!in.word("").equals("v") || !in.word("").equals("vouch")) {
            throw in.broken("expected 'v vouch' and a version");
        }
        long version = in.number("a version");
        if (version != DrcpWriter.VERSION) {
            throw in.unsupported("this Vouch reads certificates of version " + DrcpWriter.VERSION + ", not " + version);
        }
        String flattening = in.word("");
        if (!flattening.matches("(hall|basic)(_unfiltered)?")) {
            throw in.broken("expected 'hall' or 'basic' but found " + Place.quote(flattening));
        }
        in.endLine();
        return StandardFinders.forLearning(flattening.startsWith("hall")).filtered(!flattening.endsWith("_unfiltered"));
    }

    Referee.Assertion read() throws IOException {
        String kinds = extended ? "aincdlgbrs" : "aincd";
        while (in.skipSpace() != ProofInput.END) {
            if (kinds.indexOf(in.peek()) < 0) {
                throw in.unexpected("a line of DRCP, which begins with one of " + String.join(" ", kinds.split("")) + ",");
            }
            int kind = in.next();
            if (in.peek() > ' ') {
                throw in.unexpected("a space");
            }
            steering.hints.truncate(0);
            switch (kind) {
                case 'a' -> atoms.define();
                case 'i' -> inference();
                case 'n' -> nogood();
                case 'l' -> linear();
                case 'g' -> roundedCut();
                case 'b' -> cutByCases();
                case 'd' -> deletion();
                case 'r' -> root();
                case 's' -> solution();
                default -> {
                    return conclusion();
                }
            }
        }
        throw new Refusal("the end", "the certificate ends before its conclusion");
    }

    /** Reads the number of a step, which begins with no literal. */
    private long number(String kind) throws IOException {
        long id = in.number("the number of a step");
        if (id <= 0) {
            throw in.broken("the number of a step must be positive");
        }
        if (steering.placeOf(id) >= 0) {
            throw new Refusal(kind + " " + id, "another step has this number");
        }
        atoms.stepTaken();
        clause.clear();
        return id;
    }

    /** Reads the number of a step and its premises, and makes the clause deny them. */
    private long begin(String kind) throws IOException {
        long id = number(kind);
        while (in.atNumber()) {
            long atom = in.number("an atom or 0");
            if (atom == 0) {
                break;
            }
            clause.add(atoms.get(-atom));
            steering.requireRoom(clause.size());
        }
        return id;
    }

    private void inference() throws IOException {
        long id = begin("inference");
        int premises = clause.size();
        if (in.atNumber()) {
            clause.add(atoms.get(in.number("an atom")));
        }
        long tag = 0;
        boolean ofDomain = false;
        while (!in.atLineEnd()) {
            int key = in.peek();
            if (!in.accept('c') && !in.accept('l')) {
                throw in.unexpected("'c:' or 'l:'");
            }
            in.expect(':');
            tag = key == 'c' ? in.number("the number of a constraint") : tag;
            ofDomain |= key == 'l' && in.word("").equals("initial_domain");
        }
        if (tag == 0) {
            untagged(id, premises, ofDomain);
        } else if (0 < tag && tag <= items.size()) {
            int from = items.get((int) tag - 1);
            int to = tag < items.size() ? items.get((int) tag) : model.constraints().size();
            steering.hintConstraints(from, to);
            infer(id, premises, "constraint " + tag, from, to);
        } else {
            hint("inference", id, tag);
            if (!steering.admit(id, clause, Reach.ONCE)) {
                throw refusal(id, premises, "nogood " + tag, Refusal.WHOLE, 0);
            }
        }
        stage.push(id);
        steering.requireRoom(stage.size());
    }

    private void untagged(long id, int premises, boolean ofDomain) {
        IntStream.range(0, steering.numbering.first(0)).forEach(steering.hints::push);
        // The type of an alias binds the variable by a constraint, which comes before those of the file.
        steering.hintConstraints(0, items.isEmpty() ? 0 : items.get(0));
        if (ofDomain) {
            infer(id, premises, "the declared domains", 0, items.isEmpty() ? 0 : items.get(0));
        } else if (!admitFromAll(id)) {
            throw refusal(id, premises, "the model", Refusal.WHOLE, 0);
        }
    }

    private void infer(long id, int premises, String source, int from, int to) {
        if (!steering.admit(id, clause, Reach.REPEATED)) {
            throw refusal(id, premises, source + (from == to || !source.startsWith("constraint") ? "" : where(from)), from, to);
        }
    }

    private String where(int position) {
        Model.Source source = model.source(position);
        String name = source.name().isEmpty() ? model.constraints().get(position).getClass().getSimpleName() : source.name();
        return " (" + Quoting.printable(name) + (source.line() > 0 ? " on line " + source.line() : "") + ")";
    }

    private Refusal refusal(long id, int premises, String source, int from, int to) {
        String consequent = premises < clause.size() ? atoms.text(clause.get(premises)) : "a conflict";
        return new Refusal("inference " + id, consequent + " does not follow from " + source
                + (premises == 0 ? "" : " and " + atoms.denied(clause.subList(0, premises))), clause, from, to);
    }

    private void nogood() throws IOException {
        long id = begin("nogood");
        boolean hinted = hints("nogood", id);
        boolean admitted = steering.admit(id, clause, Reach.ONCE)
                || (extended ? steering.admit(id, clause, Reach.FIXPOINT) : !hinted && admitFromAll(id));
        if (!admitted) {
            throw noConflict(id);
        }
        for (int k = 0; k < stage.size(); k++) {
            steering.forget(stage.get(k));
        }
        stage.truncate(0);
        if (!extended && clause.size() <= 1 && isUnit.get(id) == IdTable.ABSENT) {
            steering.reserve(Long.SIZE);
            isUnit.put(id, 0);
            units.push(id);
        }
    }

    /** A nogood that a sum of inequalities refutes. */
    private void linear() throws IOException {
        long id = begin("nogood");
        if (!steering.admit(id, clause, Reach.ONCE, Arithmetic.refuting(sums.summands(step -> hint("nogood", id, step))))) {
            throw noConflict(id);
        }
    }

    private void roundedCut() throws IOException {
        long id = number("cut");
        long weight = in.number("a weight");
        SeparableSum cut = sums.cut();
        admitCut(id, Arithmetic.rounding(cut, weight, sums.summands(step -> hint("cut", id, step))));
    }

    private void cutByCases() throws IOException {
        long id = begin("cut");
        clause.replaceAll(Literal::not);
        SeparableSum cut = sums.cut();
        hints("cut", id);
        admitCut(id, Arithmetic.byCases(cut));
    }

    private void admitCut(long id, Arithmetic numbers) {
        if (!steering.admit(id, clause, Reach.ONCE, numbers)) {
            String why = "its inequality does not follow by its hints" + constraintsHinted();
            throw new Refusal("cut " + id, why, List.of(), Refusal.NO_CLAUSE, 0);
        }
    }

    private Refusal noConflict(long id) {
        return new Refusal("nogood " + id, (clause.isEmpty() ? "a conflict does not follow" : "no conflict follows from "
                + atoms.denied(clause)) + " by its hints" + constraintsHinted(), clause, Refusal.WHOLE, 0);
    }

    private String constraintsHinted() {
        IntStack hints = steering.hints;
        List<String> named = IntStream.range(0, hints.size()).map(k -> steering.numbering.constraintOf(hints.get(k))).filter(c -> c > 0)
                .distinct().limit(4).mapToObj(c -> "constraint " + c + where(c - 1)).toList();
        return named.isEmpty() ? "" : ", which use " + String.join(", ", named.subList(0, Math.min(3, named.size())))
                + (named.size() > 3 ? " and more" : "");
    }

    /** A step without hints may use every constraint and every live step. */
    private boolean admitFromAll(long id) {
        steering.hints.truncate(0);
        if (!propagated) {
            propagated = true;
            steering.propagate(Reach.FIXPOINT);
        }
        steering.hintAllSteps();
        return steering.admit(id, clause, Reach.FIXPOINT);
    }

    /** Returns whether there are any. A propagator that the flat problem lacks is passed over, as the model may have been changed. */
    private boolean hints(String kind, long id) throws IOException {
        boolean any = false;
        while (!in.atLineEnd()) {
            long hint = in.number("a hint");
            if (extended && in.accept(':')) {
                int propagator = steering.numbering.propagator(hint, in.number("the position of a propagator"));
                if (propagator >= 0) {
                    steering.hints.push(propagator);
                }
            } else {
                hint(kind, id, hint);
            }
            steering.requireRoom(steering.hints.size());
            any = true;
        }
        return any;
    }

    private void hint(String kind, long id, long step) {
        int place = steering.placeOf(step);
        if (place < 0) {
            throw new Refusal(id == 0 ? kind : kind + " " + id, "it names step " + step + ", which has not been made or is forgotten");
        }
        steering.hints.push(place);
    }

    private void deletion() throws IOException {
        while (!in.atLineEnd()) {
            steering.forget(in.number("the number of a step"));
        }
    }

    private void root() throws IOException {
        hints("the propagation at the root", 0);
        steering.propagate(Reach.FIXPOINT);
    }

    private void solution() throws IOException {
        int[] values = new int[steering.numbering.variables()];
        long count = 0;
        for (; !in.atLineEnd(); count++) {
            long value = in.number("a value");
            if (value != (int) value) {
                throw in.broken("the value " + value + " does not fit 32 bits");
            }
            if (count < values.length) {
                values[steering.numbering.place((int) count)] = (int) value;
            }
        }
        if (count != values.length) {
            throw new Refusal("the solution", "it has " + count + " values, but the flat problem has " + values.length + " variables");
        }
        if (!steering.take(values)) {
            throw new Refusal("the solution", Evaluator.violation(model, steering.inModel(values))
                    .orElse("it is no better than the one before, or a new variable has not the value of its definition"));
        }
    }

    private Referee.Assertion conclusion() throws IOException {
        for (int k = 0; k < units.size(); k++) {
            int place = steering.placeOf(units.get(k));
            if (place >= 0) {
                steering.hints.push(place);
            }
        }
        Referee.Assertion claim = in.atNumber() ? dualBound(atoms.get(in.number("an atom"))) : named(in.word(""));
        in.endLine();
        steering.propagate(Reach.REPEATED);
        return claim;
    }

    private Referee.Assertion named(String word) throws IOException {
        if (word.equals("UNSAT")) {
            return Referee.Assertion.NO_SOLUTION;
        }
        if (!extended || !List.of("SAT", "OPTIMUM", "BOUND").contains(word)) {
            throw in.broken("expected a conclusion but found " + Place.quote(word));
        }
        BigInteger bound = word.equals("SAT") ? null : BigInteger.valueOf(in.number("the objective's value"));
        int[] solution = steering.solution();
        if (solution == null && !word.equals("BOUND")) {
            throw new Refusal(CONCLUSION, "no solution has been given");
        }
        if (solution != null && word.equals("OPTIMUM") && Evaluator.objective(model, solution).filter(v -> v.equals(bound)).isEmpty()) {
            throw new Refusal(CONCLUSION, "the solution does not have the objective " + bound);
        }
        return new Referee.Assertion(solution, bound);
    }

    private Referee.Assertion dualBound(Literal atom) {
        Objective goal = model.objective().orElse(null);
        Var objective = goal == null ? null : variableOf(goal);
        if (goal == null || objective == null || atom.variable != steering.numbering.place(objective.index())
                || atom.low != Integer.MIN_VALUE || atom.within == goal.minimize()) {
            throw new Refusal(CONCLUSION, atoms.text(atom) + " does not limit how good the objective can be");
        }
        return new Referee.Assertion(atoms.assignment(), BigInteger.valueOf(goal.minimize() ? atom.high + 1L : atom.high));
    }

    private static @Nullable Var variableOf(Objective goal) {
        return goal.terms().size() == 1 && goal.coefficients()[0] == 1 && goal.terms().get(0) instanceof Var variable ? variable : null;
    }
}
