package prove.rac;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import prove.source.Clause;
import prove.source.Token;

/** Parses JML expressions by recursive descent. What it does not know becomes {@link Expr#OTHER}. */
final class Parser {
    /** Binary operators, loosest first. */
    private static final List<Set<String>> LEVELS = List.of(Set.of("<==>", "<=!=>"), Set.of("==>", "<=="), Set.of("||"), Set.of("&&"),
            Set.of("|"), Set.of("^"), Set.of("&"), Set.of("==", "!="), Expr.RELATIONS, Set.of("<<", ">>", ">>>"),
            Set.of("+", "-"), Set.of("*", "/", "%"));

    private final List<Token> tokens;
    private int at;

    private Parser(List<Token> tokens) {
        this.tokens = tokens;
    }

    static Expr parse(List<Token> tokens) {
        Parser parser = new Parser(tokens);
        try {
            Expr expr = parser.expression();
            if (parser.at < tokens.size()) {
                throw parser.unexpected();
            }
            return expr;
        } catch (IllegalArgumentException e) {
            return Expr.of(Expr.OTHER, e.getMessage());
        }
    }

    private Expr expression() {
        Expr test = binary(0);
        if (!take("?")) {
            return test;
        }
        Expr then = expression();
        expect(":");
        return Expr.of("?", "", test, then, expression());
    }

    private Expr binary(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        boolean relational = LEVELS.get(level) == Expr.RELATIONS;
        Expr left = binary(level + 1);
        if (relational && take("instanceof")) {
            return Expr.of("instanceof", dottedName(), left);
        }
        Expr previous = left;
        while (LEVELS.get(level).contains(peek(0))) {
            String operator = next();
            Expr right = binary(operator.equals("==>") ? level : level + 1);
            boolean chained = relational && previous != left;
            left = chained ? Expr.of("&&", "", left, Expr.of(operator, "", previous, right)) : Expr.of(operator, "", left, right);
            previous = right;
        }
        return left;
    }

    private Expr unary() {
        if (peek(0).equals("(") && peek(2).equals(")") && peek(1).matches("int|long|\\\\bigint|[A-Z]\\w*[a-z]\\w*")) {
            String type = peek(1);
            at += 3;
            return Expr.of(Expr.CAST, type, unary());
        }
        if (peek(0).matches("[-!~]")) {
            String operator = next();
            return Expr.of(operator.equals("-") ? Expr.NEGATE : operator, "", unary());
        }
        Expr expr = primary();
        while (peek(0).equals(".") || peek(0).equals("[")) {
            if (take("[")) {
                expr = Expr.of(Expr.INDEX, "", expr, expression());
                expect("]");
            } else {
                expect(".");
                String name = next();
                expr = peek(0).equals("(") ? call(expr, name) : Expr.of(Expr.FIELD, name, expr);
            }
        }
        return expr;
    }

    private Expr primary() {
        if (take("(")) {
            Expr inner = expression();
            expect(")");
            return inner;
        }
        if (peek(0).equals("\\forall") || peek(0).equals("\\exists")) {
            String quantifier = next();
            dottedName();
            return quantified(quantifier);
        }
        if (!peek(0).matches("[\\\\\\w$]+") || Clause.binds(tokens.get(at)) || peek(0).equals("new")) {
            throw unexpected();
        }
        String name = next();
        return peek(0).equals("(") ? call(Expr.IMPLICIT, name) : Expr.of(Expr.NAME, name);
    }

    /** Several variables become nested quantifiers, with the range on the innermost. */
    private Expr quantified(String quantifier) {
        String variable = next();
        if (take(",")) {
            return Expr.of(quantifier, variable, Expr.TRUE, quantified(quantifier));
        }
        expect(";");
        Expr first = peek(0).equals(";") ? Expr.TRUE : expression();
        return take(";") ? Expr.of(quantifier, variable, first, expression()) : Expr.of(quantifier, variable, Expr.TRUE, first);
    }

    private Expr call(Expr receiver, String name) {
        List<Expr> operands = new ArrayList<>(List.of(receiver));
        expect("(");
        while (!take(")")) {
            operands.add(expression());
            take(",");
        }
        return new Expr(Expr.CALL, name, operands);
    }

    private String dottedName() {
        String name = next();
        return take(".") ? name + "." + dottedName() : name;
    }

    private String peek(int ahead) {
        return at + ahead < tokens.size() ? tokens.get(at + ahead).text() : "";
    }

    private String next() {
        if (at == tokens.size()) {
            throw unexpected();
        }
        return tokens.get(at++).text();
    }

    private boolean take(String text) {
        boolean there = peek(0).equals(text);
        at += there ? 1 : 0;
        return there;
    }

    private void expect(String text) {
        if (!take(text)) {
            throw unexpected();
        }
    }

    private IllegalArgumentException unexpected() {
        return new IllegalArgumentException("the checker does not read '" + peek(0) + "' here");
    }
}
