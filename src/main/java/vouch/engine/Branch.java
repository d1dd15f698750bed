package vouch.engine;

import java.util.Arrays;
//@ model import vouch.network.Witness;

/**
 * The path from the root to the current node, one step for each level of the store. A step takes a decision or refutes it.
 * The witness is still to be explored if it is inside the store, or {@code deferred}.
 */
final class Branch {
    /** Whether the witness left the path by a decision whose refutation is still to come. */
    //@ public ghost boolean deferred;
    //@ public model Object state;

    //@ spec_public
    private final TrailedStore store;
    private final Schedule schedule;
    //@ spec_public
    private int depth; //@ in state;
    //@ spec_public
    private int[] variable = new int[1]; //@ in state; maps variable[*] \into state;
    //@ spec_public
    private int[] low = new int[1]; //@ in state; maps low[*] \into state;
    //@ spec_public
    private int[] high = new int[1]; //@ in state; maps high[*] \into state;
    //@ spec_public
    private boolean[] taken = new boolean[1]; //@ in state; maps taken[*] \into state;

    /*@ public invariant variable != low && variable != high && low != high;
      @ public invariant depth <= taken.length && variable.length == taken.length && low.length == taken.length && high.length == taken.length;
      @ public invariant depth == store.level && 0 <= store.kept <= depth && (store.inside ==> store.kept == depth);
      @
      @ // The witness follows every step before the level where it was lost.
      @ public invariant \forall int j; 0 <= j && j < depth && (store.inside || j < store.kept - 1);
      @     taken[j] <==> Literals.covers(variable[j], low[j], high[j]);
      @ public invariant deferred <==> store.kept > 0 && taken[store.kept - 1]
      @     && !Literals.covers(variable[store.kept - 1], low[store.kept - 1], high[store.kept - 1]);
      @*/

    //@ normal_behavior ensures this.store == store && !deferred && store.kept == 0; pure
    Branch(TrailedStore store, Schedule schedule) {
        Fault.unless(store.depth() == 0, "the store is being searched already");
        this.store = store;
        this.schedule = schedule;
        //@ set deferred = false;
    }

    //@ normal_behavior ensures \result == depth; pure
    int depth() {
        return depth;
    }

    /** Whether the last step is on a variable from {@code x} up. */
    //@ normal_behavior ensures \result ==> depth > 0; pure
    boolean endsBeyond(int x) {
        return depth > 0 && variable[depth - 1] >= x;
    }

    /** Takes a decision. What it cuts off is deferred. */
    /*@ normal_behavior
      @   assignable state, deferred, store.state, store.inside, store.level, store.kept;
      @   ensures store.inside || deferred <==> \old(store.inside) || \old(deferred);
      @   ensures store.kept > 0 ==> \old(store.inside) || \old(store.kept) > 0;
      @*/
    void decide(int x, int from, int to) {
        write(x, from, to, true);
        //@ set deferred = deferred || store.inside && !Literals.covers(x, from, to);
        store.push();
        depth++;
        Literals.impose(store, x, from, to);
    }

    /** Gives up the current node, and refutes the last decision. Returns false if there is none. */
    /*@ normal_behavior
      @   assignable state, deferred, store.state, store.inside, store.level, store.kept;
      @   ensures store.inside || deferred <==> \old(deferred);
      @   ensures !\result ==> !\old(deferred);
      @   ensures store.inside || store.kept > 0 ==> \old(store.kept) > 0;
      @*/
    boolean backtrack() {
        store.fail();
        /*@ maintaining \invariant_for(this) && !store.inside && (deferred <==> \old(deferred)) && store.kept <= \old(store.kept);
          @ loop_writes depth, deferred, store.state, store.inside, store.level, store.kept;
          @ decreases depth;
          @*/
        while (depth > 0 && !taken[depth - 1]) {
            pop();
            store.fail();
        }
        if (depth == 0) {
            return false;
        }
        pop();
        schedule.restored();
        refute(variable[depth], low[depth], high[depth]);
        return true;
    }

