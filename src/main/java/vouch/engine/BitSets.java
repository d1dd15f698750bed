package vouch.engine;

/** Sets of integers that only shrink until backtracking restores them. As in {@link Trail}, with one ghost member for each set. */
interface BitSets {
    //@ public model instance Object state;

    //@ public ghost instance int sets;
    //@ public ghost instance int level;
    //@ public ghost instance intmap<Integer> member;
    /** The first level at which a set lost its member, or {@link Trail#NEVER}. */
    //@ public ghost instance int lost;
    /** A set that lost its member then. */
    //@ public ghost instance int culprit;
    /** The ghost argument of {@link #add}. */
    //@ public ghost instance int nextMember;

    //@ public normal_behavior ensures \fresh(\result) && \result.sets == 0 && \result.level == 0 && \result.lost == Trail.NEVER; pure
    static BitSets create() {
        return new TrailedBitSets();
    }

    //@ public normal_behavior ensures \result == sets && (lost != Trail.NEVER ==> 0 <= culprit < sets); pure
    int size();

    /** Adds the set of all integers. It can lose only those in the given run of words. */
    /*@ public normal_behavior
      @   requires -33554432 <= firstWord < 33554432;
      @   assignable state, sets, member, culprit;
      @   ensures \result == \old(sets) && sets == \result + 1 && member[\result] != null && member[\result] == nextMember;
      @   ensures \forall int s; s != \result; member[s] == \old(member[s]);
      @*/
    int add(int firstWord, int words);

    /*@ public normal_behavior
      @   requires 0 <= set < sets && member[set] != null;
      @   ensures lost == Trail.NEVER && Bits.wordOf(member[set]) == w ==> Bits.has(\result, member[set]);
      @   ensures lost != Trail.NEVER && set == culprit && Bits.wordOf(member[set]) == w ==> !Bits.has(\result, member[set]);
      @ pure
      @*/
    long word(int set, int w);

    /** Removes values from word w. It is a {@link Fault} if the set cannot lose them. */
    /*@ public normal_behavior
      @   requires 0 <= set < sets && member[set] != null;
      @   assignable state, lost, culprit;
      @   ensures lost == (\old(lost) == Trail.NEVER && Bits.wordOf(member[set]) == w && Bits.has(values, member[set])
      @       ? level : \old(lost));
      @*/
    void removeAll(int set, int w, long values);

    //@ public normal_behavior assignable state, level; ensures level == \old(level) + 1;
    void push();

    /*@ public normal_behavior
      @   requires level > 0;
      @   assignable state, level, lost;
      @   ensures level == \old(level) - 1 && lost == (\old(lost) <= level ? \old(lost) : Trail.NEVER);
      @*/
    void pop();
}
