package vouch.engine;

import java.util.Arrays;

/** The trail as a stack of entries, each a cell and its former value. Level 0 is never undone, so it saves nothing. */
final class ArrayTrail implements Trail {
    //@ spec_public
    private final boolean words;
    //@ spec_public
    private int size; //@ in state;
    //@ spec_public
    private int depth; //@ in state;
    //@ spec_public
    private long[] cell; //@ in state; maps cell[*] \into state;
    /** No later entry saves this cell. If this entry does, and belongs to this level, the cell needs no other. */
    //@ spec_public
    private int[] stamp; //@ in state; maps stamp[*] \into state;

    //@ spec_public
    private int top; //@ in state;
    //@ spec_public
    private int[] savedCell; //@ in state; maps savedCell[*] \into state;
    //@ spec_public
    private long[] savedValue; //@ in state; maps savedValue[*] \into state;
    //@ spec_public
    private int[] savedLevel; //@ in state; maps savedLevel[*] \into state;

    /*@ public invariant words == bitwise && size == cells && depth == level && 0 <= depth < NEVER;
      @ public invariant cell != savedValue && stamp != savedCell && stamp != savedLevel && savedCell != savedLevel;
      @ public invariant 0 <= size <= cell.length && stamp.length == cell.length;
      @ public invariant 0 <= top <= savedCell.length && savedValue.length == savedCell.length && savedLevel.length == savedCell.length;
      @ public invariant \forall int k; 0 <= k && k < size && !words; Integer.MIN_VALUE <= cell[k] <= Integer.MAX_VALUE;
      @ public invariant \forall int t; 0 <= t && t < top && !words; Integer.MIN_VALUE <= savedValue[t] <= Integer.MAX_VALUE;
      @ public invariant \forall int k; 0 <= k && k < size; target[k] != null && rescue[k] != null;
      @
      @ // Entries are in the order of their levels.
      @ public invariant \forall int t; 0 <= t && t < top; 0 <= savedCell[t] < size && t <= stamp[savedCell[t]];
      @ public invariant (depth == 0 ==> top == 0) && (\forall int t; 0 <= t && t < top; 0 < savedLevel[t] <= depth);
      @ public invariant \forall int s, t; 0 <= s && s <= t && t < top; savedLevel[s] <= savedLevel[t];
      @
      @ // A cell's saved values admit its target up to its rescue, and not after.
      @ public invariant \forall int k; 0 <= k && k < size; spoilt[k] <==> aimed[k] && !Trail.admits(words, cell[k], target[k]);
      @ public invariant \forall int t; 0 <= t && t < top; spoilt[savedCell[t]] && rescue[savedCell[t]] < t
      @     <==> aimed[savedCell[t]] && !Trail.admits(words, savedValue[t], target[savedCell[t]]);
      @ public invariant \forall int k; 0 <= k && k < size && spoilt[k]; -1 <= rescue[k] < top
      @     && (rescue[k] < 0 ? lost == 0 : savedCell[rescue[k]] == k && lost <= savedLevel[rescue[k]]);
      @ public invariant lost != NEVER ==> 0 <= culprit < size && spoilt[culprit]
      @     && lost == (rescue[culprit] < 0 ? 0 : savedLevel[rescue[culprit]]);
      @*/

    //@ normal_behavior ensures bitwise == words && cells == 0 && level == 0 && lost == NEVER; pure
    ArrayTrail(boolean words) {
        this.words = words;
        cell = new long[1];
        stamp = new int[1];
        savedCell = new int[2];
        savedValue = new long[2];
        savedLevel = new int[2];
        //@ set bitwise = words;
        //@ set cells = 0;
        //@ set level = 0;
        //@ set lost = NEVER;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int add() {
        if (size == cell.length) {
            growCells();
        }
        cell[size] = words ? -1 : Integer.MIN_VALUE;
        //@ set aimed[size] = aimNext;
        //@ set target[size] = nextTarget;
        //@ set spoilt[size] = false;
        //@ set rescue[size] = -1;
        //@ set cells = size + 1;
        return size++;
    }

    @Override
    public long get(int k) {
        return cell[k];
    }

