package dev.lookback.input.capture;

import java.io.IOException;

/** Compressed data is cut short or corrupt. What was read before is good. */
public final class DamagedStreamException extends IOException {
    private static final long serialVersionUID = 1;

    DamagedStreamException(String message, Throwable cause) {
        super(message, cause);
    }
}
