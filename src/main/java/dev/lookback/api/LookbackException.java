package dev.lookback.api;

/** A trace, a rule file or a setting cannot be used. The message names the file, the place and the cure. */
public final class LookbackException extends RuntimeException {
    private static final long serialVersionUID = 1;

    LookbackException(RuntimeException cause) {
        super(cause.getMessage(), cause);
    }
}
