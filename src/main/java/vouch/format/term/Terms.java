package vouch.format.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import vouch.domain.IntervalList;
import vouch.model.Expr;
import vouch.model.Operator;

/** Small expressions and lists that several readers and writers build. */
public final class Terms {
    private Terms() { }

    /** The conjunction of Boolean expressions. */
    public static Expr all(List<Expr> tests) {
        return tests.size() == 1 ? tests.get(0) : Expr.fold(Operator.AND, tests);
    }

    /** The disjunction of Boolean expressions. */
    public static Expr any(List<Expr> tests) {
        return tests.size() == 1 ? tests.get(0) : Expr.fold(Operator.OR, tests);
    }

    public static Expr weightedSum(long[] coefficients, List<Expr> terms) {
        return Expr.fold(Operator.ADD, products(coefficients, terms));
    }

    public static List<Expr> products(long[] coefficients, List<Expr> terms) {
        List<Expr> products = new ArrayList<>();
        for (int i = 0; i < coefficients.length; i++) {
            products.add(coefficients[i] == 1 ? terms.get(i) : Expr.of(coefficients[i]).times(terms.get(i)));
        }
        return products;
    }

    public static Expr shifted(Expr term, long by) {
        return by == 0 ? term : Expr.call(Operator.ADD, term, Expr.of(by));
    }

    public static long[] ones(int count) {
        long[] ones = new long[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** The indices of a list that starts at {@code offset}. No variable can take one past the largest int. */
    public static IntervalList indices(int offset, int size) {
        return size == 0 ? IntervalList.empty() : IntervalList.range(offset, (int) Math.min(offset + (size - 1L), Integer.MAX_VALUE));
    }

    public static boolean is(Expr term, long value) {
        return term instanceof Expr.Const constant && constant.value() == value;
    }

    public static List<List<Expr>> transpose(List<List<Expr>> rows) {
        List<List<Expr>> columns = new ArrayList<>();
        for (List<Expr> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                if (i == columns.size()) {
                    columns.add(new ArrayList<>());
                }
                columns.get(i).add(row.get(i));
            }
        }
        return columns;
    }
}
