package prove.rac;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A JML expression. {@code kind} is an operator or one of the constants below; {@code name} is the identifier, literal or type that
 * goes with it. A quantifier binds the one variable {@code name}, and its operands are the range and the body.
 */
record Expr(String kind, String name, List<Expr> operands) {
    static final String NAME = "name";
    static final String FIELD = ".";
    /** The operands are the receiver, {@link #IMPLICIT} if none is written, and then the arguments. */
    static final String CALL = "call";
    static final String INDEX = "[]";
    static final String CAST = "cast";
    static final String NEGATE = "negate";
    /** Syntax that this checker does not run. */
    static final String OTHER = "other";

    static final Set<String> RELATIONS = Set.of("<", "<=", ">", ">=");
    static final Expr TRUE = of(NAME, "true");
    static final Expr IMPLICIT = of("implicit", "");

    static Expr of(String kind, String name, Expr... operands) {
        return new Expr(kind, name, List.of(operands));
    }

    boolean is(String other) {
        return kind.equals(other);
    }

    boolean isName(String other) {
        return is(NAME) && name.equals(other);
    }

    Expr operand(int index) {
        return operands.get(index);
    }

    List<Expr> conjuncts() {
        return is("&&") ? operands.stream().flatMap(operand -> operand.conjuncts().stream()).toList() : List.of(this);
    }

    /** This expression and all within it. */
    Stream<Expr> parts() {
        return Stream.concat(Stream.of(this), operands.stream().flatMap(Expr::parts));
    }
}
