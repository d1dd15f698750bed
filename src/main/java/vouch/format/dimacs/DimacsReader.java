package vouch.format.dimacs;

import java.util.ArrayList;
import java.util.List;
import vouch.domain.IntervalList;
import vouch.format.BrokenFileException;
import vouch.format.text.Cursor;
import vouch.format.text.Place;
import vouch.format.text.Reading;
import vouch.model.Constraint;
import vouch.model.Expr;
import vouch.model.Var;
import vouch.model.origin.Provenance;

/** Reads DIMACS CNF. Variable i of the file is named {@code xi}. */
public final class DimacsReader {
    private final Cursor text;
    private final Reading reading;
    /** A list of one for each variable, which short clauses share. */
    private final List<List<Expr>> alone = new ArrayList<>();
    /** An array, so that taking a variable does not touch it. In a large file each touch is a cache miss. */
    private Expr[] cells = new Expr[0];

    private DimacsReader(Cursor text) {
        this.text = text;
        reading = text.reading;
    }

    public static void read(Cursor text) {
        DimacsReader reader = new DimacsReader(text);
        reader.clauses(reader.header());
        Provenance.of(text.reading.model).file.dimacs = true;
    }

    /** Makes the variables and returns the number of clauses declared. */
    private long header() {
        if (!hasToken() || text.peek() != 'p') {
            throw text.unexpected("the DIMACS header 'p cnf VARIABLES CLAUSES'");
        }
        String start = text.word("");
        String kind = start.equals("p") ? text.word("") : start;
        text.require(start.equals("p") && !Place.isInteger(kind), "expected the DIMACS header 'p cnf VARIABLES CLAUSES' but found '{}'",
                kind);
        text.support(kind.equals("cnf"), "of the DIMACS formats only 'cnf' is read, not '{}'", kind);
        int headerLine = text.line;
        long variables = count(headerLine, "variables");
        reading.budget.reserveVariables(text, variables);
        long clauses = count(headerLine, "clauses");
        IntervalList bool = IntervalList.bool();
        cells = new Expr[(int) variables];
        for (int i = 1; i <= variables; i++) {
            cells[i - 1] = reading.model.intVar("x" + i, bool);
            alone.add(List.of(cells[i - 1]));
        }
        return clauses;
    }

    private long count(int headerLine, String what) {
        Place before = text.here();
        long count = text.atEnd() ? -1 : text.integer("");
        before.require(count >= 0 && text.line == headerLine, "the header must give the number of {}, which cannot be negative", what);
        return count;
    }

    private void clauses(long declared) {
        List<Expr> positive = new ArrayList<>();
        List<Expr> negative = new ArrayList<>();
        long closed = 0;
        int firstLine = 0;
        while (hasToken()) {
            long literal = literal(closed + 1);
            firstLine = positive.isEmpty() && negative.isEmpty() ? text.line : firstLine;
            if (closed >= declared) {
                text.require(literal == 0 && closed++ <= declared, "the header declares {} clauses, but another starts with {}", declared,
                        literal);
                reading.warn(text, "ignored a lone 0 after the last declared clause");
            } else if (literal == 0) {
                reading.model.post(new Constraint.Clause(compact(positive), compact(negative)), "clause", firstLine);
                positive.clear();
                negative.clear();
                closed++;
            } else if (Math.abs(literal) > alone.size()) {
                throw beyondHeader(Long.toString(literal), closed + 1);
            } else {
                (literal > 0 ? positive : negative).add(cells[(int) Math.abs(literal) - 1]);
            }
        }
        if (text.accept('%')) {
            ending();
        }
        text.require(positive.isEmpty() && negative.isEmpty(), "clause {} is not closed by 0", closed + 1);
        text.require(closed >= declared, "the header declares {} clauses, but the file has {}", declared, closed);
    }

    /** SATLIB files end in a percent sign and a 0. Whoever meant the sign as a comment would lose the clauses after it. */
    private void ending() {
        int sign = text.line;
        text.accept('0');
        if (!text.atEnd()) {
            throw text.unexpected("at most a lone 0 after the '%' of line " + sign + ", which ends the file (a comment starts with 'c'),");
        }
    }

    private long literal(long clause) {
        long plain = text.plainInteger("");
        if (plain != Cursor.NO_NUMBER) {
            return plain;
        }
        CharSequence token = text.token("");
        text.require(Place.isInteger(token), "expected a literal but found '{}' (in clause {})", token, clause);
        if (token.length() > Cursor.SAFE_DIGITS) {
            throw beyondHeader(token, clause);
        }
        return text.toLong(token);
    }

    private BrokenFileException beyondHeader(CharSequence literal, long clause) {
        return text.broken("the literal {} is beyond the {} variables that the header declares (in clause {})", literal, alone.size(),
                clause);
    }

    private List<Expr> compact(List<Expr> literals) {
        return literals.size() == 1 ? alone.get(((Var) literals.get(0)).index()) : literals;
    }

    /** Skips comments, and stops at a percent sign. */
    private boolean hasToken() {
        while (text.skipSpace() == 'c') {
            text.skipLine();
        }
        return text.peek() != Cursor.END && text.peek() != '%';
    }
}
