package vouch.domain;

/** A structure of intervals. The ghost field stands in an interface because OpenJML cannot construct a class that declares one. */
interface Covering {
    /** The values that the intervals cover. */
    //@ ghost instance intset covered;
}
