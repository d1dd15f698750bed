package vouch.domain;

/** A structure of intervals. It is an interface because OpenJML cannot construct a class that declares a ghost set. */
interface Covering {
    /** The values that the intervals cover. */
    //@ ghost instance intset covered;
}
