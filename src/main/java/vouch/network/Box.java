package vouch.network;

/** A range for each variable. If the box {@code agrees}, the witness lies in it. */
public interface Box extends Assignment {
    //@ public normal_behavior ensures agrees ==> Range.has(\result, Witness.at(variable)); pure
    Range rangeOf(int variable);
}
