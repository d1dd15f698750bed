package vouch.format;

/** A file breaks the rules of its format. The message reads {@code file:line:column: what is wrong}. */
public final class BrokenFileException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The message is shown to the user as it is. */
    public BrokenFileException(String message) {
        super(message);
    }
}
