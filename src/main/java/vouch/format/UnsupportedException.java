package vouch.format;

/** A legal file is out of scope or past a limit, or a model cannot be written in the format asked for. The message says why. */
public final class UnsupportedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The message is shown to the user as it is. */
    public UnsupportedException(String message) {
        super(message);
    }
}
