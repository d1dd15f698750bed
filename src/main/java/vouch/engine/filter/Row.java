package vouch.engine.filter;

import vouch.engine.Fault;
import vouch.engine.Store;
import vouch.engine.term.Bounds;
import vouch.engine.term.LinearSum;
//@ model import vouch.network.Exact;
//@ model import vouch.network.Series;
//@ model import vouch.network.Witness;

/** A weighted sum of variables laid out in two arrays, and the arithmetic of one of its products. */
final class Row {
    /** The greatest product of two {@code int} values. */
    static final long LARGEST = 4_611_686_018_427_387_904L;

    public final int[] coefficients;
    public final int[] variables;

    /** The {@code Series} of the products. */
    //@ public ghost \bigint products;

    //@ private normal_behavior ensures this.coefficients == coefficients && this.variables == variables; pure
    private Row(int[] coefficients, int[] variables) {
        this.coefficients = coefficients;
        this.variables = variables;
    }

    /** Lemma: replacing item k leaves the sum of the items before it alone. */
    /*@ private normal_behavior
      @   requires k >= 0;
      @   ensures Series.item(\result, k) == v && (\forall int i; i != k; Series.item(\result, i) == Series.item(series, i));
      @   ensures Series.sum(\result, k) == Series.sum(series, k);
      @ private model static pure helper heap_free \bigint extend(\bigint series, int k, \bigint v) {
      @     \bigint longer = Series.with(series, k, v);
      @     maintaining 0 <= m <= k && Series.sum(longer, m) == Series.sum(series, m);
      @     loop_writes m;
      @     decreases k - m;
      @     for (int m = 0; m < k; m++) {
      @     }
      @     return longer;
      @ }
      @*/

    /*@ normal_behavior
      @   ensures \result.coefficients.length == \result.variables.length;
      @   ensures \forall int i; 0 <= i && i < \result.variables.length;
      @       Series.item(\result.products, i) == Exact.product(\result.coefficients[i], Witness.at(\result.variables[i]));
      @   ensures Series.sum(\result.products, \result.variables.length) == sum.value;
      @ pure
      @*/
    static Row of(LinearSum sum) {
        int[] coefficients = new int[sum.length];
        int[] variables = new int[sum.length];
        LinearSum s = sum;
        //@ ghost \bigint series = 0;
        /*@ maintaining 0 <= k <= variables.length && s != null && \invariant_for(s) && Series.sum(series, k) + s.value == sum.value;
          @ maintaining \forall int i; 0 <= i && i < k; Series.item(series, i) == Exact.product(coefficients[i], Witness.at(variables[i]));
          @ loop_writes k, s, series, coefficients[*], variables[*];
          @ decreases variables.length - k;
          @*/
        for (int k = 0; k < variables.length; k++) {
            int x = firstVariable(s);
            int c = (int) s.coefficient;
            s = s.rest();
            //@ set series = extend(series, k, Exact.product(c, Witness.at(x)));
            coefficients[k] = c;
            variables[k] = x;
        }
        Fault.unless(s.length == 0, "a sum has lost count of its terms");
        Row row = new Row(coefficients, variables);
        //@ set row.products = series;
        return row;
    }

    /*@ private normal_behavior
      @   ensures Integer.MIN_VALUE <= s.coefficient <= Integer.MAX_VALUE;
      @   ensures s.value == Exact.product(s.coefficient, Witness.at(\result)) + s.rest.value;
      @ pure
      @*/
    private static int firstVariable(LinearSum s) {
        int x = s.term.variable();
        Fault.unless(s.length > 0 && x >= 0 && Integer.MIN_VALUE <= s.coefficient && s.coefficient <= Integer.MAX_VALUE, "not a plain sum");
        return x;
    }

    //@ normal_behavior ensures -LARGEST <= \result <= LARGEST && (store.inside ==> \result <= Exact.product(c, Witness.at(x))); pure
    static long least(Store store, int c, int x) {
        return times(c, c > 0 ? store.min(x) : store.max(x));
    }

    //@ normal_behavior ensures -LARGEST <= \result <= LARGEST && (store.inside ==> Exact.product(c, Witness.at(x)) <= \result); pure
    static long most(Store store, int c, int x) {
        return times(c, c > 0 ? store.max(x) : store.min(x));
    }

    //@ private normal_behavior ensures \result == (\bigint) a * b && -LARGEST <= \result <= LARGEST; pure helper heap_free
    private static long times(int a, int b) {
        return (long) a * b;
    }

    /*@ normal_behavior
      @   requires Bounds.isBound(high);
      @   assignable store.state, store.inside;
      @   ensures (store.inside ==> \old(store.inside)) && (\old(store.inside) && Exact.product(c, Witness.at(x)) <= high ==> store.inside);
      @*/
    static void atMost(Store store, int c, int x, long high) {
        if (c > 0) {
            store.lowerMax(x, Bounds.floorDiv(high, c));
        } else if (c < 0) {
            store.raiseMin(x, -Bounds.floorDiv(high, -(long) c));
        }
    }

    /*@ normal_behavior
      @   requires Bounds.isBound(low);
      @   assignable store.state, store.inside;
      @   ensures (store.inside ==> \old(store.inside)) && (\old(store.inside) && Exact.product(c, Witness.at(x)) >= low ==> store.inside);
      @*/
    static void atLeast(Store store, int c, int x, long low) {
        if (c > 0) {
            store.raiseMin(x, -Bounds.floorDiv(-low, c));
        } else if (c < 0) {
            store.lowerMax(x, Bounds.floorDiv(-low, -(long) c));
        }
    }
}
