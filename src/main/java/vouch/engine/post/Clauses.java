package vouch.engine.post;

import vouch.engine.Clause;
import vouch.engine.Fault;
import vouch.engine.Propagator;
import vouch.network.Disjunction;
import vouch.network.Expression;
//@ model import vouch.engine.Literals;
//@ model import vouch.network.Witness;

/** Turns a disjunction of plain variables into a clause with watched literals. */
final class Clauses {
    private Clauses() {
    }

    //@ normal_behavior ensures true; pure
    static boolean isPlain(Disjunction c) {
        return areVariables(c.positive) && areVariables(c.negative);
    }

    //@ private normal_behavior ensures true; pure
    private static boolean areVariables(Expression[] list) {
        int i = 0;
        //@ maintaining 0 <= i <= list.length;
        //@ loop_writes i;
        //@ decreases list.length - i;
        while (i < list.length && list[i].variable() >= 0) {
            i++;
        }
        return i == list.length;
    }

    /** Each literal says of a variable that it is 0, or that it is not. The positive ones come first. */
    //@ normal_behavior ensures \result.holds == c.holds; pure
    static Propagator of(Disjunction c) {
        return of(c.positive, c.negative);
    }

    /*@ private normal_behavior
      @   ensures (\forall int i; 0 <= i && i < positive.length; positive[i].defined)
      @       && (\forall int i; 0 <= i && i < negative.length; negative[i].defined);
      @   ensures \result.holds <==> (\exists int i; 0 <= i && i < positive.length; positive[i].value != 0)
      @       || (\exists int i; 0 <= i && i < negative.length; negative[i].value == 0);
      @ pure
      @*/
    private static Propagator of(Expression[] positive, Expression[] negative) {
        Fault.limit(positive.length <= Integer.MAX_VALUE - negative.length, "a clause is too long");
        int[] variables = new int[positive.length + negative.length];
        int[] zeros = new int[variables.length];
        boolean[] within = new boolean[variables.length];
        //@ ghost int hit = -1;
        /*@ maintaining 0 <= k <= variables.length && -1 <= hit < k;
          @ maintaining \forall int i; 0 <= i && i < k && i < positive.length; positive[i].defined && (hit < 0 ==> positive[i].value == 0);
          @ maintaining \forall int i; 0 <= i && i < k - positive.length; negative[i].defined && (hit < 0 ==> negative[i].value != 0);
          @ maintaining hit < 0
          @     ==> (\forall int i; 0 <= i && i < k; within[i] <=!=> Literals.covers(variables[i], zeros[i], zeros[i]));
          @ maintaining hit >= 0 ==> (within[hit] <==> Literals.covers(variables[hit], zeros[hit], zeros[hit]))
          @     && (hit < positive.length ? positive[hit].value != 0 : negative[hit - positive.length].value == 0);
          @ loop_writes k, hit, variables[*], within[*];
          @ decreases variables.length - k;
          @*/
        for (int k = 0; k < variables.length; k++) {
            boolean negated = k >= positive.length;
            int x = negated ? negative[k - positive.length].variable() : positive[k].variable();
            Fault.unless(x >= 0, "a literal is no variable");
            variables[k] = x;
            within[k] = negated;
            //@ set hit = negated == (Witness.at(x) == 0) ? k : hit;
        }
        return clause(variables, zeros, within);
    }

    /*@ private normal_behavior
      @   requires within.length == variables.length && values.length == variables.length;
      @   ensures \result.holds <==> (\exists int i; 0 <= i && i < variables.length;
      @       within[i] <==> Literals.covers(variables[i], values[i], values[i]));
      @ pure
      @*/
    private static Propagator clause(int[] variables, int[] values, boolean[] within) {
        return new Clause(variables, values, values, within);
    }
}
