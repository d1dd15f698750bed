package vouch.engine;

/** The defining propagators that are not yet entailed. One that the witness violates stays among them while it is inside. */
final class Unsettled implements BitsOwner {
    //@ normal_behavior ensures member == propagation.violated; pure
    Unsettled(Propagation propagation) {
        //@ set member = propagation.violated;
    }
}
