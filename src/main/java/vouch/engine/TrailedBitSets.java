package vouch.engine;

import java.util.Arrays;

/** Sets as runs of cells in one trail. Each cell names its owner, so the proof needs no argument that the runs are disjoint. */
final class TrailedBitSets implements BitSets {
    //@ spec_public
    private final Trail trail = Trail.create(true);
    //@ maps trail.state, trail.cells, trail.level, trail.aimed, trail.target \into state;
    //@ maps trail.lost, trail.culprit, trail.aimNext, trail.nextTarget \into state;
    //@ spec_public
    private int size; //@ in state;
    /** Word w of a set is cell {@code base[set] + w}. */
    //@ spec_public
    private int[] base = new int[0]; //@ in state; maps base[*] \into state;
    //@ spec_public
    private int[] owner = new int[1]; //@ in state; maps owner[*] \into state;

    /*@ public invariant trail.bitwise && level == trail.level && lost == trail.lost && trail.cells < 1000000000;
      @ public invariant \forall int s; 0 <= s && s < size; member[s] != null && Integer.MIN_VALUE <= member[s] <= Integer.MAX_VALUE;
      @ public invariant size == sets && 0 <= size <= base.length && base != owner && 0 <= trail.cells <= owner.length
      @     && (lost != Trail.NEVER ==> 0 <= trail.culprit < trail.cells && culprit == owner[trail.culprit])
      @     && (\forall int k; 0 <= k && k < trail.cells; 0 <= owner[k] < size && member[owner[k]] != null && trail.target[k] != null
      @         && (int) trail.target[k] == member[owner[k]] && (trail.aimed[k] <==> k == base[owner[k]] + Bits.wordOf(member[owner[k]])));
      @*/

    //@ normal_behavior ensures sets == 0 && level == 0 && lost == Trail.NEVER; pure
    TrailedBitSets() {
        //@ set sets = 0;
        //@ set level = 0;
        //@ set lost = Trail.NEVER;
    }

    @Override
    public int size() {
        //@ assert trail.size() >= 0;
        return size;
    }

    @Override
    public int add(int firstWord, int words) {
        int set = addSet(trail.size() - firstWord);
        addWords(set, words);
        return set;
    }

    /*@ private normal_behavior
      @   requires 0 <= set < size;
      @   assignable owner, owner[*], trail.state, trail.cells, trail.aimed, trail.target, trail.aimNext, trail.nextTarget;
      @*/
    private void addWords(int set, int words) {
        /*@ maintaining 0 <= w && \invariant_for(this) && (owner == \old(owner) || \fresh(owner));
          @ loop_writes w, owner, owner[*], trail.state, trail.cells, trail.aimed, trail.target, trail.aimNext, trail.nextTarget;
          @ decreases words - w;
          @*/
        for (int w = 0; w < words; w++) {
            addWord(set);
        }
    }

    /*@ private normal_behavior
      @   assignable base, base[*], size, sets, member;
      @   ensures \result == \old(sets) && sets == \result + 1 && member[\result] != null && member[\result] == nextMember;
      @   ensures \forall int s; s != \result; member[s] == \old(member[s]);
      @*/
    private int addSet(int cellOfWordZero) {
        if (size == base.length) {
            base = Arrays.copyOf(base, Capacity.after(size));
        }
        base[size] = cellOfWordZero;
        //@ set member[size] = nextMember;
        //@ set sets = size + 1;
        return size++;
    }

    /*@ private normal_behavior
      @   requires 0 <= set < size;
      @   assignable owner, owner[*], trail.state, trail.cells, trail.aimed, trail.target, trail.aimNext, trail.nextTarget;
      @   ensures owner == \old(owner) || \fresh(owner);
      @*/
    private void addWord(int set) {
        int k = trail.size();
        Fault.limit(k < 600_000_000, "too many words");
        if (k == owner.length) {
            owner = Arrays.copyOf(owner, Capacity.after(k));
        }
        owner[k] = set;
        //@ set trail.aimNext = k == (long) base[set] + Bits.wordOf(member[set]);
        //@ set trail.nextTarget = member[set];
        trail.add();
    }

    @Override
    public long word(int set, int w) {
        long k = (long) base[set] + w;
        return k < trail.size() && 0 <= k && owner[(int) k] == set ? trail.get((int) k) : -1;
    }

    @Override
    public void removeAll(int set, int w, long values) {
        long k = (long) base[set] + w;
        Fault.unless(0 <= k && k < trail.size() && owner[(int) k] == set, "no such word");
        trail.set((int) k, Bits.minus(trail.get((int) k), values));
        //@ assert trail.size() >= 0;
        //@ set lost = trail.lost;
        //@ set culprit = lost == Trail.NEVER ? 0 : owner[trail.culprit];
    }

    @Override
    public void push() {
        trail.push();
        //@ set level = trail.level;
    }

    @Override
    public void pop() {
        trail.pop();
        //@ set level = trail.level;
        //@ set lost = trail.lost;
    }
}
