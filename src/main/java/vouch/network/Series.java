package vouch.network;

/**
 * Finite lists of mathematical integers, for specifications only. Such lists are countable, so a number can name one. Unlike an array,
 * a name cannot change, and what a recursion says of it stays known to the prover whatever is written later.
 */
public final class Series {
    //@ public normal_behavior ensures true; public model static pure helper heap_free \bigint item(\bigint series, \bigint i);

    /** The same list with one item replaced. */
    /*@ public normal_behavior
      @   ensures item(\result, i) == v && (\forall int j; j != i; item(\result, j) == item(series, j));
      @ public model static pure helper heap_free \bigint with(\bigint series, int i, \bigint v);
      @*/

    /** The sum of the first k items. */
    /*@ public normal_behavior
      @   ensures k <= 0 ==> \result == 0;
      @   ensures k > 0 ==> \result == sum(series, k - 1) + item(series, k - 1);
      @ public model static pure helper heap_free \bigint sum(\bigint series, int k);
      @*/

    /*@ public normal_behavior
      @   ensures \forall int i; 0 <= i && i < list.length; item(\result, i) == list[i].value;
      @ public model static pure helper \bigint ofValues(Expression[] list) {
      @     \bigint series = 0;
      @     maintaining 0 <= k <= list.length && (\forall int i; 0 <= i && i < k; item(series, i) == list[i].value);
      @     loop_writes k, series;
      @     decreases list.length - k;
      @     for (int k = 0; k < list.length; k++) {
      @         series = with(series, k, list[k].value);
      @     }
      @     return series;
      @ }
      @*/

    /*@ public normal_behavior
      @   ensures \forall int i; 0 <= i && i < list.length; item(\result, i) == list[i];
      @ public model static pure helper \bigint ofInts(int[] list) {
      @     \bigint series = 0;
      @     maintaining 0 <= k <= list.length && (\forall int i; 0 <= i && i < k; item(series, i) == list[i]);
      @     loop_writes k, series;
      @     decreases list.length - k;
      @     for (int k = 0; k < list.length; k++) {
      @         series = with(series, k, list[k]);
      @     }
      @     return series;
      @ }
      @*/

    private Series() {
    }
}
