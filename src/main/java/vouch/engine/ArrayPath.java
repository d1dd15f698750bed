package vouch.engine;

import java.util.Arrays;

/** A {@link Path} in four arrays that grow together. */
final class ArrayPath implements Path {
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
      @ public invariant variable.length == taken.length && low.length == taken.length && high.length == taken.length;
      @ public invariant depth == steps && 0 <= followed && followed <= depth && depth <= taken.length;
      @ public invariant \forall int j; 0 <= j && j < followed; taken[j] == Literals.covers(variable[j], low[j], high[j]);
      @ public invariant followed < depth
      @     ==> taken[followed] == byDecision && byDecision != Literals.covers(variable[followed], low[followed], high[followed]);
      @*/

    //@ normal_behavior ensures steps == 0 && followed == 0; pure
    ArrayPath() {
        //@ set steps = 0;
        //@ set followed = 0;
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public boolean isDecision(int step) {
        return taken[step];
    }

    @Override
    public int variable(int step) {
        return variable[step];
    }

    @Override
    public void push(int x, int from, int to) {
        makeRoom();
        variable[depth] = x;
        low[depth] = from;
        high[depth] = to;
        taken[depth] = true;
        //@ set byDecision = byDecision || followed == depth;
        //@ set followed = followed == depth && Literals.covers(x, from, to) ? depth + 1 : followed;
        depth++;
        //@ set steps = depth;
    }

    /*@ private normal_behavior
      @   assignable variable, low, high, taken;
      @   ensures depth < taken.length && (taken == \old(taken) || \fresh(taken)) && (variable == \old(variable) || \fresh(variable));
      @   ensures (low == \old(low) || \fresh(low)) && (high == \old(high) || \fresh(high));
      @*/
    private void makeRoom() {
        if (depth == taken.length) {
            int capacity = Capacity.after(depth);
            variable = Arrays.copyOf(variable, capacity);
            low = Arrays.copyOf(low, capacity);
            high = Arrays.copyOf(high, capacity);
            taken = Arrays.copyOf(taken, capacity);
        }
    }

    @Override
    public void refuteLast(Store store) {
        int last = depth - 1;
        Fault.unless(taken[last] && Literals.forbid(store, variable[last], low[last], high[last]), "a decision cannot be refuted");
        taken[last] = false;
        //@ set byDecision = byDecision && followed < last;
        //@ set followed = followed < last ? followed : followed == last ? depth : last;
    }

    @Override
    public void pop() {
        depth--;
        //@ set steps = depth;
        //@ set followed = followed < depth ? followed : depth;
    }

    @Override
    public boolean leadsTo(Leaf solution) {
        int j = 0;
        //@ maintaining 0 <= j <= depth && (followed < j && byDecision ==> !solution.sameOutputs);
        //@ loop_writes j;
        //@ decreases depth - j;
        while (j < depth && solution.isOutput(variable[j]) && (!taken[j] || solution.lies(variable[j], low[j], high[j]))) {
            j++;
        }
        return j == depth;
    }

    @Override
    public Propagator nogood(int step) {
        Fault.unless(!taken[step], "only a refutation gives a nogood");
        int[] causes = causes(step);
        int[] variables = select(variable, causes);
        int[] lows = select(low, causes);
        int[] highs = select(high, causes);
        return new Clause(variables, lows, highs, new boolean[causes.length]);
    }

    /*@ private normal_behavior
      @   requires 0 <= step < depth && !taken[step];
      @   ensures \forall int i; 0 <= i && i < \result.length; 0 <= \result[i] < depth;
      @   ensures followed == depth || byDecision ==> (\exists int i; 0 <= i && i < \result.length;
      @       !Literals.covers(variable[\result[i]], low[\result[i]], high[\result[i]]));
      @ pure
      @*/
    private int[] causes(int step) {
        int[] found = new int[step + 1];
        int size = 0;
        //@ ghost int exit = followed < step && byDecision ? followed : step;
        //@ ghost int place = 0;
        /*@ maintaining 0 <= size <= j <= step + 1 && (\forall int i; 0 <= i && i < size; 0 <= found[i] < depth);
          @ maintaining exit < j ==> 0 <= place < size && found[place] == exit;
          @ loop_writes j, size, place, found[*];
          @ decreases step - j;
          @*/
        for (int j = 0; j <= step; j++) {
            if (taken[j] || j == step) {
                //@ set place = j == exit ? size : place;
                found[size++] = j;
            }
        }
        int[] causes = Arrays.copyOf(found, size);
        //@ assert causes[place] == exit;
        return causes;
    }

    /*@ private normal_behavior
      @   requires \forall int i; 0 <= i && i < places.length; 0 <= places[i] < column.length;
      @   ensures \result.length == places.length && (\forall int i; 0 <= i && i < places.length; \result[i] == column[places[i]]);
      @ pure helper
      @*/
    private static int[] select(int[] column, int[] places) {
        int[] selected = new int[places.length];
        //@ maintaining 0 <= i <= places.length && (\forall int k; 0 <= k && k < i; selected[k] == column[places[k]]);
        //@ loop_writes i, selected[*];
        //@ decreases places.length - i;
        for (int i = 0; i < places.length; i++) {
            selected[i] = column[places[i]];
        }
        return selected;
    }
}
