package vouch.engine;

/**
 * Cells that only narrow until backtracking restores them. A cell may be aimed at one number, taken from the witness, which its
 * value either admits or not. The theorem is that {@code lost} is the first level at which some cell stopped admitting its target.
 */
interface Trail {
    /** The level of what has not happened. */
    int NEVER = Integer.MAX_VALUE;

    //@ public model instance Object state;

    /** Whether a cell is a word of bits rather than a lower bound. */
    //@ public ghost instance boolean bitwise;
    //@ public ghost instance int cells;
    //@ public ghost instance int level;
    //@ public ghost instance intset aimed;
    //@ public ghost instance intmap<Integer> target;

    /** The cells that do not admit their targets. */
    //@ public ghost instance intset spoilt; in state;
    /** For a spoilt cell, the entry that restores it, or -1 if it was spoilt at level 0. */
    //@ public ghost instance intmap<Integer> rescue; in state;
    //@ public ghost instance int lost;
    /** A cell that was spoilt at level {@code lost}. */
    //@ public ghost instance int culprit;

    /** The ghost arguments of {@link #add}. */
    //@ public ghost instance boolean aimNext;
    //@ public ghost instance int nextTarget;

    /*@ public normal_behavior
      @   ensures \result <==> (bitwise ? Bits.has(value, target) : value <= target);
      @ public model static pure helper heap_free boolean admits(boolean bitwise, long value, int target) {
      @     return bitwise ? Bits.has(value, target) : value <= target;
      @ }
      @*/

    /*@ public normal_behavior
      @   ensures \result == cells && \result >= 0;
      @   ensures lost != NEVER ==> 0 <= culprit < cells && aimed[culprit];
      @ pure
      @*/
    int size();

    /** Adds a cell that admits everything. */
    /*@ public normal_behavior
      @   assignable state, cells, aimed, target;
      @   ensures \result == \old(cells) && cells == \result + 1 && 0 <= \result;
      @   ensures (aimed[\result] <==> aimNext) && target[\result] != null && target[\result] == nextTarget;
      @   ensures \forall int k; k != \result; (aimed[k] <==> \old(aimed[k])) && target[k] == \old(target[k]);
      @*/
    int add();

    /*@ public normal_behavior
      @   requires 0 <= k < cells;
      @   ensures spoilt[k] <==> aimed[k] && !admits(bitwise, \result, target[k]);
      @   ensures lost == NEVER ==> !spoilt[k];
      @   ensures lost != NEVER && k == culprit ==> spoilt[k];
      @   ensures !bitwise ==> Integer.MIN_VALUE <= \result <= Integer.MAX_VALUE;
      @ pure
      @*/
    long get(int k);

    /** Writes a cell. It must not come to admit its target again. */
    /*@ public normal_behavior
      @   requires 0 <= k < cells && (bitwise || Integer.MIN_VALUE <= value <= Integer.MAX_VALUE);
      @   requires aimed[k] && admits(bitwise, value, target[k]) ==> !spoilt[k];
      @   assignable state, lost, culprit;
      @   ensures lost == (\old(lost) == NEVER && aimed[k] && !admits(bitwise, value, target[k]) ? level : \old(lost));
      @*/
    void set(int k, long value);

    //@ public normal_behavior assignable state, level; ensures level == \old(level) + 1 && level < NEVER;
    void push();

    /** Undoes the last level. */
    /*@ public normal_behavior
      @   requires level > 0;
      @   assignable state, level, lost;
      @   ensures level == \old(level) - 1 && lost == (\old(lost) <= level ? \old(lost) : NEVER);
      @*/
    void pop();

    /*@ public normal_behavior
      @   ensures \fresh(\result) && \result.bitwise == bitwise && \result.cells == 0 && \result.level == 0 && \result.lost == NEVER;
      @ pure
      @*/
    static Trail create(boolean bitwise) {
        return new ArrayTrail(bitwise);
    }
}