    /** At the root a refutation is for good, and needs no level. */
    /*@ private normal_behavior
      @   assignable state, store.state, store.inside, store.level, store.kept;
      @   ensures store.inside <==> \old(store.inside) && !Literals.covers(x, from, to);
      @   ensures store.kept > 0 ==> \old(store.kept) > 0;
      @*/
    private void refute(int x, int from, int to) {
        if (depth > 0) {
            write(x, from, to, false);
            store.push();
            depth++;
        }
        Fault.unless(Literals.forbid(store, x, from, to), "a decision cannot be refuted");
    }

    /*@ private normal_behavior
      @   assignable variable, low, high, taken, variable[*], low[*], high[*], taken[*];
      @   ensures depth < taken.length && variable[depth] == x && low[depth] == from && high[depth] == to && taken[depth] == takes;
      @*/
    private void write(int x, int from, int to, boolean takes) {
        if (depth == taken.length) {
            grow();
        }
        variable[depth] = x;
        low[depth] = from;
        high[depth] = to;
        taken[depth] = takes;
    }

    /*@ private normal_behavior
      @   assignable variable, low, high, taken;
      @   ensures depth < taken.length && \fresh(variable) && \fresh(low) && \fresh(high) && \fresh(taken);
      @*/
    private void grow() {
        int capacity = Capacity.after(taken.length);
        variable = Arrays.copyOf(variable, capacity);
        low = Arrays.copyOf(low, capacity);
        high = Arrays.copyOf(high, capacity);
        taken = Arrays.copyOf(taken, capacity);
    }

    /*@ private normal_behavior
      @   requires depth > 0;
      @   assignable depth, deferred, store.state, store.inside, store.level, store.kept;
      @   ensures depth == \old(depth) - 1 && (store.inside <==> \old(store.kept) > depth);
      @   ensures store.kept == (store.inside ? depth : \old(store.kept)) && (deferred <==> \old(deferred) && !store.inside);
      @*/
    private void pop() {
        store.pop();
        depth--;
        //@ set deferred = deferred && !store.inside;
    }

    /** Goes back to the root, where all that was still to be explored lies inside again. */
    /*@ normal_behavior
      @   assignable state, deferred, store.state, store.inside, store.level, store.kept;
      @   ensures !deferred && store.kept == 0 && (store.inside <==> \old(store.inside) || \old(store.kept) > 0);
      @   ensures \old(deferred) ==> store.inside;
      @*/
    void restart() {
        /*@ maintaining \invariant_for(this) && (store.inside || store.kept > 0 <==> \old(store.inside) || \old(store.kept) > 0);
          @ loop_writes depth, deferred, store.state, store.inside, store.level, store.kept;
          @ decreases depth;
          @*/
        while (depth > 0) {
            pop();
            if (depth == 0) {
                schedule.restored();
            }
        }
    }

    /**
     * After a solution, gives up each assignment that agrees with it on the outputs, and no other that is deferred. This works because
     * outputs are decided first, which is tested here rather than proved.
     */
    /*@ normal_behavior
      @   requires 0 <= outputs <= solution.length;
      @   assignable depth, deferred, store.state, store.inside, store.level, store.kept;
      @   ensures deferred <==> \old(deferred) && !(\forall int x; 0 <= x && x < outputs; solution[x] == Witness.at(x));
      @*/
    void dismiss(int[] solution, int outputs) {
        if (endsBeyond(outputs)) {
            /*@ maintaining \invariant_for(this) && (deferred ==> \old(deferred)) && (\old(deferred) ==> deferred || store.inside);
              @ loop_writes depth, deferred, store.state, store.inside, store.level, store.kept;
              @ decreases depth;
              @*/
            while (endsBeyond(outputs)) {
                pop();
            }
            Fault.unless(isFixedTo(solution, outputs), "an output was decided too late");
        }
        Fault.unless(leadsTo(solution, outputs), "a solution is off its branch");
    }

