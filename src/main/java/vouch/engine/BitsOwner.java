package vouch.engine;

/** The key to a set of bits in the store. It gives the set its meaning: which bit must stay, for the witness's sake. */
public interface BitsOwner {
    /** The bit that must stay, or a negative number if none must. Set once, by the constructor. */
    //@ public ghost instance int member;
}
