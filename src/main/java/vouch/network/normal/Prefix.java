package vouch.network.normal;

import vouch.network.Assignment;

/** Values for the first variables of a scope. */
final class Prefix implements Assignment {
    public final int[] scope;
    public final int[] values;

    //@ public invariant values.length <= scope.length && (agrees <==> Extension.isWitness(values, scope));

    /*@ normal_behavior
      @   requires values.length <= scope.length;
      @   ensures this.scope == scope && this.values == values;
      @ pure
      @*/
    Prefix(int[] scope, int[] values) {
        this.scope = scope;
        this.values = values;
        //@ set agrees = Extension.isWitness(values, scope);
    }

    @Override
    public long valueOf(int variable) {
        int low = 0;
        int high = values.length;
        //@ maintaining 0 <= low <= high <= values.length;
        //@ loop_writes low, high;
        //@ decreases high - low;
        while (low < high) {
            int middle = low + (high - low) / 2;
            if (scope[middle] < variable) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < values.length && scope[low] == variable ? Tuples.project(values, low) : UNKNOWN;
    }
}