    /*@ private normal_behavior
      @   requires 0 <= outputs <= solution.length;
      @   ensures \result && store.inside ==> (\forall int x; 0 <= x && x < outputs; solution[x] == Witness.at(x));
      @ pure
      @*/
    private boolean isFixedTo(int[] solution, int outputs) {
        //@ maintaining 0 <= x <= outputs && (store.inside ==> (\forall int y; 0 <= y && y < x; solution[y] == Witness.at(y)));
        //@ loop_writes x;
        //@ decreases outputs - x;
        for (int x = 0; x < outputs; x++) {
            if (!Literals.isCertain(store, x, solution[x], solution[x])) {
                return false;
            }
        }
        return true;
    }

    /*@ private normal_behavior
      @   requires 0 <= outputs <= solution.length;
      @   ensures \result && deferred ==> !(\forall int x; 0 <= x && x < outputs; solution[x] == Witness.at(x));
      @ pure
      @*/
    private boolean leadsTo(int[] solution, int outputs) {
        //@ ghost int x = deferred ? variable[store.kept - 1] : 0;
        //@ maintaining 0 <= j <= depth && (deferred && j >= store.kept ==> 0 <= x < outputs && solution[x] != Witness.at(x));
        //@ loop_writes j;
        //@ decreases depth - j;
        for (int j = 0; j < depth; j++) {
            int y = variable[j];
            if (y < 0 || y >= outputs || taken[j] && (solution[y] < low[j] || solution[y] > high[j])) {
                return false;
            }
        }
        return true;
    }

    //@ normal_behavior requires 0 <= step < depth; ensures \result == taken[step]; pure
    boolean isDecision(int step) {
        return taken[step];
    }

    /** What a refutation has shown: nothing is left to explore under the decisions before it and the one that it refutes. */
    /*@ normal_behavior
      @   requires 0 <= step < depth && !taken[step];
      @   ensures store.inside || deferred ==> \result.holds;
      @ pure
      @*/
    Clause nogood(int step) {
        int[] steps = causes(step);
        int[] variables = select(variable, steps);
        int[] lows = select(low, steps);
        int[] highs = select(high, steps);
        return new Clause(variables, lows, highs, new boolean[steps.length]);
    }

    /*@ private normal_behavior
      @   requires 0 <= step < depth && !taken[step];
      @   ensures \forall int i; 0 <= i && i < \result.length; 0 <= \result[i] < depth;
      @   ensures store.inside || deferred ==> (\exists int i; 0 <= i && i < \result.length;
      @       !Literals.covers(variable[\result[i]], low[\result[i]], high[\result[i]]));
      @ pure
      @*/
    private int[] causes(int step) {
        int[] steps = new int[step + 1];
        int size = 0;
        //@ ghost int exit = deferred && store.kept - 1 < step ? store.kept - 1 : step;
        //@ ghost int place = 0;
        /*@ maintaining 0 <= size <= j <= step + 1 && (\forall int i; 0 <= i && i < size; 0 <= steps[i] < depth);
          @ maintaining exit < j ==> 0 <= place < size && steps[place] == exit;
          @ loop_writes j, size, place, steps[*];
          @ decreases step - j;
          @*/
        for (int j = 0; j <= step; j++) {
            if (taken[j] || j == step) {
                //@ set place = j == exit ? size : place;
                steps[size++] = j;
            }
        }
        int[] causes = Arrays.copyOf(steps, size);
        //@ assert causes[place] == exit;
        return causes;
    }

    /*@ private normal_behavior
      @   requires \forall int i; 0 <= i && i < steps.length; 0 <= steps[i] < column.length;
      @   ensures \result.length == steps.length && (\forall int i; 0 <= i && i < steps.length; \result[i] == column[steps[i]]);
      @ pure helper
      @*/
    private static int[] select(int[] column, int[] steps) {
        int[] selected = new int[steps.length];
        //@ maintaining 0 <= i <= steps.length && (\forall int k; 0 <= k && k < i; selected[k] == column[steps[k]]);
        //@ loop_writes i, selected[*];
        //@ decreases steps.length - i;
        for (int i = 0; i < steps.length; i++) {
            selected[i] = column[steps[i]];
        }
        return selected;
    }
}
