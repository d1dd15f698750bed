package vouch.teach;

/** Thrown through the solver to end a run that has outgrown the page. The message says at which limit. */
final class Overgrown extends RuntimeException {
    private static final long serialVersionUID = 1;

    Overgrown(String limit) {
        super(limit, null, false, false);
    }
}
