package vouch.solve;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import vouch.model.Model;
import vouch.model.Var;
import vouch.network.CartesianProduct;

/**
 * Where each variable of a model lies in the network: outputs first, because a search tells solutions apart by its first variables. A
 * count may leave out the variables that occur nowhere, and multiply their values in.
 */
final class Layout {
    static final int LEFT_OUT = -1;

    /** For each variable of the model, its index in the network or {@link #LEFT_OUT}. */
    final int[] places;
    /** How many of the network's first variables are outputs. */
    final int outputs;
    final boolean leavesOut;
    /** How many solutions of the model each one of the network stands for. */
    final BigInteger weight;
    private final int[] least;

    Layout(Model model, BitSet leftOut) {
        places = new int[model.variables().size()];
        least = new int[places.length];
        Arrays.fill(places, LEFT_OUT);
        int next = 0;
        long[] factors = new long[leftOut.cardinality()];
        int left = 0;
        for (Var variable : model.outputs()) {
            if (leftOut.get(variable.index())) {
                factors[left++] = model.domain(variable).size();
            } else {
                places[variable.index()] = next++;
            }
        }
        outputs = next;
        for (Var variable : model.variables()) {
            // With an empty domain there is no solution, which only the search can say.
            if (leftOut.get(variable.index()) && !model.domain(variable).isEmpty()) {
                least[variable.index()] = model.domain(variable).min();
            } else if (places[variable.index()] == LEFT_OUT) {
                places[variable.index()] = next++;
            }
        }
        leavesOut = next < places.length;
        weight = new CartesianProduct(Arrays.copyOf(factors, left)).size();
    }

    /** A solution of the network as one of the model. A variable that was left out takes its least value. */
    int[] assignment(int[] values) {
        int[] assignment = new int[places.length];
        for (int i = 0; i < places.length; i++) {
            assignment[i] = places[i] == LEFT_OUT ? least[i] : values[places[i]];
        }
        return assignment;
    }
}
