package vouch.engine.post;

import vouch.engine.Heuristic;
import vouch.engine.Search;
import vouch.engine.filter.Finders;
import vouch.network.Network;
import vouch.network.Objective;
//@ model import vouch.network.Witness;

/** What the answers of the fast solver mean, whatever the finders and the heuristic do. The witness is any assignment. */
final class SearchTheorems {
    /*@ normal_behavior
      @   requires 0 <= count <= values.length;
      @   ensures \result <==> (\forall int x; 0 <= x && x < count; values[x] == Witness.at(x));
      @ model static pure helper boolean agrees(int[] values, int count);
      @*/

    //@ private normal_behavior ensures true; pure
    private SearchTheorems() {
    }

    /** The first answer is a solution, and there is none if there is no answer. */
    //@ normal_behavior assignable \everything;
    static void one(Network network, Finders finders, Heuristic heuristic) {
        //@ ghost boolean solved = network.solved;
        int size = network.domains.length;
        Search search = Searches.solutions(network, size, finders, heuristic);
        if (search.next()) {
            int[] values = search.solution();
            //@ assert agrees(values, size) ==> solved;
        } else {
            //@ assert !solved;
        }
    }

    /** Each answer is a solution, no two agree on the outputs, and each solution agrees with one. So their number is right. */
    //@ normal_behavior assignable \everything;
    static void all(Network network, int outputs, Finders finders, Heuristic heuristic) {
        //@ ghost boolean solved = network.solved;
        //@ ghost boolean seen = false;
        int size = network.domains.length;
        Search search = Searches.solutions(network, outputs, finders, heuristic);
        boolean more = true;
        /*@ maintaining (search.pending <==> solved && !seen) && (more || !search.pending);
          @ loop_writes more, seen, search.state, search.pending, search.isWitness, search.sameOutputs, search.lastCost;
          @*/
        while (more) {
            more = search.next();
            if (more) {
                int[] values = search.solution();
                //@ assert agrees(values, size) ==> solved && !seen;
                //@ set seen = seen || agrees(values, outputs);
            }
        }
        //@ assert solved ==> seen;
    }

    /** Each answer is a solution with the cost that is reported, and no solution costs less than the last. */
    //@ normal_behavior requires objective.expression.defined; assignable \everything;
    static void optimum(Network network, Objective objective, Finders finders, Heuristic heuristic) {
        //@ ghost boolean solved = network.solved;
        //@ ghost \bigint cost = objective.minimize ? objective.expression.value : -objective.expression.value;
        int size = network.domains.length;
        Search search = Searches.optimum(network, objective, finders, heuristic);
        boolean more = true;
        boolean found = false;
        long least = Long.MAX_VALUE;
        /*@ maintaining (search.pending <==> solved && (!found || cost < least)) && (more || !search.pending);
          @ maintaining found || least == Long.MAX_VALUE;
          @ loop_writes more, found, least, search.state, search.pending, search.isWitness, search.sameOutputs, search.lastCost;
          @*/
        while (more) {
            more = search.next();
            if (more) {
                int[] values = search.solution();
                long reported = search.cost();
                // The answer, taken as the witness, is better than each before it. So the least cost is the last.
                //@ assert agrees(values, size) ==> solved && reported == cost && (!found || reported < least);
                least = Math.min(least, reported);
                found = true;
            }
        }
        //@ assert solved ==> found && least <= cost;
    }
}
