package vouch.engine;

/** The objective of a problem that has none: everything costs nothing. */
final class NoObjective implements Objective {
    //@ public invariant cost == 0;

    //@ normal_behavior ensures true; pure
    NoObjective() {
        //@ set cost = 0;
    }

    @Override
    public void atMost(Store store, long bound) {
        // No variable bears on the cost.
    }

    @Override
    public long value(Store store) {
        return 0;
    }

    @Override
    public int[] scope() {
        return new int[0];
    }
}
