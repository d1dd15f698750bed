package vouch.format.xcsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import vouch.domain.IntervalList;
import vouch.format.term.SetBuilder;
import vouch.format.text.Cursor;
import vouch.format.text.Place;
import vouch.model.Condition;
import vouch.model.Expr;
import vouch.model.Operator;

/** Reads the tuples of a hybrid table, in which each cell is a condition on its column. */
final class Xcsp3Hybrid {
    static final List<String> TYPES = List.of("hybrid", "hybrid-1", "hybrid-2");
    /** Every number meets it. */
    static final Condition ANY = Condition.notIn(IntervalList.empty());

    private static final char COMPLEMENT = '∁';
    /** XCSP3 writes "less" and "greater" with small signs that XML need not escape. People also type the plain ones. */
    private static final Map<Character, Operator> SIGNS = Map.of('=', Operator.EQ, '≠', Operator.NE, '≤', Operator.LE, '≥', Operator.GE,
            '﹤', Operator.LT, '﹥', Operator.GT, '<', Operator.LT, '>', Operator.GT);
    private static final String STOPS = "(),{}";
    /** What one cell costs, in list entries. */
    private static final int CELL_ENTRIES = 8;

    private final Cursor text;
    private final List<Expr> columns;

    private Xcsp3Hybrid(Cursor text, List<Expr> columns) {
        this.text = text;
        this.columns = columns;
    }

    static List<List<Condition>> rows(Cursor text, List<Expr> columns) {
        Xcsp3Hybrid reader = new Xcsp3Hybrid(text, columns);
        List<List<Condition>> rows = new ArrayList<>();
        while (!text.atEnd()) {
            text.reserveEntries((long) CELL_ENTRIES * columns.size());
            // The tuples of a table of one column need no parentheses.
            List<Condition> row = columns.size() == 1 && text.peek() != '(' ? List.of(reader.cell()) : reader.tuple();
            text.require(row.size() == columns.size(), "tuple {} has {} values, but the list has {} variables", rows.size() + 1, row.size(),
                    columns.size());
            rows.add(row);
        }
        return rows;
    }

    private List<Condition> tuple() {
        List<Condition> row = new ArrayList<>();
        text.expect('(');
        do {
            row.add(cell());
        } while (text.accept(','));
        text.expect(')');
        return row;
    }

    private Condition cell() {
        Operator sign = SIGNS.get((char) text.skipSpace());
        if (sign != null) {
            text.advance();
            return new Condition.Compare(sign, sum(text.word(STOPS)));
        }
        boolean negated = text.accept(COMPLEMENT);
        if (text.accept('{')) {
            SetBuilder set = new SetBuilder();
            while (!text.accept('}')) {
                set.add(XcspSets.word(text.word(STOPS), text));
                text.accept(',');
            }
            return new Condition.Member(set.build(), negated);
        }
        String word = text.word(STOPS);
        if (negated || word.contains("..")) {
            return new Condition.Member(XcspSets.word(word, text), negated);
        }
        return word.equals("*") ? ANY : Condition.eq(sum(word));
    }

    /** An integer or a column, or the sum or difference of two. */
    private Expr sum(String word) {
        for (int i = 1; i + 1 < word.length(); i++) {
            if (word.charAt(i) == '+' || word.charAt(i) == '-') {
                Operator operator = word.charAt(i) == '+' ? Operator.ADD : Operator.SUB;
                return Expr.call(operator, atom(word.substring(0, i)), atom(word.substring(i + 1)));
            }
        }
        return atom(word);
    }

    private Expr atom(String word) {
        if (Place.isInteger(word)) {
            return Expr.of(text.toLong(word));
        }
        text.require(word.startsWith("c") && Place.isInteger(word.substring(1)),
                "expected an integer or a column such as c0 but found '{}'", word);
        long column = text.toLong(word.substring(1));
        text.require(column >= 0 && column < columns.size(), "there is no column '{}', as the last is c{}", word, columns.size() - 1);
        return columns.get((int) column);
    }
}
