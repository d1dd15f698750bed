package vouch.engine;

/** The observer of a store that is not yet searched. */
final class Unobserved implements Observer {
    //@ normal_behavior ensures true; pure
    Unobserved() {
    }

    @Override
    public void changed(int x, int event) {
        // Every propagator runs once when the search starts, whatever changed before.
    }
}
