package vouch.format.certificate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vouch.engine.view.Literal;
import vouch.format.text.Place;
import vouch.model.origin.FileItems;
import vouch.model.origin.Provenance;
import vouch.solve.certificate.IdTable;

/** The atoms that a DRCP file has defined so far, as literals of the flat problem. */
final class DrcpAtoms {
    private static final int BYTES_PER_ATOM = 128;
    private static final int MOST_SHOWN = 12;

    private final ProofInput in;
    private final Steering steering;
    private final IdTable ids = new IdTable();
    /** Each atom, then its negation. */
    private final List<Literal> literals = new ArrayList<>();
    /** The model's variables that atoms have given a value since the last step, and those values. */
    private final BitSet assigned = new BitSet();
    private final int[] values;

    DrcpAtoms(ProofInput in, Steering steering) {
        this.in = in;
        this.steering = steering;
        values = new int[steering.model.variables().size()];
    }

    /** Reads the rest of a line such as {@code a 1 [x >= 5]}. */
    void define() throws IOException {
        long id = in.number("the number of an atom");
        if (id <= 0) {
            throw in.broken("the number of an atom must be positive");
        }
        in.skipBlanks();
        in.expect('[');
        String name = in.word("<>=!");
        int relation = in.skipBlanks();
        if (name.isEmpty() || "<>=!".indexOf(relation) < 0) {
            throw in.unexpected("a variable and one of <=, >=, == and !=");
        }
        in.next();
        in.expect('=');
        long value = in.number("an integer");
        in.skipBlanks();
        in.expect(']');
        in.endLine();
        Literal atom = atom(id, name, relation, value);
        if (ids.get(id) == IdTable.ABSENT) {
            steering.reserve(BYTES_PER_ATOM);
            ids.put(id, literals.size());
            literals.addAll(List.of(atom, atom));
        }
        literals.set(ids.get(id), atom);
        literals.set(ids.get(id) + 1, atom.not());
    }

    private Literal atom(long id, String name, int relation, long value) {
        FileItems origin = Provenance.of(steering.model).file;
        Long number = origin.constants.get(name);
        if (number != null) {
            return Literal.constant(relation == '<' ? number <= value : relation == '>' ? number >= value
                    : (number == value) == (relation == '='));
        }
        int index = origin.aliases.getOrDefault(name, steering.numbering.indexOf(name));
        if (index < 0) {
            throw new Refusal("atom " + id, "the model has no variable " + Place.quote(name));
        }
        if (relation == '=' && index < values.length && value == (int) value) {
            assigned.set(index);
            values[index] = (int) value;
        }
        int x = steering.numbering.place(index);
        return relation == '<' ? Literal.atMost(x, value) : relation == '>' ? Literal.atMost(x, value - 1).not()
                : Literal.equalTo(x, value).is(relation == '=');
    }

    /** A negative id stands for the negation. */
    Literal get(long id) {
        int slot = ids.get(Math.abs(id));
        if (slot == IdTable.ABSENT) {
            throw in.broken("the atom " + Math.abs(id) + " has not been defined");
        }
        return literals.get(id > 0 ? slot : slot + 1);
    }

    void stepTaken() {
        assigned.clear();
    }

    /** The solution that the atoms since the last step spell out, if they give each variable a value. */
    int @Nullable [] assignment() {
        return values.length > 0 && assigned.cardinality() == values.length ? values : null;
    }

    /** The negations of some literals of a clause, such as {@code [x >= 1] [y != 2]}. */
    String denied(List<Literal> clause) {
        return clause.stream().limit(MOST_SHOWN).map(literal -> text(literal.not()))
                .collect(Collectors.joining(" ", "", clause.size() > MOST_SHOWN ? " ..." : ""));
    }

    String text(Literal literal) {
        if (literal.variable < 0) {
            return "[" + literal.within + "]";
        }
        String relation = literal.low == literal.high ? (literal.within ? " == " : " != ") + literal.high
                : literal.within ? " <= " + literal.high : " >= " + (literal.high + 1L);
        return "[" + steering.numbering.name(steering.numbering.index(literal.variable)) + relation + "]";
    }
}
