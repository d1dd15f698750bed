package vouch.audit.run;

import java.io.IOException;

/** The command cannot be run, or never gives an answer that Vouch understands. This is bad usage, and no finding. */
public final class UnusableCommand extends IOException {
    private static final long serialVersionUID = 1;

    UnusableCommand(String message) {
        super(message);
    }
}
