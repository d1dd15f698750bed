package vouch.model;

/** The model is legal, but past a limit of the evaluator or of the solver that was chosen. The message says which. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public LimitException(String message) {
        super(message);
    }
}