    @Override
    public void set(int k, long value) {
        save(k);
        write(k, value);
    }

    /*@ private normal_behavior
      @   requires 0 <= k < size && (words || Integer.MIN_VALUE <= value <= Integer.MAX_VALUE);
      @   requires aimed[k] && Trail.admits(words, value, target[k]) ==> !spoilt[k];
      @   requires depth > 0 ==> 0 <= stamp[k] < top && savedCell[stamp[k]] == k && savedLevel[stamp[k]] == depth;
      @   assignable cell[k], spoilt, rescue, lost, culprit;
      @   ensures lost == (\old(lost) == NEVER && aimed[k] && !Trail.admits(words, value, target[k]) ? depth : \old(lost));
      @*/
    private void write(int k, long value) {
        cell[k] = value;
        /*@ ghost boolean spoils = !spoilt[k] && aimed[k] && !Trail.admits(words, value, target[k]);
          @ ghost Integer entry = depth > 0 ? stamp[k] : -1;
          @ set spoilt[k] = spoilt[k] || spoils;
          @ set rescue[k] = spoils ? entry : rescue[k];
          @ set culprit = spoils && lost == NEVER ? k : culprit;
          @ set lost = spoils && lost == NEVER ? depth : lost;
          @*/
    }

    /*@ private normal_behavior
      @   requires 0 <= k < size;
      @   assignable top, stamp[k], savedCell, savedValue, savedLevel, savedCell[*], savedValue[*], savedLevel[*];
      @   ensures depth > 0 ==> 0 <= stamp[k] < top && savedCell[stamp[k]] == k && savedLevel[stamp[k]] == depth;
      @*/
    private void save(int k) {
        int t = stamp[k];
        if (depth > 0 && (t < 0 || t >= top || savedCell[t] != k || savedLevel[t] != depth)) {
            if (top == savedCell.length) {
                growEntries();
            }
            savedCell[top] = k;
            savedValue[top] = cell[k];
            savedLevel[top] = depth;
            stamp[k] = top++;
        }
    }

    @Override
    public void push() {
        Fault.limit(depth < NEVER - 1, "the search is too deep");
        depth++;
        //@ set level = depth;
    }

    @Override
    public void pop() {
        /*@ maintaining 0 <= top <= \old(top);
          @ maintaining \forall int k; 0 <= k && k < size && !words; Integer.MIN_VALUE <= cell[k] <= Integer.MAX_VALUE;
          @ maintaining \forall int k; 0 <= k && k < size; spoilt[k] <==> \old(spoilt[k]) && rescue[k] < top;
          @ maintaining \forall int k; 0 <= k && k < size; spoilt[k] <==> aimed[k] && !Trail.admits(words, cell[k], target[k]);
          @ maintaining \forall int t; top <= t && t < \old(top); savedLevel[t] == depth;
          @ loop_writes top, cell[*], spoilt;
          @ decreases top;
          @*/
        while (top > 0 && savedLevel[top - 1] == depth) {
            top--;
            int k = savedCell[top];
            cell[k] = savedValue[top];
            //@ set spoilt[k] = spoilt[k] && rescue[k] < top;
        }
        depth--;
        //@ set level = depth;
        //@ set lost = lost <= depth ? lost : NEVER;
    }

    //@ private normal_behavior assignable cell, stamp; ensures size < cell.length && \fresh(cell);
    private void growCells() {
        int capacity = Capacity.after(cell.length);
        cell = Arrays.copyOf(cell, capacity);
        stamp = Arrays.copyOf(stamp, capacity);
    }

    /*@ private normal_behavior
      @   assignable savedCell, savedValue, savedLevel;
      @   ensures top < savedCell.length && \fresh(savedCell) && \fresh(savedValue) && \fresh(savedLevel);
      @*/
    private void growEntries() {
        int capacity = Capacity.after(savedCell.length);
        savedCell = Arrays.copyOf(savedCell, capacity);
        savedValue = Arrays.copyOf(savedValue, capacity);
        savedLevel = Arrays.copyOf(savedLevel, capacity);
    }
}
