package vouch.engine;

/** Hints are cells aimed at nothing. Each set of bits answers to its owner alone, which is tested, so no proof need show it. */
final class TrailedMemory implements Memory {
    //@ spec_public
    private final Trail hints = Trail.create(true);
    //@ maps hints.state, hints.cells, hints.level, hints.aimed, hints.target \into state;
    //@ maps hints.lost, hints.culprit, hints.aimNext \into state;
    //@ spec_public
    private final BitSets sets = BitSets.create();
    //@ maps sets.state, sets.sets, sets.level, sets.member, sets.lost, sets.culprit, sets.nextMember \into state;
    //@ spec_public
    private BitsOwner[] owners = new BitsOwner[0]; //@ in state; maps owners[*] \into state;

    /*@ public invariant hints.bitwise && hints.level == level && (\forall int k; 0 <= k && k < hints.cells; !hints.aimed[k]);
      @ public invariant sets.level == level && sets.lost == lost && 0 <= sets.sets <= owners.length;
      @ public invariant \elemtype(\typeof(owners)) == \type(BitsOwner);
      @ public invariant \forall int s; 0 <= s && s < sets.sets;
      @     owners[s] != null && sets.member[s] != null && sets.member[s] == owners[s].member;
      @*/

    //@ normal_behavior ensures level == 0 && lost == Trail.NEVER; pure
    TrailedMemory() {
        //@ set level = 0;
        //@ set lost = Trail.NEVER;
    }

    @Override
    public int newHint(long value) {
        //@ set hints.aimNext = false;
        int handle = hints.add();
        hints.set(handle, value);
        return handle;
    }

    @Override
    public long hint(int handle) {
        Fault.unless(0 <= handle && handle < hints.size(), "no such hint");
        return hints.get(handle);
    }

    @Override
    public void setHint(int handle, long value) {
        Fault.unless(0 <= handle && handle < hints.size(), "no such hint");
        hints.set(handle, value);
    }

    @Override
    public int newBits(BitsOwner owner, int words) {
        int handle = sets.size();
        if (handle == owners.length) {
            owners = grown(owners);
        }
        owners[handle] = owner;
        //@ set sets.nextMember = owner.member;
        return sets.add(0, words);
    }

    /*@ private normal_behavior
      @   ensures \fresh(\result) && \result.length > full.length && \elemtype(\typeof(\result)) == \type(BitsOwner);
      @   ensures \forall int s; 0 <= s && s < full.length; \result[s] == full[s];
      @ pure helper
      @*/
    private static BitsOwner[] grown(BitsOwner[] full) {
        BitsOwner[] larger = new BitsOwner[Capacity.after(full.length)];
        //@ maintaining 0 <= s <= full.length && (\forall int t; 0 <= t && t < s; larger[t] == full[t]);
        //@ loop_writes s, larger[*];
        //@ decreases full.length - s;
        for (int s = 0; s < full.length; s++) {
            larger[s] = full[s];
        }
        return larger;
    }

    @Override
    public long bits(BitsOwner owner, int handle, int w) {
        Fault.unless(0 <= handle && handle < sets.size() && owners[handle] == owner, "not the owner of these bits");
        return sets.word(handle, w);
    }

    @Override
    public void clearBits(BitsOwner owner, int handle, int w, long cleared) {
        Fault.unless(0 <= handle && handle < sets.size() && owners[handle] == owner, "not the owner of these bits");
        sets.removeAll(handle, w, cleared);
        //@ set lost = sets.lost;
    }

    @Override
    public void push() {
        hints.push();
        sets.push();
        //@ set level = sets.level;
    }

    @Override
    public void pop() {
        hints.pop();
        sets.pop();
        //@ set level = sets.level;
        //@ set lost = sets.lost;
    }
}
