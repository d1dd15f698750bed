package vouch.engine;

//@ model import vouch.network.Witness;

/** The store, as the search sees it: with levels that can be undone. */
public interface TrailedStore extends Store {
    //@ public ghost instance int level;

    /** The witness was inside at each level below this one, and at no other below {@code level}. No propagator can change it. */
    //@ public ghost instance int kept;

    /*@ public normal_behavior
      @   ensures \fresh(\result) && \result.inside && \result.count == 0 && \result.level == 0;
      @ pure
      @*/
    static TrailedStore create() {
        return new ArrayStore();
    }

    //@ also public normal_behavior ensures \result == level && 0 <= kept <= level && (inside ==> kept == level); pure
    @Override
    int depth();

    //@ public normal_behavior assignable state;
    void observe(Observer observer);

    /*@ public normal_behavior
      @   assignable state, level, kept;
      @   ensures level == \old(level) + 1 && kept == (inside ? level : \old(kept));
      @*/
    void push();

    /** Undoes the last level: the witness is inside again exactly if it was when that level began. */
    /*@ public normal_behavior
      @   requires level > 0;
      @   assignable state, inside, level, kept;
      @   ensures level == \old(level) - 1 && (inside <==> \old(kept) > level) && kept == (inside ? level : \old(kept));
      @*/
    void pop();

    /** Copies out the one assignment that is left. It is a {@link Fault} if there are more, or none. */
    /*@ public normal_behavior
      @   requires values.length == count;
      @   assignable values[*];
      @   ensures inside <==> (\forall int x; 0 <= x && x < count; values[x] == Witness.at(x));
      @*/
    void copyLeaf(int[] values);
}
